//! Ticking, adding, editing, moving and deleting items.

use super::*;
use crate::limits;

#[test]
fn a_tick_changes_its_row_and_its_header_and_is_saved() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.tap("Milk");

    assert_eq!(steps(app.take_row_changes()), "change 4, change 2");
    assert_eq!(app.rows()[2].remaining(), Some(0));
    assert_eq!((app.current().checked, app.current().total), (2, 4));
    eventually(|| watch.file("Weekly") == WEEKLY.replace("-Dairy", "+Dairy"));
}

#[test]
fn a_tick_on_an_item_with_no_category_changes_one_row() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.tap("Stamps");

    assert_eq!(steps(app.take_row_changes()), "change 5");
}

#[test]
fn of_the_same_item_twice_only_the_one_tapped_is_ticked() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Milk\n")]);
    let mut app = watch.open();

    let second = app.rows()[1].item_id().unwrap();
    app.toggle(second).unwrap();
    app.flush();

    assert_eq!(app.screen(), "-Milk, +Milk");
    assert_eq!(watch.store().lists().unwrap()[0].checked, 1);
}

#[test]
fn a_new_item_is_inserted_in_order_with_its_header_if_it_is_the_first() {
    let watch = Watch::with(&[("Weekly", "-Dairy:Butter\n-Dairy:Milk\n")]);
    let mut app = watch.open();

    app.enter(" Cream ", "dairy");
    app.enter("Leek", "Produce");

    let changes = "insert 2, change 0, insert 0, insert 0";
    assert_eq!(steps(app.take_row_changes()), changes);
    let screen = "#1 Produce, -Leek, #2 Dairy, -Butter, -Cream, -Milk";
    assert_eq!(app.screen(), screen);
    drop(app);
    assert!(watch
        .file("Weekly")
        .ends_with("-Dairy:Cream\n-Produce:Leek\n"));
}

#[test]
fn text_that_looks_like_syntax_is_the_same_after_a_restart() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();

    for text in ["Meet at 10:30", "Dairy:", "[x] Box", "<h1>x</h1>", "a\nb"] {
        app.enter(text, "");
    }
    drop(app);

    let screen = "-a b, -Dairy:, -<h1>x</h1>, -Meet at 10:30, -[x] Box";
    assert_eq!(watch.open().screen(), screen);
}

#[test]
fn adding_what_is_there_unticks_it_and_takes_a_new_amount() {
    let watch = Watch::with(&[("Weekly", "+Dairy:Crème fraîche\n+Dairy:Milk\n")]);
    let mut app = watch.open();

    app.enter("  CREME  fraiche", "");
    app.enter("2 milk", "");
    app.flush();

    assert_eq!(app.screen(), "#2 Dairy, -Crème fraîche, -2 milk");
    assert_eq!(
        watch.file("Weekly"),
        "-Dairy:Crème fraîche\n-Dairy:2 milk\n"
    );
}

#[test]
fn a_new_item_is_filed_unless_that_is_unsure_or_turned_off() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();

    app.add("Bananas", "", Filing::Automatic).unwrap();
    app.add("Zqxv", "", Filing::Automatic).unwrap();
    app.add("Milk", "", Filing::Off).unwrap();

    assert_eq!(app.screen(), "#1 Produce, -Bananas, -Milk, -Zqxv");
}

#[test]
fn the_users_choice_of_category_wins_next_time_and_in_the_command() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    let (milk, apples) = (app.id("Milk"), app.id("Apples"));
    app.set_category(milk, "Drinks").unwrap();
    app.set_category(apples, "").unwrap();
    app.clear().unwrap();
    drop(app);
    (watch
        .store()
        .type_in("Weekly", &item("milk"), Filing::Automatic))
    .unwrap();
    let mut app = watch.open();
    app.add("Apples", "", Filing::Automatic).unwrap();

    assert_eq!(app.screen(), "#7 Drinks, -milk, -Apples");
}

#[test]
fn what_was_added_is_offered_until_it_is_on_the_list_or_forgotten() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.enter("Zqxv", "");
    assert!(!app.usual().contains(&"Zqxv".to_owned()));
    app.delete("Zqxv");
    assert_eq!(app.usual()[..2], ["Butter", "Zqxv"]);
    assert_eq!(app.suggest("zq"), ["Zqxv"]);
    app.forget("Zqxv");
    drop(app);

    assert!(!watch.open().remembers("Zqxv"));
}

#[test]
fn a_renamed_item_moves_to_its_place_and_keeps_its_id_and_tick() {
    let watch = Watch::with(&[("Weekly", "+Butter\n-Milk\n-Tea\n")]);
    let mut app = watch.open();
    let id = app.id("Butter");

    app.set_text(id, "Yoghurt").unwrap();
    app.flush();

    assert_eq!(steps(app.take_row_changes()), "move 0 to 2, change 2");
    assert_eq!(app.rows()[2].item_id(), Some(id));
    assert_eq!(watch.file("Weekly"), "+Yoghurt\n-Milk\n-Tea\n");
}

#[test]
fn a_refiled_item_goes_under_its_new_header_and_the_empty_one_goes() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let id = app.id("Apples");

    app.set_category(id, "Snacks").unwrap();

    let screen = "#2 Dairy, +Butter, -Milk, #9 Snacks, -Apples, -Stamps";
    assert_eq!(app.screen(), screen);
}

#[test]
fn text_that_cannot_be_used_is_refused_with_the_reason() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let (id, long) = (app.id("Milk"), "é".repeat(limits::ITEM_CHARS + 1));

    let refusals = [
        (app.add(" \u{a0}", "", Filing::Off), Error::NameEmpty),
        (app.add(&long, "", Filing::Off), Error::TextTooLong),
        (app.add("Tea", "a:b", Filing::Off), Error::CategoryColon),
        (app.set_text(id, ""), Error::NameEmpty),
        (app.set_text(id, "BUTTER"), Error::NameTaken),
        (app.move_item(id, "X"), Error::NoSuchList("X".into())),
    ];

    for (outcome, reason) in refusals {
        assert_eq!(outcome, Err(reason));
    }
    assert_eq!(app.take_row_changes(), []);
}

#[test]
fn a_full_list_takes_an_item_only_once_another_has_gone() {
    let line = |n| format!("-{}{n:04}\n", "x".repeat(limits::ITEM_CHARS - 4));
    let room = limits::FILE_BYTES / line(0).len();
    let full: String = (0..room).map(line).collect();
    let watch = Watch::with(&[("Weekly", &full)]);
    let mut app = watch.open();
    let long = "y".repeat(limits::ITEM_CHARS);

    let refused = app.add(&long, "", Filing::Off);
    let first = app.rows()[0].item_id().unwrap();
    app.remove(first).unwrap();
    app.enter(&long, "");
    app.flush();

    assert_eq!(refused, Err(Error::ListFull));
    assert!(watch.file("Weekly").ends_with("yyy\n"));
}

#[test]
fn a_deleted_item_takes_its_header_along_and_takes_no_more_changes() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let id = app.id("Apples");

    app.remove(id).unwrap();
    app.flush();

    assert_eq!(steps(app.take_row_changes()), "remove 1, remove 0");
    assert_eq!(app.toggle(id), Err(Error::ItemGone));
    assert_eq!(
        watch.file("Weekly"),
        "+Dairy:Butter\n-Dairy:Milk\n-Stamps\n"
    );
}

#[test]
fn a_moved_item_keeps_its_tick_and_category() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.send("Butter", "Party");
    app.send("Milk", "Weekly");

    assert_eq!(app.hauls(), "Party 1/2, Weekly 0/3");
    drop(app);
    assert_eq!(watch.file("Party"), "-Dairy:Brie\n+Dairy:Butter\n");
    assert_eq!(watch.file("Weekly"), WEEKLY.replace("+Dairy:Butter\n", ""));
}

#[test]
fn checking_all_moves_no_row() {
    let watch = Watch::with(&[("Weekly", "-Dairy:Butter\n+Dairy:Milk\n-Tea\n")]);
    let mut app = watch.open();

    app.set_all_checked(true).unwrap();
    app.flush();

    assert_eq!(
        steps(app.take_row_changes()),
        "change 0, change 1, change 3"
    );
    assert_eq!(watch.file("Weekly"), "+Dairy:Butter\n+Dairy:Milk\n+Tea\n");
}

#[test]
fn clearing_keeps_a_backup_and_leaves_the_list() {
    let watch = Watch::with(&[("Weekly", "+Milk\n-Tea\n")]);
    let mut app = watch.open();

    app.clear_checked().unwrap();
    assert_eq!(app.screen(), "-Tea");
    app.clear().unwrap();
    drop(app);

    assert_eq!(watch.backups(), [&b"+Milk\n-Tea\n"[..], b"-Tea\n"]);
    assert_eq!(watch.open().hauls(), "Weekly 0/0");
}

#[test]
fn filing_a_list_touches_only_items_with_no_category() {
    let watch = Watch::with(&[("Weekly", "+Milk\n-Snacks:Apples\n-Zqxv\n")]);
    let mut app = watch.open();

    let filed = app.file_uncategorised();
    app.flush();

    assert_eq!(filed, Ok(1));
    assert_eq!(watch.file("Weekly"), "+Dairy:Milk\n-Snacks:Apples\n-Zqxv\n");
}
