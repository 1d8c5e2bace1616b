import QtQuick 2.15
import ".."

// A plus at the bottom of its parent, where a round screen has no room for a row anyway.
//
//     AddButton { onClicked: navigator.open("AddItemPage", {}) }
MouseArea {
    id: button

    objectName: "addButton"
    x: (parent.width - width) / 2
    y: parent.height - height
    width: 22 * AppStyle.unit
    height: 17 * AppStyle.unit

    Rectangle {
        anchors.centerIn: parent
        width: 13 * AppStyle.unit
        height: width
        radius: width / 2
        color: button.containsPress ? AppStyle.centerColor : AppStyle.panel
        border.color: AppStyle.accent
        border.width: AppStyle.line

        Plus {
            anchors.centerIn: parent
            width: 0.45 * parent.width
        }
    }
}
