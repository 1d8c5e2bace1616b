import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// What a ListFooter shows.
Column {
    id: rows

    property ListFooter footer

    ListActions {
        id: actions

        navigator: rows.footer.navigator
    }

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

    ButtonRow {
        objectName: "clearChecked"
        visible: rows.footer.isAllChecked
        icon: "ios-trash-outline"
        text: qsTrId("id-clear-checked")
        isLikely: true
        onClicked: actions.clear(true)
        onVisibleChanged: Taps.noteArrival(rows.footer, 0)
    }

    ButtonRow {
        objectName: "addItem"
        visible: !CurrentList.problem
        icon: "ios-add-circle-outline"
        text: qsTrId("id-add-item")
        onClicked: rows.footer.navigator.open("AddItemPage", {})
    }

    ButtonRow {
        objectName: "editOnPhone"
        visible: !CurrentList.problem && CurrentList.itemCount === 0
        icon: "ios-phone-portrait"
        text: qsTrId("id-edit-on-phone")
        onClicked: rows.footer.navigator.open("PhonePage", {})
    }

    ButtonRow {
        id: checkAll

        readonly property bool checks: CurrentList.checkedCount === 0

        objectName: "checkAll"
        visible: CurrentList.itemCount > 0
        icon: checks ? "ios-done-all" : "ios-refresh"
        text: checks ? qsTrId("id-check-all") : qsTrId("id-uncheck-all")
        onClicked: checks ? rows.footer.navigator.notices.offerUndo(CurrentList.setAllChecked(true)) : actions.uncheckAll()
        onChecksChanged: Taps.noteArrival(checkAll, 0)
    }

    ButtonRow {
        objectName: "allHauls"
        icon: "ios-list-box-outline"
        text: qsTrId("id-all-my-hauls")
        onClicked: rows.footer.navigator.open("AllListsPage", {})
    }
}
