import QtQuick 2.15
import "../.."

// An area that lights up under a finger. Every tap in the app goes through it, because unlike a
// MouseArea it never takes a drag or a jolt for a tap.
//
//     Touchable { width: 200; height: 60; onClicked: console.log("tap") }
Rectangle {
    id: touchable

    property color fill: "transparent"
    // Whether a long press means something here. Otherwise it is a slow tap.
    property bool holds: false
    // Whether it is a key, on which two quick taps are both meant.
    property bool repeats: false
    property alias pressAndHoldInterval: area.pressAndHoldInterval
    // Whether a finger rests on it.
    readonly property bool pressed: area.containsPress && !area.hasDragged
    // Where the last press began.
    property point start

    signal clicked
    signal pressAndHold
    // The finger has let go after a drag, this far to the right of where it began.
    signal dragged(real right)

    color: pressed && !area.isTooSoon ? Qt.tint(fill, AppStyle.pressed) : fill

    MouseArea {
        id: area

        property bool hasDragged: false
        property bool isTooSoon: false

        function follow(x: real, y: real) {
            hasDragged = hasDragged || Math.hypot(x - touchable.start.x, y - touchable.start.y) > AppStyle.tapSlop;
        }

        anchors.fill: parent
        pressAndHoldInterval: AppStyle.longPressMs
        onPressed: mouse => {
            hasDragged = false;
            isTooSoon = Taps.isTooSoon(touchable, mouse.x, mouse.y, touchable.repeats);
            touchable.start = Qt.point(mouse.x, mouse.y);
        }
        onPositionChanged: mouse => follow(mouse.x, mouse.y)
        onReleased: mouse => {
            follow(mouse.x, mouse.y);
            if (hasDragged)
                touchable.dragged(mouse.x - touchable.start.x);
        }
        onClicked: mouse => {
            if (hasDragged || isTooSoon)
                return;
            Taps.noteTap(touchable, mouse.x, mouse.y, touchable.repeats);
            touchable.clicked();
        }
        onPressAndHold: mouse => {
            mouse.accepted = touchable.holds && !hasDragged;
            if (mouse.accepted)
                touchable.pressAndHold();
        }
    }
}
