import QtQuick 2.15
import org.asteroid.shopper 1.0
import ".."

// Tells the user what has happened: in a Notice for a few seconds, or on a ProblemCard.
//
//     navigator.notices.offerUndo(FlatModel.remove(7))
Item {
    id: notices

    property bool overList: false
    // How far down a page other than the list has room for a notice.
    property real from: 0
    readonly property var current: notice.item
    readonly property bool showing: current !== null

    // Shows a Notice with these properties, in place of any other.
    function show(properties: variant) {
        dismiss();
        notice.setSource("Notice.qml", Object.assign({ finished: dismiss, overList: Qt.binding(() => overList), from: Qt.binding(() => from) }, properties));
    }

    function dismiss() {
        notice.source = "";
    }

    // Passes on the result of a call, and shows the reason if it was refused.
    function report(done: bool): bool {
        if (!done)
            show({ text: Status.refusal });
        return done;
    }

    // The same for a change that can be undone.
    function offerUndo(done: bool): bool {
        if (report(done))
            show({ text: CurrentList.lastChange, change: CurrentList.lastChangeId });
        return done;
    }

    // The same for an undo, which says so if it has left something as it is.
    function reportUndo(done: bool): bool {
        if (report(done) && CurrentList.kept !== "")
            show({ text: CurrentList.kept });
        return done;
    }

    Loader {
        id: notice

        anchors.fill: parent
    }

    OnDemand {
        anchors.fill: parent
        part: "navigation/ProblemCard"
        active: Status.saveProblem !== "" || Status.settingsProblem !== ""
    }
}
