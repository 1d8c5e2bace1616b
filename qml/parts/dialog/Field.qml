import QtQuick 2.15
import "../.."
import ".."

// A value below its caption, which a tap opens for editing.
//
//     Field { width: 140; height: 64; caption: "Price"; text: "1.29"; onClicked: ... }
Touchable {
    id: field

    property alias caption: captionLabel.text
    property alias captionColor: captionLabel.color
    property string text: ""

    radius: 4 * AppStyle.unit
    fill: AppStyle.field

    FitLabel {
        id: captionLabel

        x: AppStyle.unit
        y: field.height / 2 - 6.8 * AppStyle.unit
        width: field.width - 2 * x
        height: 6 * AppStyle.unit
        color: AppStyle.noteText
        font.pixelSize: AppStyle.leastFont
        fontSizeMode: Text.FixedSize
    }

    FitLabel {
        x: 2 * AppStyle.unit
        y: field.height / 2 - 1.4 * AppStyle.unit
        width: field.width - 2 * x
        height: 8 * AppStyle.unit
        text: field.text || "–"
        font.pixelSize: AppStyle.mediumFont
        fontSizeMode: Text.HorizontalFit
        wrapMode: Text.NoWrap
    }
}
