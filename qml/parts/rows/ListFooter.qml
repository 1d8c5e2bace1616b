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
    readonly property real noteHeight: CurrentList.isStarterPack ? AppStyle.rowHeight : 0
    readonly property int actionHeight: Math.round(0.8 * AppStyle.rowHeight)
    readonly property int actions: CurrentList.problem ? 1 : 3

    function load() {
        if (near && height > 0 && rows.status === Loader.Null)
            rows.setSource("FooterRows.qml", { footer: footer });
    }

    height: Math.round(messageHeight + actions * actionHeight + noteHeight + 0.7 * AppStyle.endSpace)
    onNearChanged: load()
    Component.onCompleted: load()

    Rectangle {
        x: AppStyle.rowStart
        width: footer.width - x - AppStyle.unit
        height: 1
        visible: footer.hasRows
        color: AppStyle.hairline
    }

    Loader {
        id: rows

        width: parent.width
    }
}
