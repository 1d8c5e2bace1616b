import QtQuick 2.15
import org.asteroid.controls 1.0

// The row of both references: an icon and a label.
Item {
    id: row

    property alias text: label.text
    property bool ticked: false

    width: Dims.w(100)
    height: Dims.h(17)

    Icon {
        x: Dims.w(12)
        y: (row.height - height) / 2
        width: Dims.l(9)
        height: width
        name: row.ticked ? "ios-checkmark-circle-outline" : "ios-circle-outline"
    }

    Label {
        id: label

        x: Dims.w(24)
        y: (row.height - height) / 2
        font.strikeout: row.ticked
    }
}
