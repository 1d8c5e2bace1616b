import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The items that one message asks for. A tap drops one, and nothing is added until the user says so.
StackPage {
    id: page

    property string sender: ""
    property string body: ""
    property var items: []
    property bool mayBeCut: false
    property var dropped: []
    readonly property var chosen: items.filter(text => !dropped.includes(text))

    objectName: "MessagePage"

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: page.items

        header: ActionRow {
            objectName: "addChosen"
            height: visible ? AppStyle.rowHeight : 0
            visible: page.items.length > 0
            enabled: page.chosen.length > 0
            icon: "ios-add-circle-outline"
            text: qsTrId("id-add-chosen").arg(page.chosen.length)
            onClicked: {
                if (page.navigator.notices.offerUndo(FlatModel.addAll(page.chosen)))
                    page.navigator.returnToList();
            }
        }

        delegate: UsualRow {
            required property string modelData
            required property int index

            text: modelData + (page.mayBeCut && index === page.items.length - 1 ? "…" : "")
            added: !page.dropped.includes(modelData)
            holds: false
            onClicked: page.dropped = added ? page.dropped.concat([modelData]) : page.dropped.filter(other => other !== modelData)
        }

        footer: Column {
            width: page.width
            bottomPadding: AppStyle.endSpace
            spacing: AppStyle.gap

            Paragraph {
                objectName: "why"
                color: AppStyle.warning
                text: page.body.trim() === "" ? qsTrId("id-message-empty")
                    : page.items.length === 0 ? qsTrId("id-message-asks-nothing")
                    : page.mayBeCut ? qsTrId("id-message-cut") : ""
            }

            // The whole message, so that the user can see whether anything was missed.
            Paragraph {
                objectName: "body"
                color: AppStyle.fadedText
                text: page.body.trim()
            }
        }
    }

    Title {
        text: page.sender
    }

    BackHint {
        page: page
    }
}
