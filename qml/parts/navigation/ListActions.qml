import QtQuick 2.15
import org.asteroid.shopper 1.0
import ".."

// The changes to the whole list that the footer and the menu share. Each ends on the list, with an offer to undo it.
//
//     ListActions { id: actions; navigator: page.navigator }  ...  actions.uncheckAll()
QtObject {
    required property Navigator navigator

    function finish(done: bool) {
        if (navigator.notices.offerUndo(done))
            navigator.back();
    }

    function clear(onlyChecked: bool) {
        // Another list can open while the countdown runs.
        const list = CurrentList.name;
        navigator.countdown.start(qsTrId("id-clearing"), () => finish(ListsModel.clear(list, onlyChecked)));
    }

    // While items remain, this would wipe out a trip.
    function uncheckAll() {
        const list = CurrentList.name;
        const uncheck = () => finish(CurrentList.open(list) && CurrentList.setAllChecked(false));
        if (CurrentList.checkedCount < CurrentList.itemCount)
            navigator.countdown.start(qsTrId("id-unchecking"), uncheck);
        else
            uncheck();
    }
}
