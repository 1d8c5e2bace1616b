import QtQuick 2.15

// The first letter of a run.
Steps {
    Component.onCompleted: steps = [
        () => measure("opening-the-add-page", () => find("navigator", app).open("AddItemPage", {})),
        () => measure("opening-the-keys", () => find("AddItemPage", app).write()),
        () => {
            const input = find("input", app);
            measure("letter", () => input.text = "c");
        }
    ]
}
