//! What an import says that it left out.

use proptest::collection::vec;
use proptest::sample::select;
use shopper_core::format::LeftOut;

use super::{known, report};

#[test]
fn a_title_is_left_out_but_a_heading_with_items_is_not() {
    assert_eq!(
        report("\n```\n# Week\n## Dairy\n- [Milk](https://a.example)\n- [ ]\n## Shed\n```"),
        [
            "text",
            "line 2: ```",
            "line 3: # Week",
            "line 6: - [ ]",
            "line 7: ## Shed",
            "line 8: ```",
            "the addresses of links"
        ]
    );
    assert_eq!(report("-Dairy:Milk\n+Tea\n"), ["text"]);
}

#[test]
fn a_table_names_its_other_rows_and_each_unread_column_that_held_something() {
    assert_eq!(
        report(
            "Weekly shop;;;;\nItem;Cost;Shop;Note;\nTea;2;;green;a\nRye;3;;;\n;4;;;\nTotal;9;;;\n"
        ),
        [
            "CSV",
            "line 1: Weekly shop;;;;",
            "line 5: ;4;;;",
            "line 6: Total;9;;;",
            "column \"Cost\"",
            "column \"5\""
        ]
    );
}

#[test]
fn json_names_each_unread_field_that_held_something() {
    let file = r#"{"title": "Week", "pinned": false, "data": 7, "items": [
        {"name": "Tea", "title": "Green", "cost": 2, "tags": [], "category": ["Shed", "Attic"]}]}"#;
    let fields = ["data", "title", "cost", "category"].map(|name| format!("field \"{name}\""));
    assert_eq!(report(file)[1..], fields);
}

#[test]
fn a_note_that_is_too_long_is_reported_and_its_item_is_kept() {
    let file = format!("Item,Note\nTea,{}", "a".repeat(3000));
    assert_eq!(super::import("a.csv", &file).unwrap(), ["-Tea"]);
    assert_eq!(
        report(&file),
        ["CSV", "notes that would make an item too long"]
    );
}

#[test]
fn the_report_stays_small_and_still_covers_everything() {
    let lines = report(&format!(
        "# {}\n{}Tea\n---",
        "a".repeat(500),
        "---\n".repeat(5000)
    ));
    assert_eq!(lines[1], format!("line 1: # {}…", "a".repeat(78)));
    assert_eq!(
        lines[1000..],
        ["lines 1000 to 5001, starting with: ---", "line 5003: ---"]
    );

    let keys: Vec<_> = (0..1500).map(|key| format!("\"k{key}\": 1")).collect();
    let fields = report(&format!("[{{\"name\": \"Tea\", {}}}]", keys.join(",")));
    assert_eq!(fields[1001..], ["500 more values, in other fields"]);
}

/// The shapes of lines. Each `W` becomes a word that no other line has.
#[rustfmt::skip]
const LINES: &[&str] = &[
    "W", "W", "", "-W", "+Shed:W", "- W", "  - [x] W", "1. W", "☐ W", "- [ ]", "W, red", "Food, W", "W;2",
    "Item,Qty", "W,2", "# W", "## W", "[W]", "[ W ]", "W:", "**W**", "Dairy", "🧀 Dairy", "- Dairy",
    "---", "===", "```", "title: W", "<!-- W -->", "> W", ">", "> W:", "> [!note] W", "- W: 3 large",
    "- ~~W~~", "- [W](https://a.example)", "- W 📅 2026-03-01", "| Item | Qty |", "|---|---|",
    "| W | 2 |", "| | W |", "#+TITLE: W", "* W", "** TODO W", ":PROPERTIES:", ":END:", "SCHEDULED: W",
    "[4/2/26, 17:41] Me: W", "4/2/26, 17:41 - W", "x W", "(A) W", "// W", "//", "W #2",
];

#[test]
fn every_line_of_a_text_list_is_an_item_a_heading_or_reported() {
    let names = select(
        &[
            None,
            Some("a.txt"),
            Some("a.org"),
            Some("a.lst"),
            Some("todo.txt"),
        ][..],
    );
    let refused = std::cell::Cell::new(0);
    crate::seeded::check(4000, (vec(select(LINES), 1..9), names), |(shapes, name)| {
        let word = |index: usize| format!("w{}q", char::from(b'a' + index as u8));
        let lines = shapes
            .iter()
            .enumerate()
            .map(|(index, shape)| shape.replace('W', &word(index)));
        let lines: Vec<_> = lines.collect();
        let file = lines.join("\n");
        // A refusal changes nothing and says why, so it loses nothing either.
        let Ok(imported) = super::imported(file.as_bytes(), name, &known) else {
            return refused.set(refused.get() + 1);
        };

        for (index, line) in lines
            .iter()
            .enumerate()
            .filter(|(_, line)| !line.is_empty())
        {
            let is_reported = imported.left_out.iter().any(|part| match part {
                LeftOut::Lines { first, last, .. } => (*first..=*last).contains(&(index + 1)),
                // The cell is in a column that is named as a whole.
                LeftOut::Column(_) => line.contains(['|', ',', ';']),
                _ => false,
            });
            let mark = match shapes[index] {
                shape if shape.contains('W') => word(index),
                shape if shape.contains("Dairy") => "Dairy".to_owned(),
                shape => shape.trim_start_matches(['-', ' ', ':']).to_owned(),
            };
            let is_read = imported.entries.iter().any(|entry| {
                let category = entry.category.as_deref().unwrap_or("");
                entry.text == *line
                    || !mark.is_empty()
                        && format!("{category}:{}", entry.text).contains(mark.trim_end_matches(':'))
            });
            let is_header = shapes[index].contains("Qty") && imported.format.to_string() == "CSV";
            assert!(
                is_read || is_reported || is_header,
                "{line:?} of\n{file}\n{imported:?}"
            );
        }
    });
    assert!(refused.get() < 200, "{} were refused", refused.get());
}
