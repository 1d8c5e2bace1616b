import QtQuick 2.15
import org.asteroid.controls 1.0

// The writing area and its tick. A desktop recognises no strokes: its keyboard does the writing.
Rectangle {
    id: pad

    readonly property var inputMethod: Qt.inputMethod

    anchors.fill: parent
    z: 99
    color: "#B3000000"

    MouseArea {
        anchors.fill: parent
    }

    Label {
        anchors.horizontalCenter: parent.horizontalCenter
        y: 0.2 * pad.height
        opacity: 0.7
        font.pixelSize: Dims.l(5.5)
        text: qsTrId("id-use-keyboard")
    }

    IconButton {
        x: (pad.width - width) / 2
        y: pad.height * 27 / 28 - height
        iconName: "ios-checkmark-circle-outline"
        onClicked: {
            pad.inputMethod.hide();
            // A desktop's input method was never shown, so it does not signal by itself.
            pad.inputMethod.visibleChanged();
        }
    }
}
