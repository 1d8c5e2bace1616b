pragma Singleton
import QtQuick 2.15

// The events that have been played. Only the tests have this.
QtObject {
    property var played: []
}
