import QtQuick 2.15
import Nemo.Configuration 1.0

// Stands in for the watch's type, and reads from Dconf.
QtObject {
    property string key: ""
    readonly property var value: Dconf.values[key]
}
