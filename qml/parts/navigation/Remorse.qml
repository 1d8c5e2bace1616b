import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."

// What a Countdown shows: a timer that starts at once and that a tap cancels.
//
//     Remorse { anchors.fill: parent; action: "Deleting"; ended: ranOut => console.log(ranOut) }
Item {
    id: remorse

    // Drawn as markup, so it must not be the user's text.
    property string action: ""
    // Called with whether the time ran out.
    property var ended

    // The timer's own backdrop lets the page show through its text.
    Rectangle {
        anchors.fill: parent
        color: AppStyle.outerColor
        opacity: timer.opacity
    }

    // The timer takes no taps until it has begun to fade in.
    MouseArea {
        anchors.fill: parent
    }

    RemorseTimer {
        id: timer

        objectName: "remorse"
        duration: AppStyle.remorseMs
        action: remorse.action
        cancelText: qsTrId("id-tap-to-cancel")
        onCancelled: remorse.ended.call(null, false)
        onTriggered: remorse.ended.call(null, true)
        Component.onCompleted: start()
    }
}
