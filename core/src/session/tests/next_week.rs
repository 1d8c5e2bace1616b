//! Building a list again, and seeing what others have added.

use super::*;
use crate::Undoable;

fn news(app: &App) -> Vec<&str> {
    let new = Vec::from_iter(app.rows().iter().filter(|it| it.is_new()).map(Row::text));
    assert_eq!(new.len(), app.new_count());
    new
}

#[test]
fn what_was_cleared_is_usual_after_a_restart_whoever_added_it() {
    let watch = Watch::with(&[("Weekly", "+12 Eggs\n+Gochujang\n-Tea\n")]);
    let mut app = watch.open();
    app.enter("Plasters", "");
    app.delete("Plasters");
    app.add_filed("Zqxv").unwrap();
    app.take_back("Zqxv").unwrap();
    app.clear_checked().unwrap();
    app.rename_list("Weekly", "Saturday").unwrap();
    drop(app);

    let app = watch.open();

    assert_eq!(app.usual()[..3], ["12 Eggs", "Gochujang", "Plasters"]);
    assert_eq!(app.last_trip(), ["12 Eggs", "Gochujang"]);
    assert_eq!(app.suggest("goc")[0], "Gochujang");
    assert!(!app.remembers("Zqxv") && !app.usual().contains(&"Tea".into()));
}

#[test]
fn a_ticked_item_is_offered_and_a_tick_that_is_taken_back_is_no_purchase() {
    let watch = Watch::with(&[("Weekly", "-Zqa\n-2 Zqb\n")]);
    let mut app = watch.open();
    ["Zqa", "Zqa", "Zqb"].iter().for_each(|text| app.tap(text));

    assert_eq!(app.usual()[0], "2 Zqb");
    app.add_filed("2 Zqb").unwrap();

    assert_eq!(app.screen(), "-Zqa, -2 Zqb");
    assert_eq!((app.remembers("Zqa"), app.last_trip().len()), (false, 0));
}

#[test]
fn what_the_command_removes_while_it_is_ticked_was_bought() {
    let watch = Watch::with(&[("Weekly", "+3 Zqa\n-Zqb\n")]);

    let names = ["Zqa".to_owned(), "Zqb".to_owned()];
    watch.store().remove("Weekly", &names).unwrap();

    assert_eq!(watch.store().suggest("zq")[..1], ["Zqa"]);
    assert_eq!(watch.open().last_trip(), ["3 Zqa"]);
}

#[test]
fn the_last_trip_comes_back_week_after_week_less_what_was_dropped() {
    for clears in [true, false] {
        let watch = Watch::with(&[("Weekly", "-Dairy:2 l Milk\n-Zqa\n-Zqb\n-Zqc\n-Zqd\n")]);
        for (dropped, left) in [("Zqa", 4), ("Zqb", 3), ("Zqc", 2)] {
            let mut app = watch.open();
            app.set_all_checked(true).unwrap();
            if clears {
                app.clear_checked().unwrap();
            }
            drop(app);

            let mut app = watch.open();
            let trip = app.last_trip();
            app.add_all(&trip).unwrap();
            app.take_back(dropped).unwrap();

            assert_eq!((app.current().total, app.current().checked), (left, 0));
        }
        assert_eq!(watch.open().screen(), "#2 Dairy, -2 l Milk, -Zqd");
    }
}

#[test]
fn another_lists_open_items_are_summed_in_and_one_undo_takes_them_back() {
    let weekly = "-Dairy:2 Eggs\n+Pantry:1 kg Flour\n";
    let recipe = "-3 Eggs\n-250 g Flour\n-Lemons\n+Salt\n";
    let watch = Watch::with(&[("Weekly", weekly), ("Cake", recipe), ("Done", "+Salt\n")]);
    let mut app = watch.open();

    app.add_from_list("Cake").unwrap();
    assert_eq!(app.add_from_list("Done"), Err(Error::NothingToAdd));
    drop(app);

    assert_eq!(
        watch.file("Weekly"),
        "-Dairy:5 Eggs\n-Pantry:250 g Flour\n-Produce:Lemons\n"
    );
    let mut app = watch.open();
    assert_eq!(app.last_change().unwrap().kind, Undoable::AddAll);
    app.undo().unwrap();
    app.flush();
    assert_eq!([watch.file("Weekly"), watch.file("Cake")], [weekly, recipe]);
}

#[test]
fn what_arrives_or_is_reopened_is_new_until_it_is_seen_or_ticked() {
    let watch = Watch::with(&[("Weekly", "-Zqa\n-Zqb\n")]);
    let mut app = watch.open();
    assert_eq!(news(&app), [""; 0]);
    app.tap("Zqb");
    drop(app);
    watch.write("Weekly", "-2 zqa\n-Zqb\n-Zqc\n+Zqd\n");

    let mut app = watch.open();
    assert_eq!(news(&app), ["Zqb", "Zqc"]);
    app.set_price("Zqc", "1.20").unwrap();
    app.enter("Zqe", "");
    app.flush();
    watch
        .store()
        .type_in("Weekly", &item("Zqf"), Filing::Off)
        .unwrap();
    app.wait_for(|app| app.find("Zqf").is_some());
    assert_eq!(news(&app), ["Zqb", "Zqc", "Zqf"]);
    let seen = app.id("Zqb");
    app.mark_seen(seen);
    app.tap("Zqf");
    app.tap("Zqf");
    app.rename_list("Weekly", "Monday").unwrap();
    drop(app);

    assert_eq!(news(&watch.open()), ["Zqc"]);
}

#[test]
fn a_new_list_and_the_users_own_moves_have_no_marks() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    watch.write("Camp", "-Pegs\n");
    app.wait_for(|app| app.has_list("Camp"));

    app.open_list("Camp").unwrap();
    assert_eq!(app.new_count(), 0);
    app.send("Pegs", "Weekly");
    app.open_list("Weekly").unwrap();

    assert_eq!((app.needs("Pegs"), app.new_count()), (true, 0));
}

#[test]
fn a_new_item_in_a_folded_aisle_is_revealed() {
    let watch = Watch::weekly();
    watch.open().set_folded("Dairy", true);
    watch.write("Weekly", format!("{WEEKLY}-Dairy:Cream\n"));
    let mut app = watch.open();

    let row = app.reveal_new().unwrap();

    assert_eq!(app.rows()[row].text(), "Cream");
}

#[test]
fn a_file_that_is_unreadable_for_a_while_makes_nothing_new() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    watch.write("Weekly", b"\x89PNG\0\0\x01");
    app.wait_for(|app| app.current().problem.is_some());
    watch.write("Weekly", format!("{WEEKLY}-Tea\n"));
    app.wait_for(|app| app.find("Tea").is_some());

    assert_eq!(news(&app), ["Tea"]);
}

#[test]
fn nothing_is_kept_of_what_was_seen_on_lists_that_are_gone() {
    let watch = Watch::weekly();
    drop(watch.open());
    fs::remove_file(watch.path("Weekly")).unwrap();

    drop(watch.open());

    assert_eq!(names_in(&watch.data().join(".state")), ["seen-Party.json"]);
    assert!(watch.get(".state/seen-Party.json").contains("\"version\""));
}
