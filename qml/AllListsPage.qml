import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The list manager.
StackPage {
    id: page

    objectName: "AllListsPage"

    WatchList {
        objectName: "list"
        anchors.fill: parent
        model: ListsModel

        delegate: HaulRow {
            current: name === CurrentList.name
            onClicked: {
                if (page.navigator.notices.report(CurrentList.open(name)))
                    page.navigator.returnToList();
            }
            onPressAndHold: page.navigator.open("EditDialog", { forList: true, listName: name })
        }

        footer: Item {
            width: AppStyle.rowWidth
            height: AppStyle.rowHeight + AppStyle.endSpace

            ActionRow {
                objectName: "freshHaul"
                width: parent.width
                ruled: false
                icon: "ios-add-circle-outline"
                text: qsTrId("id-fresh-haul")
                onClicked: page.navigator.open("EditDialog", { forList: true })
            }
        }
    }

    Title {
        text: qsTrId("id-my-hauls")
    }

    BackHint {
        page: page
    }
}
