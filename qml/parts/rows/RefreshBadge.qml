import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."

// Shows that the list is being read again.
//
//     RefreshBadge { anchors.centerIn: parent }
Rectangle {
    objectName: "refreshBadge"
    width: 14 * AppStyle.unit
    height: width
    radius: width / 2
    color: AppStyle.panel

    Icon {
        anchors.centerIn: parent
        width: 11 * AppStyle.unit
        height: width
        name: "ios-refresh"
    }
}
