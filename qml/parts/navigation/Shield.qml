import QtQuick 2.15
import "../.."

// Takes every touch for a moment, because the second half of a double tap would land on whichever
// page slides under the finger. Unlike Taps, it also covers gestures and the system's own controls.
//
//     navigator.shield.raise()
MouseArea {
    function raise() {
        timer.restart();
    }

    visible: timer.running

    Timer {
        id: timer

        interval: AppStyle.doubleTapMs
    }
}
