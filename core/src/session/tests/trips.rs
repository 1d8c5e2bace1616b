//! Several weeks at two shops: what a trip is, what comes back, and what it costs.

use std::time::{SystemTime, UNIX_EPOCH};

use serde_json::Value;

use super::*;
use crate::{Preference, Proposal, Subject};

const HOUR: u64 = 3600;
const WEEK: u64 = 7 * 24 * HOUR;

impl Watch {
    /// Lets time pass while the app is closed, by moving every stored time back.
    fn wait(&self, seconds: u64) {
        fn age(value: &mut Value, now: u64, seconds: u64) {
            let is_near = |time: u64| time.abs_diff(now) < 20 * WEEK;
            match value {
                Value::Array(all) => all.iter_mut().for_each(|it| age(it, now, seconds)),
                Value::Object(all) => all.values_mut().for_each(|it| age(it, now, seconds)),
                _ => match value.as_u64() {
                    Some(time) if is_near(time) => *value = (time - seconds).into(),
                    Some(time) if is_near(time / 1000) => *value = (time - 1000 * seconds).into(),
                    _ => {}
                },
            }
        }
        let now = SystemTime::now()
            .duration_since(UNIX_EPOCH)
            .unwrap()
            .as_secs();
        for file in ["settings.json", ".state/glances.json"] {
            let text = fs::read_to_string(self.data().join(file)).unwrap_or_default();
            let lines = text.lines().filter_map(|it| serde_json::from_str(it).ok());
            let aged = lines.map(|mut it: Value| {
                age(&mut it, now, seconds);
                it.to_string()
            });
            self.put(file, Vec::from_iter(aged).join("\n"));
        }
        for name in names_in(&self.data())
            .iter()
            .filter(|it| it.ends_with(".txt"))
        {
            let file = fs::File::open(self.data().join(name)).unwrap();
            let modified = file.metadata().unwrap().modified().unwrap();
            file.set_modified(modified - Duration::from_secs(seconds))
                .unwrap();
        }
    }
}

impl App {
    fn take(&mut self, subject: Subject, flipped: &[&str]) {
        let mut proposal = self.propose(subject).unwrap();
        for text in flipped {
            let line = proposal.lines.iter_mut().find(|it| it.line.text == *text);
            line.unwrap().is_dropped ^= true;
        }
        self.accept(&proposal).unwrap();
    }

    fn open_items(&self) -> String {
        let mut texts = self.needed();
        texts.sort();
        texts.join(", ")
    }

    fn basket(&self) -> String {
        (self.trip_totals()).map_or("none".into(), |it| format!("{} / {}", it.checked, it.total))
    }

    fn shop(&mut self) {
        self.needed().iter().for_each(|text| self.tap(text));
    }
}

/// A dropped line has a minus, and one that is in the trolley an exclamation mark.
fn shown(proposal: &Proposal) -> String {
    let lines = proposal.lines.iter().map(|it| {
        let marks = [(it.is_dropped, "-"), (it.is_in_trolley, "!")];
        String::from_iter(marks.map(|(is, mark)| if is { mark } else { "" })) + &it.line.text
    });
    Vec::from_iter(lines).join(", ")
}

fn recipe(name: &str) -> Subject {
    Subject::Recipe(name.into())
}

#[test]
fn the_same_steps_give_the_same_list_every_week_in_any_order() {
    let ends: [Action; 4] = [
        |app| app.clear_checked().unwrap(),
        |_| {},
        |app| app.set_all_checked(false).unwrap(),
        |app| {
            ["Mince", "Carrots", "Onions", "Passata"]
                .iter()
                .for_each(|it| app.tap(it))
        },
    ];
    for (end, order) in
        (0..ends.len()).flat_map(|it| ["LRT", "RLT", "TRL"].map(|order| (it, order)))
    {
        let watch = Watch::with(&[
            ("Weekly", "-250 g Mince\n-Carrots\n"),
            (
                "Ragu",
                "-500 g mince\n-2 carrots\n-1 onion\n-400 g Passata\n-Salt\n-2 tbsp olive oil\n",
            ),
            ("Tacos", "-0.3 kg Mince\n-2 Onions\n"),
        ]);
        let mut lists = Vec::new();
        for week in 0..4 {
            for step in order.chars().filter(|step| week > 0 || *step != 'L') {
                let subject = [Subject::LastTime, recipe("Ragu"), recipe("Tacos")];
                let mut app = watch.open();
                let proposal = app
                    .propose(subject["LRT".find(step).unwrap()].clone())
                    .unwrap();
                // After Uncheck All, last time has nothing to add.
                assert!(app.accept(&proposal).is_ok() || step == 'L');
                drop(app);
                watch.wait(5 * HOUR);
            }
            let mut app = watch.open();
            lists.push(app.open_items().to_lowercase().replace("1.05 kg", "1050 g"));
            app.shop();
            drop(app);
            watch.wait(WEEK);
            ends[end](&mut watch.open());
        }
        assert_eq!(
            lists, ["1050 g mince, 3 onions, 400 g passata, carrots"; 4],
            "{end} {order}"
        );
    }
}

#[test]
fn the_calls_that_need_no_review_do_not_pile_up_either() {
    let watch = Watch::with(&[
        ("Weekly", "-Carrots\n"),
        ("Ragu", "-500 g mince\n-2 carrots\n"),
    ]);
    for _ in 0..3 {
        let mut app = watch.open();
        let trip = app.last_trip();
        let _ = (app.add_all(&trip), app.add_from_list("Ragu"));

        assert_eq!(app.open_items(), "500 g mince, Carrots");
        app.shop();
        app.clear_checked().unwrap();
    }
}

#[test]
fn a_recipe_twice_in_a_week_counts_twice_and_only_the_users_own_amount_is_usual() {
    let watch = Watch::with(&[("Weekly", "-250 g Zqa\n"), ("Ragu", "-500 g Zqa\n")]);
    let mut app = watch.open();
    (0..3).for_each(|_| app.take(recipe("Ragu"), &[]));
    app.undo().unwrap();
    assert_eq!(app.open_items(), "1250 g Zqa");
    app.shop();
    app.clear_checked().unwrap();

    assert_eq!(app.usual()[0], "250 g Zqa");
    app.add_filed("1250 g Zqa").unwrap();
    app.take(recipe("Ragu"), &[]);

    assert_eq!(app.open_items(), "1750 g Zqa");
}

#[test]
fn a_trip_under_way_is_not_last_time_and_its_trolley_stays_ticked() {
    let watch = Watch::with(&[("Weekly", "-Zqa\n-Zqb\n-Zqc\n"), ("Cake", "-2 Zqa\n")]);
    let mut app = watch.open();
    app.tap("Zqa");
    assert_eq!(app.last_purchases(), [""; 0]);
    app.shop();
    app.clear_checked().unwrap();
    drop(app);
    watch.wait(WEEK);
    let mut app = watch.open();
    ["Zqa", "Zqb", "Zqd", "Zqe"]
        .iter()
        .for_each(|it| app.enter(it, ""));
    ["Zqa", "Zqd"].iter().for_each(|it| app.tap(it));
    drop(app);
    watch.wait(HOUR);

    let mut app = watch.open();
    assert_eq!(
        shown(&app.propose(Subject::LastTime).unwrap()),
        "Zqc, -!Zqa, Zqb"
    );
    assert_eq!(shown(&app.propose(recipe("Cake")).unwrap()), "-!2 Zqa");
    assert_eq!(app.last_trip(), ["Zqc"]);
    app.take(Subject::LastTime, &[]);

    assert_eq!(app.screen(), "+Zqa, -Zqb, -Zqc, +Zqd, -Zqe");
}

#[test]
fn staples_and_what_was_dropped_start_dropped_but_never_in_a_message() {
    let watch = Watch::with(&[
        ("Weekly", "+Salt\n+Zqa\n+Zqb\n+Zqc\n"),
        (
            "Cake",
            "-1 tsp salt\n-Olive oil (mild)\n-2 peppers\n-Flour\n-Salted butter\n",
        ),
    ]);
    let mut app = watch.open();
    app.clear_checked().unwrap();
    app.take(Subject::LastTime, &["Zqa", "Zqb"]);
    app.take(recipe("Cake"), &["Flour", "Olive oil (mild)"]);
    app.enter("Zqb", "");
    app.shop();
    app.clear_checked().unwrap();
    drop(app);
    watch.wait(WEEK);

    let app = watch.open();
    let message = Subject::Message(app.read_message("Get salt, flour and Salt"));
    assert_eq!(
        [Subject::LastTime, recipe("Cake"), message].map(|it| shown(&app.propose(it).unwrap())),
        [
            "Olive oil (mild), 2 peppers, Salt, Salted butter, Zqb, Zqc, -Zqa",
            "2 peppers, Salted butter, -1 tsp salt, -Olive oil (mild), -Flour",
            "salt, flour"
        ]
    );
}

#[test]
fn what_is_left_moves_in_one_step_and_comes_back_with_its_first_list() {
    for clears_first in [false, true] {
        let watch = Watch::with(&[("Weekly", "-Zqa\n-2 Zqb\n-Zqc\n"), ("Market", "-5 Zqb\n")]);
        let mut app = watch.open();
        app.tap("Zqa");
        if clears_first {
            app.clear_checked().unwrap();
        }
        drop(app);
        watch.wait(5 * HOUR);
        let mut app = watch.open();
        app.move_rest("Market").unwrap();
        app.undo().unwrap();
        assert_eq!(
            (app.open_items(), app.remembers("Zqc")),
            ("2 Zqb, Zqc".into(), false)
        );
        assert_eq!(app.move_rest("Weekly"), Err(Error::NothingToAdd));

        app.move_rest("Market").unwrap();
        let said = app
            .last_change()
            .unwrap()
            .sentence(|_| "%1 moved to %2".into());
        drop(app);
        watch.wait(WEEK);

        let mut app = watch.open();
        app.clear_checked().unwrap();
        assert_eq!(
            (&*said, &*watch.file("Market")),
            ("2 moved to Market", "-5 Zqb\n-Zqc\n")
        );
        assert_eq!(
            shown(&app.propose(Subject::LastTime).unwrap()),
            "Zqa, 2 Zqb, Zqc"
        );
    }
}

#[test]
fn what_was_just_bought_elsewhere_is_offered_once_and_is_in_no_second_basket() {
    let market = "-Lemon\n-4 l Milk\n-Zqa\n-Zqb\n";
    let watch = Watch::with(&[
        ("Weekly", "-3 Lemons\n-2 l Milk\n-Zqa\n-Zqb\n"),
        ("Market", market),
        ("Cake", "-Lemon\n"),
    ]);
    let mut app = watch.open();
    app.set_price("Lemon", "0.40").unwrap();
    app.take(recipe("Cake"), &[]);
    ["Lemons", "Milk", "Zqa", "Zqa"]
        .iter()
        .for_each(|it| app.tap(it));
    assert!(!app.may_find_bought());
    app.open_list("Cake").unwrap();
    assert!(!app.may_find_bought());

    app.open_list("Market").unwrap();
    assert_eq!(app.find_bought().as_deref(), Some("Market"));
    assert_eq!(shown(&app.propose(Subject::Bought).unwrap()), "Lemon");
    assert_eq!(watch.file("Market"), market);
    app.take(Subject::Bought, &[]);
    drop(app);

    let mut app = watch.open();
    assert_eq!(
        (app.may_find_bought(), app.current().checked, app.basket()),
        (false, 1, "none".into())
    );
    app.open_list("Weekly").unwrap();
    app.shop();
    assert_eq!(app.find_bought().as_deref(), Some("Market"));
    assert_eq!(shown(&app.propose(Subject::Bought).unwrap()), "Zqa, Zqb");
    assert!(!app.may_find_bought());
    app.open_list("Market").unwrap();
    assert_eq!(
        (app.may_find_bought(), watch.file("Cake")),
        (false, "-Lemon\n".into())
    );
}

#[test]
fn last_weeks_purchases_are_not_offered() {
    let watch = Watch::with(&[("Weekly", "-Milk\n-Tea\n"), ("Market", "-Milk\n")]);
    watch.open().tap("Milk");
    watch.wait(WEEK);

    let mut app = watch.open();
    app.open_list("Market").unwrap();

    assert_eq!((app.may_find_bought(), app.find_bought()), (false, None));
}

#[test]
fn the_basket_counts_this_trip_whoever_ticks() {
    let watch = Watch::with(&[("Weekly", "+Zqa\n-Zqb\n-Zqc\n-Zqd\n-Zqe\n")]);
    watch.put(
        "prices.json",
        r#"{"version":1,"prices":{"Zqa":1,"Zqb":2,"Zqc":4,"Zqd":8,"Zqe":16}}"#,
    );
    let check = |name: &str| {
        drop(
            watch
                .store()
                .set_checked("Weekly", &[name.into()], true)
                .unwrap(),
        )
    };
    watch.wait(2 * WEEK);

    let mut app = watch.open();
    assert_eq!(app.basket(), "0.00 / 30.00");
    app.tap("Zqb");
    let id = app.id("Zqb");
    app.set_text(id, "2 Zqb").unwrap();
    app.flush();
    check("Zqc");
    app.wait_for(|app| app.basket() == "8.00 / 32.00");
    drop(app);
    watch.wait(2 * HOUR);
    check("Zqd");

    let mut app = watch.open();
    assert_eq!(app.basket(), "16.00 / 32.00");
    app.set_all_checked(false).unwrap();
    app.undo().unwrap();
    assert_eq!(app.basket(), "16.00 / 32.00");
    drop(app);
    watch.wait(2 * WEEK);
    let mut app = watch.open();
    assert_eq!(app.basket(), "0.00 / 16.00");
    app.tap("Zqe");
    assert_eq!(
        (app.basket(), app.totals().checked.to_string()),
        ("16.00 / 16.00".into(), "33.00".into())
    );
}

#[test]
fn a_kept_row_stays_through_its_tick_until_the_rows_are_released() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.set_preference(Preference::HideChecked, true);

    let id = app.id("Apples");
    app.keep_row(id);
    app.tap("Apples");
    assert_eq!(
        app.screen(),
        "#1 Produce, +Apples, #2 Dairy, -Milk, -Stamps"
    );
    app.release_rows();

    assert_eq!(app.screen(), "#2 Dairy, -Milk, -Stamps");
}

#[test]
fn a_message_offers_what_was_not_read_and_the_removal_of_what_is_not_needed() {
    let watch = Watch::with(&[("Weekly", "-Ham\n-Toilet paper\n-Tuna\n")]);
    let mut app = watch.open();
    let message = app.read_message("Get loo roll and bacon, take the ham off. Zqxv would be great");
    let subject = Subject::Message(message);
    assert!(
        shown(&app.propose(subject.clone()).unwrap()).starts_with("bacon, loo roll, -Ham, -Zqxv")
    );

    app.take(subject, &["Ham", "Zqxv"]);

    assert_eq!(app.open_items(), "Toilet paper, Tuna, Zqxv, bacon");
    app.undo().unwrap();
    assert_eq!(app.open_items(), "Ham, Toilet paper, Tuna");
}
