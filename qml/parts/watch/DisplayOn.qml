import QtQuick 2.15
import Nemo.KeepAlive 1.1

// The display stays on for as long as this exists.
QtObject {
    Component.onCompleted: DisplayBlanking.preventBlanking = true
    Component.onDestruction: DisplayBlanking.preventBlanking = false
}
