import QtQuick 2.15
import "."

// A hairline along the bottom of its parent.
//
//     Item { width: 200; height: 60; RowSeparator {} }
Rectangle {
    y: parent.height - height
    width: parent.width
    height: 1
    color: AppStyle.hairline
}
