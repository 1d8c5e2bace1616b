//! The settings file: its first version, and files that are damaged or newer.

use serde_json::Value;

use super::*;
use crate::Preference;

/// Users have files like this one. It is never edited; a later version gets a sample of its own.
const VERSION_1: &str = include_str!("samples/settings-1.json");

fn with_version_1() -> Watch {
    let mut watch = Watch::with(&[("Old", ""), ("Weekly", WEEKLY), ("Party", "-Cold:Brie\n")]);
    watch.installation = "1797800000";
    watch.put("settings.json", VERSION_1);
    watch
}

#[test]
fn version_1_opens_whole() {
    let watch = with_version_1();

    let mut app = watch.open();

    assert_eq!(app.settings_problem(), None);
    assert_eq!(app.hauls(), "Party 0/1, Weekly 1/4");
    assert_eq!(app.screen(), "#2 Produce, #3 Fridge, -Milk, -Stamps");
    assert_eq!(app.scroll(), Some((2, -14)));
    assert_eq!(app.category_color("Produce"), "#4FD1C5");
    assert!(app.preference(Preference::KeepDisplayOn) && app.preference(Preference::UseKeys));
    assert_eq!(app.usual()[..2], ["Oat milk", "Nails"]);
    let filed = ["Nails", "Bananas"].map(|text| app.category_for(text));
    assert_eq!(filed, ["Hardware", ""]);
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#1 Fridge, -Brie");
}

#[test]
fn version_1_is_written_back_with_nothing_missing() {
    let watch = with_version_1();
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();

    watch.open().open_list("Party").unwrap();

    let mut expected = json(VERSION_1);
    expected["lastList"] = "Party".into();
    assert_eq!(json(&watch.get("settings.json")), expected);
}

#[test]
fn damaged_settings_are_set_aside_and_every_list_opens() {
    let twice = r#"{"version":1,"categories":[{"name":"a"},{"name":"A"}]}"#;
    for damaged in ["", "\0\0\0", "[]", "{}", &VERSION_1[..200], twice] {
        let watch = Watch::weekly();
        watch.put("settings.json", damaged);

        let mut app = watch.open();

        assert_eq!(app.settings_problem(), Some(&Error::SettingsDamaged));
        assert_eq!(app.hauls(), "Party 0/1, Weekly 1/4, Starter Pack 0/20");
        assert_eq!(watch.backups(), [damaged.as_bytes()]);
        assert_eq!(watch.open().settings_problem(), None);
    }
}

#[test]
fn settings_damaged_under_the_running_app_are_written_again_from_memory() {
    let watch = with_version_1();
    let mut app = watch.open();
    app.set_scroll(None);
    app.flush();

    watch.put("settings.json", "{");
    app.open_list("Party").unwrap();
    drop(app);

    assert_eq!(watch.open().screen(), "#1 Fridge, -Brie");
}

#[test]
fn newer_settings_are_never_written_while_lists_still_are() {
    let understood = VERSION_1.replace(r#""version": 1"#, r#""version": 2, "new": []"#);
    for newer in [&understood, r#"{"version":2,"categories":7}"#] {
        let watch = Watch::with(&[("Weekly", "")]);
        watch.put("settings.json", newer);

        let mut app = watch.open();
        app.enter("Tea", "");
        app.flush();
        watch
            .store()
            .add("Weekly", &item("Jam"), Filing::Off)
            .unwrap();

        assert_eq!(app.settings_problem(), Some(&Error::SettingsNewer));
        assert_eq!(app.save_problem(), None);
        assert_eq!(watch.get("settings.json"), newer);
        assert_eq!(watch.file("Weekly"), "-Tea\n-Jam\n");
    }
}

#[test]
fn the_app_and_the_command_keep_each_others_history() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    watch
        .store()
        .add("Party", &item("Zqa"), Filing::Off)
        .unwrap();
    app.enter("Zqb", "");
    app.wait_for(|app| app.remembers("Zqa"));
    drop(app);

    let mut remembered = watch.store().suggest("zq");
    remembered.sort();
    assert_eq!(remembered, ["Zqa", "Zqb"]);
}
