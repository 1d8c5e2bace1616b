import QtQuick 2.15

// One of the Strips. It takes a press, and tells how far the finger went before it let go.
MouseArea {
    id: strip

    property bool drawn: false
    property point start

    signal dragged(real right, real down)

    onPressed: mouse => start = Qt.point(mouse.x, mouse.y)
    onReleased: mouse => dragged(mouse.x - start.x, mouse.y - start.y)

    Rectangle {
        anchors.fill: parent
        visible: strip.drawn || strip.pressed
        color: "#40FF0000"
    }
}
