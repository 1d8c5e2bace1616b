use shopper_core::format::ReadError;

use super::{import, import_as};

#[test]
fn a_keep_checklist_gives_its_items_and_not_its_labels() {
    let file = r#"{"labels": [{"name": "Home"}], "title": "Market", "listContent": [
        {"textHtml": "<p>A &amp; B</p>", "text": "A & B", "isChecked": true},
        {"text": "", "isChecked": false}, {"text": "Note: a bag", "isChecked": false}]}"#;
    assert_eq!(import("a.json", file).unwrap(), ["+A & B", "-Note: a bag"]);
}

#[test]
fn a_keep_note_is_read_as_a_text_list() {
    let file = r#"{"title": "Market", "textContent": "Dairy:\n- Milk\n☑ Butter"}"#;
    assert_eq!(
        import("a.json", file).unwrap(),
        ["-Dairy|Milk", "+Dairy|Butter"]
    );
}

#[test]
fn home_assistant_is_read_from_its_file_and_from_its_to_do_action() {
    let items = |file| import(".shopping_list.json", file).unwrap();
    let file =
        r#"[{"name": "Tea", "id": "1", "complete": true}, {"name": "Rye", "complete": false}]"#;
    assert_eq!(items(file), ["+Tea", "-Rye"]);
    let answer = r#"{"todo.shopping_list": {"items": [{"summary": "Tea", "uid": "1", "status": "completed"},
        {"summary": "Rye", "description": "dark", "status": "needs_action"}]}}"#;
    assert_eq!(items(answer), ["+Tea", "-Rye (dark)"]);
}

#[test]
fn keys_are_read_in_any_case_and_values_of_any_type() {
    let file = r#"{"Items": [null, {}, "Tea",
        {"NAME": "Eggs", "Quantity": 6, "Done": "Yes", "category": {"id": 1, "name": "Dairy"}}]}"#;
    assert_eq!(import("a.json", file).unwrap(), ["-Tea", "+Dairy|6 Eggs"]);
}

#[test]
fn a_group_files_its_items_wherever_its_name_stands() {
    let file = r#"{"name": "Week", "categories": [{"items": ["Pegs"], "name": "Shed"}]}"#;
    assert_eq!(import("a.json", file).unwrap(), ["-Shed|Pegs"]);
}

#[test]
fn a_title_above_and_one_document_on_each_line_are_accepted() {
    assert_eq!(
        import("a.json", "Market\n\n[{\"name\": \"Tea\"}]").unwrap(),
        ["-Tea"]
    );
    let lines = "{\"name\": \"Tea\"}\n{\"name\": \"Rye\"}\n";
    assert_eq!(import("a.jsonl", lines).unwrap(), ["-Tea", "-Rye"]);
}

#[test]
fn an_empty_list_is_a_list() {
    for file in ["[]", r#"{"listContent": []}"#, r#"{"textContent": ""}"#] {
        assert_eq!(import("a.json", file), Ok(vec![]));
    }
}

#[test]
fn json_of_something_else_is_refused_whole() {
    for file in [
        r#"{"temperature": 21.5}"#,
        r#"{"name": "a-package", "version": "1"}"#,
        r#"[{"name": "Tea"}, {"nmae": "Rye"}]"#,
        "[1, 2]",
        "[[\"Tea\"]]",
        "{}",
    ] {
        assert_eq!(
            import("a.json", file),
            Err(ReadError::UnknownJson),
            "{file}"
        );
    }
}

#[test]
fn damaged_json_is_refused_with_the_place() {
    let refusal = import("a.json", "[\n{\"name\": \"Tea\"},\n{\"na");
    assert_eq!(refusal, Err(ReadError::BrokenJson { line: 3, column: 4 }));
}

#[test]
fn deep_nesting_is_refused_without_overflowing_the_stack() {
    let file = format!("{}[]{}", "{\"items\":".repeat(20_000), "}".repeat(20_000));
    assert!(matches!(
        import_as(None, file),
        Err(ReadError::BrokenJson { .. })
    ));
}

#[test]
fn a_keep_notes_reminder_links_and_attachments_are_no_items() {
    let file = r#"{"tasks": [{"id": "a1"}], "annotations": [{"title": "Soup", "url": "x"}],
        "attachments": [{"filePath": "a.jpg"}], "listContent": [{"text": "Tea"}]}"#;
    assert_eq!(import("a.json", file).unwrap(), ["-Tea"]);
}
