import QtQuick 2.15
import org.asteroid.controls 1.0

// The least that any list app does: 200 plain rows with an icon and a label.
Application {
    centerColor: "#0E7B81"
    outerColor: "#090B0C"

    ListView {
        objectName: "list"
        anchors.fill: parent
        model: 200

        delegate: PlainRow {
            required property int index

            text: "Item " + index
        }
    }
}
