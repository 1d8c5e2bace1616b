import QtQuick 2.15

// Runs the pages that are built into the app, prints each text that they show, and quits.
Loader {
    id: app

    function printShown(item: Item) {
        if (!item.visible)
            return;
        if (item instanceof Text && item.text)
            console.warn("shown: " + item.text);
        for (let i = 0; i < item.children.length; ++i)
            printShown(item.children[i]);
    }

    source: "qrc:/qml/main.qml"

    // Counts steps and not time, so that a slow machine has drawn as much as a fast one.
    Timer {
        property int steps: 0

        interval: 20
        repeat: true
        running: true
        onTriggered: {
            if (++steps !== 25)
                return;
            app.printShown(app);
            Qt.quit();
        }
    }
}
