import QtQuick 2.15
import "../.."
import ".."

// An item of FlatModel: its tick, its name with any note below it, and its amount above its cost.
//
//     ListView { model: FlatModel; delegate: ItemRow { width: 400 } }
Touchable {
    id: row

    required property int itemId
    required property string name
    required property string label
    required property string note
    required property string amount
    required property string cost
    required property bool checked
    required property string categoryColor

    objectName: "item"
    // There is room for two lines. A name that wraps above a note makes three.
    height: AppStyle.rowHeight + Math.round(note && nameLabel.implicitWidth > nameLabel.width ? 1.2 * AppStyle.rowFont : 0)
    color: checked ? AppStyle.shade : "transparent"

    TickMark {
        id: mark

        x: AppStyle.rowStart
        y: (row.height - height) / 2
        checked: row.checked
        tint: row.checked ? AppStyle.fadedText : row.categoryColor || AppStyle.textColor
    }

    PlainLabel {
        id: nameLabel

        objectName: "name"
        x: mark.x + mark.width + AppStyle.gap
        width: amountLabel.x - x - (amountLabel.text ? AppStyle.gap : 0)
        height: row.height - (row.note ? 1.1 * AppStyle.smallFont : 0)
        text: row.label
        color: row.checked ? AppStyle.fadedText : AppStyle.textColor
        font.pixelSize: row.label.length > 26 ? AppStyle.smallFont : AppStyle.rowFont
        font.strikeout: row.checked
        wrapMode: Text.Wrap
        maximumLineCount: 2
        lineHeight: 0.82
    }

    PlainLabel {
        objectName: "note"
        x: nameLabel.x
        y: row.height - height - AppStyle.unit
        width: nameLabel.width
        height: 1.4 * AppStyle.smallFont
        visible: row.note !== ""
        text: row.note
        color: row.checked ? AppStyle.fadedText : AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
    }

    PlainLabel {
        id: amountLabel

        objectName: "amount"
        x: row.width - 0.7 * AppStyle.sideMargin - width
        width: Math.min(implicitWidth, 0.3 * row.width)
        height: row.height
        text: row.cost ? (row.amount ? row.amount + "\n" : "") + AppStyle.money(row.cost) : row.amount
        horizontalAlignment: Text.AlignRight
        color: row.checked ? AppStyle.fadedText : AppStyle.textColor
        font.pixelSize: AppStyle.smallFont
    }

    RowSeparator {}
}
