import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// What a ListFooter shows.
Column {
    id: rows

    property ListFooter footer

    FitLabel {
        objectName: "message"
        x: AppStyle.sideMargin
        width: rows.width - x
        height: rows.footer.messageHeight
        visible: text !== ""
        text: rows.footer.message
        font.pixelSize: AppStyle.mediumFont
    }

    FitLabel {
        objectName: "demoNote"
        x: AppStyle.sideMargin
        width: rows.width - x
        height: rows.footer.noteHeight
        visible: CurrentList.isStarterPack
        text: qsTrId("id-demo-note")
        color: AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
    }

    ActionRow {
        objectName: "addItem"
        width: rows.width
        height: rows.footer.actionHeight
        visible: !CurrentList.problem
        icon: "ios-add-circle-outline"
        text: qsTrId("id-add-item")
        onClicked: rows.footer.navigator.open("AddItemPage", {})
    }

    ActionRow {
        objectName: "editOnPhone"
        width: rows.width
        height: rows.footer.actionHeight
        visible: !CurrentList.problem && CurrentList.itemCount === 0
        icon: "ios-phone-portrait"
        text: qsTrId("id-edit-on-phone")
        onClicked: rows.footer.navigator.open("PhonePage", {})
    }

    ActionRow {
        readonly property bool checks: CurrentList.checkedCount === 0

        objectName: "checkAll"
        width: rows.width
        height: rows.footer.actionHeight
        visible: CurrentList.itemCount > 0
        icon: checks ? "ios-checkmark-circle-outline" : "ios-circle-outline"
        text: checks ? qsTrId("id-check-all") : qsTrId("id-uncheck-all")
        onClicked: rows.footer.navigator.notices.offerUndo(CurrentList.setAllChecked(checks))
    }

    ActionRow {
        objectName: "allHauls"
        width: rows.width
        height: rows.footer.actionHeight
        icon: "ios-list-box-outline"
        text: qsTrId("id-all-my-hauls")
        onClicked: rows.footer.navigator.open("AllListsPage", {})
    }
}
