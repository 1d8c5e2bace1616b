//! Turns the `id-category-*`, `id-starter-*` and `id-list-*` messages of every `.ts` file into a
//! Rust table, so that the core needs no Qt and a new language is one file.

use std::{env, error::Error, fmt::Write, fs, path::Path};

const PREFIXES: [&str; 3] = ["id-category-", "id-starter-", "id-list-"];

fn main() -> Result<(), Box<dyn Error>> {
    let folder = Path::new("../translations");
    println!("cargo::rerun-if-changed={}", folder.display());

    let mut names: Vec<String> = fs::read_dir(folder)?
        .filter_map(|file| file.ok()?.file_name().into_string().ok())
        .collect();
    names.sort();

    let mut table = String::from("&[");
    for name in &names {
        let code = name.strip_prefix("asteroid-shopper.");
        let Some(code) = code.and_then(|rest| rest.strip_suffix(".ts")) else {
            continue;
        };
        let xml = fs::read_to_string(folder.join(name))?;
        let options = roxmltree::ParsingOptions {
            allow_dtd: true,
            ..Default::default()
        };
        let document = roxmltree::Document::parse_with_options(&xml, options)
            .map_err(|error| format!("{name}: {error}"))?;
        write!(table, "({code:?}, &[")?;
        for message in document.descendants() {
            let id = message.attribute("id").unwrap_or_default();
            let translation = message.children().find(|n| n.has_tag_name("translation"));
            if let Some(text) = translation.and_then(|node| node.text()) {
                if PREFIXES.iter().any(|prefix| id.starts_with(prefix)) {
                    write!(table, "({id:?}, {text:?}),")?;
                }
            }
        }
        table.push_str("]),");
    }
    table.push(']');
    fs::write(Path::new(&env::var("OUT_DIR")?).join("messages.rs"), table)?;
    Ok(())
}
