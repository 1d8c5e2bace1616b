//! How many file operations things take, and on which thread.

use super::*;

fn count(app: &App, operation: &str) -> usize {
    let operations = app.faults.operations();
    operations.iter().filter(|done| **done == operation).count()
}

#[test]
fn a_burst_of_ticks_and_adds_does_no_file_operation_on_the_calling_thread() {
    let watch = Watch::with(&[("Weekly", &numbered(200))]);
    let mut app = watch.open();
    let ids: Vec<_> = app.rows().iter().filter_map(Row::item_id).collect();
    app.faults.fail(0..0);

    for id in ids {
        app.toggle(id).unwrap();
        app.poll();
        app.take_list_changes();
    }
    app.add_filed("Zqxv").unwrap();
    app.flush();

    assert_eq!(app.faults.operations_here(), [""; 0]);
    assert_eq!(
        watch.file("Weekly"),
        numbered(200).replace('-', "+") + "-Zqxv\n"
    );
}

#[test]
fn a_tick_in_an_aisle_leaves_the_settings_file_alone() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let settings = watch.get("settings.json");

    app.tap("Milk");
    app.tap("Apples");
    app.flush();
    assert_eq!(watch.get("settings.json"), settings);

    // The ticks are there for the offer at the next start, beside what another program has saved.
    watch
        .store()
        .type_in("Party", &item("Tea"), Filing::Off)
        .unwrap();
    app.reload();
    app.flush();
    drop(app);
    let settings: serde_json::Value = serde_json::from_str(&watch.get("settings.json")).unwrap();
    let ticks = settings["lists"]["Weekly"]["route"]["trip"]["ticks"].as_array();
    assert_eq!(ticks.map(Vec::len), Some(2));
    assert_eq!(settings["history"][0]["name"], "Tea");
}

#[test]
fn the_start_reads_one_list_of_a_hundred_and_listing_reads_the_others_once() {
    let watch = Watch::with(&[("List 0", WEEKLY)]);
    (1..100).for_each(|n| watch.write(&format!("List {n}"), WEEKLY));

    let mut app = watch.open();
    let settings_and_list = 2;
    assert_eq!(count(&app, "read"), settings_and_list);
    app.faults.fail(0..0);
    assert_eq!(app.lists().len(), 100);
    app.take_list_changes();
    app.move_targets();
    app.flush();

    assert_eq!(count(&app, "read"), 99);
}

#[test]
fn prepared_lists_are_not_read_on_the_calling_thread() {
    let watch = Watch::with(&[("List 0", WEEKLY), ("List 1", WEEKLY), ("List 2", WEEKLY)]);
    let expected = watch.open().move_targets();
    let mut app = watch.open();
    app.flush();
    app.faults.fail(0..0);

    app.prepare_lists();
    app.flush();

    assert_eq!(expected.len(), 3);
    assert_eq!(app.move_targets(), expected);
    assert_eq!(app.faults.operations_here(), [""; 0]);
}

#[test]
fn an_idle_app_does_no_file_operation_and_is_not_woken_by_its_own_saves() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.enter("Tea", "");
    app.flush();
    app.faults.fail(0..0);

    // Longer than the pause between saves. A slow machine can only make this pass.
    let woken = app.woken.recv_timeout(Duration::from_millis(700));

    assert!(woken.is_err());
    assert_eq!(app.faults.operations(), [""; 0]);
}

#[test]
fn opening_and_closing_the_app_writes_nothing() {
    let watch = Watch::weekly();
    // The first look at a list notes its items, so that later ones can be marked as new.
    drop(watch.open());

    let faults = watch.open().faults.clone();

    assert!(!faults.operations().contains(&"create"));
}

#[test]
fn a_long_list_is_ticked_in_place_and_still_followed() {
    let watch = Watch::with(&[("Weekly", &numbered(200))]);
    let mut app = watch.open();
    app.tap("Item no1");
    app.flush();
    assert_eq!(count(&app, "patch"), 1);
    assert!(app.woken.recv_timeout(Duration::from_millis(200)).is_err());

    (watch
        .store()
        .set_checked("Weekly", &["Item no2".into()], true))
    .unwrap();
    app.wait_for(|app| app.current().checked == 2);
    watch.write("Weekly", "-Tea\n");
    app.wait_for_screen("-Tea");
}
