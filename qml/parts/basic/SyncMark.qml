import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."

// How the open list stands with its server: a dot if it is in step, a ring while changes wait,
// and an exclamation mark if syncing has failed.
//
//     SyncMark { visible: Sharing.linked }
Rectangle {
    id: mark

    readonly property bool failed: Sharing.state === "failed"

    objectName: "syncMark"
    width: Math.round((failed ? 4.6 : 3) * AppStyle.unit)
    height: width
    radius: width / 2
    color: failed ? AppStyle.warning : Sharing.state === "inStep" ? AppStyle.accent : "transparent"
    border.color: AppStyle.accent
    border.width: Sharing.state === "waiting" ? AppStyle.line : 0

    Column {
        anchors.centerIn: parent
        spacing: 0.1 * mark.height
        visible: mark.failed

        Rectangle { width: 0.16 * mark.width; height: 0.38 * mark.height; color: AppStyle.outerColor }
        Rectangle { width: 0.16 * mark.width; height: width; color: AppStyle.outerColor }
    }
}
