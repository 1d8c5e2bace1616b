import QtQuick 2.15
import "../.."
import ".."

// The ways to the menu and to adding, at the bottom of their parent. A round screen has no room for
// a row there anyway, and unlike the top edge it takes presses. Rows fade out beneath them.
//
//     ListButtons { onMenuClicked: console.log("menu"); onAddClicked: console.log("add") }
Rectangle {
    id: bar

    signal menuClicked
    signal addClicked

    objectName: "listButtons"
    y: parent.height - height
    width: parent.width
    height: Math.round(13.5 * AppStyle.unit)
    gradient: Gradient {
        GradientStop { position: 0; color: "transparent" }
        GradientStop { position: 0.4; color: AppStyle.outerColor }
    }

    DiscButton {
        id: menu

        objectName: "menuButton"
        x: bar.width / 2 - width
        discX: width - 13 * AppStyle.unit
        ringColor: AppStyle.fadedText
        onClicked: bar.menuClicked()

        Repeater {
            model: 3

            Component {
                Rectangle {
                    required property int index

                    x: menu.middle.x + (index - 1) * 2.4 * AppStyle.unit - width / 2
                    y: menu.middle.y - height / 2
                    width: 1.4 * AppStyle.unit
                    height: width
                    radius: width / 2
                    color: AppStyle.textColor
                }
            }
        }
    }

    DiscButton {
        id: add

        objectName: "addButton"
        x: bar.width / 2
        discX: 2 * AppStyle.unit
        onClicked: bar.addClicked()

        Plus {
            x: add.middle.x - width / 2
            y: add.middle.y - height / 2
            width: 5 * AppStyle.unit
        }
    }
}
