import QtQuick 2.15
import org.asteroid.controls 1.0

// A small diamond on an edge of its parent that hints at a swipe.
Rectangle {
    id: hint

    property int edge: Qt.TopEdge

    function animate() {
        pulse.restart();
    }

    x: parent.width * (edge === Qt.LeftEdge ? 0 : edge === Qt.RightEdge ? 1 : 0.5) - width / 2
    y: parent.height * (edge === Qt.TopEdge ? 0 : edge === Qt.BottomEdge ? 1 : 0.5) - height / 2
    width: Dims.l(2)
    height: width
    rotation: 45
    opacity: 0.6

    NumberAnimation {
        id: pulse

        target: hint
        property: "scale"
        from: 2
        to: 1
        duration: 500
    }
}
