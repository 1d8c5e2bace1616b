import QtQuick 2.15
import org.asteroid.shopper 1.0

// The app, which also prints what its top page has: a line of JSON with the text and the middle of each part.
Loader {
    id: app

    property string last: ""

    function parts(item: variant): variant {
        const middle = item.mapToItem(app, item.width / 2, item.height / 2);
        const own = item.objectName ? [[item.objectName, String(item.name || item.text || ""), middle.x, middle.y]] : [];
        const isCovered = item.objectName === "ShoppingListPage" && !item.navigator.atList;
        const children = Array.from({ length: item.children.length }, (_, at) => item.children[at]);
        return !item.visible || isCovered ? [] : own.concat(...children.map(parts));
    }

    source: "../../qml/main.qml"

    Timer {
        interval: 200
        repeat: true
        running: true
        onTriggered: {
            const now = JSON.stringify({ items: CurrentList.itemCount, parts: app.parts(app) });
            // Twice the same means that nothing is moving.
            if (now === app.last)
                console.warn("shown:", now);
            app.last = now;
        }
    }
}
