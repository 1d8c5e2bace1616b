//! The messages that the served page needs, from the app's `.ts` files.

use std::collections::BTreeMap;
use std::{fs, io};

const FOLDER: &str = "../translations";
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
pub fn table() -> io::Result<String> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let page = fs::read_dir("src/serve/page")?.map(|file| fs::read_to_string(file?.path()));
    let page = page.collect::<io::Result<String>>()?;
    let is_needed = |id: &str| {
        PREFIXES.iter().any(|it| id.starts_with(it)) || page.contains(&format!("\"{id}\""))
    };
    let mut languages = BTreeMap::new();
    for file in fs::read_dir(FOLDER)? {
        let path = file?.path();
        let name = path.to_string_lossy();
        let Some(code) = name
            .strip_suffix(".ts")
            .and_then(|it| it.rsplit('.').next())
        else {
            continue;
        };
        let xml = fs::read_to_string(&path)?;
        let options = roxmltree::ParsingOptions {
            allow_dtd: true,
            ..Default::default()
        };
        let document =
            roxmltree::Document::parse_with_options(&xml, options).map_err(io::Error::other)?;
        let messages = BTreeMap::from_iter(document.descendants().filter_map(|message| {
            let translation = message.children().find(|it| it.has_tag_name("translation"));
            Some((
                message.attribute("id").filter(|id| is_needed(id))?,
                translation?.text()?,
            ))
        }));
        languages.insert(code.to_owned(), serde_json::to_string(&messages)?);
    }
    Ok(format!("&{:?}", Vec::from_iter(languages)))
}
