import QtQuick 2.15
import org.asteroid.desktop 1.0

// The root of an app: a background that fades from the centre outwards, and four edge hints.
Item {
    id: app

    property color centerColor: "teal"
    property color outerColor: "black"
    property alias leftIndicVisible: leftHint.visible
    property alias rightIndicVisible: rightHint.visible
    property alias topIndicVisible: topHint.visible
    property alias bottomIndicVisible: bottomHint.visible
    property bool overridesSystemGestures: false

    function setOverridesSystemGestures(enable: bool) {
        overridesSystemGestures = enable;
    }

    anchors.fill: parent
    onOverridesSystemGesturesChanged: Imitated.overridesSystemGestures = overridesSystemGestures
    onCenterColorChanged: background.requestPaint()
    onOuterColorChanged: background.requestPaint()

    Canvas {
        id: background

        // The real background moves until this is turned off. This one never does.
        property bool animated: true

        anchors.fill: parent
        onPaint: {
            const pen = getContext("2d");
            const glow = pen.createRadialGradient(width / 2, height / 2, 0, width / 2, height / 2, 0.7 * width);
            glow.addColorStop(0, app.centerColor);
            glow.addColorStop(1, app.outerColor);
            pen.fillStyle = glow;
            pen.fillRect(0, 0, width, height);
        }
    }

    Indicator { id: leftHint; z: 10; edge: Qt.LeftEdge }
    Indicator { id: rightHint; z: 10; edge: Qt.RightEdge; visible: false }
    Indicator { id: topHint; z: 10; edge: Qt.TopEdge }
    Indicator { id: bottomHint; z: 10; edge: Qt.BottomEdge; visible: false }
}
