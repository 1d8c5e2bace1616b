//! What counts as a trip, and when and where its order shows.

use super::*;
use crate::Preference::{HideChecked, LearnRoute, OwnAisleOrder};

const SHOP: &str = "-Produce:Apples\n-Dairy:Milk\n-Bakery:Bread\n-Frozen:Peas\n";
const USUAL: &str = "Produce Dairy Bakery Frozen";
const BACKWARDS: &str = "Frozen Bakery Dairy Produce";

fn shop() -> Watch {
    Watch::with(&[("Weekly", SHOP), ("Party", SHOP)])
}

fn learning(watch: &Watch) -> App {
    let mut app = watch.open();
    app.set_preference(LearnRoute, true);
    // The ticks that follow are then stored as glances.
    app.flush();
    app
}

fn taps(app: &mut App, items: &str) {
    items.split(' ').for_each(|item| app.tap(item));
}

fn walk_backwards(app: &mut App) {
    taps(app, "Peas Bread Milk Apples");
    app.set_all_checked(false).unwrap();
}

/// The order of the shop's four aisles, which the headers must agree with.
#[track_caller]
fn order(app: &App) -> String {
    let names = app.category_names();
    for row in app.rows().iter().filter(|row| row.item_id().is_none()) {
        assert_eq!(names[row.number() - 1], row.text());
    }
    let in_shop = names
        .into_iter()
        .filter(|name| USUAL.contains(name.as_str()));
    in_shop.collect::<Vec<_>>().join(" ")
}

/// Makes it seem that the last tick was so many minutes ago. The app may be open.
fn wait(watch: &Watch, minutes: i64) {
    // A change to the history has the ticks so far go into the settings file.
    (watch.store().type_in("Other", &item("Zqxv"), Filing::Off)).unwrap();
    let mut settings: serde_json::Value =
        serde_json::from_str(&watch.get("settings.json")).unwrap();
    let last = &mut settings["lists"]["Weekly"]["route"]["trip"]["lastTick"];
    *last = (last.as_i64().unwrap() - 60 * minutes).into();
    watch.put("settings.json", settings.to_string());
}

#[test]
fn no_tap_moves_a_row_and_the_order_shows_with_whatever_comes_next() {
    let nexts: [Action; 4] = [
        |app| app.set_all_checked(false).unwrap(),
        |app| app.clear_checked().unwrap(),
        |app| app.enter("Tea", ""),
        |app| {
            ["Party", "Weekly"]
                .into_iter()
                .for_each(|it| app.open_list(it).unwrap())
        },
    ];
    for next in nexts {
        let watch = shop();
        let mut app = learning(&watch);

        taps(&mut app, "Peas Bread Milk Apples");
        app.reload();
        app.flush();
        let changes = app.take_row_changes();
        assert!(changes
            .iter()
            .all(|it| matches!(it, RowChange::Change { .. })));
        assert_eq!(order(&app), USUAL);

        next(&mut app);
        assert_eq!(order(&app), BACKWARDS);
    }
}

#[test]
fn a_trip_spans_restarts_and_its_order_is_that_lists_alone() {
    let watch = shop();
    drop(learning(&watch));

    for item in ["Peas", "Bread", "Milk", "Apples"] {
        let mut app = watch.open();
        assert_eq!(order(&app), USUAL);
        app.tap(item);
    }

    assert_eq!(watch.store().show("Weekly").unwrap()[0].text, "Peas");
    let mut app = watch.open();
    assert_eq!(order(&app), BACKWARDS);
    app.open_list("Party").unwrap();
    assert_eq!(
        (order(&app), app.preference(LearnRoute)),
        (USUAL.into(), false)
    );
}

#[test]
fn clearing_the_ticked_items_ends_a_trip_also_from_another_list() {
    for open in ["Weekly", "Party"] {
        let watch = shop();
        let mut app = learning(&watch);
        taps(&mut app, "Peas Bread Milk");
        app.open_list(open).unwrap();

        app.clear_list("Weekly", true).unwrap();

        app.open_list("Weekly").unwrap();
        assert_eq!(order(&app), "Produce Frozen Bakery Dairy");
    }
}

#[test]
fn three_hours_without_a_tick_end_a_trip_and_so_does_a_clock_that_jumps_back() {
    for (minutes, expected) in [
        (175, USUAL),
        (180, "Produce Frozen Bakery Dairy"),
        (-999, "Produce Frozen Bakery Dairy"),
    ] {
        let watch = shop();
        taps(&mut learning(&watch), "Peas Bread Milk");

        wait(&watch, minutes);

        assert_eq!(order(&watch.open()), expected, "{minutes}");
    }
}

#[test]
fn the_order_of_a_trip_that_ran_out_waits_while_the_next_is_under_way() {
    let watch = shop();
    let mut app = learning(&watch);
    taps(&mut app, "Peas Bread");
    app.flush();
    wait(&watch, 200);
    app.reload();
    app.flush();

    app.tap("Apples");
    app.enter("Tea", "");
    assert_eq!(order(&app), USUAL);

    app.clear_checked().unwrap();
    assert_eq!(order(&app), "Produce Dairy Frozen Bakery");
}

#[test]
fn a_tick_that_was_taken_back_in_any_way_does_not_count() {
    let ways: [fn(&mut App, &Watch); 5] = [
        |app, _| app.tap("Peas"),
        |app, _| app.undo().unwrap(),
        |app, _| app.enter("2 peas", ""),
        |app, _| app.set_all_checked(false).unwrap(),
        |app, watch| {
            app.flush();
            watch
                .store()
                .set_checked("Weekly", &["peas".into()], false)
                .unwrap();
            app.wait_for(|app| app.current().checked == 0);
        },
    ];
    for take_back in ways {
        let watch = shop();
        let mut app = learning(&watch);
        app.set_preference(HideChecked, true);
        app.tap("Peas");

        take_back(&mut app, &watch);
        taps(&mut app, "Milk Apples");
        app.clear_checked().unwrap();

        assert_eq!(order(&app), "Dairy Produce Bakery Frozen");
    }
}

#[test]
fn the_last_tick_can_be_taken_back_and_the_trip_goes_on() {
    let watch = shop();
    let mut app = learning(&watch);

    taps(&mut app, "Peas Bread Milk Apples Apples");
    drop(app);
    let mut app = watch.open();
    assert_eq!(order(&app), USUAL);

    app.clear_checked().unwrap();
    assert_eq!(order(&app), "Produce Frozen Bakery Dairy");
}

#[test]
fn unticking_a_finished_list_by_hand_takes_nothing_back() {
    let watch = shop();
    let mut app = learning(&watch);

    taps(&mut app, "Peas Bread Milk Apples Apples Milk Bread Peas");
    assert_eq!(order(&app), USUAL);
    drop(app);

    assert_eq!(order(&watch.open()), BACKWARDS);
}

#[test]
fn check_all_and_ticks_from_outside_end_a_trip_but_are_no_part_of_it() {
    let watch = shop();
    let mut app = learning(&watch);
    app.flush();
    for (count, item) in (1..).zip(["Peas", "Bread", "Milk", "Apples"]) {
        watch
            .store()
            .set_checked("Weekly", &[item.into()], true)
            .unwrap();
        app.wait_for(|app| app.current().checked == count);
    }
    app.set_all_checked(false).unwrap();
    assert_eq!(order(&app), USUAL);

    taps(&mut app, "Peas Bread");
    app.set_all_checked(true).unwrap();
    assert_eq!(order(&app), "Produce Dairy Frozen Bakery");

    app.set_all_checked(false).unwrap();
    taps(&mut app, "Milk Apples");
    app.flush();
    watch.replace("Weekly", &SHOP.replace('-', "+"));
    app.wait_for(|app| app.current().checked == 4);
    assert_eq!(order(&app), "Produce Dairy Frozen Bakery");
    watch.replace("Weekly", SHOP);
    app.wait_for(|app| app.current().checked == 0);
    assert_eq!(order(&app), "Dairy Produce Frozen Bakery");
}

#[test]
fn a_list_that_is_cleared_from_outside_in_mid_trip_holds_still() {
    let watch = shop();
    let mut app = learning(&watch);
    taps(&mut app, "Peas Bread");
    app.flush();

    watch.replace("Weekly", "-Produce:Apples\n-Dairy:Milk\n");
    app.wait_for(|app| app.current().total == 2);

    assert_eq!(order(&app), USUAL);
    drop(app);
    assert_eq!(order(&watch.open()), "Produce Dairy Frozen Bakery");
}

#[test]
fn a_category_that_was_moved_by_hand_stays_and_one_that_was_recoloured_does_not() {
    let watch = shop();
    let mut app = learning(&watch);

    app.save_category("Dairy", "Dairy", "", 1).unwrap();
    let place = app.category_place("Bakery");
    app.save_category("Bakery", "Bakery", "#4FD1C5", place)
        .unwrap();
    (0..3).for_each(|_| {
        taps(&mut app, "Bread Peas Apples Milk");
        app.set_all_checked(false).unwrap();
    });

    assert_eq!(order(&app), "Dairy Bakery Frozen Produce");
    app.open_list("Party").unwrap();
    assert_eq!(order(&app), USUAL);
}

#[test]
fn turning_it_off_brings_the_earlier_order_back_and_forgets_the_trips() {
    for has_own_order in [false, true] {
        let watch = shop();
        let mut app = watch.open();
        app.set_preference(OwnAisleOrder, has_own_order);
        app.save_category("Bakery", "Bakery", "", 1).unwrap();
        let earlier = app.category_names();
        app.set_preference(LearnRoute, true);
        assert_eq!(app.category_names(), earlier);
        walk_backwards(&mut app);
        app.save_category("Dairy", "Dairy", "", 1).unwrap();

        app.set_preference(LearnRoute, false);
        assert_eq!(app.category_names(), earlier);
        assert_eq!(app.preference(OwnAisleOrder), has_own_order);

        app.set_preference(LearnRoute, true);
        assert_eq!(app.category_names(), earlier);
    }
}

#[test]
fn the_route_follows_renames_and_comes_back_with_an_undone_deletion() {
    let watch = shop();
    let mut app = learning(&watch);
    taps(&mut app, "Peas Bread");
    app.rename_list("Weekly", "Market").unwrap();
    let place = app.category_place("Frozen");
    app.save_category("Frozen", "Ice", "", place).unwrap();
    taps(&mut app, "Milk Apples");
    app.set_all_checked(false).unwrap();
    let learnt = app.category_names();
    assert_eq!(
        (learnt[0].as_str(), order(&app).as_str()),
        ("Ice", "Bakery Dairy Produce")
    );

    app.delete_category("Ice").unwrap();
    app.undo().unwrap();
    app.delete_list("Market").unwrap();
    app.undo().unwrap();
    assert_eq!(
        (app.category_names(), app.preference(LearnRoute)),
        (learnt, true)
    );

    app.delete_list("Market").unwrap();
    app.create_list("Market").unwrap();
    assert!(!app.preference(LearnRoute));
}

#[test]
fn it_is_offered_once_after_a_trip_against_the_order_and_learns_from_that_trip() {
    let watch = shop();
    let mut app = watch.open();
    for nearly_in_order in ["Apples Milk Bread Peas", "Milk Apples Bread Peas"] {
        taps(&mut app, nearly_in_order);
        assert!(!app.offers_route());
        app.set_all_checked(false).unwrap();
    }
    taps(&mut app, "Peas Bread Milk");
    assert!(!app.offers_route());
    app.tap("Apples");
    assert!(app.offers_route());
    drop(app);

    let mut app = watch.open();
    assert_eq!((app.offers_route(), order(&app)), (true, USUAL.into()));
    app.mark_route_offered();
    app.open_list("Party").unwrap();
    walk_backwards(&mut app);
    assert!(!app.offers_route());

    app.open_list("Weekly").unwrap();
    assert!(!app.offers_route());
    app.set_preference(LearnRoute, true);
    assert_eq!(order(&app), BACKWARDS);
}

#[test]
fn after_the_offer_a_list_that_does_not_learn_stores_nothing() {
    let watch = shop();
    watch.open().mark_route_offered();
    let settings = watch.get("settings.json");

    taps(&mut watch.open(), "Peas Bread");

    assert_eq!(watch.get("settings.json"), settings);
}

#[test]
fn a_bad_value_in_a_route_costs_that_value_alone() {
    let watch = shop();
    walk_backwards(&mut learning(&watch));
    (watch.store().type_in("Other", &item("Zqxv"), Filing::Off)).unwrap();
    watch.put(
        "settings.json",
        watch
            .get("settings.json")
            .replace("\"trips\":[", "\"trips\":[7,"),
    );

    let app = watch.open();

    let place = "lists.Weekly.route.trips.1";
    assert_eq!(
        app.settings_problem(),
        Some(&Error::SettingIgnored(place.into()))
    );
    assert_eq!(order(&app), BACKWARDS);
}

#[test]
fn a_tick_follows_its_item_to_a_new_name_and_aisle() {
    let watch = shop();
    let mut app = learning(&watch);
    taps(&mut app, "Peas Bread Apples");
    let [peas, bread] = ["Peas", "Bread"].map(|it| app.id(it));

    app.set_text(peas, "Beans").unwrap();
    app.tap("Beans");
    app.set_category(bread, "Dairy").unwrap();
    app.clear_checked().unwrap();

    assert_eq!(order(&app), "Dairy Produce Bakery Frozen");
}
