import QtQuick 2.15
import org.asteroid.controls 1.0
import ".."

// Counts down before doing something, unless the screen is tapped. The RemorseTimer exists only
// meanwhile, because it ticks from the moment it is made.
//
//     Remorse { id: remorse }  ...  remorse.start("Deleting", () => FlatModel.remove(7))
Loader {
    id: remorse

    property string action: ""
    property var then: null

    // `text` is drawn as markup, so it must not be the user's.
    function start(text: string, callback: variant) {
        action = text;
        then = callback;
        active = true;
    }

    anchors.fill: parent
    active: false

    sourceComponent: Item {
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
            onCancelled: remorse.active = false
            onTriggered: {
                remorse.then();
                remorse.active = false;
            }
            Component.onCompleted: start()
        }
    }
}
