pragma Singleton
import QtQuick 2.15

// Stands in for nemo-keepalive's singleton.
QtObject {
    property bool preventBlanking: false
}
