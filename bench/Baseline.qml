import QtQuick 2.15
import Shopper.Probe 1.0
import org.asteroid.controls 1.0

// A shopping list in the C++ Shopper's manner: a ListModel and JavaScript. A tick patches a row,
// an add rebuilds the rows, and both rewrite the file, with no temporary file and no sync.
Application {
    id: app

    readonly property var aisles: ["Produce", "Dairy", "Meat & Fish", "Bakery", "Frozen", "Pantry", "Drinks", "Household", "Snacks", "Baby & Pet"]
    property string path: ""

    function open(list: string) {
        path = Probe.setting("FOLDER") + "/" + list + "-shopper.txt";
        rebuild(Probe.read(path).split("\n").filter(line => line).map(line => {
            const colon = line.indexOf(":");
            return { header: false, checked: line[0] === "+", category: line.slice(1, colon), name: line.slice(colon + 1) };
        }));
    }

    function tick(row: int) {
        rows.setProperty(row, "checked", !rows.get(row).checked);
        save(items());
    }

    function add(name: string, category: string) {
        const all = items().concat([{ header: false, checked: false, category: category, name: name }]);
        rebuild(all);
        save(all);
    }

    function items(): variant {
        const all = [];
        for (let row = 0; row < rows.count; row++) {
            const item = rows.get(row);
            if (!item.header)
                all.push({ header: false, checked: item.checked, category: item.category, name: item.name });
        }
        return all;
    }

    function rebuild(all: variant) {
        let flat = [];
        for (const aisle of aisles) {
            const group = all.filter(item => item.category === aisle).sort((a, b) => a.name.localeCompare(b.name));
            if (group.length > 0)
                flat = flat.concat([{ header: true, checked: false, category: aisle, name: aisle }], group);
        }
        rows.clear();
        rows.append(flat);
    }

    function save(all: variant) {
        Probe.write(path, all.map(item => (item.checked ? "+" : "-") + item.category + ":" + item.name + "\n").join(""));
    }

    centerColor: "#0E7B81"
    outerColor: "#090B0C"

    ListView {
        objectName: "list"
        anchors.fill: parent
        model: ListModel { id: rows }

        delegate: PlainRow {
            required property string name
            required property bool checked

            text: name
            ticked: checked
        }
    }
}
