import QtQuick 2.15
import "../.."

// An area that lights up under a finger.
//
//     Touchable { width: 200; height: 60; onClicked: console.log("tap") }
MouseArea {
    id: area

    property color color: "transparent"
    property alias radius: background.radius

    pressAndHoldInterval: AppStyle.longPressMs

    Rectangle {
        id: background

        anchors.fill: parent
        color: area.containsPress ? Qt.tint(area.color, AppStyle.pressed) : area.color
    }
}
