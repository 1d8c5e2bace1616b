import QtQuick 2.15
import "../.."
import ".."

// An item on offer, with a sign for what a tap does: a plus adds it, and a minus drops it. It never
// has a tick, which means bought.
//
//     UsualRow { text: "Milk"; onClicked: added = !added }
CurvedRow {
    id: row

    property string text: ""
    // A smaller line below the text, and whether that is a warning.
    property string detail: ""
    property bool warns: false
    property bool added: false
    property bool faded: false
    property real detailWidth: 0

    objectName: "usual"
    height: detail ? label.height + Math.round((label.isLong ? 0.44 : 0.34) * AppStyle.rowHeight) : AppStyle.rowHeight
    slack: label.width - Math.max(label.contentWidth, detail ? detailWidth : 0)
    holds: true

    Rectangle {
        id: mark

        x: AppStyle.across(AppStyle.rowStart + row.inset, width, AppStyle.rowSpan)
        y: (row.height - height) / 2
        width: 7 * AppStyle.unit
        height: width
        radius: 1.5 * AppStyle.unit
        color: row.added ? AppStyle.teal : "transparent"

        Plus {
            anchors.centerIn: parent
            width: (row.added ? 0.55 : 0.8) * mark.width
            isMinus: row.added
        }
    }

    PlainLabel {
        id: label

        readonly property bool isLong: text.length > 20

        x: AppStyle.across(AppStyle.rowStart + row.inset + mark.width + AppStyle.gap, width, AppStyle.rowSpan)
        width: row.width - AppStyle.rowStart - mark.width - AppStyle.gap - AppStyle.unit
        height: row.detail && !isLong ? Math.round(0.66 * AppStyle.rowHeight) : AppStyle.rowHeight
        text: AppStyle.directed(AppStyle.legible(row.text))
        color: row.added ? AppStyle.accent : row.faded ? AppStyle.fadedText : AppStyle.textColor
        font.pixelSize: AppStyle.rowFont
        // One long word shrinks, as it would otherwise be broken in two. So does a short text above a detail.
        fontSizeMode: wrapMode === Text.Wrap ? Text.FixedSize : Text.HorizontalFit
        minimumPixelSize: AppStyle.leastFont
        wrapMode: text.includes(" ") && (isLong || !row.detail) ? Text.Wrap : Text.NoWrap
        maximumLineCount: 2
        lineHeight: 0.82
    }

    Loader {
        x: label.x
        y: row.height - height - AppStyle.unit
        width: label.width
        height: 0.4 * AppStyle.rowHeight
        active: row.detail !== ""

        sourceComponent: FitLabel {
            id: detailLabel

            text: AppStyle.legible(row.detail)
            color: row.warns ? AppStyle.warning : AppStyle.noteText
            horizontalAlignment: AppStyle.leading
            font.pixelSize: AppStyle.smallFont
            wrapMode: Text.NoWrap
            onContentWidthChanged: row.detailWidth = detailLabel.contentWidth
        }
    }
}
