import QtQuick 2.15
import org.asteroid.shopper 1.0
import ".."

// Adds items to the open list, takes them back, and knows which came last.
//
//     Adder { id: adder; navigator: page.navigator }  ...  adder.add("Milk", "")
QtObject {
    id: adder

    required property Navigator navigator
    // The text of the last item, or "" if there is none or it was taken back.
    property string last: ""
    // What to show for it: the item, or else the amount that it replaced.
    property string outcome: ""
    // What was probably meant, if it looks like a slip.
    property string spelling: ""
    // Counts the adds and the taking back.
    property int changes: 0

    readonly property Connections replacedAmount: Connections {
        target: CurrentList

        function onUndoOffered() {
            adder.outcome = CurrentList.lastChange;
        }
    }

    signal added(string text)
    signal takenBack(string text)

    function add(text: string, meant: string): bool {
        outcome = "";
        if (!navigator.notices.report(FlatModel.addAndFile(text)))
            return false;
        last = FlatModel.itemText(FlatModel.find(text));
        outcome = outcome || "+ " + last;
        spelling = meant;
        changes++;
        added(last);
        return true;
    }

    function takeBack(text: string): bool {
        if (!navigator.notices.reportUndo(FlatModel.takeBack(text)))
            return false;
        last = "";
        changes++;
        takenBack(text);
        return true;
    }
}
