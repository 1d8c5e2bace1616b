//! Making, renaming, deleting and opening lists, and the Starter Pack.

use super::*;

#[test]
fn a_new_list_opens_and_is_there_while_empty() {
    let watch = Watch::weekly();

    watch.open().create_list(" Büro ").unwrap();

    let mut app = watch.open();
    assert_eq!(app.current().name, "Büro");
    assert_eq!(app.hauls(), "Büro 0/0, Party 0/1, Weekly 1/4");
}

#[test]
fn a_name_that_cannot_be_used_is_refused_and_nothing_is_written() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    // The app has not heard of this one yet.
    watch.write("Fresh", "-Tea\n");
    let before = names_in(&watch.data());

    for (name, reason) in [
        (" ", Error::NameEmpty),
        ("pârty", Error::NameTaken),
        ("Fresh", Error::NameTaken),
        ("Default", Error::NameReserved),
        ("startzettel", Error::NameReserved),
        ("a/b", Error::ListNameSlash),
        ("../x", Error::ListNameSlash),
        (".x", Error::ListNameDot),
        (&"é".repeat(101), Error::ListNameTooLong),
    ] {
        assert_eq!(app.create_list(name), Err(reason.clone()));
        assert_eq!(app.rename_list("Weekly", name), Err(reason));
    }

    drop(app);
    assert_eq!(names_in(&watch.data()), before);
    assert_eq!(names_in(watch.home.path()), ["data"]);
    assert_eq!(watch.file("Fresh"), "-Tea\n");
}

#[test]
fn a_renamed_list_keeps_its_bytes_and_how_it_was_shown() {
    let typed = "Dairy:\r\n* Milk\r\n";
    let watch = Watch::with(&[("Weekly", typed)]);
    let mut app = watch.open();
    app.set_folded("Dairy", true);

    app.rename_list("Weekly", "WEEKLY").unwrap();
    drop(app);

    let mut app = watch.open();
    assert_eq!(app.hauls(), "WEEKLY 0/1");
    assert_eq!(app.screen(), "#2 Dairy");
    assert_eq!(watch.file("WEEKLY"), typed);
}

#[test]
fn a_deleted_list_goes_to_the_backup_folder_and_another_opens() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.delete_list("Weekly").unwrap();
    app.flush();

    assert_eq!(app.current().name, "Party");
    assert!(!watch.path("Weekly").exists());
    assert_eq!(
        watch.get("backup/000001-deleted~Weekly-shopper.txt"),
        WEEKLY
    );
    let gone = Err(Error::NoSuchList("Weekly".into()));
    assert_eq!(app.open_list("Weekly"), gone);
}

#[test]
fn the_backup_folder_keeps_the_newest_hundred_files() {
    let watch = Watch::weekly();
    (1..=100).for_each(|n| watch.put(&format!("backup/{n:06}~a-shopper.txt"), n.to_string()));

    watch.open().clear_list("Weekly", false).unwrap();

    let backups = watch.backups();
    assert_eq!(backups.len(), 100);
    assert_eq!([&backups[0], &backups[99]], [b"2", WEEKLY.as_bytes()]);
}

#[test]
fn routine_backups_never_push_out_a_deleted_list_nor_the_other_way_round() {
    let watch = Watch::weekly();
    watch.open().delete_list("Weekly").unwrap();
    (2..=101).for_each(|n| watch.put(&format!("backup/{n:06}~a-shopper.txt"), n.to_string()));

    watch.open().clear_list("Party", false).unwrap();
    watch.open().delete_list("Party").unwrap();

    let backups = watch.backups();
    assert_eq!(backups.len(), 102);
    assert_eq!([&backups[0], &backups[1]], [WEEKLY.as_bytes(), b"3"]);
}

#[test]
fn the_backup_folder_keeps_sixteen_mebibytes_and_spares_the_users_own_files() {
    let watch = Watch::weekly();
    let folder = watch.data().join("backup");
    watch.put("backup/mine", "");
    for name in ["1~a", "2~a", "3~a"] {
        begin_copy(&folder.join(name), "").set_len(6 << 20).unwrap();
    }

    watch.open().clear_list("Weekly", false).unwrap();

    let kept = ["000004~Weekly-shopper.txt", "2~a", "3~a", "mine"];
    assert_eq!(names_in(&folder), kept);
}

#[test]
fn the_last_list_opened_is_shown_at_the_next_start() {
    let watch = Watch::weekly();

    for list in ["Party", "Weekly"] {
        watch.open().open_list(list).unwrap();

        assert_eq!(watch.open().current().name, list);
    }
}

#[test]
fn with_no_list_there_is_one_that_gets_a_file_with_its_first_item() {
    let watch = Watch::with(&[]);
    let mut app = watch.open();
    assert_eq!(app.hauls(), "Shopping 0/0");
    assert_eq!(names_in(&watch.data()), ["settings.json"]);

    app.enter("Tea", "");
    app.flush();

    assert_eq!(watch.file("Shopping"), "-Tea\n");
    watch.write("Weekly", WEEKLY);
    assert_eq!(watch.open().current().name, "Shopping");
}

#[test]
fn deleting_the_list_with_no_file_spares_a_file_that_has_just_arrived() {
    let watch = Watch::with(&[]);
    let mut app = watch.open();
    watch.write("Shopping", "-Tea\n");

    app.delete_list("Shopping").unwrap();

    app.wait_for_screen("-Tea");
}

#[test]
fn a_whole_file_can_be_written_and_read_by_list_name_alone() {
    let watch = Watch::with(&[]);
    let mut app = watch.open();

    app.write_file("Party", "* Brie\n").unwrap();
    assert_eq!(app.screen(), "-Brie");
    app.tap("Brie");

    assert_eq!(app.read_file("Party").as_deref(), Some("+Brie\n"));
    assert_eq!(app.write_file("../x", "-a\n"), Err(Error::ListNameSlash));
    assert_eq!(app.read_file("../data/Party"), None);
}

#[test]
fn the_first_start_shows_two_items_in_each_category_in_the_watchs_language() {
    for (code, title, milk) in [
        ("en", "Starter Pack", "Milk"),
        ("de", "Startzettel", "Milch"),
        ("fr", "Liste d'essai", "Lait"),
    ] {
        let mut watch = Watch::new();
        watch.language = language(code);

        let mut app = watch.open();

        assert!(app.is_starter_pack());
        assert_eq!(app.hauls(), format!("{title} 0/20"));
        let headers: Vec<_> = app.rows().iter().filter_map(Row::remaining).collect();
        assert_eq!(headers, [2; 10]);
        assert!(watch.file("default").contains(&format!("-Dairy:{milk}\n")));
    }
}

#[test]
fn a_users_list_is_shown_rather_than_the_starter_pack_which_takes_no_moves() {
    let watch = Watch::new();
    watch.write("Weekly", WEEKLY);

    let mut app = watch.open();

    assert_eq!(app.current().name, "Weekly");
    assert_eq!(app.hauls(), "Weekly 1/4, Starter Pack 0/20");
    assert_eq!(app.move_targets().len(), 1);
    app.open_list("default").unwrap();
    let targets = app.move_targets().into_iter().map(|list| list.title);
    assert_eq!(targets.collect::<Vec<_>>(), ["Starter Pack", "Weekly"]);
}

#[test]
fn a_cleared_or_deleted_starter_pack_returns_only_after_a_reinstall() {
    let ways: [Action; 2] = [
        |app| app.clear().unwrap(),
        |app| app.delete_list("default").unwrap(),
    ];
    for get_rid_of in ways {
        let mut watch = Watch::new();

        get_rid_of(&mut watch.open());

        assert_eq!(watch.open().current().total, 0);
        watch.installation = "second";
        assert_eq!(watch.open().hauls(), "Starter Pack 0/20");
    }
}

#[test]
fn a_reinstall_never_replaces_what_the_starter_pack_holds() {
    for content in [&b"+Mine\n"[..], b"\0\x01\x02\0\0\0\xff"] {
        let mut watch = Watch::with(&[]);
        watch.write("default", content);

        watch.installation = "second";
        assert!(watch.open().is_starter_pack());

        assert_eq!(fs::read(watch.path("default")).unwrap(), content);
    }
}
