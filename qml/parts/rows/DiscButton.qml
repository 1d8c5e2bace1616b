import QtQuick 2.15
import "../.."

// A small disc in a wider area for the finger. Put a sign at its `middle`.
//
//     DiscButton { height: 54; discX: 8; ringColor: "white"; onClicked: console.log("tap") }
MouseArea {
    id: button

    property alias discX: disc.x
    property color ringColor: AppStyle.accent
    readonly property point middle: Qt.point(disc.x + disc.width / 2, disc.y + disc.width / 2)

    width: 24 * AppStyle.unit
    height: parent.height

    Rectangle {
        id: disc

        y: 0.8 * AppStyle.unit
        width: Math.round(11 * AppStyle.unit)
        height: width
        radius: width / 2
        color: button.containsPress ? AppStyle.centerColor : AppStyle.panel
        border.color: button.ringColor
        border.width: AppStyle.line
    }
}
