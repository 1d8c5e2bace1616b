import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// A row that does something: an icon, a text, and perhaps a line of detail.
//
//     ActionRow { width: 400; icon: "ios-list"; text: "All My Hauls"; onClicked: ... }
CurvedRow {
    id: row

    property alias icon: icon.name
    property alias text: label.text
    property alias detail: detailLabel.text
    property alias detailColor: detailLabel.color
    // Whether a line sets it apart from the next row.
    property bool ruled: true
    property real endPadding: 0
    // Where the text starts.
    property real indent: AppStyle.rowStart + AppStyle.iconSize + AppStyle.unit

    slack: label.width - Math.max(label.contentWidth, detailLabel.contentWidth)
    opacity: enabled ? 1 : 0.5

    RowSeparator {
        x: AppStyle.rowStart
        width: AppStyle.rowWidth - x
        visible: row.ruled
    }

    Icon {
        id: icon

        x: AppStyle.across(AppStyle.rowStart - AppStyle.unit + row.inset, width, AppStyle.rowSpan)
        y: (row.height - height) / 2
        width: AppStyle.iconSize
        height: AppStyle.iconSize
        visible: name !== ""
    }

    FitLabel {
        id: label

        x: AppStyle.across(row.indent + row.inset, width, AppStyle.rowSpan)
        y: AppStyle.unit
        width: Math.min(row.width, AppStyle.rowWidth + 2 * AppStyle.unit) - AppStyle.unit - row.endPadding - row.indent
        height: row.detail ? 0.58 * row.height - y : row.height - 2 * y
        lineHeight: 0.8
        horizontalAlignment: AppStyle.leading
        font.pixelSize: AppStyle.mediumFont
    }

    FitLabel {
        id: detailLabel

        x: label.x
        y: 0.5 * row.height
        width: label.width
        height: 0.45 * row.height
        horizontalAlignment: AppStyle.leading
        color: AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
    }
}
