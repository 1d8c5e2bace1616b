import QtQuick 2.15
import "../.."
import ".."

// "#N Name" and a rule, in a category's colour.
//
//     CategoryRow { name: "Dairy"; sortNum: 2; categoryColor: "#F5E642" }
CurvedRow {
    id: row

    required property string name
    required property int sortNum
    required property string categoryColor
    property bool dimmed: false
    property int fontSize: AppStyle.smallFont
    // Room kept free at the far end.
    property real reserved: 0
    readonly property color textColor: dimmed ? AppStyle.mix("#969C9C", categoryColor, 0.15) : AppStyle.categoryText(categoryColor)

    objectName: "header"
    height: AppStyle.headerHeight
    slack: label.width - label.contentWidth

    PlainLabel {
        id: label

        objectName: "name"
        x: AppStyle.across(AppStyle.rowStart + row.inset, width, AppStyle.rowSpan)
        width: row.width - AppStyle.rowStart - AppStyle.unit - row.reserved
        height: row.height
        text: "#" + row.sortNum + " " + row.name
        color: row.textColor
        font.pixelSize: row.fontSize
        fontSizeMode: row.fontSize > AppStyle.smallFont ? Text.HorizontalFit : Text.FixedSize
        minimumPixelSize: AppStyle.smallFont
    }

    Rectangle {
        readonly property real start: AppStyle.rowStart + row.inset + label.contentWidth + 2 * AppStyle.unit

        objectName: "rule"
        x: AppStyle.across(start, width, AppStyle.rowSpan)
        y: Math.round((row.height - height) / 2)
        width: Math.max(0, row.width - AppStyle.unit - row.reserved - start)
        height: AppStyle.line
        color: row.dimmed ? AppStyle.hairline : row.categoryColor
    }
}
