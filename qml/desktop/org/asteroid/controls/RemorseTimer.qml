import QtQuick 2.15
import org.asteroid.controls 1.0

// Covers its parent with a countdown. A tap cancels it, which takes a moment to fade.
Rectangle {
    id: remorse

    property int duration: 3000
    property string action: ""
    property string cancelText: ""

    signal triggered
    signal cancelled

    function start() {
        opacity = 1;
        countdown.restart();
    }

    anchors.fill: parent
    z: 100
    color: "#CC000000"
    opacity: 0
    visible: opacity > 0

    Rectangle {
        anchors.centerIn: parent
        width: 0.748 * parent.width
        height: width
        radius: width / 2
        color: "transparent"
        border.color: "white"
        border.width: 0.011 * parent.height
    }

    Column {
        anchors.centerIn: parent

        Label {
            anchors.horizontalCenter: parent.horizontalCenter
            font.pixelSize: Dims.l(6)
            text: remorse.action
        }

        Label {
            id: seconds

            property real msLeft: 0

            anchors.horizontalCenter: parent.horizontalCenter
            font.pixelSize: Dims.l(18)
            text: Math.ceil(msLeft / 1000)
        }

        Label {
            anchors.horizontalCenter: parent.horizontalCenter
            font.pixelSize: Dims.l(6)
            text: remorse.cancelText
        }
    }

    NumberAnimation {
        id: countdown

        target: seconds
        property: "msLeft"
        from: remorse.duration
        to: 0
        duration: remorse.duration
        onFinished: {
            remorse.opacity = 0;
            remorse.triggered();
        }
    }

    NumberAnimation {
        id: fade

        target: remorse
        property: "opacity"
        to: 0
        duration: 300
        onFinished: remorse.cancelled()
    }

    MouseArea {
        anchors.fill: parent
        onClicked: {
            countdown.stop();
            fade.start();
        }
    }
}
