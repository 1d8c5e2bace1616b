import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The user's usual items, each added with one tap, and the way to type any other.
StackPage {
    id: page

    // Taken once, so that no row moves under a finger that is adding several.
    property var usual: Suggestions.usual()
    // A name that was half typed when the app last closed. The dialog takes it up.
    property string draft: Suggestions.draft("item")

    function write() {
        draft = "";
        navigator.open("EditDialog", { afterAdding: showOnTop });
    }

    function showOnTop(text: string) {
        const added = FlatModel.find(text);
        usual = [text].concat(usual.filter(other => FlatModel.find(other) !== added));
    }

    objectName: "AddItemPage"
    Keys.onReturnPressed: write()

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: page.usual

        header: Item {
            width: page.width
            height: AppStyle.titleHeight + AppStyle.rowHeight

            NameField {
                objectName: "write"
                anchors.horizontalCenter: parent.horizontalCenter
                y: AppStyle.titleHeight
                height: AppStyle.rowHeight - AppStyle.gap
                text: page.draft
                hint: qsTrId("id-write-item")
                onClicked: page.write()
            }
        }

        delegate: UsualRow {
            required property string modelData

            width: page.width
            text: modelData
            added: CurrentList.itemCount > 0 && FlatModel.find(text) >= 0
            onClicked: {
                if (!added)
                    page.navigator.notices.report(FlatModel.addAndFile(text));
            }
            onPressAndHold: forgetting.ask(text)
        }
    }

    Title {
        text: qsTrId("id-add-item")
    }

    BackHint {
        page: page
    }

    Forgetting {
        id: forgetting

        navigator: page.navigator
        onForgotten: page.usual = Suggestions.usual()
    }
}
