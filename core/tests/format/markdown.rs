use crate::{import, read};

#[test]
fn front_matter_and_fences_are_no_items() {
    let page = "---\ntitle: Week\ntags:\n  - food\n---\n# Week\n```text\n- Tea\n```\n";
    assert_eq!(read(page), ["-Tea"]);
}

#[test]
fn items_between_two_rules_are_not_front_matter() {
    assert_eq!(read("---\nShed: Pegs\n---\nTea"), ["-Shed|Pegs", "-Tea"]);
}

#[test]
fn an_underlined_title_or_category_is_a_heading_but_an_item_above_a_rule_is_kept() {
    let page = "Week\n====\n\nDairy\n-----\n* Milk\n\nButter\n---\nTea";
    assert_eq!(read(page), ["-Dairy|Milk", "-Dairy|Butter", "-Tea"]);
}

#[test]
fn a_bold_line_is_a_heading_above_bullets_and_an_item_elsewhere() {
    let page = "**Week**\n\n**Dairy**\n- Milk\n\n**Shed**\n- Pegs\n\n**Twine**\n";
    assert_eq!(read(page), ["-Dairy|Milk", "-Shed|Pegs", "-Shed|**Twine**"]);
}

#[test]
fn a_bold_category_loses_its_stars() {
    let page = "- **Dairy:** Milk\n- [x] **Shed**: Pegs\n";
    assert_eq!(read(page), ["-Dairy|Milk", "+Shed|Pegs"]);
}

#[test]
fn a_table_gives_its_rows_and_the_lines_around_it_are_kept() {
    let page = "# Party\nIce\n## Produce\n| Item | Qty |\n|:---|---:|\n| Limes | 3 |\n\n\
        ## Dairy\nDone | Name\n---|---\nx | Cream\n- Butter\n";
    assert_eq!(
        import("a.md", page).unwrap(),
        ["-Ice", "-Produce|3 Limes", "+Dairy|Cream", "-Dairy|Butter"]
    );
}
