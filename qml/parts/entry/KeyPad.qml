import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Keys in alphabetical rows that follow a round screen, one touch for each letter.
//
//     KeyPad { width: 400; height: 260; input: textInput; onDone: console.log(textInput.text) }
Item {
    id: pad

    required property TextInput input

    // Each layer fills the 26 places before backspace. ⇧ is shift, and ✎ goes to handwriting.
    readonly property var layers: [
        { label: "abc", keys: "abcdefghijklmnopqrstuvwxyz" },
        { label: "123", keys: "1234567890.,/%-'&+():⇧!?" + (Status.hasHandwriting ? "✎" : "_") + "\"" },
        { label: "äé", keys: "äöüßéèêëàâçîïôûùÿœæñ@⇧#*€=" }
    ]
    readonly property var rows: [7, 7, 7, 6]
    property int layerIndex: 0
    // A name starts with a capital unless shift says otherwise.
    property bool shifted: false
    readonly property bool capital: shifted !== (input.length === 0)
    readonly property real keyWidth: width * (AppStyle.round ? 0.132 : 1 / 7)
    readonly property real keyHeight: height / 5.1

    signal done
    signal swipedBack

    function type(text: string) {
        input.insert(input.cursorPosition, text);
        shifted = false;
    }

    function erase() {
        const last = input.text.slice(0, input.cursorPosition).match(/[\uD800-\uDBFF][\uDC00-\uDFFF]$|.$/);
        if (last)
            input.remove(input.cursorPosition - last[0].length, input.cursorPosition);
    }

    function press(key: string) {
        if (key === "⌫") {
            erase();
        } else if (key === "✎") {
            layerIndex = 0;
            Preferences.useKeys = false;
        } else if (key === "⇧") {
            shifted = !shifted;
            if (layerIndex === 1)
                layerIndex = 0;
        } else {
            type(key);
            // An accent is followed by plain letters, a digit by more digits.
            if (layerIndex === 2)
                layerIndex = 0;
        }
    }

    objectName: "keyPad"

    Repeater {
        model: pad.visible ? 27 : 0

        Key {
            required property int index
            readonly property int row: Math.min(3, Math.floor(index / 7))
            readonly property string plain: pad.layers[pad.layerIndex].keys[index] || "⌫"

            x: pad.width / 2 + (index - 7 * row - pad.rows[row] / 2) * width
            y: row * height
            width: pad.keyWidth
            height: pad.keyHeight
            text: pad.capital && plain !== "ß" ? plain.toUpperCase() : plain
            icon: ({ "⌫": "ios-backspace-outline", "⇧": "ios-arrow-round-up", "✎": "ios-create-outline" })[plain] || ""
            onClicked: pad.press(text)
            onPressAndHold: mouse => {
                if (plain === "⌫")
                    pad.input.clear();
                else
                    mouse.accepted = false;
            }
            onSwipedBack: pad.swipedBack()
        }
    }

    Row {
        readonly property real keyWidth: pad.width * (AppStyle.round ? 0.165 : 0.28)

        x: (pad.width - width) / 2
        y: 4 * pad.keyHeight

        Key {
            objectName: "layerKey"
            width: parent.keyWidth
            height: pad.keyHeight
            small: true
            text: pad.layers[(pad.layerIndex + 1) % pad.layers.length].label
            onClicked: pad.layerIndex = (pad.layerIndex + 1) % pad.layers.length
        }

        Key {
            objectName: "spaceKey"
            width: parent.keyWidth
            height: pad.keyHeight
            onClicked: {
                pad.type(" ");
                pad.layerIndex = 0;
            }

            Rectangle {
                anchors.centerIn: parent
                anchors.verticalCenterOffset: AppStyle.unit
                width: 0.5 * parent.width
                height: AppStyle.line
                color: AppStyle.textColor
            }
        }

        Key {
            objectName: "doneKey"
            width: parent.keyWidth
            height: pad.keyHeight
            onClicked: pad.done()

            TickMark {
                anchors.centerIn: parent
                checked: true
                tint: AppStyle.accent
            }
        }
    }
}
