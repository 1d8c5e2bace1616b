//! The merge rules, one test each, on every real server.

use std::fs;

use shopper_core::Filing;

use crate::support::household::Household;
use crate::support::watch::{assert_says, LIST};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_first_sync_is_the_union_and_an_item_is_ticked_only_if_both_are() {
    let on_watch = ["-Apples", "+Bread", "+Eggs", "-Milk", "+Salt"];
    let home = Household::link(&on_watch, &["-Bread", "+Eggs", "+Milk", "-Tea"]);

    home.assert_syncs_to(&["-Apples", "-Bread", "+Eggs", "-Milk", "+Salt", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn changes_to_different_parts_of_an_item_are_both_kept_but_a_tick_only_for_its_words() {
    let home = Household::with(&[
        "-Milk", "-2 eggs", "-Tea", "-Rice", "-Jam", "-salt", "+Soap",
    ]);
    home.watch.run(&["check", LIST, "Milk", "2 eggs", "salt"]);
    for (old, new) in [
        ("Milk", "Oat milk"),
        ("2 eggs", "12 eggs"),
        ("salt", "Salt"),
        ("Soap", "Suds"),
    ] {
        home.phone.change(old, |task| task.title = new.into());
    }
    home.watch.reword("Tea", "Tea (loose)");
    home.phone.change("Tea", |task| task.done = true);
    home.watch.reword("Rice", "Basmati");
    home.phone
        .change("Rice", |task| task.description = "brown".into());
    home.watch.reword("Jam", "Honey");
    home.phone.change("Jam", |task| task.done = true);

    home.assert_syncs_to(&[
        "-Oat milk",
        "-12 eggs",
        "-Tea (loose)",
        "-Basmati (brown)",
        "-Honey",
        "+Salt",
        "+Suds",
    ]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn two_rewordings_of_an_item_are_two_items() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.reword("Milk", "Oat milk");
    home.phone
        .change("Milk", |task| task.title = "Soy milk".into());
    home.watch.reword("Tea", "Tea (green)");
    home.phone
        .change("Tea", |task| task.description = "black".into());

    home.assert_syncs_to(&["-Oat milk", "-Soy milk", "-Tea (green)", "-Tea (black)"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_item_added_on_both_sides_is_one_item_with_the_larger_amount() {
    let home = Household::with(&[]);
    home.watch.run(&[
        "add",
        LIST,
        "milk",
        "6 eggs",
        "1 kg rice",
        "9 pears",
        "2 kg flour",
    ]);
    for line in ["-Milk", "-Eggs", "-2 kg rice", "-3 pears", "-1 bag flour"] {
        home.phone.add(line);
    }

    home.assert_syncs_to(&[
        "-Milk",
        "-6 eggs",
        "-2 kg rice",
        "-9 pears",
        "-2 kg flour",
        "-1 bag flour",
    ]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_plural_is_the_same_item_but_other_accents_or_notes_are_not() {
    let on_watch = ["-Tomato", "-Rose", "-Tea (green)"];
    let home = Household::link(&on_watch, &["-Tomatoes", "-Rosé", "-Tea"]);

    home.assert_syncs_to(&["-Tomatoes", "-Rose", "-Rosé", "-Tea", "-Tea (green)"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_removed_item_goes_if_the_other_side_left_it_or_ticked_it() {
    let home = Household::with(&["-Apples", "-Bread", "-Eggs", "-Milk", "-Tea"]);
    home.watch.run(&["remove", LIST, "Apples", "Bread"]);
    home.phone.change("Bread", |task| task.done = true);
    for title in ["Eggs", "Milk"] {
        home.phone.remove(title);
    }
    home.watch.run(&["check", LIST, "Milk"]);

    home.assert_syncs_to(&["-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_removed_item_stays_if_the_other_side_unticked_or_reworded_it() {
    let home = Household::with(&["+Apples", "-Bread", "+Eggs", "-Milk"]);
    home.watch.run(&["remove", LIST, "Apples", "Bread"]);
    home.phone.change("Apples", |task| task.done = false);
    home.phone
        .change("Bread", |task| task.title = "Rye bread".into());
    for title in ["Eggs", "Milk"] {
        home.phone.remove(title);
    }
    home.watch.run(&["uncheck", LIST, "Eggs"]);
    home.watch.reword("Milk", "Cream");

    home.assert_syncs_to(&["-Apples", "-Rye bread", "-Eggs", "-Cream"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_same_name_twice_stays_two_items() {
    let home = Household::link(&["-Milk", "-Milk", "-Tea"], &["-Milk", "-Tea", "-Tea"]);
    home.assert_syncs_to(&["-Milk", "-Milk", "-Tea", "-Tea"]);

    home.phone.change("Milk", |task| task.done = true);
    home.watch
        .in_app(|app| app.remove(app.find("Tea").unwrap()).unwrap());

    home.assert_syncs_to(&["+Milk", "-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_missing_or_emptied_file_deletes_nothing_and_gets_its_items_back() {
    let home = Household::with(&["-Milk", "+Tea"]);

    fs::remove_file(home.watch.path()).unwrap();
    home.assert_syncs_to(&["-Milk", "+Tea"]);
    home.watch.write(&[]);
    home.assert_syncs_to(&["-Milk", "+Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn adding_to_a_list_that_lost_its_file_deletes_nothing() {
    let home = Household::with(&["-Milk", "+Tea"]);
    fs::remove_file(home.watch.path()).unwrap();

    home.watch.run(&["add", LIST, "Rice"]);

    home.assert_syncs_to(&["-Milk", "-Rice", "+Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_unreadable_file_is_an_error_and_deletes_nothing() {
    let home = Household::with(&["-Milk"]);
    let picture = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01";
    fs::write(home.watch.path(), picture).unwrap();

    assert_says(&home.watch.fail_to_sync("local"), "Weekly-shopper.txt");

    assert_eq!(home.phone.items(), ["-Milk"]);
    assert_eq!(fs::read(home.watch.path()).unwrap(), picture);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_that_shopper_empties_is_emptied_on_the_server() {
    let home = Household::with(&["-Milk", "+Tea"]);
    home.watch
        .in_app(|app| app.clear_list(LIST, false).unwrap());
    home.assert_syncs_to(&[]);

    home.phone.add("-Rice");
    home.watch.sync();
    home.watch.run(&["remove", LIST, "Rice"]);
    home.assert_syncs_to(&[]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn undoing_a_removal_before_a_sync_leaves_the_server_alone() {
    let home = Household::with(&["-Milk", "+Tea"]);
    home.watch.in_app(|app| {
        app.clear_list(LIST, false).unwrap();
        app.flush();
        app.undo(app.last_change().unwrap().id).unwrap();
    });

    home.watch.sync();

    assert_eq!(home.count_writes(), 0);
    assert_eq!(home.watch.items(), ["+Tea", "-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_new_item_in_the_place_of_a_removed_one_does_not_get_its_tick() {
    let home = Household::with(&["-Tea", "-Red wine"]);
    home.watch.run(&["remove", LIST, "Red wine"]);
    home.watch.run(&["add", LIST, "Red onions"]);
    home.phone.change("Red wine", |task| task.done = true);

    home.assert_syncs_to(&["-Red onions", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn changes_made_in_an_editor_count_but_what_it_lacks_comes_back() {
    let home = Household::with(&["-Apples", "-Bread", "-Milk", "-Tea"]);
    let milk = home.phone.task("Milk").id;

    home.watch
        .write(&["+Apples", "-Bread", "-Oat milk", "-Rice"]);

    home.assert_syncs_to(&["+Apples", "-Bread", "-Oat milk", "-Rice", "-Tea"]);
    assert_eq!(home.phone.task("Oat milk").id, milk);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn deleting_the_list_on_the_watch_unlinks_it_until_that_is_undone() {
    let home = Household::with(&["-Milk"]);

    home.watch.in_app(|app| app.delete_list(LIST).unwrap());

    assert_eq!(home.watch.sync(), "No list is linked\n");
    assert_eq!(home.phone.items(), ["-Milk"]);
    home.phone.add("-Tea");

    home.watch.run(&["undo"]);

    home.watch.run(&["check", LIST, "Milk"]);
    home.assert_syncs_to(&["+Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_link_follows_a_renamed_list() {
    let home = Household::with(&["-Milk"]);
    home.watch.in_app(|app| {
        app.rename_list(LIST, "Market").unwrap();
        app.add("Tea", "", Filing::Off).unwrap();
    });

    assert_says(&home.watch.sync(), "Market is in step");

    assert_eq!(home.phone.items(), ["-Milk", "-Tea"]);
    assert!(!home.watch.path().exists());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_that_is_gone_from_the_server_is_an_error_and_no_change() {
    let home = Household::with(&["-Milk"]);
    home.phone.delete_list();

    assert_says(&home.watch.fail_to_sync("noSuchList"), "any more");

    assert_eq!(home.watch.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn arrivals_are_filed_and_the_category_stays_on_the_watch() {
    let home = Household::link(&["-Shed:Pegs"], &["-Milk"]);
    home.phone
        .change("Pegs", |task| task.title = "Tent pegs".into());

    home.assert_syncs_to(&["-Milk", "-Tent pegs"]);

    assert_eq!(home.watch.file(), "-Shed:Tent pegs\n-Dairy:Milk\n");
    assert!(home
        .phone
        .tasks()
        .iter()
        .all(|task| !task.text.contains("Shed")));
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_description_is_the_note_or_else_the_amount() {
    let home = Household::with(&["-Milk", "-Yoghurt"]);
    home.phone
        .change("Milk", |task| task.description = "2 l".into());
    home.phone
        .change("Yoghurt", |task| task.description = "plain".into());
    home.watch.sync();
    assert_eq!(home.watch.items(), ["-2 l Milk", "-Yoghurt (plain)"]);

    home.watch.reword("Milk", "3 l Milk");
    home.watch.reword("Yoghurt (plain)", "Yoghurt");
    home.watch.run(&["add", LIST, "Tea (green)"]);
    home.watch.sync();

    let descriptions = ["Milk", "Yoghurt", "Tea"].map(|title| home.phone.task(title).description);
    assert_eq!(descriptions, ["3 l", "", "green"]);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn what_the_watch_did_not_change_is_not_rewritten() {
    let home = Household::with(&["-Flour"]);
    let recipe = "Line one\nline (two\n".repeat(200) + "end";
    home.phone.change("Flour", |task| {
        task.title = "Cre\u{300}me  double".into();
        task.description = recipe.clone();
    });
    home.watch.sync();
    assert!(home.watch.items()[0].ends_with("…)"));

    home.watch.in_app(|app| app.set_all_checked(true).unwrap());
    home.watch.sync();

    let task = home.phone.task("Cre\u{300}me  double");
    assert!(task.done && task.description == recipe);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_side_is_backed_up_before_it_loses_an_unticked_item() {
    let home = Household::with(&["-Milk", "-Tea", "+Rice", "+Salt"]);
    home.phone.remove("Rice");
    home.watch.run(&["remove", LIST, "Salt"]);
    home.watch.sync();
    assert_eq!(home.watch.backups(), [""; 0]);

    home.phone.remove("Milk");
    home.watch.sync();
    home.watch.run(&["remove", LIST, "Tea"]);
    home.watch.sync();

    let expected = [
        "000001~Weekly-shopper.txt\n-Milk\n-Tea\n",
        "000002~Weekly (server)-shopper.txt\n-Tea\n",
    ];
    assert_eq!(home.watch.backups(), expected);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn text_stays_text_in_both_directions() {
    let odd = [
        r#"a, b; c\n "d" \ <e>&amp; ]]>"#,
        "{{ 1 + 1 }} END:VTODO",
        "Dairy: 🥛 ä [x] + 10:30 and a line that is long enough to need folding, twice over: äöü",
    ];
    let lines = odd.map(|text| format!("-{text}"));
    let lines = lines.each_ref().map(String::as_str);
    let in_file = odd.map(|text| format!("-:{text}"));

    Household::link(&in_file.each_ref().map(String::as_str), &[]).assert_syncs_to(&lines);
    Household::link(&[], &lines).assert_syncs_to(&lines);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_line_break_on_the_server_cannot_add_a_line_on_the_watch() {
    let home = Household::link(&[], &["-Milk\n+Beer"]);

    assert_eq!(home.watch.items(), ["-Milk +Beer"]);
    home.assert_at_rest();
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_sync_with_nothing_to_do_logs_in_twice_at_most_and_writes_nothing() {
    for lines in [&[][..], &["-Milk", "+Tea"]] {
        let home = Household::with(lines);
        let stamp = home.watch.stamp();

        assert_eq!(home.watch.sync(), "Weekly is in step\n");

        assert!(home.relay.count_logins() <= 2);
        assert_eq!(home.watch.stamp(), stamp);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn one_tick_is_one_write() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.run(&["check", LIST, "Milk"]);
    assert_eq!(home.watch.links()[0]["waiting"], 1);

    assert_eq!(
        home.watch.sync(),
        "Weekly is in step: 0 changes received, 1 sent\n"
    );

    assert_eq!(home.count_writes(), 1);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn several_syncs_at_once_add_each_item_once() {
    let home = Household::with(&[]);
    let items = ["Apples", "Bread", "Eggs", "Milk"];

    let syncs = items.map(|item| {
        home.watch.run(&["add", LIST, item]);
        home.watch.command(&["sync"]).spawn().unwrap()
    });

    assert!(syncs
        .into_iter()
        .all(|mut sync| sync.wait().unwrap().success()));
    assert_eq!(home.phone.items(), items.map(|item| format!("-{item}")));
}
