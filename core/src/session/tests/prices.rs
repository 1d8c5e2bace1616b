//! Prices on the screen and in their file.

use proptest::collection::vec;

use super::*;
use crate::{seeded, ItemChanges, Preference};

const FILE: &str = "prices.json";
const SAMPLE: &str = include_str!("samples/prices-1.json");
const SAMPLE_2: &str = include_str!("samples/prices-2.json");

fn priced() -> Watch {
    let watch = Watch::with(&[
        ("Weekly", "-Produce:3 lemons\n+Dairy:2 l Milk\n-Stamps\n"),
        ("Party", "-Lemon\n"),
    ]);
    watch.put(FILE, SAMPLE);
    watch
}

/// The basket, the whole list, and how many items have no price.
fn totals(app: &App) -> String {
    let totals = app.totals();
    format!("{} {} {}", totals.checked, totals.total, totals.unpriced)
}

fn price(app: &App, text: &str) -> String {
    app.price_of(text)
        .map(|it| it.to_string())
        .unwrap_or_default()
}

#[test]
fn a_price_is_known_on_every_list_and_outlasts_its_items() {
    let watch = priced();
    let mut app = watch.open();
    assert_eq!(totals(&app), "1.29 2.64 1");

    app.set_price("2 stamps", "0,85 €").unwrap();
    assert_eq!(
        (totals(&app), steps(app.take_row_changes())),
        ("1.29 3.49 0".into(), "change 4".into())
    );
    app.delete_list("Weekly").unwrap();
    drop(app);

    let mut app = watch.open();
    app.enter("10 Stamps", "");
    assert_eq!(totals(&app), "0.00 8.95 0");
    let row = app.item(app.id("stamps")).unwrap();
    assert_eq!(
        [row.price(), row.cost()].map(|it| it.unwrap().to_string()),
        ["0.85", "8.50"]
    );
}

#[test]
fn the_file_is_written_as_its_sample_and_the_list_file_has_no_price() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    for (text, price) in [
        ("2 Lemons", "0.45"),
        ("Tea", "3"),
        ("Milk", "1.29"),
        ("tea", ""),
    ] {
        app.set_price(text, price).unwrap();
    }
    app.flush();
    watch
        .store()
        .set_price(None, "2 l Milk", "1.19".parse().ok())
        .unwrap();

    assert_eq!(
        (watch.get(FILE), watch.file("Weekly")),
        (SAMPLE_2.into(), WEEKLY.into())
    );
}

#[test]
fn a_list_keeps_its_own_price_and_the_others_use_the_latest() {
    let watch = priced();
    watch.write("Corner", "");
    let mut app = watch.open();
    let everywhere = |app: &mut App| {
        let lists = Vec::from_iter(app.lists().into_iter().map(|it| it.name));
        let prices = lists.iter().map(|list| {
            app.open_list(list).unwrap();
            price(app, "milk")
        });
        Vec::from_iter(prices).join(" ")
    };
    let mut set = |list: &str, sum: &str| {
        app.open_list(list).unwrap();
        app.set_price("Milk", sum).unwrap();
        everywhere(&mut app)
    };

    assert_eq!(set("Weekly", "1"), "1.00 1.00 1.00");
    assert_eq!(set("Party", "2"), "2.00 2.00 1.00");
    assert_eq!(set("Weekly", "3"), "3.00 2.00 3.00");
    app.rename_list("Weekly", "Saturday").unwrap();
    drop(app);

    let mut app = watch.open();
    assert_eq!(everywhere(&mut app), "3.00 2.00 3.00");
    app.undo().unwrap();
    assert_eq!(everywhere(&mut app), "2.00 2.00 1.00");
    app.set_price("Milk", "").unwrap();
    assert_eq!(everywhere(&mut app), "2.00 2.00 2.00");
}

#[test]
fn a_tick_changes_one_row_and_its_header_and_leaves_the_prices_file_alone() {
    let watch = priced();
    let mut app = watch.open();
    let before = fs::metadata(watch.data().join(FILE))
        .unwrap()
        .modified()
        .unwrap();

    app.tap("lemons");
    app.flush();

    assert_eq!(
        (totals(&app), steps(app.take_row_changes())),
        ("2.64 2.64 1".into(), "change 1, change 0".into())
    );
    assert_eq!(
        fs::metadata(watch.data().join(FILE))
            .unwrap()
            .modified()
            .unwrap(),
        before
    );
}

#[test]
fn a_dialog_saves_its_price_under_the_new_name_or_saves_nothing() {
    let watch = priced();
    let mut app = watch.open();
    let changes = |text: &str, price: &str| ItemChanges {
        text: Some(text.into()),
        price: Some(price.into()),
        ..ItemChanges::default()
    };
    let (id, screen) = (app.id("lemons"), app.screen());

    assert!(matches!(
        app.edit(id, &changes("Limes", "-1")),
        Err(Error::BadPrice { .. })
    ));
    assert!(matches!(
        app.add_edited(&changes("Limes", "x")),
        Err(Error::BadPrice { .. })
    ));
    assert_eq!(app.edit(id, &changes("Stamps", "1")), Err(Error::NameTaken));
    assert_eq!((app.screen(), totals(&app)), (screen, "1.29 2.64 1".into()));

    app.edit(id, &changes("2 Limes", "0.3")).unwrap();
    app.add_edited(&changes("Tea", "2")).unwrap();
    assert_eq!(
        (totals(&app), price(&app, "lemon")),
        ("1.29 3.89 1".into(), "0.45".into())
    );
}

#[test]
fn the_running_totals_are_those_that_the_command_adds_up_afresh() {
    const TEXTS: [&str; 6] = [
        "lemon",
        "3 lemons",
        "2 l milk",
        "2 x 400g beans",
        "Tea",
        "tea x4",
    ];
    seeded::check(12, vec((0..9, 0..TEXTS.len()), 0..30), |actions| {
        let watch = priced();
        let mut app = watch.open();
        for (action, text) in actions.into_iter().map(|(action, at)| (action, TEXTS[at])) {
            // A refusal is an outcome like any other here.
            let _ = match (action, app.find(text)) {
                (0, _) => app.set_price(text, "0.10"),
                (1, _) => app.set_price(text, ""),
                (2, _) => app.undo(),
                (3, _) => app.set_all_checked(true),
                (4, Some(id)) => app.remove(id),
                (5, Some(id)) => app.set_text(id, "5 Figs"),
                (6 | 7, Some(id)) => app.toggle(id),
                _ => app.add(text, "Shed", Filing::Off),
            };
            app.set_preference(Preference::HideChecked, action % 2 == 0);
        }
        app.flush();

        let (store, mut afresh) = (watch.store(), crate::Totals::default());
        let rate_of = store.rates("Weekly").unwrap();
        for Entry { text, checked, .. } in store.show("Weekly").unwrap() {
            afresh.add(
                rate_of(&text).map(|it| it.cost_of(&text, watch.language)),
                checked,
            );
        }
        assert_eq!(app.totals(), afresh);
    });
}

#[test]
fn the_app_and_the_command_keep_each_others_prices() {
    let watch = priced();
    let mut app = watch.open();

    std::thread::scope(|scope| {
        scope.spawn(|| {
            for n in 0..15 {
                let price = "2".parse().ok();
                watch
                    .store()
                    .set_price(None, &format!("theirs n{n}"), price)
                    .unwrap();
            }
        });
        for n in 0..15 {
            app.set_price(&format!("ours n{n}"), "1").unwrap();
            app.flush();
        }
    });

    let has_all = |app: &mut App| {
        (0..15).all(|n| {
            price(app, &format!("ours n{n}")) + &price(app, &format!("theirs n{n}")) == "1.002.00"
        })
    };
    app.wait_for(has_all);
    drop(app);
    assert!(has_all(&mut watch.open()));
}

#[test]
fn a_failed_save_is_told_and_whichever_step_fails_no_price_is_lost() {
    for step in 0.. {
        let watch = priced();
        let mut app = watch.open();
        app.faults.fail(step..step + 1);

        app.set_price("Stamps", "1").unwrap();
        app.flush();
        let has_failed = app.faults.operations().len() > step;
        assert!(app.save_problem().is_some() || watch.get(FILE).contains("Stamps"));
        app.set_price("Stamps", "2").unwrap();
        drop(app);

        assert_eq!(totals(&watch.open()), "1.29 4.64 0", "{step}");
        if !has_failed {
            break;
        }
    }
}

#[test]
fn a_price_that_cannot_be_saved_yet_waits_for_the_next_start() {
    let watch = priced();
    let copy = begin_copy(&watch.data().join(FILE), SAMPLE);
    let mut app = watch.open();
    app.set_price("Stamps", "1").unwrap();
    drop(app);
    assert_eq!(totals(&watch.open()), "1.29 3.64 0");
    assert_eq!(watch.get(FILE), SAMPLE);

    drop(copy);
    drop(watch.open());

    assert!(watch.get(FILE).contains("\"Stamps\": \"1.00\""));
}

#[test]
fn a_damaged_file_is_told_used_as_far_as_it_goes_and_backed_up_before_a_change() {
    let one_bad = SAMPLE.replace("\"0.45\"", "\"cheap\"");
    for (damaged, milk) in [
        (&one_bad[..], "1.29"),
        (&SAMPLE[..30], ""),
        ("[]", ""),
        ("{\"version\":1,\"prices\":7}", ""),
    ] {
        let watch = priced();
        watch.put(FILE, damaged);
        let mut app = watch.open();
        assert_eq!(
            (app.settings_problem(), price(&app, "milk")),
            (Some(&Error::PricesDamaged), milk.into())
        );
        assert_eq!(watch.get(FILE), damaged);

        app.set_price("Stamps", "1").unwrap();
        drop(app);

        let app = watch.open();
        assert_eq!(watch.backups(), [damaged.as_bytes()]);
        assert_eq!(
            (
                app.settings_problem(),
                price(&app, "milk") + &price(&app, "stamps")
            ),
            (None, format!("{milk}1.00"))
        );
    }
}

#[test]
fn a_file_that_was_edited_by_hand_may_be_unsorted_and_its_last_price_for_a_name_counts() {
    let unsorted = r#"{"Tea": "2", "Milk": "0.99", "Bread": 3, "Milk": "1.29"}"#;
    for (prices, expected) in [(unsorted, ["3.00", "1.29", "2.00"]), ("null", [""; 3])] {
        let watch = priced();
        watch.put(FILE, format!(r#"{{"version": 1, "prices": {prices}}}"#));

        let app = watch.open();

        assert_eq!(app.settings_problem(), None);
        assert_eq!(["bread", "milk", "tea"].map(|it| price(&app, it)), expected);
    }
}

#[test]
fn a_newer_file_is_used_and_never_written_and_unknown_keys_are_kept() {
    let watch = priced();
    let newer = SAMPLE.replace("\"version\": 1", "\"version\": 3");
    watch.put(FILE, &newer);
    let mut app = watch.open();

    assert_eq!(app.set_price("Tea", "1"), Err(Error::PricesNewer));
    assert_eq!(
        watch.store().set_price(None, "Milk", None),
        Err(Error::PricesNewer)
    );
    assert_eq!(
        (totals(&app), watch.get(FILE)),
        ("1.29 2.64 1".into(), newer)
    );

    watch.put(
        FILE,
        SAMPLE.replace("\"version\"", "\"shop\": [1], \"version\""),
    );
    app.wait_for(|app| app.settings_problem().is_none());
    app.set_price("Tea", "1").unwrap();
    app.flush();
    assert!(watch.get(FILE).contains("shop") && watch.get(FILE).contains("Tea"));
}
