import QtQuick 2.15
import org.asteroid.controls 1.0
import org.asteroid.shopper 1.0
import "parts"

// Uses every member that docs/qml.md listed, and prints what it gets.
Application {
    id: tour

    property var signalled: []

    function show(what: string, value: variant) {
        console.log("shown:", what, JSON.stringify(value));
    }

    function showAll(view: variant) {
        for (let row = 0; row < view.count; row++)
            show("row", view.objectAt(row).roles);
    }

    function look() {
        show("list", [CurrentList.name, CurrentList.title, CurrentList.itemCount, CurrentList.checkedCount,
                      CurrentList.isStarterPack, CurrentList.problem, CurrentList.lastChange]);
        show("categories", [Categories.names.join(), Categories.colors.join()]);
        show("preferences", [Preferences.hideChecked, Preferences.keepDisplayOn, Preferences.useKeys,
                             Preferences.ownAisleOrder]);
        showAll(rows);
    }

    function changeItems() {
        const milk = FlatModel.find("MILK");
        show("milk", [FlatModel.itemText(milk), FlatModel.itemCategory(milk), FlatModel.findRow(FlatModel.rowKey(2))]);
        show("changed", [FlatModel.toggle(milk), FlatModel.setText(milk, "1 l milk"), FlatModel.setCategory(milk, "Cellar"),
                         FlatModel.add("Twine", "Hardware"), FlatModel.addAndFile("Bananas"),
                         FlatModel.moveTo(FlatModel.find("Butter"), "Party"), FlatModel.remove(FlatModel.find("Nails"))]);
        show("refused", [FlatModel.setText(milk, "Twine"), Status.refusal]);
        CurrentList.setFolded("Produce", false);
        look();
        show("swept", [CurrentList.undo(), CurrentList.fileUncategorised() > 0, CurrentList.undo(),
                       CurrentList.clearChecked(), CurrentList.setAllChecked(true), CurrentList.clear(), CurrentList.undo()]);
        show("file", FileHelper.readFile("Weekly"));
    }

    function changeTheRest() {
        show("lists", [ListsModel.create("Camp"), ListsModel.rename("Camp", "Trip"), ListsModel.moveTargets().join(),
                       ListsModel.titleOf("default"), FileHelper.writeFile("Trip", "-Tent\n+Dairy:Brie\n"),
                       ListsModel.remove("Party"), FileHelper.exists("Party")]);
        show("saved", [Categories.save("Cellar", "Wine", Categories.palette[0], 3), Categories.remove("Hardware"),
                       Categories.colorOf("Wine"), Categories.guess("Carrots")]);
        Preferences.hideChecked = true;
        Preferences.keepDisplayOn = false;
        Preferences.useKeys = false;
        Preferences.ownAisleOrder = true;
        CurrentList.setScroll(-1, 0);
        CurrentList.reload();
        Upgrader.finish("", "", "");
        Suggestions.forget("Kefir");
        look();
        showAll(lists);
    }

    Instantiator {
        id: rows

        model: FlatModel
        delegate: QtObject {
            required property var model
            readonly property var roles: [model.type, model.name, model.amount, model.checked, model.itemId > 0,
                model.category, model.categoryColor, model.sortNum, model.allChecked, model.remaining, model.folded]
        }
    }

    Instantiator {
        id: lists

        model: ListsModel
        delegate: QtObject {
            required property var model
            readonly property var roles: [model.name, model.title, model.itemCount, model.checkedCount, model.problem]
        }
    }

    Connections {
        target: FlatModel

        function onAboutToRearrange() { tour.signalled[0] = true; }
        function onRearranged() { tour.signalled[1] = true; }
        function onOpened() { tour.signalled[2] = true; }
    }

    LayerStack {
        id: layers

        firstPage: Component { Item {} }
    }

    Navigator {
        id: navigator

        stack: layers
    }

    Timer {
        interval: 0
        running: true
        onTriggered: {
            Qt.callLater(Qt.quit);
            navigator.open("CountPage", {});
            tour.show("page", navigator.page.shown);
            tour.show("status", [Status.saveProblem, Status.settingsProblem, Upgrader.isPending(), typeof Status.hasHandwriting]);
            tour.show("scroll", [CurrentList.scrollRow(), CurrentList.scrollOffset()]);
            tour.show("help", [Suggestions.usual().indexOf("Kefir") >= 0, Suggestions.matching("nai")[0], Suggestions.remembers("kefir"),
                               Suggestions.amountOf("2 l milk"), Suggestions.stepAmount("2 l milk", true)]);
            tour.showAll(lists);
            for (const list of ["Courses", "Party", "Weekly"]) {
                CurrentList.open(list);
                tour.look();
            }
            tour.changeItems();
            tour.changeTheRest();
            tour.show("signals", tour.signalled);
        }
    }
}
