//! Lines of recipes, in the shapes that recipe sites give them.

use serde_json::json;
use shopper_core::{Language, Store};

use crate::Formats;

fn store(code: &str) -> Store {
    Store::open(
        Some("no such folder".into()),
        Language::from_locale(code).unwrap(),
    )
    .unwrap()
}

fn page(lines: &[&str]) -> String {
    json!({ "recipeIngredient": lines }).to_string()
}

/// What a new list has after `file` is imported into it with its amounts added up.
fn bought(code: &str, file: &str) -> Vec<String> {
    let store = store(code);
    let file = store.read_any(file.as_bytes(), None).unwrap();
    let (_, items) = store.review("List", file.into()).unwrap();
    let mut texts = Vec::from_iter(items.into_iter().map(|it| it.text));
    texts.sort();
    texts
}

#[test]
fn a_line_gives_its_amount_and_its_product() {
    let mut wrong = Vec::new();
    for (code, line, item) in [
        ("en", "2 large onions, finely chopped", "2 onions"),
        (
            "en",
            "250g/9oz plain flour, plus extra for dusting",
            "250g/9oz plain flour",
        ),
        ("en", "2 and 1/4 cups sugar", "2 and 1/4 cups sugar"),
        (
            "en",
            "400g tin chopped tomatoes",
            "400g tin chopped tomatoes",
        ),
        ("en", "pinch of salt", "1 pinch salt"),
        ("en", "3 garlic cloves, crushed", "3 cloves garlic"),
        ("en", "⅓ cup milk (at room temperature)", "⅓ cup milk"),
        ("en", "juice of 2 lemons", "2 lemons"),
        ("en", "200 g peas, frozen", "200 g peas (frozen)"),
        ("de", "3 Ei(er)", "3 Eier"),
        ("de", "1 m.-große Zwiebel(n), gewürfelt", "1 Zwiebel"),
        (
            "de",
            "200 g Weizenmehl Type 405",
            "200 g Weizenmehl Type 405",
        ),
        ("es", "2 dientes de ajo picados", "2 dientes ajo"),
        (
            "fr",
            "2 cuillères à soupe d'huile d'olive",
            "2 cuillères à soupe d'huile d'olive",
        ),
        (
            "fr",
            "30 ml (2 c. à soupe) de crème 35 %",
            "30 ml crème 35 %",
        ),
        ("es", "1/4 de cucharadita de sal", "1/4 cucharadita sal"),
        ("it", "Carote 3", "3 Carote"),
        ("it", "Sale fino q.b.", "Sale fino"),
        (
            "nl",
            "2 teentjes knoflook, fijngehakt",
            "2 teentjes knoflook",
        ),
        ("pl", "2 łyżki masła do smażenia", "2 łyżki masła"),
        (
            "pt",
            "0 e 1/2 xícara (chá) de óleo",
            "1/2 xícara (chá) óleo",
        ),
        (
            "pt",
            "1 e meia colher (sopa) de azeite",
            "1 e 1/2 colher (sopa) azeite",
        ),
        ("ru", "Мука - 3 ст. л.", "Мука - 3 ст. л."),
        ("sv", "50 g smör, smält", "50 g smör"),
    ] {
        let found = bought(code, &page(&[line]));
        wrong.extend((found != [item]).then(|| format!("{line} gives {found:?}")));
    }
    assert_eq!(wrong, [""; 0]);
}

#[test]
fn two_lines_of_one_product_make_one_row() {
    for (code, lines) in [
        (
            "en",
            ["2 large onions, finely chopped", "1 small onion (sliced)"],
        ),
        ("en", ["200g/7oz butter, softened", "2 tbsp melted butter"]),
        ("en", ["3 large eggs", "1 egg, beaten"]),
        ("en", ["2 garlic cloves, crushed", "1 clove of garlic"]),
        ("de", ["2 Ei(er)", "1 großes Ei, verquirlt"]),
        ("fr", ["2 oignons émincés", "1 gros oignon"]),
        ("it", ["Carote 3", "2 carote tritate"]),
        ("ru", ["Сахар - 100 г", "сахар - 2 ст. л."]),
    ] {
        assert_eq!(bought(code, &page(&lines)).len(), 1, "{lines:?}");
    }
}

#[test]
fn a_recipe_with_no_headings_is_told_by_its_shape() {
    for (code, file, items) in [
        (
            "en",
            "Leek soup\nServes 4\n2 leeks, sliced\n2 tbsp butter\nFor the top\n50 g cheddar, grated\nMelt the butter and add the leeks.\n",
            ["2 leeks", "2 tbsp butter", "50 g cheddar"],
        ),
        (
            "de",
            "Lauchsuppe\nFür 4 Personen\n2 Zwiebeln, gehackt\n2 EL Butter\n50 g Gouda\nDie Butter in einem Topf schmelzen lassen.\n",
            ["2 EL Butter", "2 Zwiebeln", "50 g Gouda"],
        ),
    ] {
        assert_eq!(bought(code, file), items);
    }
}

#[test]
fn a_shopping_list_keeps_its_words() {
    let items = ["2 large onions", "400 g chopped tomatoes", "6 small eggs"];
    assert_eq!(bought("en", &items.join("\n")), items);
}
