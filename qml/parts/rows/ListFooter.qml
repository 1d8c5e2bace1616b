import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Keeps the room below the open list for FooterRows, and loads them once they are `near`.
//
//     ListView { footer: ListFooter { width: 400; navigator: page.navigator; near: true } }
Item {
    id: footer

    required property Navigator navigator
    property bool near: false
    property bool hasRows: true

    readonly property string message: CurrentList.problem
        || (hasRows ? "" : CurrentList.itemCount > 0 ? qsTrId("id-all-hidden") : qsTrId("id-empty-list"))
    readonly property real messageHeight: message ? 1.5 * AppStyle.rowHeight : 0
    readonly property real noteHeight: CurrentList.isStarterPack ? actionHeight : 0
    readonly property int actionHeight: Math.round(0.8 * AppStyle.rowHeight)
    readonly property bool isAllChecked: CurrentList.itemCount > 0 && CurrentList.checkedCount === CurrentList.itemCount
    // The room for Clear Checked Items stays when that goes, or a view at the end would have to move.
    property bool wasAllChecked: false
    readonly property int actions: CurrentList.problem ? 1 : isAllChecked || wasAllChecked ? 4 : 3

    function load() {
        if (near && height > 0 && rows.status === Loader.Null)
            rows.setSource("FooterRows.qml", { footer: footer });
    }

    height: Math.round(messageHeight + actions * actionHeight + noteHeight + 0.7 * AppStyle.endSpace)
    onIsAllCheckedChanged: wasAllChecked = true
    onNearChanged: load()
    Component.onCompleted: load()

    Loader {
        id: rows

        width: parent.width
    }
}
