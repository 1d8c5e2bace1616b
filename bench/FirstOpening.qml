import QtQuick 2.15
import Shopper.Probe 1.0

// Opens the page that BENCH_OPEN names, with nothing prepared for it.
Steps {
    Component.onCompleted: steps = [() => {
        const page = Probe.setting("OPEN");
        const properties = {
            CategoryEditDialog: { category: "Dairy" },
            EditDialog: { itemId: find("item", app).itemId },
            ReviewPage: { title: "Home", begin: review => review.ofMessage("Can you get milk, eggs and tea?") }
        };
        measure("opening", () => find("navigator", app).open(page, properties[page] || {}));
    }]
}
