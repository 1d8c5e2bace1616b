//! The messages that the core takes from a `.ts` file.

const PREFIXES: [&str; 3] = ["id-category-", "id-starter-", "id-list-"];

/// A Rust string with a line for each message: its id, a space and its text. One string is smaller
/// than many, and needs less work from the loader.
pub(crate) fn table(xml: &str) -> Result<String, roxmltree::Error> {
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    let mut lines = String::new();
    for message in roxmltree::Document::parse_with_options(xml, options)?.descendants() {
        let id = message.attribute("id").unwrap_or_default();
        let translation = message.children().find(|n| n.has_tag_name("translation"));
        if let Some(text) = translation.and_then(|node| node.text()) {
            if PREFIXES.iter().any(|prefix| id.starts_with(prefix)) {
                lines += &format!("{id} {}\n", text.replace('\n', " "));
            }
        }
    }
    Ok(format!("{lines:?}"))
}
