//! The one reader of the `.ts` files beside this crate, apart from Qt's own `lrelease`.

use std::collections::BTreeMap;
use std::{fs, io};

#[cfg(test)]
mod tests;

/// The finished translations of one language, by id.
pub type Messages = BTreeMap<String, String>;

/// A build script runs in a folder beside this one.
const FOLDER: &str = "../translations";

/// The messages of each language, by its code. Cargo is told to build again when they change.
pub fn all() -> io::Result<BTreeMap<String, Messages>> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let mut languages = BTreeMap::new();
    for file in fs::read_dir(FOLDER)? {
        let file = file?;
        let name = file.file_name().to_string_lossy().into_owned();
        let code = name.strip_prefix("asteroid-shopper.");
        if let Some(code) = code.and_then(|it| it.strip_suffix(".ts")) {
            let messages = read(&fs::read_to_string(file.path())?);
            let named = |error| io::Error::other(format!("{name}: {error}"));
            languages.insert(code.to_owned(), messages.map_err(named)?);
        }
    }
    Ok(languages)
}

fn read(xml: &str) -> Result<Messages, roxmltree::Error> {
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let document = roxmltree::Document::parse_with_options(xml, options)?;
    Ok(Messages::from_iter(document.descendants().filter_map(
        |message| {
            let translation = message.children().find(|it| it.has_tag_name("translation"));
            let text = translation.filter(|it| !it.has_attribute("type"))?.text()?;
            Some((message.attribute("id")?.to_owned(), text.to_owned()))
        },
    )))
}

/// The lines of a launcher entry that give the app's name in each language.
pub fn launcher_names(languages: &BTreeMap<String, Messages>) -> String {
    String::from_iter(languages.iter().filter_map(|(code, messages)| {
        let words = Vec::from_iter(messages.get("id-app-name")?.split_whitespace());
        let name = words.join(" ").replace('\\', "\\\\");
        Some(match code.as_str() {
            "en" => format!("Name={name}\n"),
            _ => format!("Name[{code}]={name}\n"),
        })
    }))
}
