import QtQuick 2.15
import "../.."
import ".."

// Names to choose one from, all in view or a swipe away.
//
//     Chooser { names: ["Produce", "Dairy"]; columns: 2; onChosen: index => current = index }
Item {
    id: chooser

    property var names: []
    // A colour for each name, if they have any.
    property var colors: []
    property int columns: 1
    property int current: 0
    readonly property string text: names[current] || ""
    readonly property int rows: Math.ceil(names.length / columns)
    // Five rows fill the page, which is the ten built-in categories.
    readonly property real rowHeight: Math.floor(Math.min(15 * AppStyle.unit, height / Math.min(rows, 5)))

    signal chosen(int index)

    objectName: "chooser"

    Item {
        id: upToTheCorner

        anchors.fill: parent
        anchors.topMargin: -2 * AppStyle.titleHeight
    }

    WatchList {
        objectName: "list"
        anchors.fill: parent
        anchors.topMargin: Math.max(0, (chooser.height - chooser.rows * chooser.rowHeight) / 2)
        // The top of the next row shows that there are more.
        anchors.bottomMargin: -Math.round(2 * AppStyle.unit)
        crownArea: upToTheCorner
        interactive: contentHeight > height + 1
        onContentHeightChanged: scrollTo(originY + (Math.floor(chooser.current / chooser.columns) + 1.5) * chooser.rowHeight - height)

        footer: Flow {
            id: flow

            width: chooser.width
            leftPadding: AppStyle.rowStart
            rightPadding: AppStyle.sideMargin
            layoutDirection: AppStyle.mirrored ? Qt.RightToLeft : Qt.LeftToRight

            Repeater {
                model: chooser.names.length

                Touchable {
                    id: choice

                    required property int index
                    readonly property string text: chooser.names[index] || ""
                    readonly property bool isCurrent: index === chooser.current
                    readonly property color tint: AppStyle.categoryText(chooser.colors[index] || AppStyle.accent)

                    objectName: "choice"
                    width: Math.floor((flow.width - flow.leftPadding - flow.rightPadding) / chooser.columns)
                    height: chooser.rowHeight
                    radius: AppStyle.gap
                    onClicked: chooser.chosen(index)

                    Rectangle {
                        anchors.fill: parent
                        anchors.margins: AppStyle.line
                        radius: AppStyle.gap
                        color: choice.isCurrent ? choice.tint : AppStyle.shade
                    }

                    FitLabel {
                        x: AppStyle.unit
                        width: choice.width - 2 * x
                        height: choice.height
                        text: choice.text
                        color: choice.isCurrent ? AppStyle.outerColor : chooser.colors[choice.index] ? choice.tint : AppStyle.textColor
                        font.pixelSize: chooser.columns > 1 ? AppStyle.smallFont : AppStyle.mediumFont
                        lineHeight: wrapMode === Text.Wrap ? 0.75 : 1
                    }
                }
            }
        }
    }
}
