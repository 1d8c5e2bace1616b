import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."

// FlatModel in a view that never jumps: rows keep their pixels through every change, and each
// list reopens where it was left, unless nothing there is still to buy.
//
//     SteadyList { anchors.fill: parent; delegate: ItemRow {} }
WatchList {
    id: list

    // The rows that were on screen before a change, as { key, row, y }.
    property var marks: []
    property real footerY: 0
    property bool wasAtStart: true
    property bool completed: false
    property bool resumed: false

    // The user has pulled far past either end, and let go.
    signal overscrolled

    function firstVisible(): int {
        if (footerItem && footerItem.y <= contentY)
            return -1;
        return Math.max(0, indexAt(0, contentY));
    }

    function place(row: int, y: real) {
        if (!itemAtIndex(row))
            positionViewAtIndex(row, ListView.Beginning);
        const item = itemAtIndex(row);
        if (item)
            scrollTo(item.y - y);
    }

    function mark() {
        wasAtStart = contentY - originY < 1;
        footerY = footerItem ? footerItem.y - contentY : 0;
        const seen = [];
        for (let row = firstVisible(); row >= 0; row++) {
            const item = itemAtIndex(row);
            if (!item || item.y >= contentY + height)
                break;
            seen.push({ key: FlatModel.rowKey(row), row: row, y: item.y - contentY });
        }
        marks = seen;
    }

    // The topmost row that is still what it was goes back to where it was.
    function holdStill() {
        forceLayout();
        if (wasAtStart) {
            if (!moving)
                scrollTo(originY);
            return;
        }
        for (const mark of marks) {
            const row = FlatModel.findRow(mark.key);
            if (row >= 0) {
                place(row, mark.y);
                return;
            }
        }
        if (footerY < height) {
            positionViewAtEnd();
            scrollTo(footerItem.y - footerY);
        } else if (marks.length > 0 && count > 0) {
            place(Math.min(marks[0].row, count - 1), marks[0].y);
        }
    }

    // Below the rows that have kept their places, others have arrived.
    function noteArrivals() {
        forceLayout();
        let top = 0;
        for (const mark of marks) {
            const item = itemAtIndex(FlatModel.findRow(mark.key));
            if (!item || Math.abs(item.y - contentY - mark.y) > 1)
                break;
            top = mark.y + item.height;
        }
        if (marks.length > 0 || Math.abs(footerItem.y - contentY - footerY) > 1)
            Taps.noteArrival(glass, top);
    }

    function remember() {
        const first = firstVisible();
        const row = first < 0 ? count - 1 : first;
        const item = contentY - originY < 1 ? null : itemAtIndex(row);
        if (item)
            CurrentList.setScroll(row, Math.round(item.y - contentY));
        else if (first < 0 && count > 0)
            CurrentList.setScroll(row, Math.round(footerItem.y - contentY - AppStyle.rowHeight));
        else
            CurrentList.setScroll(-1, 0);
    }

    function resume() {
        const row = CurrentList.scrollRow();
        forceLayout();
        if (row >= 0)
            place(row, CurrentList.scrollOffset());
        else
            scrollTo(originY);
        showSomethingToBuy();
    }

    // Whether most of the row is in view.
    function isInView(row: int): bool {
        const item = itemAtIndex(row);
        const middle = item ? item.y + item.height / 2 - contentY : -1;
        return middle > 0 && middle < height - 0.6 * AppStyle.rowHeight;
    }

    function showSomethingToBuy() {
        forceLayout();
        const first = firstVisible();
        const next = FlatModel.nextToBuy(first < 0 ? count : isInView(first) ? first : first + 1);
        if (!isInView(next))
            bringUp(next);
    }

    // Puts the row near the top, with room for its header.
    function bringUp(row: int) {
        if (row >= 0)
            place(row, AppStyle.titleHeight - AppStyle.slimTitleHeight + AppStyle.headerHeight);
    }

    // The view may get its size before or after it is complete, and can place rows only with both.
    function start() {
        if (completed && !resumed && height > 0 && width > 0) {
            model = FlatModel;
            resume();
            resumed = true;
        }
    }

    guardsAll: false
    onScrolled: remember()
    onHeightChanged: start()
    onWidthChanged: start()
    // A pull keeps the rows that it pushes off the screen. Their going would change the estimated
    // height, at which Qt 6.4 snaps back from under the finger.
    onDragStarted: displayMarginEnd = atYBeginning ? height / 2 : 0
    onMovementEnded: displayMarginEnd = 0
    onDragEnded: {
        if (Math.abs(verticalOvershoot) > AppStyle.rowHeight)
            overscrolled();
    }
    Component.onCompleted: {
        completed = true;
        start();
    }
    Component.onDestruction: {
        if (resumed)
            remember();
    }

    // Where the rows are, which leaves out the buttons at the rim.
    Item {
        id: glass

        parent: list
        width: AppStyle.rowWidth
        height: list.height
    }

    Connections {
        target: FlatModel
        enabled: list.resumed

        function onAboutToRearrange() {
            list.mark();
        }

        function onRearranged() {
            list.holdStill();
            list.noteArrivals();
        }

        function onOpened() {
            list.resume();
            Taps.noteArrival(glass, 0);
        }
    }
}
