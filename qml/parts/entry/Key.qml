import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.utils 1.0
import "../.."
import ".."

// One key of a KeyPad. Keys reach into the screen's left edge, so they report the swipe that
// starts there.
//
//     Key { width: 52; height: 52; text: "a"; onClicked: input.insert(0, text) }
Touchable {
    id: key

    property string text: ""
    // Shown in place of the text.
    property string icon: ""
    property bool small: false

    signal swipedBack

    objectName: "key"
    repeats: true
    color: "transparent"
    onDragged: right => {
        if (x + start.x < DeviceSpecs.borderGestureWidth * parent.width && right > AppStyle.swipeShare * parent.width)
            swipedBack();
    }

    Rectangle {
        anchors.fill: parent
        anchors.margins: Math.max(1, 0.4 * AppStyle.unit)
        radius: Math.min(2.5 * AppStyle.unit, 0.22 * key.width)
        color: key.pressed ? AppStyle.teal : AppStyle.panel
    }

    PlainLabel {
        anchors.centerIn: parent
        visible: !key.icon
        text: key.icon ? "" : key.text
        // Some letters of other scripts are much wider than a W.
        scale: Math.min(1, 0.84 * key.width / Math.max(1, implicitWidth))
        font.pixelSize: key.small ? AppStyle.smallFont : Math.min(1.1 * AppStyle.rowFont, 0.8 * key.width)
    }

    Loader {
        anchors.centerIn: parent
        width: Math.min(AppStyle.iconSize, Math.floor(0.9 * key.width))
        height: width
        active: key.icon !== ""
        sourceComponent: Component {
            Icon { name: key.icon }
        }
    }
}
