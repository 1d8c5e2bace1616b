pragma Singleton
import QtQuick 2.15

// The watch that the stand-ins imitate. Pages never see this: it has no counterpart on a watch.
QtObject {
    property int width: 400
    property int height: 400
    property bool round: true
    property int flatTire: 0
    property real stripShare: 0.1
    // Whether the app has asked for the presses along the left edge.
    property bool overridesSystemGestures: false
}
