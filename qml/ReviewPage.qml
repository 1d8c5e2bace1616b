import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// What the last trip, a recipe or a message would change. A tap drops a line or takes it after all,
// and nothing changes until the user says so.
//
//     navigator.open("ReviewPage", { title: "Pancakes", begin: review => review.ofRecipe("Pancakes") })
StackPage {
    id: page

    property string title: ""
    // Fills the Review that it is given, and returns whether it could.
    property var begin
    // Whether the lines are to be ticked, and not added.
    property bool ticks: false
    // What stands below the lines: something to heed, and the text that they came from.
    property string warning: ""
    property string original: ""
    // The line that may have been cut short.
    property string cutLine: ""

    objectName: "ReviewPage"
    Component.onCompleted: {
        if (!begin.call(null, review))
            warning = Status.refusal;
        list.positionViewAtBeginning();
    }

    Review {
        id: review
    }

    WatchList {
        id: list

        objectName: "list"
        anchors.fill: parent
        model: review

        header: ButtonRow {
            objectName: "accept"
            height: visible ? AppStyle.rowHeight : 0
            visible: review.count > 0
            enabled: review.droppedCount < review.count
            isLikely: true
            icon: page.ticks ? "ios-done-all" : "ios-add-circle-outline"
            // A recipe that the list has enough for still takes its share.
            text: enabled && review.changeCount === 0 ? qsTrId("id-all-done")
                : (page.ticks ? qsTrId("id-check-chosen") : review.removalCount > 0 ? qsTrId("id-apply-chosen") : qsTrId("id-add-chosen")).arg(review.changeCount)
            detail: review.trolleyCount > 0 ? qsTrId("id-trolley-count").arg(review.trolleyCount)
                : review.droppedCount > 0 ? qsTrId("id-dropped-count").arg(review.droppedCount) : ""
            detailColor: AppStyle.textColor
            onClicked: {
                if (page.navigator.notices.offerUndo(review.accept()))
                    page.navigator.returnToList();
            }
        }

        delegate: UsualRow {
            required property int index
            required property string asked
            required property string outcome
            required property string former
            required property bool inTrolley
            required property bool dropped
            required property bool removes
            required property bool unread

            text: (dropped ? asked : outcome) + (asked === page.cutLine ? "…" : "")
            detail: removes ? (dropped ? qsTrId("id-offer-removal") : qsTrId("id-will-be-removed"))
                : inTrolley ? qsTrId("id-in-trolley")
                : unread && dropped ? qsTrId("id-not-read")
                : dropped || !former ? ""
                : former === outcome ? qsTrId("id-already-there") : qsTrId("id-was").arg(Suggestions.amountOf(former) || former)
            warns: inTrolley || removes
            // The sign says what a tap does to the list, and an item that is to go is on it.
            added: dropped === removes
            faded: !added
            holds: false
            onClicked: review.toggle(index)
        }

        footer: Column {
            width: page.width
            topPadding: AppStyle.unit
            bottomPadding: AppStyle.endSpace
            spacing: AppStyle.gap

            Paragraph {
                objectName: "why"
                color: AppStyle.warning
                text: page.warning || (review.count === 0 ? qsTrId("id-error-nothing-to-add") : "")
            }

            Paragraph {
                objectName: "body"
                color: AppStyle.fadedText
                text: page.original
            }
        }
    }

    Title {
        text: page.title
    }

    BackHint {
        page: page
    }
}
