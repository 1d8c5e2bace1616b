import QtQuick 2.15
import "../.."
import ".."

// The ways to adding and to the menu, at the right edge of their parent. A round screen has room
// there that the rows above and below could not use.
//
//     ListButtons { anchors.fill: parent; onAddClicked: console.log("add") }
Item {
    id: buttons

    property alias canAdd: add.visible

    signal addClicked
    signal menuClicked
    // The swipe from the right edge has begun on a button.
    signal swiped

    function noteDrag(right: real) {
        if (-right >= AppStyle.swipeShare * width)
            swiped();
    }

    RimButton {
        id: add

        objectName: "addButton"
        angle: -9
        discColor: AppStyle.teal
        onClicked: buttons.addClicked()
        onDragged: right => buttons.noteDrag(right)

        Plus {
            x: add.middle.x - width / 2
            y: add.middle.y - height / 2
            width: 5 * AppStyle.unit
        }
    }

    RimButton {
        id: menu

        objectName: "menuButton"
        angle: 9
        discColor: AppStyle.raised
        onClicked: buttons.menuClicked()
        onDragged: right => buttons.noteDrag(right)

        Rectangle {
            id: dot

            x: menu.middle.x - width / 2
            y: menu.middle.y - height / 2
            width: 1.3 * AppStyle.unit
            height: width
            radius: width / 2
            color: AppStyle.textColor

            Rectangle { x: -2.2 * AppStyle.unit; width: dot.width; height: width; radius: dot.radius; color: dot.color }

            Rectangle { x: 2.2 * AppStyle.unit; width: dot.width; height: width; radius: dot.radius; color: dot.color }
        }
    }
}
