use super::{entries as import, export, is_export};
use crate::Export;
use shopper_core::Entry;

fn exported(format: Export) -> String {
    let entries = [
        Entry::new("2 l Milk", Some("Dairy"), true),
        Entry::new("=A1,\"b\";@c", None, false),
    ];
    export("Week", &entries, format)
}

#[test]
fn markdown_is_a_task_list_under_headings() {
    assert_eq!(
        exported(Export::Markdown),
        "# Week\n\n## Dairy\n\n- [x] 2 l Milk\n\n---\n\n- [ ] =A1,\"b\";@c\n"
    );
}

#[test]
fn csv_puts_an_apostrophe_before_what_could_be_a_formula() {
    assert_eq!(
        exported(Export::Csv),
        "text,category,checked\n2 l Milk,Dairy,true\n\"'=A1,\"\"b\"\";'@c\",,false\n"
    );
}

#[test]
fn json_gives_each_items_name_and_amount() {
    let list: serde_json::Value = serde_json::from_str(&exported(Export::Json)).unwrap();
    assert_eq!(list["name"], "Week");
    assert_eq!(
        list["items"][0],
        serde_json::json!({
            "text": "2 l Milk", "category": "Dairy", "checked": true, "name": "Milk", "amount": "2 l",
            "note": null, "price": null, "cost": null
        })
    );
    assert!(list["items"][1]["amount"].is_null());
}

#[test]
fn an_export_is_recognised_with_other_line_ends_but_not_once_it_is_edited() {
    let is_recognised = |file: String| {
        let entries = import(file.as_bytes(), None, &super::known).unwrap();
        is_export(file.as_bytes(), &entries)
    };
    for format in [Export::Shopper, Export::Markdown, Export::Csv, Export::Json] {
        let file = exported(format);

        assert!(is_recognised(file.replace('\n', "\r\n")), "{file}");
        assert!(!is_recognised(file.replace("Dairy", " Dairy")), "{file}");
    }
}

#[test]
fn markdown_escapes_what_would_be_read_as_markup() {
    let entries = [Entry::new("~~Tea~~", Some("🧀 Dairy"), false)];

    let page = export("Week", &entries, Export::Markdown);

    assert_eq!(page, "# Week\n\n## 🧀 Dairy ##\n\n- [ ] :~~Tea~~\n");
    assert_eq!(
        import(page.as_bytes(), None, &super::known).unwrap(),
        entries
    );
}

#[test]
fn an_export_from_before_markup_and_notes_were_read_imports_unchanged() {
    let entries = [Entry::new("~~Tea~~ (green)", None, false)];
    for file in [
        "# Week\n\n---\n\n- [ ] ~~Tea~~ (green)\n",
        r#"{"name":"Week","items":[{"text":"~~Tea~~ (green)","category":null,"checked":false,"name":"~~Tea~~ (green)","amount":null}]}"#,
    ] {
        assert_eq!(
            import(file.as_bytes(), None, &super::known).unwrap(),
            entries
        );
        assert!(is_export(file.as_bytes(), &entries), "{file}");
    }
}

#[test]
fn json_gives_each_items_note() {
    let entries = [Entry::new("2 Yoghurt (lactose free)", None, false)];
    let list: serde_json::Value =
        serde_json::from_str(&export("", &entries, Export::Json)).unwrap();
    assert_eq!(list["items"][0]["note"], "lactose free");
}
