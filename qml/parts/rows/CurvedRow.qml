import QtQuick 2.15
import "../.."
import ".."

// A row of a WatchList whose content follows a round screen, so that it can still be read near the
// top and the bottom. The content adds `inset` to where it starts.
//
//     CurvedRow { id: row; TickMark { x: AppStyle.across(AppStyle.rowStart + row.inset, width, AppStyle.rowSpan) } }
Touchable {
    id: row

    // The room that its text leaves free. The row moves only as far as keeps that text on the glass too.
    property real slack: 0
    readonly property var view: viewAbove(parent)
    readonly property int inset: AppStyle.round && view
        ? Math.max(0, Math.min(edgeAt(view.contentY, view.contentHeight, y) - AppStyle.rowStart, 0.6 * slack)) : 0

    function viewAbove(item: variant): variant {
        return !item || item.contentY !== undefined ? item : viewAbove(item.parent);
    }

    // The least x at which a TickMark in the middle of the row is on the glass. The arguments are
    // what moves the row, since a binding cannot see that through mapToItem.
    function edgeAt(contentY: real, contentHeight: real, y: real): real {
        const radius = 45.5 * AppStyle.unit;
        const down = mapToItem(null, 0, height / 2).y - 50 * AppStyle.unit;
        return 46.5 * AppStyle.unit - Math.sqrt(Math.max(0, radius * radius - down * down));
    }

    width: AppStyle.rowWidth
    height: AppStyle.rowHeight
    radius: AppStyle.gap
}
