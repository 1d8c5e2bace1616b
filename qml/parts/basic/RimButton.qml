import QtQuick 2.15
import "../.."

// A small disc at the right edge of its parent, beside the rows and never over them. Put a sign at
// its `middle`.
//
//     RimButton { angle: 9; onClicked: console.log("tap") }
Touchable {
    id: button

    // Its place on the rim, in degrees below three o'clock.
    property real angle: 0
    property color discColor: AppStyle.panel
    readonly property real reach: 44 * AppStyle.unit
    readonly property point middle: Qt.point(
        parent.width - x - 6 * AppStyle.unit - (AppStyle.round ? reach * (1 - Math.cos(angle * Math.PI / 180)) : AppStyle.unit),
        height / 2)

    x: AppStyle.rowWidth
    y: Math.round((AppStyle.round ? parent.width : parent.height) / 2 + reach * Math.sin(angle * Math.PI / 180) - height / 2)
    width: Math.min(parent.width - x, Math.max(11 * AppStyle.unit, 2 * middle.x))
    height: 2 * Math.floor(6.8 * AppStyle.unit)
    color: "transparent"

    Rectangle {
        x: button.middle.x - width / 2
        y: button.middle.y - height / 2
        width: 2 * Math.round(5 * AppStyle.unit)
        height: width
        radius: width / 2
        color: button.pressed ? Qt.tint(button.discColor, AppStyle.pressed) : button.discColor
    }
}
