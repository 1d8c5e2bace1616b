import QtQuick 2.15
import org.asteroid.shopper 1.0

// The first add of a run. No catalogue knows the name, so each that is in use must be asked.
Steps {
    Component.onCompleted: steps = [
        () => find("navigator", app).open("AddItemPage", {}),
        () => measure("add", () => FlatModel.addUndoably("Abzorq"))
    ]
}
