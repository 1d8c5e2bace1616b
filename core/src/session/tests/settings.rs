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
    assert_eq!(app.usual()[..3], ["Butter", "Oat milk", "Nails"]);
    let filed = ["Nails", "Bananas"].map(|text| app.category_for(text));
    assert_eq!(filed, ["Hardware", ""]);
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#1 Fridge, -Brie");
}

/// Opening a list that has ticks notes their time, which version 1 did not have at first.
fn saved_settings(watch: &Watch) -> Value {
    let mut saved: Value = serde_json::from_str(&watch.get("settings.json")).unwrap();
    saved["lists"]["Weekly"]
        .as_object_mut()
        .unwrap()
        .remove("trolley");
    saved
}

#[test]
fn version_1_is_written_back_with_nothing_missing() {
    let watch = with_version_1();
    let json = |text: &str| serde_json::from_str::<Value>(text).unwrap();

    watch.open().open_list("Party").unwrap();

    let mut expected = json(VERSION_1);
    expected["lastList"] = "Party".into();
    assert_eq!(saved_settings(&watch), expected);
}

#[test]
fn damaged_settings_are_set_aside_and_every_list_opens() {
    for damaged in ["", "\0\0\0", "[]", "{}", &VERSION_1[..200]] {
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
            .type_in("Weekly", &item("Jam"), Filing::Off)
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
        .type_in("Party", &item("Zqa"), Filing::Off)
        .unwrap();
    app.enter("Zqb", "");
    app.wait_for(|app| app.remembers("Zqa"));
    drop(app);

    let mut remembered = watch.store().suggest("zq");
    remembered.sort();
    assert_eq!(remembered, ["Zqa", "Zqb"]);
}

#[test]
fn one_bad_value_costs_that_value_alone() {
    let sound: Value = serde_json::from_str(VERSION_1).unwrap();
    let colored = sound["categories"]
        .as_array()
        .unwrap()
        .iter()
        .position(|it| it["color"].is_string());
    let color = format!("/categories/{}/color", colored.unwrap());
    for (pointer, bad) in [
        (color.as_str(), "#f00".into()),
        (color.as_str(), 7.into()),
        ("/lists/Weekly/scroll", "top".into()),
        ("/lists/Weekly/folded", Value::Null),
        ("/keepDisplayOn", "yes".into()),
        ("/history/0/last", "x".into()),
        ("/version", "one".into()),
    ] {
        let (watch, mut settings) = (with_version_1(), sound.clone());
        *settings.pointer_mut(pointer).unwrap() = bad;
        watch.put("settings.json", settings.to_string());

        let app = watch.open();

        let key = pointer.rsplit('/').next().unwrap();
        assert!(
            matches!(app.settings_problem(), Some(Error::SettingIgnored(it)) if it.ends_with(key))
        );
        assert_eq!(watch.backups(), [settings.to_string().as_bytes()]);
        let mut saved = saved_settings(&watch);
        let parent = saved
            .pointer_mut(&pointer[..pointer.rfind('/').unwrap()])
            .unwrap();
        parent[key] = sound.pointer(pointer).unwrap().clone();
        assert_eq!(saved, sound, "{pointer}");
        assert_eq!(watch.open().settings_problem(), None);
    }
}

#[test]
fn a_category_that_is_there_twice_costs_only_the_second() {
    let watch = Watch::weekly();
    let twice = r#"{"version":1,"categories":[{"name":"a"},{"name":"A"},{"builtin":"dairy","name":"b:c"}]}"#;
    watch.put("settings.json", twice);

    let app = watch.open();

    let named = "categories.2.name, categories.3.name".to_owned();
    assert_eq!(app.settings_problem(), Some(&Error::SettingIgnored(named)));
    assert_eq!(app.category_names(), ["a", "Dairy"]);
}

#[test]
fn unknown_keys_survive_a_save_by_the_app_and_by_the_command() {
    let (watch, mut settings) = (
        with_version_1(),
        serde_json::from_str::<Value>(VERSION_1).unwrap(),
    );
    let places = ["", "/categories/0", "/lists/Weekly", "/history/0"];
    for place in places {
        settings.pointer_mut(place).unwrap()["later"] = serde_json::json!({ "at": [place] });
    }
    watch.put("settings.json", settings.to_string());

    watch.open().open_list("Party").unwrap();
    watch
        .store()
        .type_in("Party", &item("Zqa"), Filing::Off)
        .unwrap();

    let saved: Value = serde_json::from_str(&watch.get("settings.json")).unwrap();
    assert_eq!(saved["lastList"], "Party");
    for place in places {
        assert_eq!(saved.pointer(place).unwrap()["later"]["at"][0], place);
    }
}
