//! What a change does, line by line, for the user to see before or after it is made.

use serde::Serialize;

use super::add;
use super::step::{self, Step};
use crate::format::LeftOut;
use crate::list::edit::Edit;
use crate::{Entry, Language, Rate};

/// What becomes of one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub enum Verdict {
    /// The list did not have it.
    New,
    /// The item on the list changes.
    Changed,
    /// The item on the list stays as it is.
    There,
    /// The item is ticked, and is opened again.
    InTrolley,
    /// The item leaves the list.
    Removed,
    /// It is left out, because it repeats an earlier line.
    Repeated,
    /// It is left out, because the user has dropped it.
    Dropped,
}

/// One item of a request.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Line {
    /// The text that was asked for, or else the item's.
    pub text: String,
    /// What becomes of it.
    pub verdict: Verdict,
    /// The item on the list before the change.
    pub from: Option<Entry>,
    /// The item after it.
    pub to: Option<Entry>,
    /// Whether the two have different amounts.
    pub has_new_amount: bool,
    /// Whether the item keeps an amount that covers the one which was asked for.
    pub has_more: bool,
}

impl Line {
    pub(super) fn of(edit: &Edit, language: Language) -> Self {
        let verdict = match (&edit.from, &edit.to) {
            (None, _) => Verdict::New,
            (_, None) => Verdict::Removed,
            (from, to) if from == to => Verdict::There,
            (Some(from), Some(to)) if from.checked && !to.checked && edit.asked.is_some() => {
                Verdict::InTrolley
            }
            _ => Verdict::Changed,
        };
        let differs = |other: &Option<Entry>| {
            (other.as_ref().zip(edit.to.as_ref()))
                .is_some_and(|(a, b)| add::differ_in_amount(a, b, language))
        };
        let has_new_amount = differs(&edit.from);
        let named = edit.asked.iter().chain(&edit.to).chain(&edit.from).next();
        Self {
            from: edit.from.clone(),
            to: edit.to.clone(),
            has_new_amount,
            has_more: !has_new_amount && differs(&edit.asked),
            ..Self::bare(named.map_or("", |it| &it.text), verdict)
        }
    }

    pub(crate) fn bare(text: &str, verdict: Verdict) -> Self {
        Self {
            text: text.to_owned(),
            verdict,
            from: None,
            to: None,
            has_new_amount: false,
            has_more: false,
        }
    }
}

/// What a change does.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Review {
    /// The name of its list as it is stored, or `""`.
    pub list: String,
    /// The step that takes it back, or for an undo, the step that it takes back.
    pub step: Option<Step>,
    /// For an [`Addition`](crate::Addition), there is one for each of its items, in their order.
    pub lines: Vec<Line>,
    /// Each name whose price is set, with the price before and after.
    pub prices: Vec<(String, Option<Rate>, Option<Rate>)>,
    /// Each list that a price for no list does not reach, with its own.
    pub own_prices: Vec<(String, Rate)>,
    /// What a file held beside its items.
    pub left_out: Vec<LeftOut>,
    /// The items that an undo does not put back, because they were changed or asked for since.
    pub kept: Vec<String>,
}

impl Review {
    /// The sentence that says what an undo has kept, as its id and what takes the place of `%1`.
    pub fn kept_message(&self) -> Option<(&'static str, String)> {
        let kept = step::first_few(self.kept.iter().map(String::as_str));
        (!kept.is_empty()).then_some(("id-undo-kept", kept))
    }
}
