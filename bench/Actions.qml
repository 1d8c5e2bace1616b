import QtQuick 2.15
import Shopper.Probe 1.0
import org.asteroid.shopper 1.0

// The UI thread's CPU time for opening a list, a tick, an add and one more letter.
Steps {
    readonly property bool isBaseline: Probe.setting("PAGE").endsWith("Baseline.qml")
    readonly property int samples: Number(Probe.setting("SAMPLES"))

    function repeat(name: string, prepare: variant) {
        for (let turn = 0; turn < samples; turn++)
            steps.push(() => measure(name, prepare(turn)));
    }

    function plan() {
        const list = find("list", app);
        // Each list is a file of its own that has not been read before.
        repeat("open", turn => () => isBaseline ? app.open("List " + turn) : CurrentList.open("List " + turn));
        repeat("tick", turn => {
            const row = 1 + turn % 2;
            const itemId = list.itemAtIndex(row).itemId;
            const page = find("ShoppingListPage", app);
            return () => isBaseline ? app.tick(row) : page.tick(itemId);
        });
        // The new row lands on screen.
        repeat("add", turn => () => isBaseline ? app.add("A" + turn + " apples", "Produce") : FlatModel.addUndoably("A" + turn + " apples"));
        if (isBaseline)
            return;
        steps.push(() => find("navigator", app).open("AddItemPage", {}));
        steps.push(() => find("AddItemPage", app).write());
        const typed = ["c", "ch", "che", "t", "to", "tom", "b", "br", "bre"];
        repeat("letter", turn => {
            const input = find("input", app);
            return () => input.text = typed[turn % typed.length];
        });
    }

    Component.onCompleted: steps = [plan]
}
