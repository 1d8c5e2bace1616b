use super::read_item;
use shopper_core::Entry;

use super::{known, read};

#[test]
fn our_own_form_is_read_in_file_order_with_duplicates() {
    let items = read("-Produce:Bananas\n+dairy:Milk\n+Coffee\n+Coffee\n-:Note: a bag\n");
    assert_eq!(
        items,
        [
            "-Produce|Bananas",
            "+dairy|Milk",
            "+Coffee",
            "+Coffee",
            "-Note: a bag"
        ]
    );
}

#[test]
fn our_own_form_never_asks_what_is_known() {
    let entries = super::read_as(b"-Dairy:Milk\n+Tea\n-:10:30\n", &|_| panic!());
    assert_eq!(entries.unwrap().len(), 3);
}

#[test]
fn bullets_and_empty_boxes_are_not_ticked() {
    for mark in [
        "", "-", "- ", "* ", "• ", "•", "\t◦\t", "⁃ ", "– ", "☐ ", "1. ", "12) ", "[ ] ", "[]",
        "- [ ] ", "+ [ ] ", "3. [ ] ",
    ] {
        assert_eq!(read(format!("{mark}Rye")), ["-Rye"], "{mark:?}");
    }
}

#[test]
fn ticks_are_read_with_or_without_a_bullet() {
    for mark in [
        "+", "[x] ", "[X]", "[ x ] ", "- [x] ", "-[x]", "* [X] ", "1. [x] ", "✓ ", "✔️ ", "☑️",
        "☒ ", "✅ ", "• ✓ ", "[✓] ",
    ] {
        assert_eq!(read(format!("{mark}Rye")), ["+Rye"], "{mark:?}");
    }
    assert_eq!(read("+ Rye\n- Tea"), ["+Rye", "-Tea"]);
    assert_eq!(read("+ Rye\n+ Tea"), ["-Rye", "-Tea"]);
}

#[test]
fn text_that_only_resembles_a_mark_is_kept_whole() {
    for text in [
        "1.5 l milk",
        "*special",
        "#1 combo",
        "[big] eggs",
        "[a] or [b]",
        "7.",
        "x",
    ] {
        assert_eq!(read(text), [format!("-{text}")]);
    }
}

#[test]
fn lines_with_nothing_but_marks_are_no_items() {
    assert_eq!(read("-\n- [ ]\n\u{a0}\n•\n*\n====\nRye\n"), ["-Rye"]);
}

#[test]
fn the_colon_of_a_time_or_an_address_is_text_unless_a_known_category_precedes_it() {
    let items = read("Meet at 10:30\nhttps://a.example\nAisle 7:2 eggs\nDairy://x\nShed 1: 2 pegs");
    assert_eq!(
        items,
        [
            "-Meet at 10:30",
            "-https://a.example",
            "-Aisle 7|2 eggs",
            "-Dairy|//x",
            "-Shed 1|2 pegs"
        ]
    );
}

#[test]
fn a_marked_line_is_never_a_heading() {
    assert_eq!(
        read("-Todo:\n-# 5\n-[Dairy]\nRye"),
        ["-Todo:", "-# 5", "-[Dairy]", "-Rye"]
    );
}

#[test]
fn a_heading_files_the_lines_below_that_name_no_category() {
    for heading in [
        "# Dairy",
        "### Dairy ###",
        "#Dairy",
        "[ Dairy ]",
        "Dairy :",
        "# Dairy:",
        "**Dairy**",
        "**Dairy:**",
    ] {
        let items = read(format!("{heading}\nMilk\nShed:Pegs\n+Butter"));
        assert_eq!(
            items,
            ["-Dairy|Milk", "-Shed|Pegs", "+Dairy|Butter"],
            "{heading}"
        );
    }
}

#[test]
fn a_lone_unknown_heading_at_the_top_is_the_title() {
    assert_eq!(
        read("\n# Party\nIce\n## Shed\nPegs"),
        ["-Ice", "-Shed|Pegs"]
    );
    assert_eq!(read("Party:\nIce\n[Shed]\nPegs"), ["-Ice", "-Shed|Pegs"]);
}

#[test]
fn a_first_heading_with_a_sibling_is_a_category() {
    assert_eq!(
        read("# Party\nIce\n# Shed\nPegs"),
        ["-Party|Ice", "-Shed|Pegs"]
    );
}

#[test]
fn a_rule_ends_a_section_unless_it_underlines_the_heading() {
    assert_eq!(
        read("Dairy:\n-----\nMilk\n\n---\nStamps"),
        ["-Dairy|Milk", "-Stamps"]
    );
}

#[test]
fn a_single_item_follows_the_colon_rule_and_no_other() {
    let item = |text| read_item(text, &known);
    assert_eq!(
        item(" Shed : Pegs"),
        Some(Entry::new("Pegs", Some("Shed"), false))
    );
    for text in [
        "Dairy:",
        "# Dairy",
        "[x] Rye",
        "+1",
        "Meet at 10:30",
        ":",
        "---",
    ] {
        assert_eq!(item(text), Some(Entry::new(text, None, false)));
    }
    assert_eq!(item(" \u{a0}"), None);
}

#[test]
fn an_amount_after_a_colon_does_not_turn_its_item_into_a_category() {
    assert_eq!(
        read("Eggs: 12\n- Flour: 500 g\nShed: 2 pegs\n-Shelf:12"),
        ["-Eggs: 12", "-Flour: 500 g", "-Shed|2 pegs", "-Shelf|12"]
    );
}

#[test]
fn the_marks_of_phone_notes_and_word_processors_are_read() {
    let note = "\u{200E}◦ Salt\n\u{FFFC}\n🔲 Oats\n[v] Kale\n\u{F0B7}\tTea\n";
    assert_eq!(read(note), ["-Salt", "-Oats", "+Kale", "-Tea"]);
}

#[test]
fn a_bare_category_name_is_an_item_unless_something_bears_a_heading_out() {
    for file in [
        "Milk\nBakery\nBacon\nProduce\nToilet paper",
        "Bakery\nMilk\nBacon",
        "Bakery\nBread\nMilk",
        "Milk\n\nBakery\n\nBacon",
        "🥛 Milk\n🥐 Bakery\n🥓 Bacon",
        "MILK\nBAKERY\nBACON",
        "Aisle 7\nPegs",
        "Milk\nDairy",
    ] {
        let lines = file.lines().filter(|line| !line.is_empty());
        let items: Vec<_> = lines.map(|line| format!("-{line}")).collect();
        assert_eq!(read(file), items, "{file}");
    }
    assert_eq!(
        read("-Milk\nBakery\n-Bacon"),
        ["-Milk", "-Bakery", "-Bacon"]
    );
    assert_eq!(
        read("## Shed\nPegs\nBakery\nNails\n## Attic\nBox")[1],
        "-Shed|Bakery"
    );
}

#[test]
fn the_layout_or_the_items_below_make_a_bare_category_name_a_heading() {
    for file in [
        "Milk\n\nAisle 7\nPegs",
        "Milk\r\n\r\nAisle 7\r\nPegs",
        "Milk\r\rAisle 7\rPegs",
        "Milk\nAisle 7\n- Pegs",
        "Milk\nAisle 7\n  Pegs",
        "Milk\n🧺 Aisle 7\nPegs",
        "Dairy\nMilk\nAisle 7\nPegs",
    ] {
        assert_eq!(read(file)[1..], ["-Aisle 7|Pegs"], "{file}");
    }
    assert_eq!(read("Milk\nAISLE 7\nPegs")[1..], ["-AISLE 7|Pegs"]);
    assert_eq!(
        read("Aisle 7\nPegs\n\nDairy\nZqxv"),
        ["-Aisle 7|Pegs", "-Dairy|Zqxv"]
    );
    assert_eq!(
        read("Tea\nBakery\nBread\nZqxv"),
        ["-Tea", "-Bakery|Bread", "-Bakery|Zqxv"]
    );
}
