import QtQuick 2.15

// Loads a file of qml/parts while it is active, so that it costs nothing before.
//
//     OnDemand { part: "rows/RefreshBadge"; active: refreshing }
Loader {
    property string part: ""

    active: false
    source: part ? Qt.resolvedUrl("../" + part + ".qml") : ""
}
