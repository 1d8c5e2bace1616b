//! An item's one text on the watch, and its title and description on the server.

use shopper_core::limits::ITEM_CHARS;
use shopper_core::sharing::{text, Line};
use shopper_core::Language;

use crate::{Change, Habits, Item};

/// How much of a description is shown when the whole item would be too long for the watch.
const SHORT_DESCRIPTION: usize = 500;
/// Leaves room for that description, and for what joins the two.
const SHORT_TITLE: usize = ITEM_CHARS - SHORT_DESCRIPTION - 20;
const NO_TITLE: &str = "?";

/// A server's item as the watch shows it.
pub(super) fn line(item: &Item, language: Language) -> Line {
    Line {
        text: join(&item.title, &item.description, language),
        checked: item.checked,
    }
}

fn join(title: &str, description: &str, language: Language) -> String {
    let (title, description) = (text::clean(title), text::clean(description));
    let title = if title.is_empty() { NO_TITLE } else { &title };
    let whole = describe(title, &description, language);
    if whole.chars().count() <= ITEM_CHARS {
        return whole;
    }
    let description = shorten(&description, SHORT_DESCRIPTION);
    describe(&shorten(title, SHORT_TITLE), &description, language)
}

/// The description is the item's amount if it is only that, and otherwise its note.
fn describe(title: &str, description: &str, language: Language) -> String {
    if description.is_empty() {
        return title.to_owned();
    }
    let counted = format!("{description} {title}");
    if language.amount_of(title).is_none() && language.amount_of(&counted) == Some(description) {
        return counted;
    }
    text::join(title, description, language)
}

fn shorten(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// The item to add for a line of the watch's.
pub(super) fn new_item(id: String, wanted: &Line, habits: Habits, language: Language) -> Item {
    let change = change(&Item::default(), wanted, habits, language);
    Item {
        id,
        title: change.title.unwrap_or_else(|| wanted.text.clone()),
        description: change.description.unwrap_or_default(),
        checked: wanted.checked && habits.adds_as_sent,
        ..Item::default()
    }
}

/// The least change after which `item` shows as `wanted`.
pub(super) fn change(item: &Item, wanted: &Line, habits: Habits, language: Language) -> Change {
    let whole = wanted.text.as_str();
    let plain = text::title(whole, language);
    let (plain, note) = (plain.as_str(), language.note_of(whole).unwrap_or_default());
    let amount = language.amount_of(whole).unwrap_or_default();
    let name = whole.strip_prefix(amount).unwrap_or(whole).trim_start();
    let (title, description) = (item.title.as_str(), item.description.as_str());
    // An amount goes in the description only where the server's users keep it there.
    let is_counted = !description.is_empty()
        && language.amount_of(&line(item, language).text) == Some(description.trim());
    let counted = if is_counted {
        (name, amount)
    } else {
        (plain, note)
    };
    // Likewise, a note stays in the title if it is there.
    let noted = if language.note_of(title).is_some() {
        whole
    } else {
        plain
    };
    let choices = [
        (title, description),
        (noted, description),
        (plain, description),
        (counted.0, description),
        (title, note),
        (title, counted.1),
        counted,
        (plain, note),
    ];
    let fits = |&(new_title, new_description): &(&str, &str)| {
        (habits.has_descriptions || new_description == description)
            && join(new_title, new_description, language) == whole
    };
    let as_is = (
        whole,
        if habits.has_descriptions {
            ""
        } else {
            description
        },
    );
    let (new_title, new_description) = choices.into_iter().find(fits).unwrap_or(as_is);
    Change {
        title: (new_title != title).then(|| new_title.to_owned()),
        description: (new_description != description).then(|| new_description.to_owned()),
        checked: (wanted.checked != item.checked).then_some(wanted.checked),
        label: None,
    }
}
