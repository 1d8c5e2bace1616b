import QtQuick 2.15
import org.asteroid.utils 1.0

// Takes every press near an edge that it accepts swipes from, and lets all others through.
// A swipe is named for its direction: "left" starts at the right edge.
MouseArea {
    property bool acceptsLeft: false
    property bool acceptsRight: false
    // How much of the way to the far edge the finger has gone.
    property real progress: 0

    QtObject {
        id: swipe

        property real start: 0
        property bool rightwards: false
    }

    signal gestureFinished(string gesture)

    onPressed: mouse => {
        const edge = width * DeviceSpecs.borderGestureWidth;
        swipe.start = mouse.x;
        swipe.rightwards = acceptsRight && mouse.x < edge;
        mouse.accepted = swipe.rightwards || (acceptsLeft && mouse.x > width - edge);
    }
    onPositionChanged: mouse => {
        const way = swipe.rightwards ? width - swipe.start : swipe.start;
        progress = Math.min(1, Math.abs(mouse.x - swipe.start) / way);
    }
    onReleased: {
        gestureFinished(swipe.rightwards ? "right" : "left");
        progress = 0;
    }
}
