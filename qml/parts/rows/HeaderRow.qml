import QtQuick 2.15
import "../.."
import ".."

// A category's header in FlatModel. While folded, it shows how many of its items remain.
//
//     ListView { model: FlatModel; delegate: HeaderRow {} }
CategoryRow {
    id: header

    required property bool allChecked
    required property bool folded
    required property int remaining

    // Folded headers can follow one another, and each must be easy to hit.
    height: AppStyle.headerHeight * (folded ? 2 : 1)
    holds: true
    dimmed: allChecked
    reserved: folded ? badge.width + AppStyle.unit : 0

    Loader {
        id: badge

        x: AppStyle.across(header.width - AppStyle.unit - width, width, AppStyle.rowSpan)
        y: (header.height - height) / 2
        active: header.folded

        sourceComponent: Component {
            Rectangle {
                width: Math.max(height, count.implicitWidth + AppStyle.gap)
                height: AppStyle.headerHeight
                radius: height / 2
                color: header.textColor

                PlainLabel {
                    id: count

                    objectName: "remaining"
                    anchors.centerIn: parent
                    text: header.remaining
                    color: AppStyle.outerColor
                    font.pixelSize: AppStyle.smallFont
                }
            }
        }
    }
}
