import QtQuick 2.15
import "../.."

// Centred lines of small text between the side margins. With no text, it takes no room in a Column.
//
//     Column { width: 400; Paragraph { text: "A sentence that may need several lines." } }
PlainLabel {
    x: AppStyle.sideMargin
    width: parent.width - 2 * x
    visible: text !== ""
    horizontalAlignment: Text.AlignHCenter
    font.pixelSize: AppStyle.smallFont
    wrapMode: Text.Wrap
    lineHeight: 0.9
}
