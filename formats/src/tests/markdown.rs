use super::{import, read};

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
    assert_eq!(read(page), ["-Dairy|Milk", "-Shed|Pegs", "-Shed|Twine"]);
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

#[track_caller]
fn assert_each(cases: &[(&str, &str)]) {
    for (line, item) in cases {
        assert_eq!(read(line), [*item], "{line}");
    }
}

#[test]
fn struck_out_text_is_ticked_unless_a_part_of_the_name_still_stands() {
    assert_each(&[
        ("- ~~porridge oats~~", "+porridge oats"),
        ("- ~~bin~~ ~~bags~~", "+bin bags"),
        ("~~ Rye ~~", "+Rye"),
        ("~Käse~", "+Käse"),
        ("- [ ] 2 kg ~~**farine**~~ (bio)", "+2 kg farine (bio)"),
        ("* <del>Rye</del>", "+Rye"),
        ("T\u{336}e\u{336}a\u{336}", "+Tea"),
        ("- ~~butter~~ margarine", "-~~butter~~ margarine"),
        ("- ~2 kg or ~3 kg", "-~2 kg or ~3 kg"),
    ]);
}

#[test]
fn links_and_emphasis_give_their_text() {
    assert_each(&[
        (
            "- [Water filter](https://a.example/p_(1)?a=b)",
            "-Water filter",
        ),
        ("[Tea](https://a.example \"Shop\") x2", "-Tea x2"),
        ("- [x] [[Tahini]]", "+Tahini"),
        ("- [[Recipes/Soup|Leeks]] and [[Rye]]", "-Leeks and Rye"),
        (
            "- ***Lemons***, _ripe_, `AA` ==now==",
            "-Lemons, ripe, AA now",
        ),
        ("- **Bio**milch [oat][1]", "-Biomilch oat"),
        ("*special*", "-special"),
        ("- 5\\* rice", "-5* rice"),
        ("- 2*3*4 box_of_nails", "-2*3*4 box_of_nails"),
        ("- https://a.example/_a_/b", "-https://a.example/_a_/b"),
        ("- Eggs [large](6)", "-Eggs [large](6)"),
    ]);
}

#[test]
fn the_dates_and_ids_of_tasks_are_dropped() {
    assert_each(&[
        ("- [x] cheddar ✅ 2026-03-14", "+cheddar"),
        (
            "- [ ] #task Rye ⏫ 🔁 every week ➕ 2026-03-01 📅 2026-03-20 ^a1b2c3",
            "-Rye",
        ),
        ("- [ ] Rye 🆔 ab12cd ⛔ ef34gh 🗓️ 2026-03-20", "-Rye"),
        (
            "- [x] Rye [due:: 2026-03-20]  (completion:: 2026-03-21)",
            "+Rye",
        ),
        ("- [ ] Rye [shop:: market]", "-Rye (shop: market)"),
        ("- Rye @due(2026-03-20) @done", "+Rye"),
        ("- [/] Rye", "-Rye"),
        ("- DONE Rye", "+Rye"),
        ("- 📅 2027 diary ⛔ spiral", "-📅 2027 diary ⛔ spiral"),
    ]);
}

#[test]
fn quote_marks_and_callouts_are_dropped() {
    let page = "> [!todo]- Saturday\n> - [ ] plasters\n>\n> > - [x] floss\n\n\
        > [!note] Dairy\n> Milk\n\n> [!tip]\n>Tea\n>2 kg flour";
    assert_eq!(
        read(page),
        ["-plasters", "+floss", "-Dairy|Milk", "-Tea", "->2 kg flour"]
    );
}

#[test]
fn a_known_category_is_a_heading_however_it_is_dressed() {
    for heading in [
        "Dairy",
        "## 🧀 Dairy",
        "🧀 **Dairy** 🥛",
        "*Dairy*",
        "__Dairy__",
        "🧀 Dairy:",
        "=== Dairy ===",
        "### **Dairy**",
        "## 1. Dairy (3)",
        "## :cheese: Dairy",
        "* Dairy",
    ] {
        assert_eq!(
            read(format!("{heading}\n- Milk")),
            ["-Dairy|Milk"],
            "{heading}"
        );
    }
    assert_eq!(
        read("- **Dairy**\n  - Milk\n- Tea"),
        ["-Dairy|Milk", "-Tea"]
    );
}

#[test]
fn a_category_that_heads_nothing_is_an_item_in_a_list_without_headings() {
    assert_eq!(read("Tea\nProduce"), ["-Tea", "-Produce"]);
    assert_eq!(
        read("Bakery\n-Dairy:Milk\n-Tea"),
        ["-Bakery", "-Dairy|Milk", "-Tea"]
    );
    assert_eq!(read("- Bakery\n- Tea"), ["-Bakery", "-Tea"]);
    assert_eq!(read("Dairy\nMilk\nProduce"), ["-Dairy|Milk"]);
}

#[test]
fn a_name_before_a_colon_and_a_detail_is_the_item() {
    for text in [
        "Leeks: 3 large",
        "Rice: 1 kg (basmati)",
        "Poireaux : 3 gros",
        "Omega 3: 2 large packs",
        "Leeks:3 large",
        "Mehl: ca. 500 g",
        "Milk: semi-skimmed",
        "Tea (brand: Any)",
    ] {
        assert_eq!(read(format!("- {text}")), [format!("-{text}")]);
    }
    assert_each(&[
        ("Lauch: 3 Stangen", "-Lauch: 3 Stangen"),
        ("- **Leeks:** 3 large", "-Leeks: 3 large"),
        ("- Dairy: 2 yoghurts", "-Dairy|2 yoghurts"),
        ("- Baumarkt: 2 Pinsel", "-Baumarkt|2 Pinsel"),
    ]);
}

#[test]
fn a_table_is_read_under_any_header() {
    for header in [
        "To get | Qty",
        "Zu kaufen | Benötigte Menge",
        "À acheter | Quantité",
        "Zeug | Wie oft",
        " | ",
    ] {
        let page = format!("| {header} |\n|---|---|\n| **Parsnips** | 4 |\n| ~~Cream~~ | 300 ml |");
        assert_eq!(read(page), ["-4 Parsnips", "+300 ml Cream"], "{header}");
    }
}

#[test]
fn a_tables_categories_may_head_its_columns_or_its_rows() {
    let columns = "| Produce | Dairy |\n|-|-|\n| Leeks | [x] Milk |\n| | Butter |";
    assert_eq!(
        read(columns),
        ["-Produce|Leeks", "+Dairy|Milk", "-Dairy|Butter"]
    );
    let rows = "| Item | Qty |\n|-|-|\n| **Dairy** | |\n| Milk | 1 l |";
    assert_eq!(read(rows), ["-Dairy|1 l Milk"]);
}

#[test]
fn a_line_of_our_own_has_no_markup_whatever_stands_around_it() {
    let own =
        "-~~Tea~~\n-Aisle 1: 2 pegs\n+**Rye** 📅 2026-03-20\n-Leeks: 3 large\n-Dairy\n-> a|b\n";
    let items = [
        "-~~Tea~~",
        "-Aisle 1|2 pegs",
        "+**Rye** 📅 2026-03-20",
        "-Leeks|3 large",
        "-Dairy",
        "-> a|b",
    ];
    for above in [
        "",
        "#+TITLE: Week\n:NOTES:\n",
        "> [!todo]\n",
        "|Item|Qty|\n|-|-|\n",
    ] {
        assert_eq!(read(format!("{above}{own}")), items, "{above}");
    }
}
