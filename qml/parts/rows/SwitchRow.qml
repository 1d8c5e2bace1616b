import QtQuick 2.15
import "../.."

// A row with an option that is on or off.
//
//     SwitchRow { width: 400; text: "Hide ticked items"; onClicked: checked = !checked }
ActionRow {
    id: row

    property bool checked: false

    Rectangle {
        x: AppStyle.across(AppStyle.rowStart - 2 * AppStyle.unit + row.inset, width, AppStyle.rowSpan)
        y: (row.height - height) / 2
        width: 10 * AppStyle.unit
        height: 6 * AppStyle.unit
        radius: height / 2
        color: row.checked ? AppStyle.accent : AppStyle.shade
        border.color: row.checked ? AppStyle.accent : AppStyle.textColor
        border.width: AppStyle.line

        Rectangle {
            x: row.checked !== AppStyle.mirrored ? parent.width - width - y : y
            y: (parent.height - height) / 2
            width: 0.6 * parent.height
            height: width
            radius: width / 2
            color: row.checked ? AppStyle.outerColor : AppStyle.textColor
        }
    }
}
