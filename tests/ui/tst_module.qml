import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// The names that programs rely on, in org.asteroid.shopper.
WatchCase {
    id: module

    name: "Module"

    function test_file_helper_reads_and_writes_by_list_name() {
        launch({ Weekly: ["-Milk"] });
        verify(!FileHelper.exists("Party"));

        verify(FileHelper.writeFile("Party", "+Crisps\n"));
        verify(FileHelper.writeFile("Weekly", "-Dairy:Cream\n"));

        compare([FileHelper.exists("Party"), FileHelper.readFile("Party"), saved("Party")], [true, "+Crisps\n", ["+Crisps"]]);
        compare(rows(), ["#2 Dairy", "Cream"]);
        const party = Fixture.rows(ListsModel).find(list => list.name === "Party");
        compare([party.itemCount, party.checkedCount], [1, 1]);
    }

    function test_file_helper_refuses_a_bad_name_data() {
        return Array.of("", "../x", "a/b", ".hidden", "a\nb", "x".repeat(201)).map(name => ({ tag: JSON.stringify(name).slice(0, 12), name: name }));
    }

    function test_file_helper_refuses_a_bad_name(data) {
        put("../x", ["-Outside"]);
        launch();

        const answers = [FileHelper.writeFile(data.name, "-Tea\n"), FileHelper.exists(data.name), FileHelper.readFile(data.name)];

        compare(answers, [false, false, ""]);
        compare([listFiles(), saved("../x")], [["default-shopper.txt"], ["-Outside"]]);
    }

    function test_flat_model_has_its_roles() {
        launch({ Weekly: [] });

        verify(FlatModel.add("2 l Milk", "Dairy"));
        verify(FlatModel.add("Bananas", ""));
        verify(FlatModel.toggle(FlatModel.find("milk")));

        const pick = row => [row.type, row.name, row.amount, row.checked, row.category, row.categoryColor, row.allChecked];
        compare(Fixture.rows(FlatModel).map(pick), [
            ["categoryHeader", "Dairy", "", false, "Dairy", "#F5E642", true],
            ["item", "Milk", "2 l", true, "Dairy", "#F5E642", false],
            ["item", "Bananas", "", false, "", "", false]]);
    }

    function test_the_models_outlive_the_views_that_show_them_data() {
        return Array.of("Instantiator", "Repeater", "ListView").map(view => ({ tag: view }));
    }

    function test_the_models_outlive_the_views_that_show_them(data) {
        const make = body => Qt.createQmlObject("import QtQuick 2.15; import QtQml 2.15; import org.asteroid.shopper 1.0; " + body, module);
        Fixture.start("en", false);
        for (const model of ["FlatModel", "ListsModel"])
            make(`Item { ${data.tag} { model: ${model}; delegate: Item {} } }`).destroy();
        wait(10);

        const caller = make(`QtObject { function call() { return [ListsModel.create("Party"), FlatModel.add("Tea", "")] } }`);

        compare([caller.call(), saved("Party")], [[true, true], ["-Tea"]]);
    }

    function test_a_tick_changes_one_row_and_its_header() {
        launch();
        const changed = [];
        const note = (first, last) => changed.push(...rows().slice(first.row, last.row + 1));
        FlatModel.dataChanged.connect(note);

        FlatModel.toggle(FlatModel.find("Milk"));
        Fixture.flush();

        FlatModel.dataChanged.disconnect(note);
        compare(changed.sort(), ["#2 Dairy", "+Milk"]);
    }

    function test_a_call_with_an_unknown_id_is_refused_with_a_reason() {
        launch({ Weekly: ["-Milk"] });

        const answers = [FlatModel.toggle(-1), FlatModel.remove(999), FlatModel.setText(0, "x"), FlatModel.moveTo(999, "default")];

        compare([answers, Status.refusal], [[false, false, false, false], "That item is no longer here."]);
        compare(saved("Weekly"), ["-Milk"]);
    }

    // QAbstractItemModelTester watches both models in every test. This one gives it the most to see.
    function test_random_calls_keep_the_model_equal_to_a_fresh_start() {
        let seed = 7;
        const pick = from => from[(seed = seed * 48271 % 2147483647) % from.length];
        const word = () => pick("abcdefgh") + pick("xyz");
        const item = () => FlatModel.find(word());
        const category = () => pick([""].concat(toArray(Categories.names).slice(0, 4)));
        const calls = [
            () => FlatModel.add(word(), category()), () => FlatModel.add(word(), category()),
            () => FlatModel.toggle(item()), () => FlatModel.setText(item(), word()),
            () => FlatModel.setCategory(item(), category()), () => FlatModel.remove(item()),
            () => FlatModel.moveTo(item(), "Party"), () => CurrentList.undo(),
            () => CurrentList.open("Weekly"),
            () => CurrentList.setFolded(category(), pick([true, false])),
            () => Preferences.hideChecked = pick([true, false]),
            () => Categories.save("Dairy", "Dairy", "#F5E642", pick([1, 2, 3, 4])),
            () => FileHelper.writeFile("List " + pick("abc"), "-" + word()),
            () => ListsModel.rename("List " + pick("abc"), "List " + pick("abc")),
            () => ListsModel.remove("List " + pick("abc"))];
        launch({ Weekly: [], Party: [] });

        for (let step = 0; step < 600; step++)
            pick(calls)();
        verify(CurrentList.open("Weekly"));
        const before = [rows(), Fixture.rows(ListsModel)];
        restart();

        verify(CurrentList.itemCount > 5);
        compare([rows(), Fixture.rows(ListsModel)], before);
    }
}
