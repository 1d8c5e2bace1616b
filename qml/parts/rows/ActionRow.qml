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
    // Where the text starts.
    property real indent: AppStyle.rowStart + AppStyle.iconSize + AppStyle.unit

    slack: label.width - Math.max(label.contentWidth, detailLabel.contentWidth)
    opacity: enabled ? 1 : 0.5

    Icon {
        id: icon

        x: AppStyle.rowStart - AppStyle.unit + row.inset
        y: (row.height - height) / 2
        width: AppStyle.iconSize
        height: AppStyle.iconSize
        visible: name !== ""
    }

    FitLabel {
        id: label

        x: row.indent + row.inset
        width: Math.min(row.width - AppStyle.unit, AppStyle.rowWidth + AppStyle.unit) - row.indent
        height: row.detail ? 0.58 * row.height : row.height
        horizontalAlignment: Text.AlignLeft
        font.pixelSize: AppStyle.mediumFont
    }

    FitLabel {
        id: detailLabel

        x: label.x
        y: 0.5 * row.height
        width: label.width
        height: 0.45 * row.height
        horizontalAlignment: Text.AlignLeft
        color: AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
    }
}
