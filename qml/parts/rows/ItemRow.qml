import QtQuick 2.15
import "../.."
import ".."

// An item of FlatModel, written as on paper: its tick, its amount and its name, and in a smaller
// line below them its cost and its note. Nothing is at the far edge, which a round screen cuts off.
//
//     ListView { model: FlatModel; section.property: "category"; delegate: ItemRow {} }
CurvedRow {
    id: row

    required property int itemId
    required property string name
    required property string label
    required property string note
    required property string amount
    required property string cost
    required property bool checked
    required property bool isNew
    required property string categoryColor

    // The amount, the cost and the note. Most rows have none, so they are made when a row first needs them.
    readonly property bool hasDetails: amount !== "" || cost !== "" || note !== ""
    property var details: null
    readonly property int nameHeight: Math.round((nameLabel.lineCount > 1 ? 2.25 : 1.2) * nameLabel.font.pixelSize)

    function makeDetails() {
        if (hasDetails && !details)
            details = detailLabels.createObject(words);
    }

    objectName: "item"
    height: Math.max(AppStyle.rowHeight, words.height + Math.round(AppStyle.unit))
    slack: words.width - Math.max(nameLabel.indent + nameLabel.contentWidth, details ? details.lowerWidth : 0)
    holds: true
    fill: isNew ? Qt.rgba(AppStyle.news.r, AppStyle.news.g, AppStyle.news.b, 0.14) : "transparent"
    onHasDetailsChanged: makeDetails()
    Component.onCompleted: makeDetails()

    // Sets the items with no category apart from the last aisle.
    Rectangle {
        objectName: "divider"
        x: AppStyle.rowStart
        width: row.width - x - AppStyle.unit
        height: AppStyle.line
        visible: row.categoryColor === "" && row.ListView.previousSection !== ""
        color: AppStyle.fadedText
    }

    TickMark {
        id: mark

        x: AppStyle.across(AppStyle.rowStart + row.inset, width, AppStyle.rowSpan)
        y: (row.height - height) / 2
        checked: row.checked
        tint: row.checked ? AppStyle.fadedText : row.categoryColor || AppStyle.textColor
    }

    Item {
        id: words

        x: AppStyle.across(AppStyle.rowStart + row.inset + Math.round(9.5 * AppStyle.unit), width, AppStyle.rowSpan)
        y: Math.round((row.height - height) / 2)
        width: row.width - AppStyle.rowStart - Math.round(10.5 * AppStyle.unit)
        height: row.nameHeight + (row.details ? row.details.lowerHeight : 0)

        PlainLabel {
            id: nameLabel

            readonly property bool wraps: /[ -]/.test(text) || text.length > 26
            readonly property real indent: row.details ? row.details.indent : 0

            objectName: "name"
            x: AppStyle.mirrored ? 0 : indent
            width: words.width - indent
            y: Math.round((row.nameHeight - height) / 2)
            height: 3 * AppStyle.rowFont
            text: AppStyle.directed(row.label)
            color: row.checked ? AppStyle.fadedText : row.isNew ? AppStyle.news : AppStyle.textColor
            font.pixelSize: text.length > 26 ? AppStyle.smallFont : AppStyle.rowFont
            font.strikeout: row.checked
            // One long word shrinks, as it would otherwise be broken in two.
            fontSizeMode: wraps || text.length < 12 ? Text.FixedSize : Text.HorizontalFit
            minimumPixelSize: AppStyle.leastFont
            wrapMode: wraps ? Text.Wrap : Text.NoWrap
            maximumLineCount: 2
            lineHeight: wraps ? 0.82 : 1
        }
    }

    Component {
        id: detailLabels

        Item {
            id: labels

            readonly property real space: Math.round(2 * AppStyle.unit)
            readonly property int smallLine: Math.round(1.15 * AppStyle.smallFont)
            readonly property real amountWidth: row.amount ? amountLabel.width + space : 0
            // An amount gives way to a long name, and starts the smaller line. A note that does not fit
            // into that line gets one of its own.
            readonly property bool amountBelow: row.amount !== "" && oneLine.advanceWidth > words.width
            readonly property real lead: (amountBelow ? amountWidth : 0) + (row.cost ? costLabel.width + space : 0)
            readonly property bool noteBelow: row.note !== "" && lead > 0 && lead + noteLabel.implicitWidth > words.width
            readonly property real noteStart: noteBelow ? 0 : lead
            // The room that they take before the name, and below it.
            readonly property real indent: amountBelow ? 0 : amountWidth
            readonly property real lowerWidth: Math.max(lead, noteStart + noteLabel.contentWidth)
            readonly property int lowerHeight: smallLine * (noteBelow ? 2 : row.note || lead > 0 ? 1 : 0)

            TextMetrics {
                id: oneLine

                text: row.amount ? row.amount + "  " + row.label : ""
                font.pixelSize: AppStyle.rowFont
            }

            PlainLabel {
                id: amountLabel

                objectName: "amount"
                x: AppStyle.across(0, width, words.width)
                y: labels.amountBelow ? row.nameHeight : 0
                width: Math.min(implicitWidth, 0.7 * words.width)
                height: labels.amountBelow ? labels.smallLine : row.nameHeight
                text: AppStyle.legible(row.amount)
                color: row.checked ? AppStyle.fadedText : AppStyle.accent
                font.pixelSize: labels.amountBelow ? AppStyle.smallFont : AppStyle.rowFont
            }

            PlainLabel {
                id: costLabel

                objectName: "cost"
                x: AppStyle.across(labels.amountBelow ? labels.amountWidth : 0, width, words.width)
                y: row.nameHeight
                height: labels.smallLine
                text: row.cost ? AppStyle.money(row.cost) : ""
                color: AppStyle.fadedText
                font.pixelSize: AppStyle.smallFont
            }

            PlainLabel {
                id: noteLabel

                objectName: "note"
                x: AppStyle.across(labels.noteStart, width, words.width)
                y: words.height - height
                width: words.width - labels.noteStart
                height: labels.smallLine
                visible: row.note !== ""
                text: AppStyle.directed(row.note)
                color: row.checked ? AppStyle.fadedText : AppStyle.noteText
                font.pixelSize: AppStyle.smallFont
            }
        }
    }
}
