import QtQuick 2.15
import "../.."

// A page's name, and perhaps below it what the page is about. It stands in for PageHeader, which
// draws markup and lets long names run off a round screen.
//
//     Title { text: "Category"; detail: "Milk" }
Item {
    id: title

    property alias text: name.text
    property alias detail: detailLabel.text

    objectName: "title"
    width: parent.width
    height: AppStyle.titleHeight

    FitLabel {
        id: name

        x: (title.width - width) / 2
        y: (title.detail ? 0.19 : 0.4) * title.height
        width: title.width * (!AppStyle.round ? 0.9 : title.detail ? 0.44 : 0.58)
        height: (title.detail ? 0.33 : 0.5) * title.height
        color: title.detail ? AppStyle.noteText : AppStyle.textColor
        font.pixelSize: title.detail ? AppStyle.smallFont : AppStyle.rowFont
        fontSizeMode: Text.HorizontalFit
        wrapMode: Text.NoWrap
    }

    FitLabel {
        id: detailLabel

        x: (title.width - width) / 2
        y: 0.49 * title.height
        width: title.width * (AppStyle.round ? 0.62 : 0.9)
        height: 0.4 * title.height
        font.pixelSize: AppStyle.mediumFont
        fontSizeMode: Text.HorizontalFit
        wrapMode: Text.NoWrap
    }
}
