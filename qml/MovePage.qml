import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The lists that the open items can go to. A tap moves them all.
StackPage {
    id: page

    readonly property var lists: ListsModel.moveTargets()

    objectName: "MovePage"

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: page.lists.filter(list => list !== CurrentList.name)

        delegate: ActionRow {
            required property string modelData

            objectName: "target"
            icon: AppStyle.mirrored ? "ios-arrow-round-back" : "ios-arrow-round-forward"
            text: modelData
            onClicked: {
                if (page.navigator.notices.offerUndo(CurrentList.moveRest(modelData)))
                    page.navigator.returnToList();
            }
        }
    }

    Title {
        text: qsTrId("id-move-to-haul")
        Component.onCompleted: detail = qsTrId("id-remaining").arg(CurrentList.itemCount - CurrentList.checkedCount)
    }

    BackHint {
        page: page
    }
}
