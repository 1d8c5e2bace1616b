//! What the commands print.

use serde::Serialize;
use shopper_core::format::Imported;
use shopper_core::{Entry, Line, ListSummary, Rate, Review, Undoable, Verdict};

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

/// The count, the amounts and prices that changed or stayed, and how `file` was read.
pub fn added(verb: &str, list: &str, review: &Review, file: Option<&Imported>) -> String {
    let new = review
        .lines
        .iter()
        .filter(|it| it.verdict == Verdict::New)
        .count();
    let mut text = format!("{verb} {} to {list}", count(new));
    text += &match review.lines.len() - new {
        0 => "\n".to_owned(),
        present => format!("; {present} already there\n"),
    };
    text += &lines(review.lines.iter().filter_map(|line| {
        let (from, to) = line.from.as_ref().zip(line.to.as_ref())?;
        match line.has_new_amount {
            true => Some(format!("{} → {}", from.text, to.text)),
            false => line
                .has_more
                .then(|| format!("Kept {}, which covers {}", to.text, line.text)),
        }
    }));
    text += &lines(review.prices.iter().filter_map(|(name, before, after)| {
        let (before, after) = before.as_ref().zip(after.as_ref())?;
        (before != after).then_some(())?;
        Some(format!("{name}: {before} → {after}"))
    }));
    if let Some(file) = file {
        text += &match file.prices.len() {
            0 => format!("Read as {}\n", file.format),
            priced => format!(
                "Read as {}, with prices for {}\n",
                file.format,
                count(priced)
            ),
        };
    }
    text + &lines(
        review
            .left_out
            .iter()
            .map(|part| format!("Left out {part}")),
    )
}

pub fn removed(review: &Review) -> String {
    changed("Removed", review) + &lines(review.lines.iter().map(|line| line.text.clone()))
}

/// The step, what taking it back has done, and what has stayed.
pub fn undone(review: &Review) -> String {
    let what = review
        .step
        .as_ref()
        .map_or("a change", |step| match step.kind {
            Undoable::Tap | Undoable::Check | Undoable::Uncheck | Undoable::CheckBought => {
                "a change of ticks"
            }
            Undoable::CheckAll => "the ticking of all items",
            Undoable::UncheckAll => "the unticking of all items",
            Undoable::Add => "an add",
            Undoable::AddAll => "an import",
            Undoable::Edit => "an edit",
            Undoable::Move | Undoable::MoveRest => "a move",
            Undoable::Delete => "a removal",
            Undoable::Clear => "the clearing",
            Undoable::File => "the filing",
            Undoable::Price => "a price",
            Undoable::Replace => "the replacing of the file",
            Undoable::DeleteList => "the deletion of the list",
            Undoable::DeleteCategory => "the deletion of a category",
        });
    let mut text = match review.list.as_str() {
        "" => format!("Took back {what}\n"),
        list => format!("Took back {what} in {list}\n"),
    };
    text += &lines(review.lines.iter().map(reverted));
    text.extend(
        review
            .prices
            .iter()
            .map(|(name, before, after)| priced(name, before, after)),
    );
    let kept = |item| format!("Left {item} as it is, since it was changed or asked for afterwards");
    text + &lines(review.kept.iter().map(kept))
}

fn reverted(Line { text, from, to, .. }: &Line) -> String {
    match (from, to) {
        (None, _) => format!("Put back {text}"),
        (_, None) => format!("Removed {text}"),
        (Some(from), Some(to)) if from.text != to.text => format!("{} → {text}", from.text),
        (Some(from), Some(to)) if from.checked == to.checked => format!("Refiled {text}"),
        (_, Some(to)) if to.checked => format!("Ticked {text}"),
        _ => format!("Unticked {text}"),
    }
}

/// The new price, and the lists that it does not reach.
pub fn price_set(item: &str, review: &Review) -> String {
    let item = Entry::new(item, None, false).text;
    let set = review.prices.iter().map(|(name, before, after)| {
        let names_amount = after.as_ref().is_some_and(|it| it.per.is_some());
        priced(if names_amount { name } else { &item }, before, after)
    });
    let kept = |(list, rate): &(String, Rate)| format!("{list} keeps its own price, {rate}");
    String::from_iter(set) + &lines(review.own_prices.iter().map(kept))
}

fn priced(item: &str, before: &Option<Rate>, after: &Option<Rate>) -> String {
    match (before.as_ref().filter(|_| before != after), after) {
        (Some(before), Some(after)) => format!("Price of {item}: {before} → {after}\n"),
        (None, Some(price)) => format!("Price of {item}: {price}\n"),
        (Some(before), None) => format!("Forgot the price of {item}, which was {before}\n"),
        (None, None) => format!("There was no price for {item}\n"),
    }
}

pub fn changed(verb: &str, review: &Review) -> String {
    format!("{verb} {}\n", count(review.lines.len()))
}

fn count(items: usize) -> String {
    format!("{items} {}", if items == 1 { "item" } else { "items" })
}
