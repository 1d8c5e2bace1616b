import QtQuick 2.15
import "../.."
import ".."

// An ActionRow on a plate, so that it cannot be taken for one of the items beside it.
//
//     ButtonRow { icon: "ios-refresh"; text: "Uncheck All Items"; onClicked: ... }
ActionRow {
    id: row

    // Whether it is what the user is most likely to tap.
    property bool isLikely: false

    height: Math.round(0.8 * AppStyle.rowHeight)
    endPadding: 2 * AppStyle.unit
    ruled: false

    Rectangle {
        readonly property real start: AppStyle.rowStart - 2.5 * AppStyle.unit + row.inset

        objectName: "plate"
        x: AppStyle.across(start, width, AppStyle.rowSpan)
        y: Math.round(0.7 * AppStyle.unit)
        z: -1
        width: row.width - start
        height: row.height - 2 * y
        radius: 4 * AppStyle.unit
        color: row.isLikely ? AppStyle.teal : AppStyle.raised
    }
}
