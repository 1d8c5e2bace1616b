import QtQuick 2.15

// Loads a part from this folder while it is active, so that it costs nothing before.
//
//     OnDemand { part: "RefreshBadge"; active: refreshing }
Loader {
    property string part: ""

    active: false
    source: part ? Qt.resolvedUrl(part + ".qml") : ""
}
