import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// The open list's name above a line that says how it stands: what remains, what is in the basket,
// and whether it is synced. As the list scrolls, the name slides away and that line stays.
//
//     ListTitle { scrolled: list.contentY - list.originY }
Item {
    id: title

    property real scrolled: 0
    readonly property alias text: name.text
    readonly property alias detail: count.text

    readonly property real travel: AppStyle.titleHeight - AppStyle.slimTitleHeight
    readonly property bool slim: y < -0.15 * travel
    readonly property int remaining: CurrentList.itemCount - CurrentList.checkedCount
    readonly property bool hasNews: CurrentList.newCount > 0
    readonly property string words: Status.saveProblem ? qsTrId("id-not-saved")
        : hasNews ? qsTrId("id-new-count").arg(CurrentList.newCount)
        : CurrentList.itemCount === 0 ? ""
        : remaining === 0 ? qsTrId("id-all-done")
        : (CurrentList.isStarterPack && !slim ? qsTrId("id-demo") + " · " : "") + qsTrId("id-remaining").arg(remaining)
    // The basket, and while there is room the whole trip, with a plus if some prices are missing.
    readonly property string sums: Status.saveProblem || hasNews || !CurrentList.tripTotal ? ""
        : AppStyle.money(CurrentList.basket)
          + (slim ? "" : " / " + AppStyle.money(CurrentList.tripTotal) + (CurrentList.tripUnpriced > 0 ? "+" : ""))
    readonly property real room: width * (!AppStyle.round ? 0.94 : slim ? 0.45 : 0.67)
        - (sums ? line.spacing : 0) - (Sharing.linked ? 7 * AppStyle.unit : 0)
    // Where even the smallest type leaves no room for words beside the sums, the count is a bare number.
    readonly property bool terse: sums !== "" && fontFor(words + sums) < AppStyle.leastFont
    readonly property int lineFont: Math.max(AppStyle.leastFont, fontFor(count.text + sums))

    function fontFor(line: string): int {
        return Math.floor(metrics.font.pixelSize * Math.min(1, room / Math.max(1, metrics.advanceWidth(line))));
    }

    objectName: "title"
    y: -Math.max(0, Math.min(scrolled, travel))
    width: parent.width
    height: AppStyle.titleHeight

    FontMetrics {
        id: metrics

        // Set as a whole, or a binding that comes first would load the default size as well.
        font: Qt.font({ pixelSize: AppStyle.smallFont })
    }

    PlainLabel {
        id: name

        x: (title.width - width) / 2
        y: 0.24 * title.height
        width: title.width * (AppStyle.round ? 0.48 : 0.9)
        height: 0.42 * title.height
        visible: opacity > 0
        opacity: 1 + title.y / (0.25 * title.travel)
        text: CurrentList.title
        horizontalAlignment: Text.AlignHCenter
        font.pixelSize: AppStyle.rowFont
        fontSizeMode: Text.HorizontalFit
        minimumPixelSize: AppStyle.smallFont
    }

    Row {
        id: line

        x: Math.round((title.width - width) / 2)
        y: title.height - height
        height: Math.round(0.35 * title.height)
        layoutDirection: AppStyle.mirrored ? Qt.RightToLeft : Qt.LeftToRight
        spacing: Math.round(2.4 * AppStyle.unit)

        PlainLabel {
            id: count

            height: line.height
            text: title.terse ? String(title.remaining) : title.words
            color: Status.saveProblem ? AppStyle.warning : title.hasNews ? AppStyle.news : AppStyle.accent
            font.pixelSize: title.lineFont
        }

        PlainLabel {
            objectName: "total"
            height: line.height
            visible: text !== ""
            text: title.sums
            font.pixelSize: title.lineFont
        }

        OnDemand {
            y: (line.height - height) / 2
            visible: active
            part: "basic/SyncMark"
            active: Sharing.linked
        }
    }
}
