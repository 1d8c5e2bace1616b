import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// What can be done to the whole list, and the way to the settings.
StackPage {
    id: page

    function clear(onlyChecked: bool) {
        // Another list can open while the countdown runs.
        const list = CurrentList.name;
        navigator.countdown.start(qsTrId("id-clearing"), () => finishUndoable(ListsModel.clear(list, onlyChecked)));
    }

    objectName: "ListMenuPage"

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
                objectName: "uncheckAll"
                width: parent.width
                enabled: CurrentList.checkedCount > 0
                icon: "ios-circle-outline"
                text: qsTrId("id-uncheck-all")
                onClicked: page.finishUndoable(CurrentList.setAllChecked(false))
            }

            ActionRow {
                objectName: "clearChecked"
                width: parent.width
                enabled: CurrentList.checkedCount > 0
                icon: "ios-checkmark-circle-outline"
                text: qsTrId("id-clear-checked")
                onClicked: page.clear(true)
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
                enabled: CurrentList.itemCount > 0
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
                onClicked: page.clear(false)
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
