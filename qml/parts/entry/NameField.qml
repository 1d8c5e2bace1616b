import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// Shows a name, or a hint while there is none, and invites a tap to write.
//
//     NameField { text: "Milk"; hint: "Name"; onClicked: ... }
Touchable {
    id: field

    property string text: ""
    property string hint: ""

    x: AppStyle.rowStart
    width: parent.width - x - AppStyle.sideMargin
    height: AppStyle.rowHeight
    radius: 4 * AppStyle.unit
    fill: AppStyle.field

    Icon {
        id: pen

        x: AppStyle.across(AppStyle.gap, width, field.width)
        y: (field.height - height) / 2
        width: AppStyle.iconSize
        height: AppStyle.iconSize
        name: "ios-create-outline"
    }

    FitLabel {
        readonly property real start: AppStyle.gap + pen.width + AppStyle.unit

        x: AppStyle.across(start, width, field.width)
        width: field.width - start - AppStyle.gap
        height: field.height
        horizontalAlignment: AppStyle.leading
        text: AppStyle.directed(field.text) || field.hint
        color: field.text ? AppStyle.textColor : AppStyle.noteText
    }
}
