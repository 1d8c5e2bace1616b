//! A list, a CSV and a JSON sample, as other programs and people save them.

use shopper_core::format::ReadError;

use super::import;

const CLEAN: [&str; 3] = ["+Dairy|2 Crème", "-Produce|6 Äpfel", "-Tea"];
const SAMPLES: [(&str, &str); 3] = [
    ("a.txt", "+Dairy:2 Crème\n-Produce:6 Äpfel\n-Tea\n"),
    (
        "a.csv",
        "item,category,qty,done\nCrème,Dairy,2,true\nÄpfel,Produce,6,false\nTea,,,false\n",
    ),
    (
        "a.json",
        r#"[{"item": "Crème", "category": "Dairy", "qty": 2, "done": true},
{"item": "Äpfel", "category": "Produce", "qty": 6, "done": false},
{"item": "Tea"}]
"#,
    ),
];
const CSV: &str = SAMPLES[1].1;

#[track_caller]
fn assert_clean<T: AsRef<[u8]>>(change: impl Fn(&str) -> T) {
    for (name, sample) in SAMPLES {
        assert_eq!(import(name, change(sample)).unwrap(), CLEAN, "{name}");
    }
}

#[test]
fn the_encoding_makes_no_difference() {
    assert_clean(|text| format!("\u{FEFF}{text}"));
    assert_clean(|text| text.replace('è', "e\u{300}"));
    assert_clean(|text| text.chars().map(|c| c as u8).collect::<Vec<_>>());
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        assert_clean(|text| {
            let units = [0xFEFF].into_iter().chain(text.encode_utf16());
            units.flat_map(order).collect::<Vec<_>>()
        });
    }
}

#[test]
fn line_ends_empty_rows_and_stray_spaces_make_no_difference() {
    for end in ["\r\n", "\r", "\n\n", " \t\n", "\n  "] {
        assert_clean(|text| format!("{end}{}", text.replace('\n', end)));
    }
    assert_clean(|text| text.trim_end().to_owned());
    assert_clean(|text| text.replace("Tea", "\u{a0}Tea\u{a0}"));
}

#[test]
fn the_letter_case_of_labels_and_ticks_makes_no_difference() {
    assert_clean(|text| text.replace("item", "ITEM").replace("done", "Done"));
    assert_eq!(import("a.csv", CSV.replace("true", "TRUE")).unwrap(), CLEAN);
}

#[test]
fn a_title_or_a_code_fence_makes_no_difference() {
    assert_clean(|text| format!("Shopping list:\n\n{text}"));
    assert_clean(|text| format!("```text\n{text}```\n"));
}

#[test]
fn a_title_row_that_resembles_a_header_is_skipped() {
    for title in ["Groceries,Week 3", "Name:,Ann\nDate:,1 May", "Groceries"] {
        let file = format!("{title}\n\nItem,Price\nTea,2\nRye,3\n");
        assert_eq!(import("a.csv", file).unwrap(), ["-Tea", "-Rye"], "{title}");
    }
}

#[test]
fn a_number_is_read_however_a_spreadsheet_spells_it() {
    for six in ["6.0", "\"6,00\"", "6E+00", "６", " 6 "] {
        assert_eq!(import("a.csv", CSV.replace('6', six)).unwrap(), CLEAN);
    }
}

#[test]
fn a_quantity_that_is_no_number_stays_in_sight() {
    for odd in ["n/a", "NaN", "#DIV/0!", "a few"] {
        let items = import("a.csv", CSV.replace('6', odd)).unwrap();
        assert_eq!(items[1], format!("-Produce|Äpfel ({odd})"));
    }
}

#[test]
fn a_row_of_totals_is_skipped_only_if_it_adds_up() {
    let with = |row: &str| import("a.csv", format!("{CSV}{row}")).unwrap();
    assert_eq!(with("Total,,8,"), CLEAN);
    assert_eq!(with("Total,,4,")[3], "-4 Total");
}

#[test]
fn damage_is_refused_with_its_cause() {
    for (name, sample) in SAMPLES {
        let file = sample.replace("Tea", "T\0ea");
        assert_eq!(import(name, file), Err(ReadError::NotText));
    }
    assert_eq!(
        import("a.csv", "\nitem,qty\n,2\n,6\n"),
        Err(ReadError::EmptyColumn { line: 2 })
    );
    assert_eq!(
        import("a.csv", "category,qty\nDairy,2\n"),
        Err(ReadError::UnknownCsv)
    );
    assert_eq!(
        import("a.json", "[{\"item\": \"Tea\"},]"),
        Err(ReadError::BrokenJson {
            line: 1,
            column: 18
        })
    );
}

#[test]
fn an_empty_file_or_a_header_alone_has_no_items() {
    assert_eq!(import("a.json", ""), Ok(vec![]));
    assert_eq!(import("a.csv", "item,done\n"), Ok(vec![]));
}

#[test]
fn odd_characters_in_an_item_stay_text_on_one_line() {
    for (name, sample) in SAMPLES {
        for text in ["Tea 🍵", "شاي", "<b>Tea</b>", "%s $HOME", "NULL", "007"] {
            let items = import(name, sample.replace("Tea", text)).unwrap();
            assert_eq!(items[2], format!("-{text}"), "{name}");
        }
    }
    let controls = r#"[{"item": "a\tb\nc\u001b[0m"}, {"item": null}, {"item": ""}]"#;
    assert_eq!(import("a.json", controls).unwrap(), ["-a b c [0m"]);
}
