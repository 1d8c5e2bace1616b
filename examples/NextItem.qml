import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0

// Only the next item to buy, in large type. A tap ticks it.
//
//     scripts/run --qml examples/NextItem.qml
Application {
    id: app

    property var next: null

    function findNext() {
        next = null;
        for (let row = 0; row < rows.count && !next; row++) {
            if (rows.objectAt(row).isWanted)
                next = rows.objectAt(row);
        }
    }

    centerColor: "#0E7B81"
    outerColor: "#090B0C"

    Instantiator {
        id: rows

        model: FlatModel
        onObjectAdded: search.restart()
        onObjectRemoved: search.restart()

        delegate: QtObject {
            required property string type
            required property int itemId
            required property string name
            required property string amount
            required property bool checked
            readonly property bool isWanted: type === "item" && !checked

            onIsWantedChanged: search.restart()
        }
    }

    // Searches once, however many rows have changed.
    Timer {
        id: search

        interval: 0
        onTriggered: app.findNext()
    }

    Label {
        objectName: "next"
        anchors.fill: parent
        anchors.margins: Dims.l(15)
        text: app.next ? (app.next.amount + " " + app.next.name).trim() : qsTrId("id-all-done")
        textFormat: Text.PlainText
        font.pixelSize: Dims.l(18)
        fontSizeMode: Text.Fit
        wrapMode: Text.WordWrap
        horizontalAlignment: Text.AlignHCenter
        verticalAlignment: Text.AlignVCenter
    }

    // Unlike a MouseArea, it takes no drag for a tap.
    TapHandler {
        enabled: app.next !== null
        onTapped: FlatModel.toggle(app.next.itemId)
    }
}
