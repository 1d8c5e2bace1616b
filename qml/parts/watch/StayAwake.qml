import QtQuick 2.15

// Keeps the display on while it is `needed`, until the user has been idle for ten minutes.
//
//     StayAwake { needed: remaining > 0; activity: remaining }
WatchOnly {
    id: awake

    property bool needed: false
    // Keeps it on however long the user is idle.
    property bool held: false
    property bool inUse: false
    // Any change of this counts as the user being there.
    property var activity
    property alias idleMs: idle.interval

    function touch() {
        inUse = needed;
        if (needed)
            idle.restart();
        else
            idle.stop();
    }

    objectName: "stayAwake"
    file: "DisplayOn"
    wanted: held || inUse
    onNeededChanged: touch()
    onActivityChanged: touch()

    Timer {
        id: idle

        interval: 10 * 60 * 1000
        onTriggered: awake.inUse = false
    }
}
