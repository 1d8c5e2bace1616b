import QtQuick 2.15

// The first long press of a run: while the finger rests, and when the dialog opens.
Steps {
    function plan() {
        const page = find("ShoppingListPage", app);
        const itemId = find("list", app).itemAtIndex(1).itemId;
        steps = [
            () => measure("finger-resting", () => page.prepareEditing()),
            () => measure("long-press", () => page.edit(itemId))
        ];
    }

    Component.onCompleted: steps = [plan]
}
