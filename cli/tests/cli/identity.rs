//! When two items are one, and what the commands say about it.

use crate::Scratch;

/// Runs each command on the list `L`, and gives its file.
fn after(file: &str, commands: &[&[&str]]) -> String {
    let data = Scratch::with("L", file);
    for command in commands {
        let no_filing = (command[0] == "add").then_some("--no-filing");
        let args = [command[0], "L"]
            .into_iter()
            .chain(command[1..].iter().copied());
        data.run(&args.chain(no_filing).collect::<Vec<_>>());
    }
    data.file("L")
}

#[test]
fn a_singular_and_its_plural_give_one_row() {
    assert_eq!(
        after("", &[&["add", "lemon"], &["add", "3 lemons"]]),
        "-3 lemons\n"
    );
    assert_eq!(after("", &[&["add", "lemon", "3 lemons"]]), "-3 lemons\n");
    assert_eq!(after("-3 lemons\n", &[&["check", "Lemon"]]), "+3 lemons\n");
}

#[test]
fn different_words_and_different_accents_stay_apart() {
    let all = "-pâte\n-pâtes\n-pâté\n";
    assert_eq!(after("", &[&["add", "pâte", "pâtes", "pâté"]]), all);
    assert_eq!(
        after("", &[&["add", "pâte"], &["add", "pâtes"], &["add", "pâté"]]),
        all
    );
    assert_eq!(after("-Rose\n", &[&["add", "Rosé"]]), "-Rose\n-Rosé\n");
    assert_eq!(after("", &[&["add", "Rosé", "Rose"]]), "-Rosé\n-Rose\n");
}

#[test]
fn a_name_without_accents_finds_an_item_with_them_unless_another_matches_exactly() {
    assert_eq!(after("-Rosé\n-Rose\n", &[&["remove", "Rose"]]), "-Rosé\n");
    assert_eq!(after("-Rosé\n-Rose\n", &[&["remove", "ROSÉ"]]), "-Rose\n");
    assert_eq!(after("-Rosé\n", &[&["check", "rose"]]), "+Rosé\n");
    assert_eq!(after("+Crème\n", &[&["add", "2 creme"]]), "-2 Crème\n");
    assert_eq!(
        after("-Lemons\n-Lemon\n", &[&["remove", "lemon"]]),
        "-Lemons\n"
    );
}

#[test]
fn two_amounts_in_one_command_are_two_items() {
    let bags: &[&str] = &["add", "Bin bags 30 l", "Bin bags 60 l", "bin bags 30l"];
    assert_eq!(after("", &[&bags[..3]]), "-Bin bags 30 l\n-Bin bags 60 l\n");
    assert_eq!(
        after("+Bin bags 60 l\n", &[bags]),
        "-Bin bags 60 l\n-bin bags 30l\n"
    );
    let both = "-Bin bags 30 l\n+Bin bags 60 l\n";
    assert_eq!(
        after(both, &[&["add", "Bin bags 60 l"]]),
        both.replace('+', "-")
    );
}

#[test]
fn a_later_amount_replaces_the_earlier_and_the_command_says_so() {
    let data = Scratch::with("L", "-12 eggs\n");

    let said = data.run(&["add", "L", "2 eggs"]);

    assert_eq!(
        said,
        "Added 0 items to L; 1 already there\n12 eggs → 2 eggs\n"
    );
    assert_eq!(data.file("L"), "-2 eggs\n");
}

#[test]
fn sum_adds_up_like_units_and_keeps_both_otherwise() {
    let data = Scratch::with("L", "-12 eggs\n-500 g flour\n+1 l milk\n-Salt\n");
    let recipes = "2 eggs\n1 cup flour\n1 egg\n0.25 kg flour\n200 ml milk\nSalt\n1 cup flour\n";

    let args = ["import", "-", "--into", "L", "--sum", "--no-filing"];
    let said = crate::success(data.pipe(&args, recipes.as_bytes()));
    data.run(&["add", "L", "--sum", "1 egg", "2 eggs"]);

    assert!(said.contains("\n12 eggs → 15 eggs\n"), "{said}");
    assert_eq!(
        data.file("L"),
        "-18 eggs\n-750 g + 2 cups flour\n-200 ml milk\n-Salt\n"
    );
}

#[test]
fn an_item_is_found_without_its_note_if_nothing_matches_exactly() {
    let (noted, both) = (
        "-2 Yoghurt (lactose free)\n",
        "-Yoghurt (plain)\n-Yoghurt\n",
    );
    assert_eq!(
        after(noted, &[&["check", "yoghurt"]]),
        noted.replacen('-', "+", 1)
    );
    assert_eq!(
        after(noted, &[&["check", "yoghurts"], &["uncheck", "Yoghurt"]]),
        noted
    );
    assert_eq!(after(noted, &[&["remove", "yoghurt"]]), "");
    assert_eq!(after(both, &[&["remove", "yoghurt"]]), "-Yoghurt (plain)\n");
    assert_eq!(
        after(noted, &[&["add", "Yoghurt"]]),
        format!("{noted}-Yoghurt\n")
    );
    Scratch::with("L", noted).refuse(&["remove", "L", "Yoghurt (plain)"]);
}

#[test]
fn a_dry_run_shows_the_result_and_changes_nothing() {
    let data = Scratch::with("L", "-Dairy:12 eggs\n");
    let table = "Item,Qty,Shop\neggs,2,Market\nLeeks,,Market\n";

    let args = |list| ["import", "-", "--into", list, "--dry-run"];
    let said = crate::success(data.pipe(&args("L"), table.as_bytes()));
    crate::success(data.pipe(&args("New"), table.as_bytes()));
    data.run(&["add", "L", "Tea", "--dry-run"]);

    let (report, list) = said.split_once("\n\n").unwrap();
    let count =
        "Would add 1 item to L; 1 already there\nKept 12 eggs, which covers 2 eggs\nRead as CSV";
    assert!(report.starts_with(count), "{report}");
    assert_eq!(list, "Produce:\n[ ] Leeks\n\nDairy:\n[ ] 12 eggs\n");
    assert_eq!(data.file("L"), "-Dairy:12 eggs\n");
    assert_eq!(data.0.path().read_dir().unwrap().count(), 1);
}

#[test]
fn a_bad_setting_is_named_and_the_command_goes_on() {
    let data = Scratch::with("L", "-Shed:Pegs\n");
    let settings = r##"{"version":1,"categories":[{"name":"Shed","color":"#f00"}]}"##;
    std::fs::write(data.0.path().join("settings.json"), settings).unwrap();

    let output = data.command(&["show", "L"]).output().unwrap();

    assert_eq!(output.stdout, b"Shed:\n[ ] Pegs\n");
    assert!(String::from_utf8(output.stderr)
        .unwrap()
        .contains("categories.1.color"));
}
