import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."

// A countdown that starts at once and that a tap cancels. Make it only when it is needed, as
// Navigator.countDown does, because a RemorseTimer ticks from the moment it exists.
//
//     Remorse { anchors.fill: parent; action: "Deleting"; onEnded: ranOut => console.log(ranOut) }
Item {
    id: remorse

    // Drawn as markup, so it must not be the user's text.
    property string action: ""

    signal ended(bool ranOut)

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
        onCancelled: remorse.ended(false)
        onTriggered: remorse.ended(true)
        Component.onCompleted: start()
    }
}
