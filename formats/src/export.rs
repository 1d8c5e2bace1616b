//! Writes a list for other programs, in forms that import reads back unchanged.

use std::collections::{HashMap, HashSet};

use serde::Serialize;
use serde_json::json;

use shopper_core::format;
use shopper_core::format::plain::heading;
use shopper_core::format::plain::line;
use shopper_core::format::plain::typed::Plain;
use shopper_core::format::table::formula;
use shopper_core::item::{amount, note};
use shopper_core::language::{order, text};
use shopper_core::{Entry, Language, Price, Rate, Totals};

/// The price of the item with a text.
pub(crate) type PriceOf<'a> = &'a dyn Fn(&str) -> Option<Rate>;

/// The keys of our JSON that follow from its prices.
pub(crate) const SUMS: [&str; 4] = ["cost", "total", "checkedTotal", "unpriced"];

/// A format that a list can be exported in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    /// The list file, as [`write`](format::write) gives it.
    Shopper,
    /// A task list, with a heading for each category.
    Markdown,
    /// The columns `text`, `category` and `checked`, and `price` if an item has one. `cost` follows if a
    /// price had to be rounded. No cell can run as a formula.
    Csv,
    /// An object with the list's `name` and its `items`, each with `text`, `category`, `checked`,
    /// `name`, `amount`, `note`, `price` and `cost`. Its `total`, `checkedTotal` and `unpriced` follow.
    Json,
}

/// Writes the list called `name`. Importing the result gives the same entries, in any language.
pub fn write_as(
    name: &str,
    entries: &[Entry],
    format: Export,
    price_of: PriceOf,
    language: Language,
) -> String {
    match format {
        Export::Shopper => format::write(entries),
        Export::Markdown => markdown(name, entries, true),
        Export::Csv => csv(entries, price_of, language),
        Export::Json => json(name, entries, price_of, language),
    }
}

/// Whether `text`, which imports as `entries` with these `prices`, is what some version of
/// [`write_as`] writes for them, in any language and with any line ends.
pub(crate) fn is_own(
    text: &str,
    entries: &[Entry],
    prices: &[(String, Rate)],
    language: Language,
) -> bool {
    // Markdown's first line is the list's name.
    let is_same = |own: String, skipped| {
        let lines = |text| line::lines(text).skip(skipped).map(|(_, line)| line);
        lines(text).eq(lines(&own))
    };
    let prices: HashMap<_, _> = prices.iter().map(|it| (it.0.as_str(), &it.1)).collect();
    match text.as_bytes().first() {
        // The first version escaped no markup.
        Some(b'#') => [true, false]
            .iter()
            .any(|&it| is_same(markdown("", entries, it), 1)),
        Some(b't') => is_same(
            csv(
                entries,
                &|text| prices.get(text).copied().cloned(),
                language,
            ),
            0,
        ),
        Some(b'{') => is_own_json(text, entries),
        _ => is_same(format::write(entries), 0) && is_in_order(entries),
    }
}

/// Whether `entries` are in the order of a watch's screen. People type our own form too, but in any order.
fn is_in_order(entries: &[Entry]) -> bool {
    let groups = Vec::from_iter(entries.chunk_by(|a, b| a.category == b.category));
    let categories = HashSet::<_>::from_iter(groups.iter().map(|it| &it[0].category));
    let is_sorted = |language| {
        let key = |it: &Entry| order::sort_key(amount::split(&it.text, language).name, language);
        groups.iter().all(|group| group.iter().map(key).is_sorted())
    };
    categories.len() == groups.len()
        && groups
            .iter()
            .rev()
            .skip(1)
            .all(|it| it[0].category.is_some())
        && Language::all().any(is_sorted)
}

/// The keys after an item's tick follow from its text, and differ between versions and languages.
fn is_own_json(text: &str, entries: &[Entry]) -> bool {
    let mut items = text.split("{\"text\":");
    let opens = |item: &str, entry: &Entry| {
        let (text, category, checked) = (json!(entry.text), json!(entry.category), entry.checked);
        item.starts_with(&format!(
            r#"{text},"category":{category},"checked":{checked},"name":"#
        ))
    };
    (items.next())
        .is_some_and(|head| head.starts_with("{\"name\":") && head.contains("\",\"items\":["))
        && (entries.iter()).all(|entry| items.next().is_some_and(|item| opens(item, entry)))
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
        let has_markup = || Plain::has_markup(&entry.text);
        // A colon at the very end makes no category.
        let has_category =
            (entry.text.find(':')).is_some_and(|at| at == 0 || at + 1 < entry.text.len());
        if has_category || (escapes_markup && has_markup()) {
            page.push(':');
        }
        page.push_str(&entry.text);
        page.push('\n');
    }
    page
}

/// What one of the item costs, and what all of it does.
fn price_and_cost(text: &str, price_of: PriceOf, language: Language) -> Option<[Price; 2]> {
    price_of(text).map(|it| [it.each_of(text, language), it.cost_of(text, language)])
}

fn csv(entries: &[Entry], price_of: PriceOf, language: Language) -> String {
    let prices = Vec::from_iter(
        entries
            .iter()
            .map(|it| price_and_cost(&it.text, price_of, language)),
    );
    let is_rounded = |(entry, sums): (&Entry, &Option<[Price; 2]>)| {
        sums.is_some_and(|[price, cost]| Rate::from(price).cost_of(&entry.text, language) != cost)
    };
    let columns = 3
        + usize::from(prices.iter().any(Option::is_some))
        + usize::from(entries.iter().zip(&prices).any(is_rounded));
    // The writer quotes a cell that holds the comment sign. So a semicolon, which separates
    // cells in some locales, is always in quotes.
    let mut table = csv::WriterBuilder::new()
        .comment(Some(b';'))
        .from_writer(Vec::new());
    let mut write = |cells: [&str; 5]| {
        (table.write_record(&cells.map(formula::guard)[..columns]))
            .expect("memory takes every row");
    };
    write(["text", "category", "checked", "price", "cost"]);
    for (entry, sums) in entries.iter().zip(prices) {
        let [price, cost] = sums
            .map(|it| it.map(|sum| sum.to_string()))
            .unwrap_or_default();
        let checked = if entry.checked { "true" } else { "false" };
        write([
            &entry.text,
            entry.category.as_deref().unwrap_or(""),
            checked,
            &price,
            &cost,
        ]);
    }
    let bytes = table.into_inner().expect("memory takes every row");
    String::from_utf8(bytes).expect("the cells are text")
}

fn json(name: &str, entries: &[Entry], price_of: PriceOf, language: Language) -> String {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct List<'a> {
        name: &'a str,
        items: Vec<Item<'a>>,
        total: Price,
        checked_total: Price,
        unpriced: usize,
    }
    #[derive(Serialize)]
    struct Item<'a> {
        text: &'a str,
        category: Option<&'a str>,
        checked: bool,
        name: &'a str,
        amount: Option<&'a str>,
        note: Option<&'a str>,
        price: Option<Price>,
        cost: Option<Price>,
    }

    let mut totals = Totals::default();
    let items = entries.iter().map(|entry| {
        let parts = amount::split(&entry.text, language);
        let sums = price_and_cost(&entry.text, price_of, language);
        let (price, cost) = sums.map(|[price, cost]| (price, cost)).unzip();
        totals.add(cost, entry.checked);
        Item {
            text: &entry.text,
            category: entry.category.as_deref(),
            checked: entry.checked,
            name: parts.name,
            amount: parts.amount,
            note: note::split(&entry.text, language).note,
            price,
            cost,
        }
    });
    let list = List {
        name,
        items: items.collect(),
        total: totals.total,
        checked_total: totals.checked,
        unpriced: totals.unpriced,
    };
    serde_json::to_string(&list).expect("strings and booleans always serialise") + "\n"
}
