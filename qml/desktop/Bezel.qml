import QtQuick 2.15
import org.asteroid.desktop 1.0

// Tells the stand-ins which watch they imitate, keeps its edges, and blacks out what a round one does not show.
Item {
    id: bezel

    property bool round: true
    property int flatTire: 0
    property real stripShare: 0.1

    z: 1000
    Component.onCompleted: {
        Imitated.width = width;
        Imitated.height = height;
        Imitated.round = round;
        Imitated.flatTire = flatTire;
        Imitated.stripShare = stripShare;
    }

    Strips {
        anchors.fill: parent
        share: bezel.stripShare
        keepsLeft: !Imitated.overridesSystemGestures
        onClosed: Qt.quit()
    }

    Rectangle {
        x: -border.width
        y: -border.width
        width: bezel.width + 2 * border.width
        height: width
        radius: width / 2
        visible: bezel.round
        color: "transparent"
        border.color: "black"
        border.width: Math.ceil(bezel.width / 4)
    }
}
