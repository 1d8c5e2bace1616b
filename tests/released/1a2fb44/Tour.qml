import QtQuick 2.15
import org.asteroid.shopper 1.0

// Uses every member that docs/qml.md had gained, and prints what it gets.
Item {
    id: tour

    property int offers: 0

    function show(what: string, value: variant) {
        console.log("shown:", what, JSON.stringify(value));
    }

    function look() {
        show("list", [CurrentList.name, CurrentList.total, CurrentList.checkedTotal, CurrentList.unpriced,
                      CurrentList.lastChange, Categories.names.join()]);
        for (let row = 0; row < rows.count; row++)
            show("row", rows.objectAt(row).roles);
    }

    function useWhatWasStored() {
        show("problems", [Status.saveProblem, Status.settingsProblem, Upgrader.isPending()]);
        show("preferences", [Preferences.familiarKeys, Preferences.learnRoute, Preferences.offersRoute]);
        show("stored", [Suggestions.draft("add"), FlatModel.priceOf("creme fraiche"), Categories.placeOf("Produce")]);
        look();
        for (let step = 0; step < 4; step++)
            show("undone", [CurrentList.lastChange, CurrentList.undo()]);
        look();
        CurrentList.open("Home");
        show("link", [Sharing.linked, typeof Sharing.state, typeof Sharing.server, typeof Sharing.remoteList,
                      typeof Sharing.lastSuccess, typeof Sharing.waiting, typeof Sharing.problem]);
        CurrentList.open("Weekly");
    }

    function change() {
        show("saved", [FlatModel.save(FlatModel.find("Bread"), {text: "2 Bread (rye)", category: "Pantry", price: "3"}),
                       FlatModel.save(-1, {text: "Lemons"}), FlatModel.setPrice("lemon", "0,30 €"),
                       FlatModel.save(FlatModel.find("Kefir"), {list: "Party"}), FlatModel.add("1 l milk", "")]);
        show("lists", [ListsModel.removeItem("Party", "Crisps"), ListsModel.clear("default", false), FileHelper.readFile("Party")]);
        show("help", [Suggestions.noteOf("Tea (green) x2"), Suggestions.withNote("2 Tea", "black"), Suggestions.keyLayers(true)[0],
                      Suggestions.matchingTouches("kef", "0,0,0,0,0,0")[0]]);
        Suggestions.setDraft("note", "ripe");
        Preferences.setFamiliarKeys(false);
        Preferences.setLearnRoute(false);
        Preferences.markRouteOffered();
        Upgrader.finish("", "", "");
        CurrentList.prepareEditing();
        Fonts.prepare();
        Sharing.syncNow();
        Sharing.unlink("Party");
        show("after", [Suggestions.draft("note"), Preferences.familiarKeys, Preferences.learnRoute, Sharing.linked, offers > 0]);
        look();
    }

    Instantiator {
        id: rows

        model: FlatModel
        delegate: QtObject {
            required property var model
            readonly property var roles: [model.name, model.label, model.note, model.amount, model.price, model.cost, model.checked]
        }
    }

    Connections {
        target: CurrentList

        function onUndoOffered() { tour.offers++; }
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
