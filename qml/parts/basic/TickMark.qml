import QtQuick 2.15
import "../.."

// A ring that fills with a tick. Drawn from rectangles, because an Icon parses its SVG again for
// every row.
//
//     TickMark { checked: true; tint: "#7BC67E" }
Rectangle {
    id: mark

    property bool checked: false
    property color tint: AppStyle.textColor

    objectName: "tick"
    width: 7 * AppStyle.unit
    height: width
    radius: width / 2
    color: checked ? tint : "transparent"
    border.color: tint
    border.width: AppStyle.line

    Rectangle {
        x: 0.33 * mark.width
        y: 0.47 * mark.width
        width: 0.5 * mark.width
        height: 0.13 * mark.width
        visible: mark.checked
        rotation: -48
        antialiasing: true
        color: AppStyle.outerColor

        Rectangle {
            y: parent.height - height
            width: parent.height
            height: 0.3 * mark.width
            antialiasing: true
            color: AppStyle.outerColor
        }
    }
}
