//! Files in other formats that are copied in as a list.

use shopper_core::format::ReadError;

use super::{import_as, known, read};

const FILES: [(&str, &str); 7] = [
    ("JSON", "{\"items\": [\"Tea\"]}"),
    ("JSON", "[\n  \"Tea\",\n  null\n]"),
    ("CSV", "text,category,checked\nTea,,false"),
    ("CSV", "Einkauf;;\nArtikel;Preis;\nTea;2;"),
    ("YAML", "todo.a:\n  items:\n    - summary: Tea"),
    (
        "iCalendar",
        "BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:Tea\nEND:VTODO",
    ),
    ("JSON", "```json\n[{\"name\": \"Tea\"}]\n```"),
];

#[test]
fn another_format_is_refused_as_a_list_and_can_be_imported() {
    for (format, file) in FILES {
        let refusal = super::read_as(file.as_bytes(), &known).unwrap_err();

        assert_eq!(refusal, ReadError::NeedsImport { format }, "{file}");
        assert!(refusal.to_string().contains("shopper import"));
        assert_eq!(import_as(Some("A-shopper.txt"), file).unwrap(), ["-Tea"]);
    }
}

#[test]
fn a_web_page_or_a_table_of_readings_is_refused_as_a_list() {
    for (format, file) in [
        ("HTML", "<!DOCTYPE html>\n<li>Tea</li>"),
        ("HTML", "<ul>\n<li>Tea</li>\n</ul>"),
        ("CSV", "day,low,high\n1,3,9\n2,4,8"),
    ] {
        assert_eq!(
            super::read_as(file.as_bytes(), &known),
            Err(ReadError::NeedsImport { format })
        );
    }
}

#[test]
fn a_file_with_a_line_of_our_own_is_never_refused() {
    for (_, file) in FILES {
        assert!(
            read(format!("{file}\n---\n-Rye")).contains(&"-Rye".to_owned()),
            "{file}"
        );
    }
}

#[test]
fn a_list_that_only_resembles_another_format_opens() {
    for file in [
        "[\"Best\", cheap] Tea\nRye",
        "{\"maybe\"} Tea\nRye",
        "Items, misc\nRye, sliced",
        "Milk,eggs\nRye,2",
        "Week:\n- name: tags\n- Rye",
        "<3 sweets\nRye",
    ] {
        assert_eq!(read(file).len(), 2, "{file}");
    }
}
