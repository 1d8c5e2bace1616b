import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Fills the screen to take a line of text: by handwriting, the app's keys or a real keyboard.
//
//     TextEntry { onDone: submit => console.log(text) }
Rectangle {
    id: entry

    property alias text: input.text
    // With any letter that handwriting has not settled on.
    readonly property alias typed: input.displayText
    // What is asked for. It stands above the text.
    property string prompt: ""
    // The keys, while they are in use.
    readonly property KeyPad keyPad: writing ? null : keys
    // Whether room is kept for suggestions, from `suggestionsY` to `keysY`.
    property bool suggests: false

    // HandWritingKeyboard does not load without the watch's input method.
    readonly property Component pad: Status.hasHandwriting && !Preferences.useKeys
        ? Qt.createComponent(Qt.resolvedUrl("WritingPad.qml")) : null
    readonly property var writingPad: padLoader.item
    readonly property bool writing: writingPad !== null && writingPad.usable
    readonly property var inputMethod: Qt.inputMethod
    readonly property real suggestionsY: Math.max(0.11 * height, AppStyle.strip)
    readonly property real keysY: Math.max(0.345 * height, suggests ? suggestionsY + 0.234 * height : 0)

    // The name of the user's language, if only a phone can write it.
    readonly property string phoneLanguage: Suggestions.phoneLanguage()
    // Whether the entry says so, in the room above the keys.
    property bool pointsToPhone: phoneLanguage !== "" && typed === ""

    // `submit` asks for the whole dialog to be confirmed, as Return does.
    signal done(bool submit)
    signal cancelled
    signal phoneWanted
    // The user has changed the text. `typed` includes a letter that handwriting has not settled on.
    signal edited(string typed)

    function finish(submit: bool) {
        entry.inputMethod.commit();
        done(submit);
    }

    objectName: "textEntry"
    color: AppStyle.outerColor
    Keys.onEscapePressed: cancelled()

    MouseArea {
        anchors.fill: parent
        onWheel: wheel => wheel.accepted = true
    }

    TextInput {
        id: input

        objectName: "input"
        x: (entry.width - width) / 2
        y: entry.suggests ? entry.suggestionsY - 0.088 * entry.height : 0.22 * entry.height - height / 2
        width: entry.width * (!AppStyle.round ? 0.9 : entry.suggests ? 0.4 : 0.7)
        clip: true
        color: AppStyle.textColor
        font.pixelSize: entry.suggests ? AppStyle.mediumFont : AppStyle.largeFont
        horizontalAlignment: TextInput.AlignHCenter
        inputMethodHints: Qt.ImhNoPredictiveText
        // Otherwise focus would raise the system's keyboard over the app's keys.
        activeFocusOnPress: false
        // A cursor that blinks would redraw the screen twice a second.
        cursorDelegate: Rectangle {
            width: AppStyle.line
            color: entry.suggests && !entry.typed ? "transparent" : AppStyle.accent
        }
        onDisplayTextChanged: {
            if (activeFocus)
                entry.edited(displayText);
        }
        onAccepted: entry.finish(true)
        // After the page that is being pushed has taken the focus.
        Timer {
            interval: 0
            running: true
            onTriggered: input.forceActiveFocus()
        }
    }

    FitLabel {
        objectName: "prompt"
        x: (entry.width - width) / 2
        y: input.y - height
        width: entry.width * (AppStyle.round ? 0.5 : 0.9)
        height: 7 * AppStyle.unit
        visible: text !== ""
        text: entry.prompt
        color: AppStyle.noteText
        font.pixelSize: AppStyle.smallFont
        wrapMode: Text.NoWrap
    }

    Loader {
        x: (entry.width - width) / 2
        y: entry.keysY - height - 2 * AppStyle.unit
        width: 0.62 * entry.width
        height: 15 * AppStyle.unit
        active: entry.pointsToPhone

        sourceComponent: Chip {
            objectName: "onPhone"
            text: qsTrId("id-keys-on-phone").arg(entry.phoneLanguage)
            fill: entry.suggests ? AppStyle.teal : AppStyle.outerColor
            onClicked: entry.phoneWanted()
        }
    }

    Loader {
        id: padLoader

        y: entry.keysY
        width: entry.width
        height: entry.height - y
        sourceComponent: entry.pad && entry.pad.status === Component.Ready ? entry.pad : null
    }

    Connections {
        target: padLoader.item

        function onDone() {
            entry.finish(false);
        }

        function onErased() {
            entry.inputMethod.commit();
            keys.erase();
        }
    }

    BorderGestureArea {
        anchors.fill: parent
        z: 1
        acceptsRight: true
        onGestureFinished: {
            if (progress >= AppStyle.swipeShare)
                leaving.start();
        }
    }

    // Cancelling destroys this entry, so it waits until the gesture's own handler has returned.
    Timer {
        id: leaving

        interval: 0
        onTriggered: entry.cancelled()
    }

    KeyPad {
        id: keys

        y: entry.keysY
        z: 1
        width: entry.width
        height: entry.height - y
        visible: !entry.writing
        input: input
        onDone: entry.finish(false)
        onSwipedBack: leaving.start()
    }
}
