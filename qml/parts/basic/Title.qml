import QtQuick 2.15
import "../.."

// A page's name, and perhaps a line of detail, over the rows that scroll beneath. It stands in
// for PageHeader, which draws markup and lets long names run off a round screen.
//
//     Title { text: "Weekly"; detail: "12 left" }
Item {
    id: title

    property alias text: name.text
    property alias detail: detailLabel.text
    property alias detailColor: detailLabel.color
    // Whether anything scrolls beneath it.
    property bool shaded: true
    // Moves it up until only the detail shows, which leaves more room for rows.
    property bool raised: false
    property bool animated: true
    readonly property bool hasDetail: detail !== ""

    // The middle of the right edge of the last line's text, where a mark can follow it.
    readonly property point end: hasDetail
        ? Qt.point((width + detailLabel.contentWidth) / 2, detailLabel.y + detailLabel.height / 2)
        : Qt.point((width + name.contentWidth) / 2, name.y + name.height / 2)

    signal clicked

    objectName: "title"
    y: raised && hasDetail ? -Math.round(0.39 * height) : 0
    width: parent.width
    height: AppStyle.titleHeight

    Behavior on y {
        enabled: title.animated

        NumberAnimation { duration: 120 }
    }

    Rectangle {
        anchors.fill: parent
        visible: title.shaded
        gradient: Gradient {
            GradientStop { position: 0.72; color: AppStyle.outerColor }
            GradientStop { position: 1; color: "transparent" }
        }
    }

    // Also keeps a tap from reaching a row that cannot be seen.
    MouseArea {
        width: parent.width
        height: 0.8 * parent.height
        onClicked: title.clicked()
        onWheel: wheel => wheel.accepted = false
    }

    PlainLabel {
        id: name

        x: (title.width - width) / 2
        y: (title.hasDetail ? 0.19 : 0.33) * title.height
        width: title.width * (!AppStyle.round ? 0.9 : title.hasDetail ? 0.48 : 0.56)
        height: 0.4 * title.height
        visible: opacity > 0
        opacity: 1 + title.y / (0.3 * title.height)
        horizontalAlignment: Text.AlignHCenter
        font.pixelSize: title.hasDetail ? AppStyle.mediumFont : AppStyle.rowFont
        fontSizeMode: Text.HorizontalFit
        minimumPixelSize: AppStyle.smallFont
    }

    PlainLabel {
        id: detailLabel

        y: 0.53 * title.height
        width: title.width
        height: 0.3 * title.height
        horizontalAlignment: Text.AlignHCenter
        font.pixelSize: AppStyle.smallFont
    }
}
