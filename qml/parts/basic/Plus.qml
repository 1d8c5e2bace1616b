import QtQuick 2.15
import "../.."

// A plus sign as wide as it is high, or a minus, with no SVG to parse.
//
//     Plus { width: 24 }
Item {
    id: sign

    property bool isMinus: false

    height: width

    Rectangle {
        anchors.centerIn: parent
        width: 2 * Math.round(parent.width / 2)
        height: 2 * Math.max(1, Math.round(0.4 * AppStyle.unit))
        color: AppStyle.textColor

        Rectangle {
            anchors.centerIn: parent
            width: parent.height
            height: parent.width
            visible: !sign.isMinus
            color: parent.color
        }
    }
}
