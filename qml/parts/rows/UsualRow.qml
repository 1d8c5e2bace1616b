import QtQuick 2.15
import "../.."
import ".."

// An item on offer: a plus until it is on the list, and then a tick.
//
//     UsualRow { text: "Milk"; onClicked: added = true }
CurvedRow {
    id: row

    property alias text: label.text
    property bool added: false

    objectName: "usual"
    slack: label.width - label.contentWidth
    holds: true

    TickMark {
        id: mark

        x: AppStyle.rowStart + row.inset
        y: (row.height - height) / 2
        visible: row.added
        checked: true
        tint: AppStyle.accent
    }

    Plus {
        anchors.centerIn: mark
        width: 0.8 * mark.width
        visible: !row.added
    }

    PlainLabel {
        id: label

        x: mark.x + mark.width + AppStyle.gap
        width: row.width - AppStyle.rowStart - mark.width - AppStyle.gap - AppStyle.unit
        height: row.height
        color: row.added ? AppStyle.accent : AppStyle.textColor
        font.pixelSize: AppStyle.rowFont
        // One long word shrinks, as it would otherwise be broken in two.
        fontSizeMode: wrapMode === Text.Wrap ? Text.FixedSize : Text.HorizontalFit
        minimumPixelSize: AppStyle.leastFont
        wrapMode: text.includes(" ") ? Text.Wrap : Text.NoWrap
        maximumLineCount: 2
        lineHeight: 0.82
    }
}
