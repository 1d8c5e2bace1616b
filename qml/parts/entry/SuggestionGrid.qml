import QtQuick 2.15
import org.asteroid.shopper 1.0
import "../.."
import ".."

// The four best items for what is typed, all in view. The best two are in the lower row, which
// is nearer the keys and wider on a round screen.
//
//     SuggestionGrid { width: 400; height: 96; typed: "mi"; onPicked: text => console.log(text) }
Item {
    id: grid

    property string typed: ""
    // The keys that it is typed on, if any. They know where each was touched.
    property KeyPad keyPad: null
    // Raise this when the history has changed.
    property int forgotten: 0
    readonly property var texts: !visible || forgotten < 0 ? []
        : !typed.trim() ? Suggestions.usual()
        : keyPad ? Suggestions.matchingTouches(typed, keyPad.touchesFor(typed)) : Suggestions.matching(typed)

    signal picked(string text)
    signal held(string text)

    Repeater {
        model: 4

        Touchable {
            id: chip

            required property int index
            readonly property string text: grid.texts[index] || ""
            readonly property real space: AppStyle.unit / 2

            objectName: "suggestion"
            x: grid.width / 2 + (index % 2 ? space : -space - width)
            y: index < 2 ? grid.height / 2 : 0
            width: grid.width * (!AppStyle.round ? 0.48 : index < 2 ? 0.425 : 0.335)
            height: grid.height / 2 - 2 * space
            visible: text !== ""
            radius: height / 2
            color: index === 0 ? AppStyle.centerColor : AppStyle.mix(AppStyle.panel, AppStyle.centerColor, 0.3)
            onClicked: grid.picked(text)
            onPressAndHold: grid.held(text)

            FitLabel {
                x: 1.5 * AppStyle.unit
                width: chip.width - 2 * x
                // A font's own spacing lets two lines take more room than their ink.
                y: -chip.space
                height: chip.height + 2 * chip.space
                text: chip.text
                font.pixelSize: AppStyle.smallFont
                lineHeight: 0.78
                // A long compound is broken in two, because its end tells it from the others.
                wrapMode: text.includes(" ") || 0.6 * text.length * AppStyle.leastFont > width ? Text.Wrap : Text.NoWrap
            }
        }
    }
}
