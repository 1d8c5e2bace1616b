use shopper_core::format::ReadError;

use super::{import, import_as};

#[test]
fn any_separator_letter_case_and_column_order_gives_the_same_list() {
    for separator in [",", ";", "\t", "|", ", ", " ; "] {
        for header in [
            "Done~Category~Item",
            "DONE?~aisle~\"Item name\"",
            "Erledigt~Kategorie~Artikel",
        ] {
            let file = format!("{header}\r\nTRUE~Dairy~\"Milk, whole\"\r\n~~\r\n\r\nno~~Tea\r\n");
            let items = import("a.CSV", file.replace('~', separator)).unwrap();
            assert_eq!(
                items,
                ["+Dairy|Milk, whole", "-Tea"],
                "{header} {separator:?}"
            );
        }
    }
}

#[test]
fn title_rows_and_repeated_headers_are_skipped() {
    let file = "sep=;\nGroceries;;\n\"Week 3\";;\n;;\n;Name;Done\n;Tea;x\n;Name;Done\n;Rye;\n";
    assert_eq!(import("a.csv", file).unwrap(), ["+Tea", "-Rye"]);
}

#[test]
fn one_known_column_among_others_is_enough() {
    assert_eq!(
        import("a.csv", "Price,Product\n1.20,Tea\n").unwrap(),
        ["-Tea"]
    );
}

#[test]
fn a_file_named_csv_may_have_one_column() {
    let items = import_as(Some("a.csv"), "Item\nrye, sliced\n\"5\"\" nails\"\n").unwrap();
    assert_eq!(items, ["-rye, sliced", "-5\" nails"]);
}

#[test]
fn quantities_and_units_become_amounts() {
    let file = "Item;Qty;Unit\nEggs;6;\nMilk;0,5;l\nSalt;some;\nTea;;g\nCheese crackers;4;\n";
    assert_eq!(
        import("a.csv", file).unwrap(),
        [
            "-6 Eggs",
            "-0,5 l Milk",
            "-Salt (some)",
            "-Tea",
            "-Cheese crackers x4"
        ]
    );
}

#[test]
fn todoist_sections_are_categories_and_its_comments_are_no_items() {
    let file = "TYPE,CONTENT,DESCRIPTION,PRIORITY,INDENT,AUTHOR,DATE\n\
        meta,view_style=list,,,,,\ntask,Stamps,,4,1,Al (1),\n,,,,,,\nsection,Shed,,,,,\n\
        task,Pegs,\"wooden\nones\",4,1,,\nnote,Ask first,,,,,\ntask,Twine,,4,2,,\n";
    assert_eq!(
        import("a.csv", file).unwrap(),
        ["-Stamps", "-Shed|Pegs (wooden ones)", "-Shed|Twine"]
    );
}

#[test]
fn a_line_break_in_a_cell_becomes_a_space() {
    assert_eq!(
        import("a.csv", "item,done\r\"rye\r\nbread\",\r").unwrap(),
        ["-rye bread"]
    );
}

#[test]
fn rows_that_would_be_misread_are_refused_with_their_line() {
    let refusal = |rows| import("a.csv", format!("Shop\r\nitem,category\r\n\r\n{rows}"));
    assert_eq!(
        refusal("rye, sliced,Bakery\r\n"),
        Err(ReadError::TooManyCells { line: 4 })
    );
    assert_eq!(
        refusal("\"rye,Bakery\r\ntea,\r\n"),
        Err(ReadError::UnclosedQuote { line: 4 })
    );
    assert_eq!(
        refusal("\"rye,Bakery\r\n\"tea\",\r\n"),
        Err(ReadError::UnclosedQuote { line: 4 })
    );
}

#[test]
fn a_table_of_something_else_is_refused_with_what_was_looked_for() {
    let refusal = import("a.csv", "date,temperature\n2026-01-01,21.5\n").unwrap_err();
    assert_eq!(refusal, ReadError::UnknownCsv);
    assert!(refusal.to_string().contains("Item, Name"));
}

#[test]
fn lists_side_by_side_are_all_read() {
    let file = "Item,Qty,,Item,Qty\nMilk,2,,Rye,3\n,,,Jam,\n";
    assert_eq!(
        import("a.csv", file).unwrap(),
        ["-2 Milk", "-3 Rye", "-Jam"]
    );
}

#[test]
fn a_second_column_names_the_items_where_the_first_is_numbers_or_empty() {
    let items = |file| import("a.csv", file).unwrap();
    assert_eq!(
        items("Item #,Description,Done\n1,Tea,\n2,Rye,\n"),
        ["-Tea", "-Rye"]
    );
    assert_eq!(
        items("Item,Description,Done\n,Tea,\nRye,sliced,\n"),
        ["-Tea", "-Rye (sliced)"]
    );
}

#[test]
fn ticks_are_found_under_a_tick_or_no_label_and_as_dates() {
    for file in [
        "✓,Item\nx,Tea\n,Rye\n",
        ",Item,Qty\nTRUE,Tea,\nFALSE,Rye,\n",
        "Item,Purchased\nTea,2026-01-31\nRye,no\n",
    ] {
        assert_eq!(import("a.csv", file).unwrap(), ["+Tea", "-Rye"], "{file}");
    }
}

#[test]
fn a_category_on_a_row_of_its_own_files_the_rows_below() {
    let file = "Category,Item\nShed,\n,Pegs\nDairy,Milk\nUncategorized,\n,Tea\n";
    assert_eq!(
        import("a.csv", file).unwrap(),
        ["-Shed|Pegs", "-Dairy|Milk", "-Tea"]
    );
}

#[test]
fn an_item_that_resembles_a_label_does_not_hide_the_rows_above_it() {
    let named = |file| import_as(Some("a.csv"), file);
    assert_eq!(
        named("Item\nTea\nfood, dry\n").unwrap(),
        ["-Tea", "-food, dry"]
    );
    assert_eq!(
        named("Tea,Drinks\nFood,Pets\nRye,Bakery\n"),
        Err(ReadError::UnknownCsv)
    );
}

#[test]
fn a_list_with_commas_is_no_table() {
    for file in [
        "Milk\nEggs\nFood, cat\nPeppers, red\nOnions, white",
        "Food, cat\nPeppers, red\nOnions, white",
        "Food, shop\nPeppers, red",
        "Food,cat\nPeppers,red",
        "Milch\nArtikel, diverse\nPaprika, rot\nZwiebeln, weiß",
        "Lait\nProduit;vaisselle\nPoivrons;rouges",
        "Produit, vaisselle\nPoivrons, rouges",
    ] {
        let items: Vec<_> = file.lines().map(|line| format!("-{line}")).collect();
        assert_eq!(import("a.txt", file).unwrap(), items);
        assert_eq!(super::read(file), items);
    }
}

#[test]
fn lines_around_a_table_that_could_be_items_are_kept() {
    assert_eq!(
        import("a.txt", "Milk\nEggs\nQty,Item\n2,Tea\nRye").unwrap(),
        ["-Milk", "-Eggs", "-2 Tea", "-Rye"]
    );
}

#[test]
fn a_line_of_our_own_shows_that_a_file_is_no_table() {
    let items = import("a.txt", "To get,Qty\n+Dairy:Milk").unwrap();
    assert_eq!(items, ["-To get,Qty", "+Dairy|Milk"]);
}

#[test]
fn labels_are_understood_with_more_words_and_in_other_languages() {
    for header in [
        "To get,Qty needed,Notes",
        "Things to buy,How many?,Comment",
        "Zu kaufen,Benötigte Menge,Bemerkung",
        "Nom du produit,Quantité souhaitée,Remarque",
        "Producto,Cantidad,Nota",
        "Towar,Ilość,Uwagi",
        "Товар,Кол-во,Комментарий",
        "Vara,Antal,Anteckning",
        "Item,Qty this week,Extra notes",
        "What to get,How much do we need,Notes / comments",
        "Zeug,Menge,Notiz",
    ] {
        let items = import(
            "a.csv",
            format!("{header}\nYoghurt,2,lactose free\nLimes,,\n"),
        );
        assert_eq!(
            items.unwrap(),
            ["-2 Yoghurt (lactose free)", "-Limes"],
            "{header}"
        );
    }
}

#[test]
fn a_note_and_a_description_join_the_note_that_an_item_has() {
    let file = "Item,Note,Description\nMilk (oat),cold,big one\n";
    assert_eq!(
        import("a.csv", file).unwrap(),
        ["-Milk (oat; cold; big one)"]
    );
}
