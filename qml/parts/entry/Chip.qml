import QtQuick 2.15
import "../.."
import ".."

// A word or two above the keys, to be tapped.
//
//     Chip { width: 160; height: 42; text: "Milk"; onClicked: console.log(text) }
Touchable {
    id: chip

    property alias text: label.text
    property alias textColor: label.color

    radius: height / 2
    fill: AppStyle.raised
    onTextChanged: Taps.noteArrival(chip, 0)

    FitLabel {
        id: label

        x: 1.5 * AppStyle.unit
        width: chip.width - 2 * x
        // A font's own spacing lets two lines take more room than their ink.
        y: -AppStyle.unit / 2
        height: chip.height - 2 * y
        font.pixelSize: AppStyle.smallFont
        // A word is never broken. One that is too long keeps its end, which tells a compound from the others.
        wrapMode: text.includes(" ") ? Text.WordWrap : Text.NoWrap
        elide: wrapMode === Text.NoWrap ? Text.ElideMiddle : Text.ElideRight
        lineHeight: wrapMode === Text.NoWrap ? 1 : 0.78
    }
}
