use proptest::{collection::vec, prelude::*, sample::select};

use super::split::Parts;
use super::*;
use crate::seeded;

const EN: crate::Language = crate::Language::ENGLISH;

fn assert_splits(cases: &[(&str, &str, &str)]) {
    for &(text, name, amount) in cases {
        let amount = Some(amount);
        assert_eq!(split(text, EN), Parts { name, amount }, "{text}");
    }
}

/// Plus leads from each text to the next, and minus leads back.
fn assert_ladder(texts: &[&str]) {
    for pair in texts.windows(2) {
        assert_eq!(step(pair[0], true, EN), pair[1]);
        assert_eq!(step(pair[1], false, EN), pair[0]);
    }
}

#[test]
fn an_amount_can_stand_before_the_name() {
    assert_splits(&[
        ("2 milk", "milk", "2"),
        ("2x Milch", "Milch", "2x"),
        ("2 × Milch", "Milch", "2 ×"),
        ("1/2 kg mince", "mince", "1/2 kg"),
        ("1 1/2 lbs mince", "mince", "1 1/2 lbs"),
        ("½ kg Hack", "Hack", "½ kg"),
        ("2 x 400g chickpeas", "chickpeas", "2 x 400g"),
        ("500 g de farine", "farine", "500 g"),
        ("1 L d’huile", "huile", "1 L"),
        ("2 cans of beans", "beans", "2 cans"),
        ("3 Stk. Äpfel", "Äpfel", "3 Stk."),
        ("2-3 onions", "onions", "2-3"),
        ("2 7up", "7up", "2"),
        ("2 2% milk", "2% milk", "2"),
        ("2 cans", "cans", "2"),
        ("1 can opener", "can opener", "1"),
        ("6 🥚", "🥚", "6"),
    ]);
}

#[test]
fn an_amount_can_stand_after_the_name() {
    assert_splits(&[
        ("milk x2", "milk", "x2"),
        ("milk 2x", "milk", "2x"),
        ("milk 0,5 l", "milk", "0,5 l"),
        ("milk (2)", "milk", "2"),
        ("milk, 2", "milk", "2"),
        ("Eier 10 Stück", "Eier", "10 Stück"),
        ("Wasser 6x1,5l", "Wasser", "6x1,5l"),
        ("cream 8 fl oz", "cream", "8 fl oz"),
        ("Omega 3 x 2", "Omega 3", "x 2"),
        ("7up 2 l", "7up", "2 l"),
    ]);
}

#[test]
fn numbers_that_belong_to_a_name_stay_in_it() {
    let names = "7up|7 Up|00 flour|Omega 3|Meet at 10:30|Shelf B10 bulbs|Cordial 1:4|Milk 1.5%|\
        2% milk|2 % milk|Item 12|Mehl Type 405|5 spice|pâte 4 fromages|1664 blonde|9 volt battery|\
        3 in 1 oil|2x4 timber|Screws 4x40|0 sugar|500 g|12|Wine (2019)|Weetabix 24|50/50 bread|";
    for name in names.split('|') {
        assert_eq!(split(name, EN), Parts { name, amount: None });
    }
}

#[test]
fn counts_step_by_one_and_no_amount_is_one() {
    assert_ladder(&["milk", "2 milk", "3 milk"]);
    assert_ladder(&["milk x2", "milk x3"]);
    assert_ladder(&["1 x 400g beans", "2 x 400g beans"]);
    assert_eq!(step("milk (2)", false, EN), "milk");
}

#[test]
fn measures_step_by_round_values_and_keep_their_notation() {
    assert_ladder(&["milk 0,25 l", "milk 0,5 l", "milk 0,75 l"]);
    assert_ladder(&["1.5kg rice", "2kg rice", "2.5kg rice", "3kg rice"]);
    assert_ladder(&["450 g de riz", "500 g de riz", "600 g de riz"]);
    assert_ladder(&["1/4 kg mince", "1/2 kg mince", "3/4 kg mince"]);
    assert_eq!(step("1½ kg Hack", true, EN), "2 kg Hack");
    assert_eq!(step("1.000 g Mehl", true, EN), "1250 g Mehl");
}

#[test]
fn a_container_agrees_with_its_number() {
    assert_ladder(&["1 can of beans", "2 cans of beans"]);
    assert_ladder(&["1 Glas Honig", "2 Gläser Honig"]);
}

#[test]
fn the_lowest_amount_stays_as_it_is() {
    for text in [
        "milk",
        "1 milk",
        "1 can of beans",
        "0.25 l milk",
        "1 g saffron",
    ] {
        assert_eq!(step(text, false, EN), text);
    }
}

#[test]
fn a_count_that_would_join_the_name_gets_a_times_sign() {
    assert_eq!(
        step("3 fromages blancs x2", true, EN),
        "3 fromages blancs x3"
    );
    assert_eq!(step("4 spice jars", true, EN), "5x spice jars");
    assert_eq!(step("cans of beans", true, EN), "2x cans of beans");
}

#[test]
fn any_text_keeps_a_name_and_stepping_never_changes_it() {
    let pieces: Vec<_> =
        "1|2|0|7|99999|½|/|,|.|-|x|×|(|)|%| | | | |g|kg|Gläser|can|of|d'|up|é|İ|🥛"
            .split('|')
            .collect();
    seeded::check(
        10_000,
        (vec(select(pieces), 1..9), any::<bool>()),
        |(pieces, up)| {
            let text = pieces.concat();
            let name = whole_name(&text, EN);
            assert!(!name.is_empty(), "{text:?}");
            let stepped = step(&text, up, EN);
            assert_eq!(whole_name(&stepped, EN).trim(), name.trim(), "{text:?}");
        },
    );
}

#[test]
fn a_rough_amount_and_one_with_no_leading_zero_are_amounts() {
    assert_splits(&[
        ("ca. 500 g Hack", "Hack", "ca. 500 g"),
        ("Hack ca.500g", "Hack", "ca.500g"),
        ("About 2 lemons", "lemons", "About 2"),
        ("Lemons, about 2", "Lemons", "about 2"),
        ("Lemons about 2", "Lemons", "about 2"),
        ("Poires (environ 1 kg)", "Poires", "environ 1 kg"),
        ("~300 g of rice", "rice", "~300 g"),
        (".5 lb ham", "ham", ".5 lb"),
        ("Ham .25 kg", "Ham", ".25 kg"),
    ]);
    assert_ladder(&["ca. 500 g Hack", "ca. 600 g Hack"]);
    assert_eq!(step(".5 lb ham", true, EN), "0.75 lb ham");
    for text in [
        ".22 pellets",
        "CA500 filter",
        "about time 2",
        "ca. 500 g",
        "Coca 2",
    ] {
        assert_eq!(split(text, EN).amount, None, "{text}");
    }
}

#[test]
fn amounts_in_like_units_add_up() {
    for [a, b, both] in [
        ["12 eggs", "2 eggs", "14 eggs"],
        ["1 lemon", "lemons x2", "3 lemons"],
        ["Flour 200g", "300 grams of flour", "Flour 500g"],
        ["1 kg Mehl", "250 g Mehl", "1.25 kg Mehl"],
        ["1 l Milch", "0,5 l Milch", "1,5 l Milch"],
        ["0.1 l oil", "0.2 l oil", "0.3 l oil"],
        ["1.000 g Reis", "1 kg Reis", "2000 g Reis"],
        ["1/2 cup rice", "1/4 cup rice", "3/4 cup rice"],
        ["1 can of beans", "2 cans beans", "3 cans of beans"],
        ["2 x 400g beans", "1 x 400 g beans", "3 x 400g beans"],
        ["ca. 500 g Hack", "200 g Hack", "ca. 700 g Hack"],
        ["6 eggs", "1 dozen eggs", "18 eggs"],
    ] {
        assert_eq!(sum(a, b, EN).as_deref(), Some(both));
    }
}

#[test]
fn other_amounts_have_no_sum() {
    for [a, b] in [
        ["200 g rice", "1 cup rice"],
        ["1 l cream", "200 g cream"],
        ["2 beans", "2 cans beans"],
        ["2 x 400g beans", "2 x 200g beans"],
        ["2-3 onions", "1 onions"],
        ["1/3 cup oil", "1/3 cup oil"],
        ["milk", "2 l milk"],
    ] {
        assert_eq!(sum(a, b, EN), None, "{a}");
    }
}
