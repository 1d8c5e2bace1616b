import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// A price above a number pad. The first digit replaces the price that was there.
//
//     PricePad { price: "1.29"; onEdited: typed => price = typed }
Item {
    id: pad

    // With a point before its decimals, or "" for none.
    property string price: ""
    // Whether the price is being typed, so that a digit adds to it.
    property bool typing: false

    readonly property real keyWidth: Math.min(18 * AppStyle.unit, (width - 2 * AppStyle.strip) / 4)
    readonly property string mark: Qt.locale().decimalPoint

    signal edited(string typed)

    function press(key: string) {
        const start = typing ? price : "";
        const typed = key === "⌫" ? price.slice(0, -1)
                    : key === "." ? (start || "0") + key
                    : (start === "0" ? "" : start) + key;
        if (/^\d{0,6}(\.\d{0,2})?$/.test(typed))
            edited(typed);
    }

    objectName: "pricePad"

    FitLabel {
        id: shown

        objectName: "price"
        x: 0.2 * pad.width
        width: pad.width - 2 * x
        height: 14 * AppStyle.unit
        // The digits stand as they are typed, and the currency sign where the locale has it.
        text: AppStyle.money("0").replace(/\d[\d.,]*\d|\d/, pad.price.replace(".", pad.mark) || "–")
        color: pad.price ? AppStyle.textColor : AppStyle.fadedText
        font.pixelSize: AppStyle.largeFont
        wrapMode: Text.NoWrap
    }

    Grid {
        id: keys

        x: (pad.width - width) / 2
        y: shown.y + shown.height
        columns: 4

        Repeater {
            model: ["1", "2", "3", "⌫", "4", "5", "6", ".", "7", "8", "9", "0"]

            Touchable {
                id: key

                required property string modelData

                objectName: "priceKey" + modelData
                width: pad.keyWidth
                height: (pad.height - keys.y) / 3
                radius: 2.5 * AppStyle.unit
                holds: modelData === "⌫"
                onClicked: pad.press(modelData)
                onPressAndHold: pad.edited("")

                Rectangle {
                    anchors.fill: parent
                    anchors.margins: Math.max(1, 0.4 * AppStyle.unit)
                    radius: 2.5 * AppStyle.unit
                    color: AppStyle.field
                }

                PlainLabel {
                    anchors.centerIn: parent
                    text: key.modelData === "⌫" ? "" : key.modelData.replace(".", pad.mark)
                    font.pixelSize: 1.1 * AppStyle.rowFont
                }
            }
        }
    }

    Icon {
        x: keys.x + 3.5 * pad.keyWidth - width / 2
        y: keys.y + keys.height / 6 - height / 2
        width: AppStyle.iconSize
        height: AppStyle.iconSize
        name: "ios-backspace-outline"
    }
}
