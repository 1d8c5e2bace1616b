import QtQuick 2.15
import "../.."
import ".."

// A band in a category's colour that reads "#N Name".
//
//     CategoryBand { width: 400; name: "Dairy"; sortNum: 2; categoryColor: "#F5E642" }
Touchable {
    id: band

    required property string name
    required property int sortNum
    required property string categoryColor
    property bool dimmed: false
    // Room kept free at the right end.
    property real reserved: 0
    readonly property color textColor: AppStyle.bandText(categoryColor, dimmed)

    objectName: "header"
    height: AppStyle.headerHeight
    color: AppStyle.band(categoryColor, dimmed)

    PlainLabel {
        objectName: "name"
        x: AppStyle.rowStart
        width: band.width - x - 0.7 * AppStyle.sideMargin - band.reserved
        height: band.height
        text: "#" + band.sortNum + " " + band.name
        color: band.textColor
        font.pixelSize: AppStyle.mediumFont
        // Only wide edge strips leave too little room for a built-in name.
        fontSizeMode: AppStyle.rowStart > AppStyle.sideMargin ? Text.HorizontalFit : Text.FixedSize
        minimumPixelSize: AppStyle.smallFont
    }
}
