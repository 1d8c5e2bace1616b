import QtQuick 2.15
import org.asteroid.controls 1.0
import "../.."

// An icon that can be tapped. It stands in for IconButton, which takes a drag for a tap.
//
//     IconKey { icon: "ios-add-circle-outline"; onClicked: console.log("tap") }
Touchable {
    id: key

    property alias icon: picture.name

    width: AppStyle.buttonSize
    height: width
    radius: height / 2
    opacity: enabled ? 1 : 0.35

    Icon {
        id: picture

        anchors.centerIn: parent
        width: key.height
        height: width
    }
}
