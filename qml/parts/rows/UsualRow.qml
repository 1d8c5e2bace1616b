import QtQuick 2.15
import "../.."
import ".."

// An item on offer: a plus until it is on the list, and then a tick.
//
//     UsualRow { width: 400; text: "Milk"; onClicked: added = true }
Touchable {
    id: row

    property alias text: label.text
    property bool added: false

    objectName: "usual"
    height: AppStyle.rowHeight
    color: added ? AppStyle.shade : "transparent"

    TickMark {
        id: mark

        x: AppStyle.rowStart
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
        width: row.width - x - 0.7 * AppStyle.sideMargin
        height: row.height
        color: row.added ? AppStyle.accent : AppStyle.textColor
        font.pixelSize: AppStyle.rowFont
        wrapMode: Text.Wrap
        maximumLineCount: 2
        lineHeight: 0.82
    }

    RowSeparator {}
}
