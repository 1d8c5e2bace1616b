import QtQuick 2.15

// Takes every touch for a moment, because the second half of a double tap would land on whichever
// page slides under the finger.
//
//     navigator.shield.raise(300)
MouseArea {
    function raise(ms: int) {
        timer.interval = ms;
        timer.restart();
    }

    visible: timer.running

    Timer { id: timer }
}
