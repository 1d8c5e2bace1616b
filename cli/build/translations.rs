//! The messages that the served page needs, from the app's `.ts` files.

use std::collections::BTreeMap;
use std::{fs, io};

use shopper_translations::Messages;

/// The page's own messages, and those that tell of errors and changes.
const PREFIXES: [&str; 7] = [
    "id-sync-",
    "id-no-sockets",
    "id-web-",
    "id-error-",
    "id-message-",
    "id-done-",
    "id-undo",
];

/// A Rust slice of each language's code and its messages as JSON.
pub fn table(languages: &BTreeMap<String, Messages>) -> io::Result<String> {
    let page = fs::read_dir("src/serve/page")?.map(|file| fs::read_to_string(file?.path()));
    let page = page.collect::<io::Result<String>>()?;
    let is_needed = |id: &str| {
        PREFIXES.iter().any(|it| id.starts_with(it)) || page.contains(&format!("\"{id}\""))
    };
    let mut table = Vec::new();
    for (code, messages) in languages {
        let needed = BTreeMap::from_iter(messages.iter().filter(|(id, _)| is_needed(id)));
        table.push((code, serde_json::to_string(&needed)?));
    }
    Ok(format!("&{table:?}"))
}
