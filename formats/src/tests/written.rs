//! Titles, recipes, amounts and prices as people write them, in several languages.

use crate::Formats;
use shopper_core::format::{Imported, LeftOut, ReadError};
use shopper_core::{Language, Store};

fn import(code: &str, name: &str, file: &str) -> Result<Imported, ReadError> {
    let store = Store::open(
        Some("no such folder".into()),
        Language::from_locale(code).unwrap(),
    );
    store.unwrap().read_any(file.as_bytes(), Some(name))
}

/// In short, as `Category:text`, with `|` between the items.
fn items(code: &str, file: &str) -> String {
    let entries = import(code, "list.txt", file).unwrap().entries.into_iter();
    let short = entries.map(|it| it.category.map_or(String::new(), |name| name + ":") + &it.text);
    Vec::from_iter(short).join("|")
}

/// What each item of a file costs.
fn costs(code: &str, name: &str, file: &str) -> Vec<String> {
    let language = Language::from_locale(code).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::open(Some(folder.path().into()), language).unwrap();
    let file = store.read_any(file.as_bytes(), Some(name)).unwrap();
    let mut addition = shopper_core::Addition::from(file);
    addition.filing = shopper_core::Filing::Off;
    store.add("List", addition).unwrap();
    let json = store.export("List", crate::Export::Json).unwrap();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    let cost = |it: &serde_json::Value| format!("{} {}", it["name"], it["cost"]).replace('"', "");
    json["items"].as_array().unwrap().iter().map(cost).collect()
}

#[test]
fn a_title_is_no_item_in_any_language() {
    for (code, title) in [
        ("en", "Grocery list"),
        ("en", "Shopping list for Saturday"),
        ("de", "Einkaufsliste"),
        ("de", "Einkaufszettel"),
        ("fr", "Liste de courses"),
        ("es", "Lista de la compra"),
        ("it", "Lista della spesa"),
        ("nl", "Boodschappenlijstje"),
        ("pl", "Lista zakupów"),
        ("pt", "Lista de compras"),
        ("ru", "Список покупок"),
        ("sv", "Inköpslista"),
    ] {
        for gap in ["\n", "\n\n"] {
            let file = format!("{title}{gap}kiwi\nfeta\n");
            assert_eq!(items(code, &file), "kiwi|feta", "{file}");
            assert_eq!(import(code, "a.txt", &file).unwrap().left_out.len(), 1);
        }
    }
    assert_eq!(items("en", "Shopping bags\nkiwi"), "Shopping bags|kiwi");
    assert_eq!(items("en", "-Grocery list\n-kiwi"), "Grocery list|kiwi");
}

#[test]
fn of_a_recipe_only_the_ingredients_are_items() {
    for (code, ingredients, method) in [
        ("en", "Ingredients", "Directions"),
        ("de", "Zutaten für 4", "Zubereitung"),
        ("fr", "Ingrédients", "Préparation"),
        ("es", "Ingredientes", "Preparación"),
        ("it", "Ingredienti", "Procedimento"),
        ("nl", "Ingrediënten", "Bereiding"),
        ("pl", "Składniki", "Sposób przygotowania"),
        ("pt", "Ingredientes", "Modo de preparo"),
        ("ru", "Ингредиенты", "Приготовление"),
        ("sv", "Ingredienser", "Gör så här"),
    ] {
        for (before, after) in [("## ", ""), ("", ":"), ("", "")] {
            let file = format!("Zq\n\n{before}{ingredients}{after}\n- 2 kiwi, feta\n\n{before}{method}{after}\n1. Zq zq\n");
            assert_eq!(items(code, &file), "2 kiwi (feta)", "{file}");
        }
    }
}

#[test]
fn framed_headings_comments_and_remarks() {
    for (code, file, expected) in [
        ("de", "=== Getränke ===\nCola", "Getränke:Cola"),
        ("ru", "——— Напитки ———\nквас", "Напитки:квас"),
        ("fr", "<!-- à faire\nsamedi -->\n- riz", "riz"),
        ("de", "// Samstag\nReis", "Reis"),
        ("de", "---\nerstellt am: 2026-03-01\n---\n- Reis", "Reis"),
        (
            "de",
            "## Getränke\n- Saft: Apfel oder Birne",
            "Getränke:Saft: Apfel oder Birne",
        ),
    ] {
        assert_eq!(items(code, file), expected);
    }
}

#[test]
fn amounts_after_a_dash_before_a_note_and_in_a_range() {
    for (code, text, amount) in [
        ("pl", "Ziemniaki — 2 kg", "2 kg"),
        ("de", "Pflaumen: 1 kg (reif)", "1 kg"),
        ("de", "3 bis 4 Karotten", "3 bis 4"),
        ("fr", "3 à 4 carottes", "3 à 4"),
        ("es", "2 o 3 limones", "2 o 3"),
        ("ru", "Морковь – 3 (крупная)", "3"),
    ] {
        let language = Language::from_locale(code).unwrap();
        assert_eq!(language.amount_of(text), Some(amount));
    }
}

#[test]
fn a_sheets_own_totals_tell_what_its_prices_are_for() {
    for (code, file, expected) in [
        (
            "de",
            "Artikel;Menge;Preis\nEier;6;2,40\nBrot;1;3,00\nSumme;;5,40",
            ["Brot 3.00", "Eier 2.40"],
        ),
        (
            "de",
            "Artikel;Menge;Preis\nEier;6;0,40\nBrot;1;3,00\nSumme;;5,40",
            ["Brot 3.00", "Eier 2.40"],
        ),
        (
            "fr",
            "Article;Quantité;Prix;Total\nPoires;2 kg;3,00;6,00\nRiz;2;1,50;3,00",
            ["Poires 6.00", "Riz 3.00"],
        ),
        (
            "ru",
            "Товар;Количество;Цена;Сумма\nЛук;3 кг;40;120\nСоль;2;15;30",
            ["Лук 120.00", "Соль 30.00"],
        ),
    ] {
        assert_eq!(costs(code, "a.csv", file), expected, "{file}");
    }
    let typed = "Kaffee - 4,79 €\n2 Limetten 0,60 €\n";
    assert_eq!(
        costs("de", "a.txt", typed),
        ["Kaffee 4.79", "Limetten 0.60"]
    );
}

#[test]
fn a_total_that_does_not_add_up_is_told() {
    let file = import(
        "en",
        "a.csv",
        "Item,Qty,Price\nEggs,6,0.40\nJam,1,3.00\nTotal,,9.99\n",
    )
    .unwrap();

    assert_eq!(file.entries.len(), 2);
    assert!((file.left_out.iter()).any(|it| matches!(it, LeftOut::Total { item: None, .. })));
}

#[test]
fn a_saved_page_gives_its_ingredients_and_other_recipe_formats_are_named() {
    let page = "<html><li itemprop=\"recipeIngredient\"><b>200 g</b> cr&egrave;me</li></html>";
    assert_eq!(items("fr", page), "200 g crème");
    let refused = import("de", "a.txt", "Die @Zwiebeln{2} schneiden.");
    assert_eq!(refused, Err(ReadError::UnreadRecipe { format: "Cooklang" }));
}
