//! Files that other programs add, change and remove.

use std::os::unix::fs::{symlink, MetadataExt};

use super::*;
use crate::{format::ReadError, limits};

const BINARY: &[u8] = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0";

#[test]
fn a_list_that_is_added_renamed_or_removed_shows_in_the_list_manager() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    watch.write("Camp", "+Tent\n");
    app.wait_for(|app| app.hauls() == "Camp 1/1, Party 0/1, Weekly 1/4");
    fs::rename(watch.path("Camp"), watch.path("Trip")).unwrap();
    app.wait_for(|app| app.hauls() == "Party 0/1, Trip 1/1, Weekly 1/4");
    fs::remove_file(watch.path("Party")).unwrap();
    app.wait_for(|app| app.hauls() == "Trip 1/1, Weekly 1/4");

    assert_eq!(app.take_row_changes(), []);
}

#[test]
fn the_open_list_is_updated_in_place_however_it_is_changed() {
    let ways: [fn(&Watch); 3] = [
        |watch| watch.write("Weekly", format!("{WEEKLY}-Tea\n")),
        |watch| watch.replace("Weekly", &format!("{WEEKLY}-Tea\n")),
        |watch| drop(watch.store().type_in("Weekly", &item("Tea"), Filing::Off)),
    ];
    for add_tea in ways {
        let watch = Watch::weekly();
        let mut app = watch.open();
        app.tap("Milk");
        app.tap("Milk");
        app.flush();
        app.take_row_changes();

        add_tea(&watch);
        app.wait_for(|app| app.find("Tea").is_some());

        assert_eq!(steps(app.take_row_changes()), "insert 6");
    }
}

#[test]
fn an_item_ticked_outside_keeps_its_id() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let id = app.id("Milk");

    (watch.store().set_checked("Weekly", &["milk".into()], true)).unwrap();

    app.wait_for(|app| app.item(id).unwrap().checked());
    assert_eq!(steps(app.take_row_changes()), "change 2, change 4");
}

#[test]
fn when_the_open_list_is_moved_away_after_a_save_another_opens() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.tap("Milk");
    app.flush();

    fs::rename(watch.path("Weekly"), watch.home.path().join("away")).unwrap();

    app.wait_for_screen("#2 Dairy, -Brie");
}

#[test]
fn a_data_folder_that_is_removed_and_made_again_is_still_followed() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    fs::remove_dir_all(watch.data()).unwrap();
    app.wait_for(|app| app.hauls() == "Shopping 0/0");
    watch.write("Camp", "-Tent\n");

    app.wait_for_screen("-Tent");
}

#[test]
fn an_outside_edit_and_unsaved_changes_both_survive() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Soap\n-Tea\n")]);
    let mut app = watch.open();
    let lock = Folder::at(&watch.data(), watch.language)
        .lock(DEADLINE)
        .unwrap();

    app.tap("Milk");
    app.enter("Jam", "");
    watch.write("Weekly", "-Eggs\n-Dairy:Milk\n+Tea\n");
    drop(lock);
    app.flush();

    assert_eq!(watch.file("Weekly"), "-Eggs\n+Dairy:Milk\n+Tea\n-Jam\n");
    app.wait_for_screen("#2 Dairy, +Milk, -Eggs, -Jam, +Tea");
}

#[test]
fn adding_what_the_screen_shows_but_the_file_has_just_lost_puts_it_back() {
    let watch = Watch::with(&[("Weekly", "-Milk\n")]);
    let mut app = watch.open();
    watch.write("Weekly", "-Tea\n");

    app.enter("Milk", "");
    drop(app);

    assert_eq!(watch.file("Weekly"), "-Tea\n-Milk\n");
}

#[test]
fn a_rename_onto_a_list_that_arrived_meanwhile_keeps_the_items_of_both() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Tea\n")]);
    let mut app = watch.open();
    let lock = Folder::at(&watch.data(), watch.language)
        .lock(DEADLINE)
        .unwrap();

    app.rename_list("Weekly", "Camp").unwrap();
    watch.write("Camp", "-Tent\n-Tea\n");
    drop(lock);

    app.wait_for_screen("-Milk, -Tea, -Tent");
    assert_eq!(app.hauls(), "Camp 0/3");
}

#[test]
fn renaming_a_list_that_has_just_been_removed_leaves_none_without_a_file() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    fs::remove_file(watch.path("Weekly")).unwrap();

    app.rename_list("Weekly", "Monday").unwrap();

    app.wait_for(|app| app.hauls() == "Party 0/1");
}

#[test]
fn a_file_that_is_being_copied_in_is_neither_shown_nor_written_until_it_is_whole() {
    let watch = Watch::with(&[("Weekly", "-Milk\n")]);
    let mut app = watch.open();
    let mut copy = begin_copy(&watch.path("Weekly"), "-Eggs\n-Mi");

    app.tap("Milk");
    app.wait_for(|app| matches!(app.save_problem(), Some(Error::Busy(_))));
    assert_eq!(app.screen(), "+Milk");
    assert_eq!(watch.file("Weekly"), "-Eggs\n-Mi");
    copy.write_all(b"lk\n-Tea\n").unwrap();
    drop(copy);

    app.wait_for(|app| app.save_problem().is_none());
    assert_eq!(watch.file("Weekly"), "-Eggs\n+Milk\n-Tea\n");
    app.wait_for_screen("-Eggs, +Milk, -Tea");
}

#[test]
fn a_list_opened_in_the_middle_of_a_copy_is_not_saved_back_half_read() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut copy = begin_copy(&watch.path("Weekly"), "-Eggs\n");
    let mut app = watch.open();

    app.tap("Eggs");
    app.flush();
    copy.write_all(b"-Tea\n").unwrap();
    drop(copy);

    app.wait_for_screen("+Eggs, -Tea");
    eventually(|| watch.file("Weekly") == "+Eggs\n-Tea\n");
}

#[test]
fn a_typed_file_is_left_alone_until_a_change_and_is_then_backed_up_once() {
    let typed = b"# Saturday\r* Cr\xe8me\r[x] Tea\r";
    let watch = Watch::with(&[("Weekly", "")]);
    watch.write("Weekly", typed);
    let inode = || fs::metadata(watch.path("Weekly")).unwrap().ino();
    let before = inode();

    let mut app = watch.open();
    app.reload();
    app.set_scroll(Some((1, 0)));
    app.flush();
    assert_eq!((inode(), watch.backups().len()), (before, 0));
    for text in ["Crème", "Tea"] {
        app.tap(text);
        app.flush();
    }

    assert_eq!(watch.file("Weekly"), "+Crème\n-Tea\n");
    assert_eq!(watch.backups(), [typed]);
}

#[test]
fn a_file_that_cannot_be_read_is_listed_with_the_reason_and_never_written() {
    let large = vec![b'a'; limits::FILE_BYTES + 1];
    for (bytes, cause) in [(BINARY, ReadError::NotText), (&large, ReadError::TooLarge)] {
        let watch = Watch::weekly();
        watch.write("Party", bytes);
        let mut app = watch.open();
        let (milk, path) = (app.id("Milk"), watch.path("Party"));
        let reason = Error::Unreadable { path, cause };

        assert_eq!(app.lists()[0].problem.as_ref(), Some(&reason));
        assert_eq!(app.move_item(milk, "Party"), Err(reason.clone()));
        app.save_category("Dairy", "Fridge", "", 2).unwrap();
        app.open_list("Party").unwrap();
        assert_eq!(app.add("Tea", "", Filing::Off), Err(reason.clone()));
        assert_eq!(app.clear(), Err(reason.clone()));
        assert_eq!(app.write_file("Party", "-Tea\n"), Err(reason));
        app.flush();

        assert!(fs::read(watch.path("Party")).unwrap() == bytes);
        watch.write("Party", "-Brie\n");
        app.wait_for_screen("-Brie");
        assert_eq!(app.current().problem, None);
    }
}

#[test]
fn a_folder_or_a_dead_link_is_not_taken_for_an_empty_list() {
    let watch = Watch::with(&[]);
    fs::create_dir(watch.path("Folder")).unwrap();
    symlink("nowhere", watch.path("Link")).unwrap();

    let lists = watch.open().lists();

    let problems: Vec<_> = lists.iter().map(|list| list.problem.is_some()).collect();
    assert_eq!(problems, [true, true]);
}

#[test]
fn deleting_a_list_that_turned_unreadable_ends_the_attempts_to_save_it() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    watch.write("Weekly", BINARY);
    app.tap("Milk");
    app.wait_for(|app| matches!(app.save_problem(), Some(Error::Unreadable { .. })));

    app.delete_list("Weekly").unwrap();
    app.flush();

    assert_eq!(app.save_problem(), None);
    assert_eq!(watch.backups(), [BINARY]);
}

#[test]
fn a_link_to_a_file_elsewhere_stays_a_link_and_a_reload_follows_it() {
    let watch = Watch::with(&[]);
    let target = watch.home.path().join("synced.txt");
    fs::write(&target, "-Milk\n").unwrap();
    symlink(&target, watch.path("Weekly")).unwrap();
    let mut app = watch.open();

    app.tap("Milk");
    app.flush();
    assert_eq!(fs::read_to_string(&target).unwrap(), "+Milk\n");
    fs::write(&target, "-Tea\n").unwrap();
    app.reload();

    app.wait_for_screen("-Tea");
}
