import QtQuick 2.15
import "../.."
import ".."

// A list of ListsModel: its name and count over a progress bar, or why it cannot be read.
//
//     ListView { model: ListsModel; delegate: HaulRow {} }
Touchable {
    id: row

    required property string name
    required property string title
    required property int itemCount
    required property int checkedCount
    required property string problem
    property bool current: false
    readonly property real indent: AppStyle.rowStart + marker.width + 2 * AppStyle.unit

    objectName: "haul"
    width: AppStyle.rowWidth
    height: AppStyle.rowHeight + (problem ? reason.height : 0)
    radius: AppStyle.gap
    holds: true

    RowSeparator {
        x: AppStyle.rowStart
        width: row.width - x - AppStyle.unit
        height: AppStyle.line

        Rectangle {
            objectName: "progress"
            x: AppStyle.across(0, width, parent.width)
            width: row.itemCount > 0 ? parent.width * row.checkedCount / row.itemCount : 0
            height: parent.height
            color: AppStyle.accent
        }
    }

    Rectangle {
        id: marker

        objectName: "current"
        x: AppStyle.across(AppStyle.rowStart, width, AppStyle.rowSpan)
        y: (AppStyle.rowHeight - height) / 2
        width: AppStyle.gap
        height: width
        radius: width / 2
        visible: row.current
        color: AppStyle.accent
    }

    PlainLabel {
        id: label

        objectName: "name"
        x: AppStyle.across(row.indent, width, AppStyle.rowSpan)
        width: row.width - AppStyle.unit - count.width - row.indent - AppStyle.gap
        height: AppStyle.rowHeight
        text: row.title
        font.pixelSize: AppStyle.rowFont
        color: row.current ? AppStyle.accent : AppStyle.textColor
        fontSizeMode: wrapMode === Text.Wrap ? Text.FixedSize : Text.HorizontalFit
        minimumPixelSize: AppStyle.leastFont
        wrapMode: text.includes(" ") ? Text.Wrap : Text.NoWrap
        maximumLineCount: 2
        lineHeight: 0.82
    }

    PlainLabel {
        id: count

        objectName: "count"
        x: AppStyle.across(row.width - AppStyle.unit - width, width, AppStyle.rowSpan)
        height: AppStyle.rowHeight
        text: row.problem ? "" : row.checkedCount + "/" + row.itemCount
        color: AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
    }

    PlainLabel {
        id: reason

        objectName: "problem"
        x: AppStyle.across(row.indent, width, AppStyle.rowSpan)
        y: AppStyle.rowHeight - AppStyle.gap
        width: row.width - row.indent - AppStyle.unit
        text: row.problem
        color: AppStyle.warning
        font.pixelSize: AppStyle.smallFont
        wrapMode: Text.Wrap
        lineHeight: 0.9
    }
}
