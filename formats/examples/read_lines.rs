//! Reads each line of standard input as a recipe or a message, for `bench/readers.py`.
//!
//! A line is JSON such as `["en", "recipe", "2 large onions"]`. For each, this prints the items as
//! `show --json` gives them, had they gone onto an empty list.

use std::error::Error;
use std::io;

use serde_json::{json, Value};
use shopper_core::{Language, Store};
use shopper_formats::{write_as, Export, Formats};

fn main() -> Result<(), Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    for line in io::stdin().lines() {
        let [code, kind, text]: [String; 3] = serde_json::from_str(&line?)?;
        let language = Language::from_locale(&code).ok_or("no such language")?;
        let store = Store::open(Some(folder.path().into()), language)?;
        let page = json!({"recipeIngredient": Vec::from_iter(text.lines())}).to_string();
        let file = match kind.as_str() {
            "recipe" => store.read_any(page.as_bytes(), None),
            _ => store.read_message(text.as_bytes()),
        };
        let items = file
            .ok()
            .and_then(|it| store.review("List", it.into()).ok());
        let items = items.map(|it| it.1).unwrap_or_default();
        let shown: Value =
            serde_json::from_str(&write_as("", &items, Export::Json, &|_| None, language))?;
        println!("{}", shown["items"]);
    }
    Ok(())
}
