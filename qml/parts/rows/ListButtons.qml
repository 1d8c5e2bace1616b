import QtQuick 2.15
import "../.."
import ".."

// A plus at the bottom of its parent, where a round screen has no room for a row anyway. Rows
// fade out beneath it.
//
//     AddButton { onClicked: navigator.open("AddItemPage", {}) }
Rectangle {
    id: strip

    signal clicked

    y: parent.height - height
    width: parent.width
    height: 17 * AppStyle.unit
    gradient: Gradient {
        GradientStop { position: 0; color: "transparent" }
        GradientStop { position: 0.4; color: AppStyle.outerColor }
    }

    MouseArea {
        id: button

        objectName: "addButton"
        x: (strip.width - width) / 2
        y: strip.height - height
        width: 0.4 * strip.width
        height: 15 * AppStyle.unit
        onClicked: strip.clicked()

        Rectangle {
            x: (button.width - width) / 2
            y: AppStyle.unit
            width: 12 * AppStyle.unit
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
}
