import QtQuick 2.15
import "../.."
import ".."

// Up to four Chips, all in view. The first two are in the lower row, which is nearer the keys and
// wider on a round screen. A long word takes room from its neighbour.
//
//     ChipGrid { width: 400; height: 96; chips: [{ name: "suggestion", text: "Milk" }] }
Item {
    id: grid

    // Each has a `name` and a `text`, and may have a `fill` and a `textColor`. There can be gaps.
    property var chips: []
    // The text of each, or "". Where two long words cannot share a row, the likelier suggestion has it alone.
    readonly property var texts: {
        const all = [0, 1, 2, 3].map(index => chips[index] ? chips[index].text : "");
        const isCrowdedOut = index => index % 2 && all[index] && chips[index].name === "suggestion"
            && need(all[index - 1]) + need(all[index]) > rowWidth(index);
        return all.map((text, index) => isCrowdedOut(index) ? "" : text);
    }

    signal picked(var chip)
    signal held(var chip)

    function rowWidth(index: int): real {
        return width * (!AppStyle.round ? 0.97 : index < 2 ? 0.86 : 0.68);
    }

    // The least width in which no word of a text is shortened.
    function need(text: string): real {
        return text.split(" ").reduce((most, word) => Math.max(most, metrics.advanceWidth(word)), 0) + 4.5 * AppStyle.unit;
    }

    FontMetrics {
        id: metrics

        font: Qt.font({ pixelSize: AppStyle.leastFont })
    }

    Repeater {
        model: 4

        Chip {
            required property int index
            readonly property var chip: grid.chips[index] || { name: "", text: "" }
            readonly property real rowWidth: grid.rowWidth(index)
            readonly property real share: {
                const [own, other] = [grid.need(grid.texts[index]), grid.need(grid.texts[index ^ 1])];
                const fair = own + other > rowWidth ? rowWidth * own / (own + other)
                                                    : Math.min(Math.max(rowWidth / 2, own), rowWidth - other);
                return Math.max(0.2 * rowWidth, Math.min(fair, 0.8 * rowWidth));
            }

            objectName: chip.name
            x: grid.width / 2 + ((index % 2 === 1) !== AppStyle.mirrored ? rowWidth / 2 - width : -rowWidth / 2)
            y: index < 2 ? grid.height / 2 : 0
            width: share - AppStyle.unit / 2
            height: grid.height / 2 - AppStyle.unit
            visible: text !== ""
            text: grid.texts[index]
            fill: chip.fill || (index === 0 ? AppStyle.teal : AppStyle.raised)
            textColor: chip.textColor || AppStyle.textColor
            border.color: AppStyle.raised
            border.width: Qt.colorEqual(fill, AppStyle.outerColor) ? AppStyle.line : 0
            holds: true
            onClicked: grid.picked(chip)
            onPressAndHold: grid.held(chip)
        }
    }
}
