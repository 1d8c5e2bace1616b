import QtQuick 2.15
import "../.."
import ".."

// A value between a minus and a plus.
//
//     Stepper { text: amount; onStepped: up => amount += up ? 1 : -1 }
Item {
    id: stepper

    property alias text: label.text
    property alias canDecrease: minus.enabled
    property alias canIncrease: plus.enabled
    readonly property real margin: Math.max(0.1 * width, AppStyle.strip - 0.3 * minus.width)

    signal stepped(bool up)

    objectName: "stepper"

    IconKey {
        id: minus

        objectName: "minus"
        repeats: true
        x: AppStyle.across(stepper.margin, width, stepper.width)
        y: (stepper.height - height) / 2
        icon: "ios-remove-circle-outline"
        onClicked: stepper.stepped(false)
    }

    FitLabel {
        id: label

        x: stepper.margin + minus.width + AppStyle.unit
        y: minus.y
        width: stepper.width - 2 * x
        height: minus.height
        font.pixelSize: AppStyle.largeFont
    }

    IconKey {
        id: plus

        objectName: "plus"
        repeats: true
        x: stepper.width - minus.x - width
        y: minus.y
        icon: "ios-add-circle-outline"
        onClicked: stepper.stepped(true)
    }
}
