import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."

// HandWritingKeyboard for the text input that has the focus, with buttons to erase and to go
// over to the app's keys.
//
//     WritingPad { width: 400; height: 260; onDone: console.log(textInput.text) }
Rectangle {
    id: pad

    // The keyboard disables itself where Qt has no recogniser.
    readonly property alias usable: keyboard.enabled
    readonly property var inputMethod: Qt.inputMethod
    property bool raised: false

    signal done
    signal erased

    objectName: "writingPad"
    visible: usable
    color: AppStyle.teal
    Component.onDestruction: {
        raised = false;
        pad.inputMethod.hide();
    }

    Timer {
        interval: 50
        running: pad.visible && !pad.raised
        onTriggered: {
            pad.inputMethod.show();
            pad.raised = true;
        }
    }

    // The keyboard's own tick hides the input method, and that is all it tells.
    Connections {
        target: pad.inputMethod

        function onVisibleChanged() {
            if (pad.visible && pad.raised && !pad.inputMethod.visible) {
                // If the entry stays open for another item, the timer raises it again.
                pad.raised = false;
                pad.done();
            }
        }
    }

    HandWritingKeyboard {
        id: keyboard

        objectName: "handWritingKeyboard"
    }

    Key {
        objectName: "useKeys"
        x: 0.27 * pad.width - width / 2
        y: pad.height - 24 * AppStyle.unit
        z: 100
        width: 16 * AppStyle.unit
        height: 14 * AppStyle.unit
        small: true
        text: "abc"
        onClicked: {
            pad.inputMethod.commit();
            Preferences.useKeys = true;
        }
    }

    Key {
        objectName: "erase"
        x: 0.73 * pad.width - width / 2
        y: pad.height - 24 * AppStyle.unit
        z: 100
        width: 16 * AppStyle.unit
        height: 14 * AppStyle.unit
        icon: "ios-backspace-outline"
        onClicked: pad.erased()
    }
}
