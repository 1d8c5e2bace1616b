import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// What can be done to the whole list, and the way to the settings.
StackPage {
    id: page

    objectName: "ListMenuPage"

    ListActions {
        id: actions

        navigator: page.navigator
    }

    WatchList {
        objectName: "list"
        anchors.fill: parent

        footer: Column {
            width: page.width
            bottomPadding: AppStyle.endSpace

            ActionRow {
                objectName: "undo"
                width: parent.width
                visible: detail !== ""
                icon: "ios-undo-outline"
                text: qsTrId("id-undo")
                detail: CurrentList.lastChange
                onClicked: {
                    if (page.navigator.notices.reportUndo(CurrentList.undo()))
                        page.finish(true);
                }
            }

            ActionRow {
                objectName: "moveRest"
                width: parent.width
                visible: CurrentList.hasOtherLists && CurrentList.checkedCount < CurrentList.itemCount
                icon: AppStyle.mirrored ? "ios-arrow-round-back" : "ios-arrow-round-forward"
                text: qsTrId("id-move-rest")
                onClicked: page.navigator.open("MovePage", {})
            }

            ActionRow {
                objectName: "clearChecked"
                width: parent.width
                enabled: CurrentList.checkedCount > 0
                icon: "ios-checkmark-circle-outline"
                text: qsTrId("id-clear-checked")
                onClicked: actions.clear(true)
            }

            ActionRow {
                objectName: "uncheckAll"
                width: parent.width
                enabled: CurrentList.checkedCount > 0
                icon: "ios-refresh"
                text: qsTrId("id-uncheck-all")
                onClicked: actions.uncheckAll()
            }

            ActionRow {
                objectName: "myHauls"
                width: parent.width
                icon: "ios-list-box-outline"
                text: qsTrId("id-my-hauls")
                onClicked: page.navigator.open("AllListsPage", {})
            }

            ActionRow {
                objectName: "editOnPhone"
                width: parent.width
                icon: "ios-phone-portrait"
                text: qsTrId("id-edit-on-phone")
                onClicked: page.navigator.open("PhonePage", {})
            }

            ActionRow {
                objectName: "fileItems"
                width: parent.width
                visible: CurrentList.unsorted > 0
                icon: "ios-color-wand-outline"
                text: qsTrId("id-file-items")
                onClicked: {
                    const filed = CurrentList.fileUncategorised();
                    if (filed === 0)
                        page.navigator.notices.show({ text: qsTrId("id-nothing-filed") });
                    else
                        page.finishUndoable(filed > 0);
                }
            }

            ActionRow {
                objectName: "clearList"
                width: parent.width
                enabled: CurrentList.itemCount > 0
                icon: "ios-trash-outline"
                text: qsTrId("id-clear-list")
                onClicked: actions.clear(false)
            }

            ActionRow {
                objectName: "settings"
                width: parent.width
                icon: "ios-options-outline"
                text: qsTrId("id-settings")
                detail: Sharing.state === "failed" ? qsTrId("id-sharing-failed") : ""
                onClicked: page.navigator.open("SettingsPage", {})
            }
        }
    }

    Title {
        text: CurrentList.title
    }

    BackHint {
        page: page
    }
}
