//! Writes a list for other programs, in forms that import reads back unchanged.

use serde::Serialize;

use super::decode::decode;
use super::list;
use super::plain::line::{self, Dialect};
use super::plain::typed::Plain;
use super::plain::{heading, markdown};
use super::table::formula;
use crate::item::{amount, note};
use crate::language::text;
use crate::{Entry, Price, Totals};

/// The price of the item with a text.
pub(crate) type PriceOf<'a> = &'a dyn Fn(&str) -> Option<Price>;

/// The keys of our JSON that follow from its prices.
pub(super) const SUMS: [&str; 4] = ["cost", "total", "checkedTotal", "unpriced"];

/// A format that a list can be exported in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Export {
    /// The list file, as [`write`](super::write) gives it.
    Shopper,
    /// A task list, with a heading for each category.
    Markdown,
    /// The columns `text`, `category` and `checked`, and `price` if an item has one. No cell can
    /// run as a formula.
    Csv,
    /// An object with the list's `name` and its `items`, each with `text`, `category`, `checked`,
    /// `name`, `amount`, `note`, `price` and `cost`. Its `total`, `checkedTotal` and `unpriced` follow.
    Json,
}

/// What our JSON has held, from the first version on.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum JsonWith {
    Amounts,
    Notes,
    Prices,
}

/// Writes the list called `name`. [`import`](super::import) of the result gives the same entries.
///
/// No item has a price here. [`Store::export`](crate::Store::export) gives them theirs.
pub fn export(name: &str, entries: &[Entry], format: Export) -> String {
    export_priced(name, entries, format, &|_| None)
}

pub(crate) fn export_priced(
    name: &str,
    entries: &[Entry],
    format: Export,
    price_of: PriceOf,
) -> String {
    match format {
        Export::Shopper => list::write(entries),
        Export::Markdown => markdown(name, entries, true),
        Export::Csv => csv(entries, price_of),
        Export::Json => json(name, entries, price_of, JsonWith::Prices),
    }
}

/// Whether `bytes`, which import as `entries`, are what [`export`] writes for them, in any encoding
/// and with any line ends. An item with no category is then meant to have none.
pub fn is_export(bytes: &[u8], entries: &[Entry]) -> bool {
    is_priced_export(bytes, entries, &|_| None)
}

pub(super) fn is_priced_export(bytes: &[u8], entries: &[Entry], price_of: PriceOf) -> bool {
    /// The lines from `start` on, which leaves out the list's name.
    fn from<'a>(text: &'a str, start: &str) -> impl Iterator<Item = &'a str> {
        let rest = text.find(start).map_or("", |at| &text[at..]);
        line::lines(rest).map(|(_, line)| line)
    }
    let Ok(text) = decode(bytes) else {
        return false;
    };
    let (format, start) = match text.as_bytes().first() {
        Some(b'#') => (Export::Markdown, "\n"),
        Some(b't') => (Export::Csv, ""),
        Some(b'{') => (Export::Json, "\",\"items\":["),
        _ => (Export::Shopper, ""),
    };
    let is_same = |own: &str| Iterator::eq(from(&text, start), from(own, start));
    let is_json = |with| is_same(&json("", entries, price_of, with));
    // Earlier versions escaped no markup in Markdown, and gave less in JSON.
    is_same(&export_priced("", entries, format, price_of))
        || (format == Export::Markdown && is_same(&markdown("", entries, false)))
        || (format == Export::Json && (is_json(JsonWith::Notes) || is_json(JsonWith::Amounts)))
}

/// Hashes after a heading, and a colon before an item's text, keep each from being read as markup.
fn markdown(name: &str, entries: &[Entry], escapes_markup: bool) -> String {
    // With no title, a lone heading would be taken for one.
    let title = text::clean(name);
    let mut page = format!("# {}\n", if title.is_empty() { "List" } else { &title });
    // None at first: a title that is also a category's name would count as a heading.
    let mut section = None;
    for entry in entries {
        let category = entry.category.as_deref();
        if section.replace(category) != Some(category) {
            page.push_str(&match category {
                Some(name)
                    if name.ends_with('#') || (escapes_markup && !heading::is_plain(name)) =>
                {
                    format!("\n## {name} ##\n\n")
                }
                Some(name) => format!("\n## {name}\n\n"),
                None => "\n---\n\n".to_owned(),
            });
        }
        page.push_str(if entry.checked { "- [x] " } else { "- [ ] " });
        let has_markup = || Plain::new(&entry.text, Dialect::Markdown).text != entry.text;
        if (entry.text.contains(':') && !is_plain(&entry.text)) || (escapes_markup && has_markup())
        {
            page.push(':');
        }
        page.push_str(&entry.text);
        page.push('\n');
    }
    page
}

/// Whether `text` is read as having no category, whatever categories the reader knows.
fn is_plain(text: &str) -> bool {
    line::split_category(text, &|_| true) == (None, text) && markdown::bold_category(text).is_none()
}

fn csv(entries: &[Entry], price_of: PriceOf) -> String {
    let prices: Vec<_> = entries.iter().map(|it| price_of(&it.text)).collect();
    let columns = 3 + usize::from(prices.iter().any(Option::is_some));
    // The writer quotes a cell that holds the comment sign. So a semicolon, which separates
    // cells in some locales, is always in quotes.
    let mut table = csv::WriterBuilder::new()
        .comment(Some(b';'))
        .from_writer(Vec::new());
    let mut write = |cells: [&str; 4]| {
        (table.write_record(&cells.map(formula::guard)[..columns]))
            .expect("memory takes every row");
    };
    write(["text", "category", "checked", "price"]);
    for (entry, price) in entries.iter().zip(prices) {
        let checked = if entry.checked { "true" } else { "false" };
        write([
            &entry.text,
            entry.category.as_deref().unwrap_or(""),
            checked,
            &price.map(|it| it.to_string()).unwrap_or_default(),
        ]);
    }
    let bytes = table.into_inner().expect("memory takes every row");
    String::from_utf8(bytes).expect("the cells are text")
}

fn json(name: &str, entries: &[Entry], price_of: PriceOf, with: JsonWith) -> String {
    #[derive(Serialize)]
    struct List<'a> {
        name: &'a str,
        items: Vec<Item<'a>>,
        #[serde(flatten)]
        totals: Option<ListCost>,
    }
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct ListCost {
        total: Price,
        checked_total: Price,
        unpriced: usize,
    }
    #[derive(Serialize)]
    struct ItemCost {
        price: Option<Price>,
        cost: Option<Price>,
    }
    #[derive(Serialize)]
    struct Item<'a> {
        text: &'a str,
        category: Option<&'a str>,
        checked: bool,
        name: &'a str,
        amount: Option<&'a str>,
        #[serde(skip_serializing_if = "Option::is_none")]
        note: Option<Option<&'a str>>,
        #[serde(flatten)]
        cost: Option<ItemCost>,
    }

    let mut totals = Totals::default();
    let items = entries.iter().map(|entry| {
        let parts = amount::split(&entry.text);
        let price = price_of(&entry.text);
        let cost = price.map(|price| price.cost_of(&entry.text));
        totals.add(cost, entry.checked);
        Item {
            text: &entry.text,
            category: entry.category.as_deref(),
            checked: entry.checked,
            name: parts.name,
            amount: parts.amount,
            note: (with >= JsonWith::Notes).then(|| note::split(&entry.text).note),
            cost: (with >= JsonWith::Prices).then_some(ItemCost { price, cost }),
        }
    });
    let list = List {
        name,
        items: items.collect(),
        totals: (with >= JsonWith::Prices).then_some(ListCost {
            total: totals.total,
            checked_total: totals.checked,
            unpriced: totals.unpriced,
        }),
    };
    serde_json::to_string(&list).expect("strings and booleans always serialise") + "\n"
}
