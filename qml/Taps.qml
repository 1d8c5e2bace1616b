pragma Singleton
import QtQuick 2.15
import "."

// Tells a tap that was meant from a jolt. Nothing takes the second half of a double tap, and nothing
// takes a tap when it has only just arrived on the screen. Every Touchable asks here.
//
//     onVisibleChanged: Taps.noteArrival(button, 0)
QtObject {
    // Where the last tap landed on the screen, and whether that was on a key.
    property point last
    property bool lastRepeats: false
    // The parts of the screen where something has just arrived.
    property var arrivals: []

    readonly property Timer doubleTap: Timer { interval: AppStyle.doubleTapMs }
    readonly property Timer arriving: Timer { interval: AppStyle.arrivalMs }

    // What `item` shows, from `top` down, is new there.
    function noteArrival(item: Item, top: real) {
        arrivals = (arriving.running ? arrivals : []).concat([item.mapToItem(null, 0, top, item.width, item.height - top)]);
        arriving.restart();
    }

    // Whether a press at this point of `item` is to do nothing. Keys, which `repeat`, can follow one another at any speed.
    function isTooSoon(item: Item, x: real, y: real, repeats: bool): bool {
        const at = item.mapToItem(null, x, y);
        if (arriving.running && arrivals.some(box => at.x >= box.left && at.x < box.right && at.y >= box.top && at.y < box.bottom))
            return true;
        if (!doubleTap.running || (repeats && lastRepeats))
            return false;
        return item.contains(item.mapFromItem(null, last.x, last.y))
            || (!lastRepeats && Math.hypot(at.x - last.x, at.y - last.y) < AppStyle.tapSlop);
    }

    function noteTap(item: Item, x: real, y: real, repeats: bool) {
        last = item.mapToItem(null, x, y);
        lastRepeats = repeats;
        doubleTap.restart();
    }
}
