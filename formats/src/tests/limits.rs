use shopper_core::format::ReadError;
use shopper_core::limits::{FILE_BYTES, ITEMS, ITEM_CHARS};

use super::import_as;

fn count(file: &str) -> Result<usize, ReadError> {
    import_as(None, file).map(|items| items.len())
}

/// `items` in text, CSV and JSON, each from the third line on.
fn in_each_format(items: &[&str]) -> [String; 3] {
    [
        format!("\r\n\r\n{}", items.join("\r\n")),
        format!("item,done\n\n{}", items.join("\n")),
        format!("[\n\n\"{}\"]", items.join("\",\n\"")),
    ]
}

#[test]
fn a_file_past_the_size_limit_is_refused() {
    assert_eq!(
        count(&"\n".repeat(FILE_BYTES + 1)),
        Err(ReadError::TooLarge)
    );
}

#[test]
fn the_last_item_within_the_limit_is_read_and_the_next_refused() {
    assert_eq!(count(&"-a\n".repeat(ITEMS)), Ok(ITEMS));
    for file in in_each_format(&vec!["a"; ITEMS + 1]) {
        assert_eq!(count(&file), Err(ReadError::TooManyItems));
    }
}

#[test]
fn an_items_length_is_counted_in_composed_characters() {
    let longest = "e\u{301}".repeat(ITEM_CHARS);
    for file in in_each_format(&[&longest]) {
        assert_eq!(count(&file), Ok(1));
    }
    for file in in_each_format(&["a", &format!("{longest}e")]) {
        assert_eq!(count(&file), Err(ReadError::ItemTooLong { line: 4 }));
    }
}

#[test]
fn a_long_heading_cannot_multiply_into_a_huge_list() {
    let file = format!("a\n# {}\n{}", "h".repeat(ITEM_CHARS), "b\n".repeat(10_000));
    assert_eq!(count(&file), Err(ReadError::TooLarge));
}

#[test]
fn a_row_wider_than_any_spreadsheet_is_refused() {
    let file = format!("item,done\n{}", ",".repeat(20_000));
    assert_eq!(count(&file), Err(ReadError::TooManyCells { line: 2 }));
}

#[test]
fn each_refusal_names_its_limit() {
    assert!(ReadError::TooLarge.to_string().contains("4 MiB"));
    assert!(ReadError::TooManyItems.to_string().contains("50,000"));
    assert!(ReadError::ItemTooLong { line: 1 }
        .to_string()
        .contains("2,000"));
}

#[test]
fn a_huge_cell_is_refused_with_its_line_in_any_column() {
    let huge = "9".repeat(300_000);
    for file in [
        format!("item,qty\nTea,{huge}"),
        format!("item,done,note\nTea,,\"{huge}\""),
        format!("[\n{{\"item\": \"Tea\", \"qty\": \"{huge}\"}}]"),
    ] {
        assert_eq!(count(&file), Err(ReadError::ItemTooLong { line: 2 }));
    }
}
