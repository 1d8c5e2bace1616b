import QtQuick 2.15

// An object from this folder, made when it is first wanted. Those files import modules that only a
// watch has; without them, `object` stays null and nothing is logged.
//
//     WatchOnly { file: "Vibration"; wanted: true }
Loader {
    property string file: ""
    property bool wanted: false
    readonly property var object: item

    // Loading by `source` would warn of the missing module.
    function component(): Component {
        const made = Qt.createComponent(Qt.resolvedUrl(file + ".qml"));
        return made.status === Component.Ready ? made : null;
    }

    sourceComponent: wanted && file ? component() : null
}
