//! The core's errors, steps and reasons, in the watch's language.

use serde_json::{json, Value};
use shopper_core::format::{Detail, LeftOut};
use shopper_core::{Error, Review};

use super::page;

fn sentence((id, detail): (&str, String)) -> String {
    page::text(id).replace("%1", &detail)
}

pub fn error(error: Error) -> String {
    sentence(error.message())
}

/// What a change did, and the step that takes it back.
pub fn outcome(review: Review) -> Value {
    let is_change = !review.lines.is_empty() || !review.prices.is_empty();
    let step = review.step.as_ref();
    json!({
        "list": review.list,
        "step": step.map(|it| it.id),
        "said": step.filter(|_| is_change).map(|it| it.sentence(|id| page::text(id).to_owned())),
        "kept": review.kept_message().map(sentence),
    })
}

pub fn preview((review, is_message, sums): (Review, bool, bool)) -> Value {
    json!({
        "lines": review.lines,
        "prices": Vec::from_iter(review.prices.iter().map(|(name, before, after)| {
            let [before, after] = [before, after].map(|it| it.as_ref().map(ToString::to_string));
            (name, before, after)
        })),
        "leftOut": Vec::from_iter(review.left_out.iter().map(left_out)),
        "isMessage": is_message,
        "sums": sums,
    })
}

fn left_out(part: &LeftOut) -> String {
    sentence(match part {
        LeftOut::Lines { first, last, text } if first == last => {
            ("id-web-left-line", format!("{first}: {text}"))
        }
        LeftOut::Lines { first, last, text } => {
            ("id-web-left-line", format!("{first}–{last}: {text} …"))
        }
        LeftOut::Column(label) => ("id-web-left-column", label.clone()),
        LeftOut::Field(name) => ("id-web-left-field", name.clone()),
        LeftOut::MoreFields(count) => ("id-web-left-more", count.to_string()),
        LeftOut::Reading { item, taken, .. } => {
            ("id-web-left-reading", format!("{item} = {taken}"))
        }
        LeftOut::NotNeeded(text) => ("id-web-left-not-needed", text.clone()),
        LeftOut::Price { item, .. } => ("id-web-left-price", item.clone()),
        LeftOut::Total { item, written, sum } => {
            let item = item.as_ref().map_or(String::new(), |it| format!(" ({it})"));
            ("id-web-left-total", format!("{written} ≠ {sum}{item}"))
        }
        LeftOut::Detail(detail) => (detail_id(*detail), String::new()),
    })
}

fn detail_id(detail: Detail) -> &'static str {
    match detail {
        Detail::Links => "id-web-left-links",
        Detail::TaskDetails | Detail::TaskDates => "id-web-left-dates",
        Detail::TaskCategories | Detail::Tags => "id-web-left-tags",
        Detail::RestOfPage | Detail::Preparation | Detail::Wording => "id-web-left-words",
        Detail::Units | Detail::Strays | Detail::Prices => "id-web-left-strays",
        Detail::LongNotes => "id-web-left-notes",
        Detail::Senders => "id-web-left-senders",
    }
}
