//! Changes that are not saved when the app ends.

use super::*;

const NOTE: &str = ".unsaved.json";

/// The app, with a copy under way that keeps it from saving the open list.
fn held_up(watch: &Watch) -> (App, fs::File) {
    let mut app = watch.open();
    app.lists();
    (app, begin_copy(&watch.path("Weekly"), WEEKLY))
}

#[test]
fn they_are_saved_at_the_next_start_whether_the_app_was_closed_or_killed() {
    for end in [drop, App::kill] {
        let watch = Watch::weekly();
        let (mut app, copy) = held_up(&watch);
        app.enter("Tea", "");
        app.flush();

        end(app);
        drop(copy);
        assert_eq!(watch.file("Weekly"), WEEKLY);

        assert!(watch.open().find("Tea").is_some());
        assert_eq!(watch.file("Weekly"), format!("{WEEKLY}-Tea\n"));
        assert!(!watch.data().join(NOTE).exists());
    }
}

#[test]
fn they_are_shown_at_a_start_that_still_cannot_save_them() {
    let watch = Watch::weekly();
    let (mut app, copy) = held_up(&watch);
    app.enter("Tea", "");
    drop(app);

    let mut app = watch.open();
    app.tap("Tea");
    drop((app, copy));
    drop(watch.open());

    assert_eq!(watch.file("Weekly"), format!("{WEEKLY}+Tea\n"));
}

#[test]
fn an_item_stays_in_its_list_until_the_other_has_it_while_third_lists_are_saved() {
    let watch = Watch::weekly();
    let (mut app, copy) = held_up(&watch);
    app.open_list("Party").unwrap();

    app.send("Brie", "Weekly");
    app.create_list("Camp").unwrap();
    app.enter("Tent", "");
    app.flush();

    assert_eq!(watch.file("Party"), "-Dairy:Brie\n");
    assert_eq!(watch.file("Camp"), "-Tent\n");
    drop((copy, app));
    assert_eq!(watch.open().hauls(), "Camp 0/1, Party 0/0, Weekly 1/5");
}

#[test]
fn wherever_the_next_start_dies_a_deletion_is_not_made_again_to_a_new_list() {
    for last in 0.. {
        let watch = Watch::weekly();
        watch.write("Camp", "-Tent\n");
        watch.put(NOTE, include_str!("samples/unsaved-1.json"));
        let places = watch.places();
        let faults = places.folder.files.faults.clone();
        faults.fail(last..usize::MAX);

        drop(watch.open_in(places));
        drop(watch.open());

        let case = format!("{last} of {:?}", faults.operations());
        assert_eq!(watch.file("Party"), "-Tent\n", "{case}");
        let weekly = "+Produce:Apples\n-Dairy:Milk\n-Stamps\n-Drinks:Tea\n";
        assert!(watch.file("Weekly").starts_with(weekly), "{case}");
        if faults.operations().len() <= last {
            assert_eq!(watch.file("Weekly"), weekly);
            break;
        }
    }
}

#[test]
fn two_apps_both_leave_theirs() {
    let watch = Watch::weekly();
    let mut second = watch.open();
    let (mut first, copy) = held_up(&watch);

    first.enter("Tea", "");
    second.enter("Jam", "");
    drop((first, second, copy));

    assert!(watch.open().screen().ends_with("-Jam, -Stamps, -Tea"));
}

#[test]
fn a_note_that_cannot_be_read_is_set_aside_and_not_written_over() {
    let watch = Watch::weekly();
    let newer = r#"{"version":3,"jobs":["new"]}"#;
    watch.put(NOTE, newer);
    let (mut app, copy) = held_up(&watch);

    app.enter("Tea", "");
    drop((app, copy));

    assert!(watch.open().find("Tea").is_some());
    assert_eq!(watch.backups(), [newer.as_bytes()]);
}

#[test]
fn if_a_reboot_has_taken_them_the_next_start_says_so_once() {
    for reboots in [true, false] {
        let watch = Watch::weekly();
        // A folder in its place keeps the note out of the data folder, as a full disk would.
        let (mut app, copy) = held_up(&watch);
        fs::write(watch.data().join("backup"), "").unwrap();
        fs::create_dir(watch.data().join(NOTE)).unwrap();
        app.enter("Tea", "");
        drop((app, copy));
        if reboots {
            fs::remove_dir_all(watch.home.path().join("cache")).unwrap();
        }

        let app = watch.open();

        assert_eq!(
            app.settings_problem(),
            reboots.then_some(&Error::ChangesLost)
        );
        assert_eq!(app.find("Tea").is_none(), reboots);
        drop(app);
        assert_eq!(watch.open().settings_problem(), None);
    }
}
