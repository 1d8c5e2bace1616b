import QtQuick 2.15
import "../.."

// Centred text that wraps between words and shrinks to fit its size.
//
//     FitLabel { width: 120; height: 40; text: "Milchprodukte" }
PlainLabel {
    horizontalAlignment: Text.AlignHCenter
    font.pixelSize: AppStyle.rowFont
    fontSizeMode: Text.Fit
    minimumPixelSize: AppStyle.leastFont
    // A single word would only be broken in two.
    wrapMode: text.includes(" ") ? Text.Wrap : Text.NoWrap
    lineHeight: 0.9
}
