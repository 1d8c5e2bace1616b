import QtQuick 2.15
import org.asteroid.shopper 1.0

// Uses every member that docs/qml.md had gained, and prints what it gets.
Item {
    id: tour

    function show(what: string, value: variant) {
        console.log("shown:", what, JSON.stringify(value));
    }

    function look() {
        show("list", [CurrentList.name, CurrentList.newCount, CurrentList.total, CurrentList.lastChange]);
        for (let row = 0; row < rows.count; row++)
            show("row", rows.objectAt(row).roles);
    }

    function useWhatWasStored() {
        show("stored", [Status.saveProblem, Status.settingsProblem, Suggestions.lastTrip().join(), CurrentList.scrollRow(),
                        CurrentList.scrollOffset(), FileHelper.readFile("Cake"), Suggestions.remembers("Brocoli")]);
        look();
        show("new", [FlatModel.revealNew(), FlatModel.nextToBuy(0)]);
        FlatModel.markSeen(FlatModel.find("Lemons"));
        show("undone", [FlatModel.takeBack("Brocoli"), Suggestions.remembers("Brocoli"), CurrentList.undo()]);
        look();
    }

    function change() {
        show("added", [FlatModel.addAll(Suggestions.lastTrip()), CurrentList.addFrom("Cake"), FlatModel.addUndoably("Rice"),
                       FlatModel.needs("milk"), Suggestions.spelling("Brocoli", "")]);
        look();
        show("inbox", [inbox.available, inbox.state, inbox.count, inbox.askingCount, inbox.senderOf(0), inbox.bodyOf(0),
                       inbox.itemsOf(0).length, inbox.mayBeCut(0), typeof inbox.check, typeof inbox.read]);
        show("server", [server.state, server.address, server.changes, server.problem, server.code("a").length,
                        typeof server.start, typeof server.useNextNetwork, typeof CurrentList.newsArrived]);
    }

    Inbox { id: inbox }

    PhoneServer { id: server }

    Instantiator {
        id: rows

        model: FlatModel
        delegate: QtObject {
            required property var model
            readonly property var roles: [model.name, model.amount, model.checked, model.isNew]
        }
    }

    Timer {
        interval: 0
        running: true
        onTriggered: {
            Qt.callLater(Qt.quit);
            tour.useWhatWasStored();
            tour.change();
        }
    }
}
