import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The phone's current messages: those that ask for something, and behind a tap the others.
StackPage {
    id: page

    property bool showsAll: false

    function oneLine(text: variant): string {
        return text.slice(0, 200).replace(/\s+/g, " ").trim();
    }

    // An array that is no longer tied to the inbox.
    function copied(list: variant): variant {
        return list.map(text => text);
    }

    // The whole message stands below its items, so that the user can see whether anything was missed.
    function review(index: int) {
        const items = copied(inbox.itemsOf(index));
        const body = inbox.bodyOf(index).trim();
        const mayBeCut = inbox.mayBeCut(index) && items.length > 0;
        navigator.open("ReviewPage", {
            title: oneLine(inbox.senderOf(index)), begin: review => review.ofMessage(body),
            original: body, cutLine: mayBeCut ? items[items.length - 1] : "",
            warning: !body ? qsTrId("id-message-empty") : index >= inbox.askingCount ? qsTrId("id-message-asks-nothing")
                : mayBeCut ? qsTrId("id-message-cut") : ""
        });
    }

    objectName: "MessagesPage"
    Component.onCompleted: inbox.read()

    Inbox {
        id: inbox
    }

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: inbox.count

        delegate: CurvedRow {
            id: row

            required property int index
            readonly property bool asks: index < inbox.askingCount
            readonly property string text: page.oneLine(page.copied(inbox.itemsOf(index)).join(", ") || inbox.bodyOf(index))

            objectName: "chat"
            height: visible ? AppStyle.rowHeight : 0
            visible: asks || page.showsAll
            onClicked: page.review(index)

            PlainLabel {
                id: sender

                x: AppStyle.across(AppStyle.rowStart + row.inset, width, AppStyle.rowSpan)
                y: AppStyle.unit
                width: row.width - AppStyle.rowStart
                height: 0.38 * AppStyle.rowHeight
                text: page.oneLine(inbox.senderOf(row.index))
                color: AppStyle.accent
                font.pixelSize: AppStyle.smallFont
            }

            PlainLabel {
                x: sender.x
                y: sender.y + sender.height
                width: sender.width
                height: 0.48 * AppStyle.rowHeight
                text: row.text || "…"
                color: row.asks ? AppStyle.textColor : AppStyle.fadedText
                font.pixelSize: AppStyle.mediumFont
            }
        }

        footer: Column {
            width: page.width
            topPadding: AppStyle.unit
            bottomPadding: AppStyle.endSpace
            spacing: AppStyle.unit

            Paragraph {
                objectName: "why"
                color: AppStyle.noteText
                text: inbox.state === "failed" ? qsTrId("id-messages-failed")
                    : inbox.state === "read" && (inbox.askingCount === 0 || page.showsAll) ? qsTrId("id-messages-missing") : ""
            }

            ActionRow {
                objectName: "otherMessages"
                visible: inbox.count > inbox.askingCount && !page.showsAll
                icon: "ios-chatbubbles-outline"
                text: qsTrId("id-other-messages")
                onClicked: page.showsAll = true
            }
        }
    }

    Title {
        text: qsTrId("id-messages")
    }

    OnDemand {
        anchors.horizontalCenter: parent.horizontalCenter
        y: AppStyle.titleHeight
        part: "rows/RefreshBadge"
        active: inbox.state === "reading"
    }

    BackHint {
        page: page
    }
}
