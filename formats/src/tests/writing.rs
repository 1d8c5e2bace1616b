use shopper_core::format::write;
use shopper_core::Entry;

fn line(text: &str, category: Option<&str>) -> String {
    write(&[Entry::new(text, category, false)])
}

#[test]
fn plain_items_are_written_plainly() {
    let entries = [
        Entry::new("Milk", Some("Dairy"), true),
        Entry::new("Tea", None, false),
    ];
    assert_eq!(write(&entries), "+Dairy:Milk\n-Tea\n");
}

#[test]
fn text_that_would_be_misread_gets_an_empty_category() {
    assert_eq!(line("Meet at 10:30", None), "-:Meet at 10:30\n");
    assert_eq!(line("[x] marks it", None), "-:[x] marks it\n");
    assert_eq!(line("--", None), "-:--\n");
}

#[test]
fn a_space_keeps_a_category_from_joining_its_text() {
    assert_eq!(line("2 milk", Some("Aisle 1")), "-Aisle 1: 2 milk\n");
    assert_eq!(line("//b", Some("a")), "-a: //b\n");
}

#[test]
fn a_hair_space_keeps_a_category_from_being_a_tick() {
    assert_eq!(line("Tea", Some("✅ Sure")), "-\u{200A}✅ Sure:Tea\n");
}

#[test]
fn an_item_between_dashes_is_not_written_as_a_heading() {
    let entry = shopper_core::Entry::new("- Frozen --", None, false);
    let file = shopper_core::format::write(&[entry]);
    assert_eq!(super::read(file), ["-- Frozen --"]);
}
