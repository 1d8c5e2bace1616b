import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."
import ".."

// A price above a number pad. The first digit replaces the price that was there. For several
// things, two buttons below the keys say what the price comes to, for each and for all.
//
//     PricePad { price: "1.29"; onEdited: typed => price = typed }
Item {
    id: pad

    // With a point before its decimals, or "" for none.
    property string price: ""
    // Whether the price is being typed, so that a digit adds to it.
    property bool typing: false
    property int count: 1

    readonly property real keyWidth: Math.min(18 * AppStyle.unit, (width - 2 * AppStyle.strip) / 4)
    readonly property string mark: Qt.locale().decimalPoint

    component Choice: Field {
        width: (AppStyle.round ? 29 : 35) * AppStyle.unit
        height: 15 * AppStyle.unit
        fill: AppStyle.teal
        captionColor: AppStyle.textColor
    }

    signal edited(string typed)
    signal chosen(bool isForAll)
    signal backWanted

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
        x: Math.max(0.2 * pad.width, back.visible ? back.x + back.width : 0)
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
                height: (pad.height - keys.y - (pad.count > 1 ? 7 * AppStyle.unit : 0)) / 3
                repeats: true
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

    IconKey {
        id: back

        objectName: "back"
        x: Math.max(keys.x - 2 * AppStyle.unit, AppStyle.strip - AppStyle.unit)
        width: shown.height
        visible: pad.count > 1
        icon: "ios-arrow-round-back"
        onClicked: pad.backWanted()
    }

    Row {
        x: (pad.width - width) / 2
        y: keys.y + keys.height + AppStyle.unit
        visible: pad.count > 1
        layoutDirection: AppStyle.mirrored ? Qt.RightToLeft : Qt.LeftToRight
        spacing: AppStyle.unit

        Choice {
            objectName: "each"
            caption: qsTrId("id-price-each")
            text: pad.price ? AppStyle.money((Number(pad.price) * pad.count).toFixed(2)) : ""
            onClicked: pad.chosen(false)
        }

        Choice {
            objectName: "all"
            caption: qsTrId("id-price-all").arg(pad.count)
            text: pad.price ? AppStyle.money(pad.price) : ""
            onClicked: pad.chosen(true)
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
