//! What becomes of an amount when its item is asked for again, and the review that shows it.

use super::*;
use crate::format::LeftOut;
use crate::Verdict;

const RECIPE: &str = "## Ingredients\n- 250 g flour\n- 50 g flour\n## Method\nMix it all.\n";

fn after(before: &str, source: Source, sums: bool, texts: &[&str]) -> String {
    let watch = Watch::with(&[("Weekly", before)]);
    let entries = texts.iter().flat_map(|text| item(text)).collect();
    let addition = Addition {
        sums,
        filing: Filing::Off,
        ..Addition::of(entries, source)
    };
    watch.store().add("Weekly", addition).unwrap();
    watch.file("Weekly")
}

#[test]
fn only_typing_lowers_an_open_amount() {
    assert_eq!(
        after("-12 eggs\n", Source::Typed, false, &["6 eggs"]),
        "-6 eggs\n"
    );
    for source in [Source::Message, Source::List] {
        for (before, asked, expected) in [
            ("-12 eggs\n", "6 eggs", "-12 eggs\n"),
            ("-6 eggs\n", "12 eggs", "-12 eggs\n"),
            ("-eggs\n", "6 eggs", "-6 eggs\n"),
            ("+12 eggs\n", "6 eggs", "-6 eggs\n"),
            ("-1 kg flour\n", "900 g flour", "-1 kg flour\n"),
            ("-1 kg flour\n", "1200 g flour", "-1200 g flour\n"),
            (
                "-1 kg flour\n",
                "2 cups flour",
                "-1 kg flour\n-2 cups flour\n",
            ),
        ] {
            assert_eq!(after(before, source, false, &[asked]), expected);
        }
    }
}

#[test]
fn a_message_and_a_move_on_the_watch_keep_the_larger_amount_in_any_language() {
    for (code, message, larger) in [
        ("en", "Can you get 6 eggs?", "-12 eggs\n"),
        ("de", "Kannst du 6 Eier mitbringen?", "-12 Eier\n"),
        ("ru", "Купи 500 г муки", "-2 кг муки\n"),
    ] {
        let mut watch = Watch::with(&[("Weekly", larger), ("Party", "")]);
        watch.language = language(code);
        let mut app = watch.open();
        let asked = app.read_message(message).items;

        app.add_all(&asked).unwrap();
        app.open_list("Party").unwrap();
        app.add_all(&asked).unwrap();
        app.send(&asked[0], "Weekly");
        drop(app);

        assert!(
            watch.file("Weekly").ends_with(&larger[1..]),
            "{}",
            watch.file("Weekly")
        );
        assert_eq!(watch.file("Weekly").lines().count(), 1);
    }
}

#[test]
fn two_lines_of_one_list_stay_two() {
    let bags = ["Bin bags 30 l", "Bin bags 60 l"];
    for source in [Source::Typed, Source::Message, Source::List, Source::File] {
        for sums in [false, true] {
            assert_eq!(
                after("", source, sums, &bags),
                "-Bin bags 30 l\n-Bin bags 60 l\n"
            );
        }
    }
    let sugar = ["100 g sugar", "50 g sugar"];
    assert_eq!(
        after("", Source::List, true, &sugar),
        "-100 g sugar\n-50 g sugar\n"
    );
    assert_eq!(after("", Source::File, true, &sugar), "-150 g sugar\n");
    let watch = Watch::with(&[("Weekly", ""), ("Home", "-Bin bags 30 l\n-Bin bags 60 l\n")]);
    let mut app = watch.open();
    app.add_from_list("Home").unwrap();
    assert!(app.screen().ends_with("-Bin bags 30 l, -Bin bags 60 l"));
}

#[test]
fn a_recipe_adds_up_but_not_a_list_that_has_more_than_ingredients() {
    for (text, expected) in [
        (RECIPE, "-800 g flour\n"),
        (
            "Tea\n## Ingredients\n- 250 g flour\n",
            "-500 g flour\n-Drinks:Tea\n",
        ),
    ] {
        let watch = Watch::with(&[("Weekly", "-500 g flour\n")]);
        watch.store().paste(text);
        assert_eq!(watch.file("Weekly"), expected);
    }
}

#[test]
fn a_review_tells_what_becomes_of_each_line_and_changes_nothing() {
    let before = "-6 eggs\n-Milk\n+Butter\n";
    let watch = Watch::with(&[("Weekly", before)]);
    let store = watch.store();
    let message = "Hello!\nCan you get 12 eggs, milk, butter and tea?";
    let mut addition = Addition::from(store.read_message(message.as_bytes()).unwrap());
    addition
        .entries
        .extend([item("Milk"), item("Rice")].concat());
    addition.corrections.insert(5, None);

    let (review, _) = store.review("Weekly", addition).unwrap();

    use Verdict::*;
    let verdicts = Vec::from_iter(review.lines.iter().map(|it| it.verdict));
    assert_eq!(
        verdicts,
        [Changed, There, InTrolley, New, Repeated, Dropped]
    );
    let eggs = [&review.lines[0].from, &review.lines[0].to].map(|it| it.clone().unwrap().text);
    assert_eq!(eggs, ["6 eggs", "12 eggs"]);
    assert!(matches!(
        review.left_out[..],
        [LeftOut::Lines { first: 1, .. }]
    ));
    assert_eq!(watch.file("Weekly"), before);
    assert_eq!(
        names_in(&watch.data()),
        ["Weekly-shopper.txt", "settings.json"]
    );
}

#[test]
fn a_price_follows_its_corrected_line_and_goes_with_a_dropped_one() {
    let watch = Watch::with(&[("Weekly", "")]);
    let mut store = watch.store();
    let file = store.read_text("Mlik - 1.29\nTea - 2.00\nRice - 3.00\n");
    let mut addition = Addition::from(file);
    addition
        .corrections
        .extend([(0, Some("Milk".into())), (1, None)]);

    store.add("Weekly", addition).unwrap();

    assert_eq!(watch.file("Weekly"), "-Dairy:Milk\n-Pantry:Rice\n");
    let app = watch.open();
    let priced = ["Milk", "Mlik", "Tea", "Rice"].map(|it| app.price_of(it).is_some());
    assert_eq!(priced, [true, false, false, true]);
}
