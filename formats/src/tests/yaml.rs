use shopper_core::format::ReadError;

use super::{import, read, report};

#[test]
fn home_assistants_answer_gives_the_items_of_every_list() {
    let file = "# Saved\ntodo.shopping_list:\n  items:\n    - summary: Dish soap # big\n      uid: 0a\n      \
        status: needs_action\ntodo.empty:\n  items: []\ntodo.market:\n  items:\n  - uid: 3d\n    \
        summary: Pears\n    status: completed\n";
    assert_eq!(import("a.yaml", file).unwrap(), ["-Dish soap", "+Pears"]);
    assert_eq!(report(file), ["YAML", "line 1: # Saved", "field \"uid\""]);
}

#[test]
fn quotes_blocks_and_long_lines_give_their_text() {
    for (value, text) in [
        ("'Baker''s: #1'", "Baker's: #1"),
        (
            "\"K\\xE4se \\\"alt\\\" \\U0001F9C0\" # old",
            "Käse \"alt\" 🧀",
        ),
        ("Rye\n    bread", "Rye bread"),
        ("\"Rye\n    bread\"", "Rye bread"),
        (">-\n    Rye:\n\n    - bread", "Rye: - bread"),
        ("007", "007"),
    ] {
        let file = format!("items:\n- summary: {value}\n  description: |\n    for\n    later\n");
        assert_eq!(
            import("a.yaml", file).unwrap(),
            [format!("-{text} (for later)")]
        );
    }
}

#[test]
fn records_may_stand_alone_and_in_braces() {
    let file = "---\n- name: Eggs\n  qty: 6\n- {name: Tea, done: true}\n";
    assert_eq!(import("a.yml", file).unwrap(), ["-6 Eggs", "+Tea"]);
}

#[test]
fn headings_above_bullets_are_a_text_list() {
    let file = "dairy:\n  - Milk\nproduce:\n  - Leeks: 3 large\n";
    assert_eq!(import("a.yaml", file).unwrap(), read(file));
}

#[test]
fn yaml_of_something_else_is_refused() {
    let refusal = super::import_as(Some("a.yaml"), "name: app\nserver:\n  port: 80\n");
    assert_eq!(refusal, Err(ReadError::UnknownYaml));
}

#[test]
fn damage_is_refused_with_its_line() {
    for (lines, line) in [
        ("  - summary: 'Tea", 3),
        ("  - summary: Tea\n      uid: 1", 4),
        (" stray", 3),
    ] {
        let refusal = import("a.yaml", format!("todo.a:\n  items:\n{lines}"));
        assert_eq!(refusal, Err(ReadError::BrokenYaml { line }), "{lines}");
    }
}

#[test]
fn an_alias_stands_for_its_value_and_a_flood_of_them_is_refused() {
    let file = "- name: &a Tea\n  category: &b Shed\n- name: Pegs\n  category: *b\n";
    assert_eq!(import("a.yaml", file).unwrap(), ["-Shed|Tea", "-Shed|Pegs"]);

    let level = |at: usize| {
        format!(
            "  k{at}: &k{at} [{}]\n",
            format!("*k{}, ", at - 1).repeat(9)
        )
    };
    let flood = format!("- name: &k0 Tea\n{}", String::from_iter((1..12).map(level)));
    assert_eq!(import("a.yaml", flood), Err(ReadError::TooLarge));
}
