use std::collections::BTreeSet;
use std::fs;

use shopper_core::{Language, Store};

use crate::{Export, Formats};

const CODES: [&str; 10] = ["en", "de", "es", "fr", "it", "nl", "pl", "pt", "ru", "sv"];

fn with_store<T>(code: &str, work: impl FnOnce(&mut Store, &std::path::Path) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    let mut store = Store::open(
        Some(folder.path().into()),
        Language::from_locale(code).unwrap(),
    )
    .unwrap();
    work(&mut store, &folder.path().join("Weekly-shopper.txt"))
}

fn exported(code: &str, file: &str, format: Export) -> String {
    with_store(code, |store, path| {
        fs::write(path, file).unwrap();
        store.export("Weekly", format).unwrap()
    })
}

fn imported(code: &str, file: &str) -> String {
    with_store(code, |store, path| {
        store
            .add(
                "Weekly",
                store.read_any(file.as_bytes(), None).unwrap().into(),
            )
            .unwrap();
        fs::read_to_string(path).unwrap()
    })
}

#[test]
fn any_export_imports_to_the_same_aisles_in_any_language() {
    let aisles =
        "Produce,Dairy,Meat & Fish,Bakery,Frozen,Pantry,Drinks,Household,Snacks,Baby & Pet";
    let file = String::from_iter(aisles.split(',').map(|it| format!("-{it}:Tea\n")))
        + "-Toys:Ball\n-Milk\n+Мука (2 бутылки)\n-2 бутылки ~~сока~~\n";
    let sorted = |file: &str| BTreeSet::from_iter(file.lines().map(str::to_owned));
    for from in CODES {
        for format in [Export::Shopper, Export::Markdown, Export::Csv, Export::Json] {
            let export = exported(from, &file, format);
            for to in CODES {
                assert_eq!(
                    sorted(&imported(to, &export)),
                    sorted(&file),
                    "{to}\n{export}"
                );
            }
        }
    }
}

#[test]
fn a_category_of_the_users_own_is_not_taken_for_another_languages() {
    let file = "-Dairy:Milk\n-Bebidas:Agua\n";

    assert_eq!(imported("en", &exported("en", file, Export::Csv)), file);
}

#[test]
fn a_list_in_our_own_form_is_filed_unless_it_is_in_the_order_of_an_export() {
    assert_eq!(
        imported("en", "-milk\n-Shed:2 pegs\n"),
        "-Dairy:milk\n-Shed:2 pegs\n"
    );
    assert_eq!(
        imported("en", "-milk\n+apples\n"),
        "-Dairy:milk\n+Produce:apples\n"
    );
    assert_eq!(
        imported("en", "-Shed:2 pegs\n-milk\n"),
        "-Shed:2 pegs\n-milk\n"
    );
}
