import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The user's usual items, each added with one tap and taken back with another, and the way to type
// any other.
StackPage {
    id: page

    // Taken once, so that no row moves under a finger that is adding several.
    property var usual: Suggestions.usual()
    readonly property var lastTrip: Suggestions.lastTrip()
    // Changes whenever an item becomes needed or stops being so.
    readonly property int needed: CurrentList.itemCount - CurrentList.checkedCount
    readonly property bool hasMessages: inbox.available
    property bool messagesOnTop: false
    // A name that was half typed when the app last closed. The keys take it up.
    property string draft: Suggestions.draft("item")
    // Whether the keys are to come back once the dialog above this page has closed.
    property bool resumes: false
    readonly property bool onTop: navigator.page === page

    function write() {
        navigator.shield.raise(300);
        entry.setSource("parts/entry/ItemEntry.qml", { adder: adding, text: draft });
        draft = "";
    }

    function stopWriting() {
        entry.source = "";
        Suggestions.setDraft("item", "");
        forceActiveFocus();
    }

    function repeatLastTrip() {
        if (!navigator.notices.offerUndo(FlatModel.addAll(lastTrip)))
            return;
        const added = lastTrip.map(text => FlatModel.find(text));
        const top = list.contentY - list.originY;
        usual = lastTrip.map(text => text).concat(usual.filter(text => !added.includes(FlatModel.find(text))));
        list.forceLayout();
        list.scrollTo(list.originY + top);
    }

    function without(text: string): variant {
        const itemId = FlatModel.find(text);
        return usual.filter(other => other !== text && (itemId < 0 || FlatModel.find(other) !== itemId));
    }

    objectName: "AddItemPage"
    Keys.onReturnPressed: write()
    // An answer that comes after the page has opened must not move the rows under a finger.
    onHasMessagesChanged: {
        messagesOnTop = opening.running;
        if (messagesOnTop)
            list.positionViewAtBeginning();
    }
    onOnTopChanged: {
        if (onTop && resumes) {
            resumes = false;
            if (FlatModel.find(adding.last) < 0)
                adding.last = "";
            write();
        }
    }
    // The list offers to take back the last add. The page is still on top only if the whole app is closing.
    Component.onDestruction: {
        if (navigator && navigator.page !== page && adding.last)
            navigator.notices.offerUndo(true);
    }

    Inbox {
        id: inbox

        Component.onCompleted: check()
    }

    Timer {
        id: opening

        interval: 400
        running: true
    }

    Component {
        id: fromMessage

        ActionRow {
            objectName: "fromMessage"
            icon: "ios-chatbubbles-outline"
            text: qsTrId("id-from-message")
            onClicked: page.navigator.open("MessagesPage", {})
        }
    }

    Adder {
        id: adding

        navigator: page.navigator
        onAdded: text => {
            if (entry.item)
                page.usual = [text].concat(page.without(text));
        }
        onTakenBack: text => {
            // An item that was needed before still is, and a further tap would delete it.
            if (entry.item || FlatModel.needs(text))
                page.usual = page.without(text);
        }
    }

    WatchList {
        id: list

        objectName: "list"
        anchors.fill: parent
        visible: !entry.item
        model: page.usual

        header: Column {
            width: page.width
            height: AppStyle.rowHeight * (1 + (page.lastTrip.length > 0 ? 1 : 0) + (page.messagesOnTop ? 1 : 0))

            Item {
                width: page.width
                height: AppStyle.rowHeight

                NameField {
                    objectName: "write"
                    y: AppStyle.unit
                    width: AppStyle.rowWidth - x
                    height: AppStyle.rowHeight - 2 * y
                    text: page.draft
                    hint: qsTrId("id-write-item")
                    onClicked: page.write()
                }
            }

            ActionRow {
                objectName: "lastTrip"
                visible: page.lastTrip.length > 0
                enabled: page.needed === 0 || page.lastTrip.some(text => !FlatModel.needs(text))
                icon: "ios-refresh"
                text: qsTrId("id-same-as-last-time")
                onClicked: page.repeatLastTrip()
            }

            Loader {
                sourceComponent: page.messagesOnTop ? fromMessage : null
            }
        }

        footer: Column {
            bottomPadding: AppStyle.endSpace
            height: Math.max(implicitHeight, AppStyle.endSpace)

            Loader {
                sourceComponent: page.hasMessages && !page.messagesOnTop ? fromMessage : null
            }
        }

        delegate: UsualRow {
            required property string modelData

            text: modelData
            added: page.needed > 0 && FlatModel.needs(text)
            onClicked: added ? adding.takeBack(text) : adding.add(text, "")
            onPressAndHold: forgetting.ask(text)
        }
    }

    Title {
        visible: !entry.item
        text: qsTrId("id-add-item")
    }

    BackHint {
        page: page
    }

    Loader {
        id: entry

        parent: page.navigator.overlay
        anchors.fill: parent
    }

    Connections {
        target: entry.item

        function onEdited(typed: string) {
            Suggestions.setDraft("item", typed);
        }

        function onCancelled() {
            page.stopWriting();
        }

        function onFinished() {
            page.stopWriting();
            page.close();
        }

        function onCategoryWanted() {
            page.stopWriting();
            page.navigator.open("EditDialog", { itemId: FlatModel.find(adding.last), firstShown: 1 });
            page.resumes = true;
        }
    }

    Forgetting {
        id: forgetting

        navigator: page.navigator
        onForgotten: page.usual = Suggestions.usual()
    }
}
