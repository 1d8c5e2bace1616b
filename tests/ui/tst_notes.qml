import QtQuick 2.15
import Shopper.Tests 1.0
import org.asteroid.shopper 1.0

// An item's note: in the model, on its row and in its dialog.
AppCase {
    function writeNote(item, note) {
        hold(row(item));
        tap("noteField");
        type(note);
        closeEntry();
    }

    name: "Notes"

    function test_the_model_has_the_note_and_the_label_beside_the_name() {
        launch({ Weekly: ["-Dairy:2 Yoghurt (<b>plain</b>)", "-Mince (500 g)"] });

        compare(Fixture.rows(FlatModel).map(row => [row.name, row.label, row.note, row.amount]), [
            ["Dairy", "Dairy", "", ""],
            ["Yoghurt (<b>plain</b>)", "Yoghurt", "<b>plain</b>", "2"],
            ["Mince", "Mince", "", "500 g"]]);
        const note = part(row("Yoghurt (<b>plain</b>)"), "note");
        compare([note.text, note.textFormat], ["<b>plain</b>", Text.PlainText]);
        compare(part(row("Mince"), "note"), undefined);
    }

    function test_a_note_is_written_changed_and_erased_on_its_page() {
        launch({ Weekly: ["-Dairy:Milk x2"] });

        writeNote("Milk", "oat");
        compare(the("noteField").text, "oat");
        tap("confirm");
        compare(saved("Weekly"), ["-Dairy:Milk (oat) x2"]);

        writeNote("Milk (oat)", "soy");
        tap("cancel");
        compare(saved("Weekly"), ["-Dairy:Milk (oat) x2"]);

        writeNote("Milk (oat)", "");
        tap("confirm");
        compare(saved("Weekly"), ["-Dairy:Milk x2"]);
    }

    function test_a_dialog_that_is_refused_saves_none_of_its_pages() {
        launch({ Weekly: ["-Dairy:Milk"], Party: [] });
        hold(row("Milk"));
        writeName("Cream");
        turnTo("Category");
        choose("Bakery");
        turnTo(qsTrId("id-move-to-haul"));
        choose("Party");
        verify(Fixture.remove("Party-shopper.txt"));
        eventually(() => FileHelper.exists("Party"), false);

        tap("confirm");

        compare(the("refusal").text, qsTrId("id-error-list-gone"));
        compare(saved("Weekly"), ["-Dairy:Milk"]);
    }
}
