import QtQuick 2.15
import "../.."

// White text that is never drawn as markup. All text goes through it. Unlike Label it does not clip,
// which costs a draw call each. Eliding keeps the text inside as well.
//
//     PlainLabel { text: "<h1>shown as typed</h1>" }
Text {
    textFormat: Text.PlainText
    horizontalAlignment: AppStyle.leading
    verticalAlignment: Text.AlignVCenter
    elide: Text.ElideRight
    color: "white"
    font.pixelSize: AppStyle.rowFont
}
