pragma Singleton
import QtQuick 2.15

// The stored values by key. Only the tests have this.
QtObject {
    property var values: ({})
}
