//! What the commands print.

use serde::Serialize;
use shopper_core::format::Imported;
use shopper_core::{AddReport, Entry, ListSummary, Price};

pub fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().map(|line| line + "\n").collect()
}

pub fn lists(lists: &[ListSummary]) -> String {
    let widths = lists.iter().map(|list| list.name.chars().count());
    let width = widths.max().unwrap_or(0);
    lines(lists.iter().map(|list| match &list.problem {
        Some(problem) => format!("{:width$}  cannot be read: {problem}", list.name),
        None => format!("{:width$}  {}/{}", list.name, list.checked, list.total),
    }))
}

pub fn lists_json(lists: &[ListSummary]) -> serde_json::Result<String> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct List<'a> {
        name: &'a str,
        item_count: usize,
        checked_count: usize,
        error: Option<String>,
    }

    let lists = lists.iter().map(|list| List {
        name: &list.name,
        item_count: list.total,
        checked_count: list.checked,
        error: list.problem.as_ref().map(ToString::to_string),
    });
    Ok(serde_json::to_string(&lists.collect::<Vec<_>>())? + "\n")
}

/// Items under their categories, with an empty line between the groups.
pub fn items(entries: &[Entry]) -> String {
    let group = |group: &[Entry]| {
        let heading = group[0].category.iter().map(|name| format!("{name}:"));
        let item =
            |entry: &Entry| format!("[{}] {}", if entry.checked { 'x' } else { ' ' }, entry.text);
        lines(heading.chain(group.iter().map(item)))
    };
    let groups = entries.chunk_by(|a, b| a.category == b.category);
    groups.map(group).collect::<Vec<_>>().join("\n")
}

/// The count, the amounts and prices that changed, how `file` was read, and the list if this was a dry run.
pub fn added(list: &str, report: &AddReport, file: Option<&Imported>) -> String {
    let verb = if report.preview.is_some() {
        "Would add"
    } else {
        "Added"
    };
    let mut text = format!("{verb} {} to {list}", count(report.counts.added));
    text += &match report.counts.present {
        0 => "\n".to_owned(),
        present => format!("; {present} already there\n"),
    };
    text += &lines((report.new_amounts.iter()).map(|it| format!("{} → {}", it.before, it.after)));
    let new_prices = report.new_prices.iter();
    text += &lines(new_prices.map(|(name, before, after)| format!("{name}: {before} → {after}")));
    if let Some(file) = file {
        text += &match file.prices.len() {
            0 => format!("Read as {}\n", file.format),
            priced => format!(
                "Read as {}, with prices for {}\n",
                file.format,
                count(priced)
            ),
        };
        text += &lines(file.left_out.iter().map(|part| format!("Left out {part}")));
    }
    if let Some(entries) = &report.preview {
        text += &format!("\n{}", items(entries));
    }
    text
}

pub fn priced(item: &str, before: Option<Price>, after: Option<Price>) -> String {
    let item = Entry::new(item, None, false).text;
    match (before.filter(|_| before != after), after) {
        (Some(before), Some(after)) => format!("Price of {item}: {before} → {after}\n"),
        (None, Some(price)) => format!("Price of {item}: {price}\n"),
        (Some(before), None) => format!("Forgot the price of {item}, which was {before}\n"),
        (None, None) => format!("There was no price for {item}\n"),
    }
}

pub fn changed(verb: &str, items: usize) -> String {
    format!("{verb} {}\n", count(items))
}

fn count(items: usize) -> String {
    format!("{items} {}", if items == 1 { "item" } else { "items" })
}
