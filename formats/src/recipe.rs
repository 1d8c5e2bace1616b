//! Recipes in formats of their own: those that web pages carry, and those that are refused.

use html_escape::decode_html_entities;
use serde::de::DeserializeOwned;

use shopper_core::format::collect::Collector;
use shopper_core::format::plain::{line, shape};
use shopper_core::format::{Detail, ReadError};

/// The name that schema.org gives to a recipe's list.
const KEY: &str = "recipeIngredient";
/// No element that holds one ingredient is longer.
const ELEMENT_BYTES: usize = 2048;

/// The ingredients in a web page or in its JSON, if it has any.
pub(crate) fn ingredients(page: &str) -> Option<Vec<String>> {
    let after_key = || {
        page.split(KEY)
            .skip(1)
            .filter_map(|it| it.strip_prefix(['"', '\'']))
    };
    let mut lists: Vec<Vec<String>> = Vec::from_iter(after_key().filter_map(|rest| {
        let value = rest.trim_start().strip_prefix(':')?;
        first_value(value).or_else(|| {
            Some(
                first_value::<String>(value)?
                    .lines()
                    .map(str::to_owned)
                    .collect(),
            )
        })
    }));
    // A page may carry its recipe twice.
    lists.dedup();
    let mut found = lists.concat();
    if found.is_empty() && line::trim(page).starts_with('<') {
        found.extend(
            page.match_indices(KEY)
                .filter_map(|(at, _)| element(page, at)),
        );
    }
    let found = Vec::from_iter(
        found
            .iter()
            .map(|it| without_html(it))
            .filter(|it| !it.is_empty()),
    );
    (!found.is_empty()).then_some(found)
}

fn first_value<T: DeserializeOwned>(json: &str) -> Option<T> {
    serde_json::Deserializer::from_str(json)
        .into_iter()
        .next()?
        .ok()
}

/// What is in the element whose `itemprop` is at this place.
fn element(page: &str, at: usize) -> Option<String> {
    let bytes = page.as_bytes();
    let before = &bytes[at.saturating_sub(ELEMENT_BYTES)..at];
    let start = at - before.iter().rev().position(|&byte| byte == b'<')?;
    let text = String::from_utf8_lossy(&bytes[start..bytes.len().min(at + ELEMENT_BYTES)]);
    let (tag, inside) = text
        .split_once('>')
        .filter(|(tag, _)| tag.contains("itemprop="))?;
    let found = match tag.split_once("content=\"") {
        Some((_, content)) => content.split_once('"')?,
        None => inside.split_once(&format!("</{}>", tag.split_whitespace().next()?))?,
    };
    Some(found.0.to_owned())
}

/// `text` on one line, without its tags and with its entities spelled out.
fn without_html(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut untagged = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        match piece.split_once('>') {
            Some((_, after)) if !piece.starts_with(' ') => untagged += after,
            _ => untagged.extend(["<", piece]),
        }
    }
    // Pages escape their recipe data once for HTML, and often once more by mistake.
    let plain = decode_html_entities(&decode_html_entities(&untagged)).into_owned();
    Vec::from_iter(plain.split_whitespace()).join(" ")
}

pub(crate) fn read(ingredients: &[String], out: &mut Collector) -> Result<(), ReadError> {
    out.skip_detail(Detail::RestOfPage);
    let language = out.known.language();
    let mut items = ingredients
        .iter()
        .filter(|it| !shape::is_subheading(it, language));
    items.try_for_each(|text| {
        out.push(
            1,
            line::strip_marks(text).map_or(text, |it| it.0),
            None,
            false,
        )
    })
}

/// Whether `text` is Cooklang, which marks each ingredient in its steps: `@onions{2}`.
pub(crate) fn is_cooklang(text: &str) -> bool {
    let is_ingredient = |after: &str| {
        let parts = after.split_once('{').filter(|(_, rest)| rest.contains('}'));
        after.starts_with(char::is_alphabetic)
            && parts.is_some_and(|(name, _)| name.len() < 64 && !name.ends_with(' '))
    };
    let mut steps = line::lines(text).filter(|(_, line)| !line::is_marked(line));
    steps.any(|(_, step)| step.split('@').skip(1).any(is_ingredient))
}

/// Whether `text` is Paprika's YAML or JSON, which have all the ingredients in one text.
pub(crate) fn is_paprika(text: &str) -> bool {
    let opens_block = |line: &str| {
        let value = line.trim_start_matches("- ").strip_prefix("ingredients:");
        value.is_some_and(|it| matches!(it.trim(), "|" | "|-" | "|+" | ">" | ">-"))
    };
    let has_text = |key| {
        let mut values = text
            .split(key)
            .skip(1)
            .filter_map(|it| it.trim_start().strip_prefix(':'));
        values.any(|value| value.trim_start().starts_with('"'))
    };
    (line::lines(text).any(|(_, line)| opens_block(line)) && text.contains("name:"))
        || (has_text("\"ingredients\"") && has_text("\"directions\""))
}
