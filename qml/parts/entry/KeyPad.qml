import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// Keys in rows that follow a round screen, one touch for each letter. The letters are those of
// the user's language, in alphabetical order or in the layout that people know.
//
//     KeyPad { width: 400; height: 260; input: textInput; onDone: console.log(textInput.text) }
Item {
    id: pad

    required property TextInput input

    // A layer has spaces between its rows, and backspace follows the last. ⇧ is shift, ✎ goes to
    // handwriting, and ⌨ changes the layout.
    // One that `stays` takes many keys in a row. After a key of any other, the first layer is back.
    readonly property var layers: {
        const given = Suggestions.keyLayers(Preferences.familiarKeys);
        const accents = given[1] + "@⇧#*€=";
        const letters = given.filter((keys, at) => at !== 1).map((keys, at) => ({
            label: sample(keys, 3), keys: inReadingOrder(keys), stays: at === 0 || keys.includes("a"), hasLetters: true
        }));
        const isLatin = (layer, at) => at > 0 && layer.stays;
        return letters.filter((layer, at) => !isLatin(layer, at)).concat([
            { label: "123", keys: "12345678 90.,/%-' &+():!?\" ⇧" + (Status.hasHandwriting ? "✎" : "_") + "⌨", stays: true },
            { label: face(accents[0]) + (accents[0] === "é" ? accents[1] : "é"), keys: accents.match(/.{1,7}/g).join(" ") }
        ], letters.filter(isLatin));
    }
    // The key for the other layout shows how these letters start.
    readonly property string otherLayout: Suggestions.keyLayers(!Preferences.familiarKeys)[0]
    property int layerIndex: 0
    readonly property var places: placesOf(layers[layerIndex].keys)
    // A name starts with a capital unless shift says otherwise.
    property bool shifted: false
    readonly property bool capital: shifted !== (input.length === 0)
    readonly property real keyHeight: height / 5.1
    // For each place in the text, the letter that was typed there and where its key was touched.
    readonly property var touches: []

    signal done
    signal swipedBack

    // An alphabet that is read from the right starts there. A familiar layout is given as it is seen.
    function inReadingOrder(keys: string): string {
        const isTurned = !Preferences.familiarKeys && /[\u0590-\u08ff]/.test(keys);
        return isTurned ? keys.split(" ").map(row => row.split("").reverse().join("")).join(" ") : keys;
    }

    // What a key shows. The break that Persian has within words is a bar. A mark stands on a dotted
    // ring, which the fonts of the Indic scripts add by themselves.
    function face(key: string): string {
        return key === "\u200c" ? "¦" : Suggestions.isMark(key) && !/[\u0900-\u0dff]/.test(key) ? "◌" + key : key;
    }

    // The first keys of a layer, to stand for it. Marks take more room, and letters are kept from joining.
    function sample(keys: string, count: int): string {
        const first = keys.replace(/ /g, "").slice(0, count).split("");
        const hasMarks = first.some(key => Suggestions.isMark(key));
        return first.slice(0, hasMarks ? Math.ceil(count / 2) : count).map(face)
            .join(hasMarks ? " " : /[\u0600-\u06ff]/.test(keys) ? "\u200c" : "");
    }

    // Each key of a layer with its place: across in shares of the pad's width, and down in key heights.
    function placesOf(keys: string): variant {
        const rows = (keys + "⌫").split(" ");
        const span = key => key === "⌨" ? 3 : 1;
        const lengths = rows.map(row => row.split("").reduce((sum, key) => sum + span(key), 0));
        // How much of its width a round screen has for each row.
        const room = rows.length === 3 ? [0.95, 0.95, 0.792] : [0.95, 0.95, 0.924, 0.792];
        const unit = lengths.reduce((least, length, row) => Math.min(least, (AppStyle.round ? room[row] : 1) / length), 0.16);
        const tall = 4 / rows.length;
        const found = [];
        rows.forEach((row, number) => {
            let left = 0.5 - unit * lengths[number] / 2;
            for (const key of row.split("")) {
                found.push({ key: key, x: left, y: number * tall, width: unit * span(key), height: tall });
                left += unit * span(key);
            }
        });
        return found;
    }

    // Where the keys were touched for `text`, as Suggestions.matchingTouches takes it.
    function touchesFor(text: string): string {
        const found = [];
        for (let at = 0; at < text.length; at++) {
            const touch = touches[at];
            // The second half of an emoji is no character of its own.
            if (!/[\uDC00-\uDFFF]/.test(text[at]))
                found.push(touch && touch.letter === text[at] ? touch.place : "0,0");
        }
        return found.join(",");
    }

    // `right` and `down` are from the middle of the key, in its own width and height.
    function type(text: string, right: real, down: real) {
        // A tone mark and the letter before it become one letter, if there is such a one.
        const joined = (input.text.charAt(input.cursorPosition - 1) + text).normalize("NFC");
        const joins = input.cursorPosition > 0 && joined.length === 1;
        if (joins)
            erase();
        touches[input.cursorPosition] = { letter: text, place: right + "," + down };
        input.insert(input.cursorPosition, joins ? joined : text);
        shifted = false;
    }

    function erase() {
        const last = input.text.slice(0, input.cursorPosition).match(/[\uD800-\uDBFF][\uDC00-\uDFFF]$|.$/);
        if (last)
            input.remove(input.cursorPosition - last[0].length, input.cursorPosition);
    }

    function press(key: string, right: real, down: real) {
        if (key === "⌫") {
            erase();
        } else if (key === "✎") {
            layerIndex = 0;
            Preferences.useKeys = false;
        } else if (key === "⌨") {
            layerIndex = 0;
            touches.length = 0;
            Preferences.familiarKeys = !Preferences.familiarKeys;
        } else if (key === "⇧") {
            shifted = !shifted;
            if (layers[layerIndex].stays)
                layerIndex = 0;
        } else {
            type(key, right, down);
            // An accent is followed by plain letters, a digit by more digits.
            if (!layers[layerIndex].stays)
                layerIndex = 0;
        }
    }

    objectName: "keyPad"

    Repeater {
        // As many as the fullest layer has, so that no key goes while it is being pressed.
        model: pad.visible ? Math.max.apply(null, pad.layers.map(layer => layer.keys.replace(/ /g, "").length + 1)) : 0

        Key {
            required property int index
            readonly property var place: pad.places[index] || pad.places[0]
            readonly property string plain: place.key
            readonly property string symbol: pad.capital ? Suggestions.capitals(plain) : plain

            x: place.x * pad.width
            y: place.y * pad.keyHeight
            width: place.width * pad.width
            height: place.height * pad.keyHeight
            visible: index < pad.places.length
            small: plain === "⌨"
            text: small ? Suggestions.capitals(pad.sample(pad.otherLayout, 6)) : pad.face(symbol)
            icon: ({ "⌫": "ios-backspace-outline", "⇧": "ios-arrow-round-up", "✎": "ios-create-outline" })[plain] || ""
            holds: plain === "⌫"
            onClicked: pad.press(symbol, start.x / width - 0.5, start.y / height - 0.5)
            onPressAndHold: pad.input.clear()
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
                pad.type(" ", 0, 0);
                if (!pad.layers[pad.layerIndex].hasLetters)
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
            repeats: false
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
