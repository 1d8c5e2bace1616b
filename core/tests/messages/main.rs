//! Chat messages, and the things that they ask for.

use std::collections::BTreeMap;

use shopper_core::format::ReadError;
use shopper_core::{Language, Store};

fn store(code: &str) -> Store {
    let language = Language::from_locale(code).unwrap();
    Store::open(Some("no such folder".into()), language).unwrap()
}

fn read(store: &Store, message: &str) -> Vec<String> {
    match store.read_message(message.as_bytes()) {
        Ok(file) => file.entries.into_iter().map(|it| it.text).collect(),
        Err(error) => {
            assert_eq!(error, ReadError::AsksForNothing);
            Vec::new()
        }
    }
}

/// For each language, how many messages there are and those that are misread.
fn misread(file: &str) -> BTreeMap<&str, (usize, Vec<String>)> {
    let (mut results, mut code) = (BTreeMap::<_, (usize, Vec<_>)>::new(), "");
    for line in file
        .lines()
        .filter(|it| !it.is_empty() && !it.starts_with('#'))
    {
        let Some((message, expected)) = line.rsplit_once("=>") else {
            code = line.trim_matches(['[', ']']);
            continue;
        };
        let found = read(&store(code), &message.trim().replace("\\n", "\n")).join(" | ");
        let (count, wrong) = results.entry(code).or_default();
        *count += 1;
        if found.to_lowercase() != expected.trim().to_lowercase() {
            wrong.push(format!("{line}  BUT {found}"));
        }
    }
    results
}

#[test]
fn the_messages_that_the_rules_were_fitted_to_are_read_rightly() {
    let files = [include_str!("tuning.txt"), include_str!("more-tuning.txt")];
    let results = files
        .into_iter()
        .flat_map(|file| misread(file).into_values());
    let wrong = Vec::from_iter(results.flat_map(|it| it.1));
    assert!(
        wrong.is_empty(),
        "{} wrong:\n{}",
        wrong.len(),
        wrong.join("\n")
    );
}

/// It prints counts alone, so that nobody is led to fit the rules to these.
#[test]
fn nine_in_ten_unseen_messages_give_exactly_the_right_items() {
    let (mut all, mut right) = (0, 0);
    for (code, (count, wrong)) in misread(include_str!("held-out.txt")) {
        println!("{code}: {} of {count}", count - wrong.len());
        (all, right) = (all + count, right + count - wrong.len());
    }
    assert!(all >= 200 && 10 * right >= 9 * all, "{right} of {all}");
}

#[test]
fn a_message_in_english_is_read_on_any_watch() {
    for code in ["de", "pl", "sv", "es"] {
        let found = read(&store(code), "Can you please get some milk and two lemons?");
        assert_eq!(found, ["milk", "2 lemons"], "{code}");
    }
}

#[test]
fn a_later_no_and_a_second_mention_add_nothing() {
    let chat = "Sam: actually no eggs\nSam: and milk\nSam: get milk, eggs and rice (basmati)";
    assert_eq!(read(&store("en"), chat), ["milk", "rice (basmati)"]);
}

#[test]
fn any_run_of_a_languages_words_and_signs_is_read_without_a_panic() {
    let mut rng = fastrand::Rng::with_seed(24);
    for section in include_str!("tuning.txt").split("\n[").skip(1) {
        let store = store(&section[..2]);
        let signs = "( ) & + : . - ' \n 1,5 ½ \u{301}".split(' ');
        let words = Vec::from_iter(section.split_whitespace().chain(signs.cycle().take(80)));
        for _ in 0..200 {
            let between = if rng.usize(..5) == 0 { "" } else { " " };
            let pieces = (0..rng.usize(1..14)).map(|_| words[rng.usize(..words.len())]);
            let message = Vec::from_iter(pieces).join(between);
            if let Ok(file) = store.read_message(message.as_bytes()) {
                assert!(
                    file.entries.iter().all(|it| !it.text.is_empty()),
                    "{message}"
                );
            }
        }
    }
}

#[test]
fn a_no_a_second_sentence_and_a_change_of_mind_take_nothing_else_with_them() {
    for (code, message, items) in [
        (
            "en",
            "milk, yoghurt with no sugar, apples and bread",
            "milk|yoghurt with no sugar|apples|bread",
        ),
        (
            "en",
            "Can you get milk? Also eggs. And 2 more lemons",
            "milk|eggs|2 lemons",
        ),
        ("en", "get pears instead of apples", "pears"),
        ("en", "take the carrots off and add leeks", "leeks"),
        (
            "en",
            "Hi honey! The meeting ran late and the traffic is awful. Can you get milk?",
            "milk",
        ),
        (
            "en",
            "Can you get milk on your way back from Grandma's birthday party",
            "milk",
        ),
        ("en", "take soda from my shopping list and add tea", "tea"),
        ("en", "put sharpies on my list", "sharpies"),
        ("it", "Prendi le pere invece delle mele", "pere"),
        ("nl", "Haal melk. De wortels hoeven niet meer", "melk"),
        ("de", "Kauf Birnen statt Äpfel", "Birnen"),
        (
            "fr",
            "Achète du lait, pas de beurre, et des pommes",
            "lait|pommes",
        ),
    ] {
        assert_eq!(read(&store(code), message).join("|"), items, "{message}");
    }
}

#[test]
fn talk_that_names_a_product_asks_for_nothing() {
    for message in [
        "We stopped to get ice cream and will drive back later",
        "I heard you are going to buy a flat in Leeds",
        "I have no idea, the bus leaves whenever it likes",
        "Hey baby, how did the exam go?",
        "Ok baby",
        "Oh, how kind",
        "Let me take a shower",
        "My battery is low",
        "Next time I bring the crisps",
        "I might buy a new kettle",
        "Bring your umbrella",
    ] {
        assert!(
            store("en").read_message(message.as_bytes()).is_err(),
            "{message}"
        );
    }
}

#[test]
fn a_word_with_other_meanings_is_an_item_in_a_request_or_a_list() {
    for (message, items) in [
        ("Can you get some tulips?", "tulips"),
        ("Can you get wings on your way back from football", "wings"),
        ("milk, Always, Finish and eggs", "milk|Always|Finish|eggs"),
        ("Can you get milk, my battery is low", "milk"),
        ("Bring your bags and get milk", "milk"),
        ("I'm going to need milk and eggs", "milk|eggs"),
        ("I might need eggs", "eggs"),
        ("Get any cheese you want and bread", "cheese|bread"),
    ] {
        assert_eq!(read(&store("en"), message).join("|"), items, "{message}");
    }
}
