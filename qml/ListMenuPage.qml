import QtQuick 2.15
import org.asteroid.shopper 1.0
import "."
import "parts"

// The actions and options that are rarely used.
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
                onClicked: page.finish(CurrentList.undo())
            }

            ActionRow {
                objectName: "clearChecked"
                width: parent.width
                enabled: CurrentList.checkedCount > 0
                icon: "ios-checkmark-circle-outline"
                text: qsTrId("id-clear-checked")
                onClicked: page.clear(true)
            }

            SwitchRow {
                objectName: "hideChecked"
                width: parent.width
                text: qsTrId("id-hide-checked")
                checked: Preferences.hideChecked
                onClicked: Preferences.hideChecked = !checked
            }

            SwitchRow {
                objectName: "keepDisplayOn"
                width: parent.width
                text: qsTrId("id-keep-display-on")
                checked: Preferences.keepDisplayOn
                onClicked: Preferences.keepDisplayOn = !checked
            }

            SwitchRow {
                objectName: "handwriting"
                width: parent.width
                visible: Status.hasHandwriting
                text: qsTrId("id-handwriting")
                checked: !Preferences.useKeys
                onClicked: Preferences.useKeys = checked
            }

            SwitchRow {
                objectName: "ownAisleOrder"
                width: parent.width
                // An order that is learnt is always the list's own.
                enabled: !Preferences.learnRoute
                text: qsTrId("id-own-aisle-order")
                checked: Preferences.ownAisleOrder || Preferences.learnRoute
                onClicked: Preferences.ownAisleOrder = !checked
            }

            SwitchRow {
                objectName: "learnRoute"
                width: parent.width
                text: qsTrId("id-learn-route")
                checked: Preferences.learnRoute
                onClicked: Preferences.learnRoute = !checked
            }

            ActionRow {
                objectName: "categories"
                width: parent.width
                icon: "ios-pricetags-outline"
                text: qsTrId("id-categories")
                onClicked: page.navigator.open("CategoriesPage", {})
            }

            ActionRow {
                objectName: "sharing"
                width: parent.width
                icon: "ios-people-outline"
                text: qsTrId("id-sharing")
                detail: Sharing.state === "failed" ? qsTrId("id-sharing-failed") : ""
                onClicked: page.navigator.open("SharingPage", {})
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
        }
    }

    Title {
        text: CurrentList.title
    }

    BackHint {
        page: page
    }
}
