//! The core's errors, steps and reasons, in the watch's language.

use serde_json::{json, Value};
use shopper_core::editing::Preview;
use shopper_core::format::{Detail, LeftOut};
use shopper_core::sharing::{Failure, FailureKind};
use shopper_core::{Error, Review};

use super::page;

fn sentence((id, detail): (&str, String)) -> String {
    page::text(id).replace("%1", &detail)
}

pub fn error(error: Error) -> String {
    sentence(error.message())
}

/// Why a sync has failed.
pub fn failure(failure: &Failure) -> String {
    match failure.kind {
        FailureKind::OtherNetwork => page::text("id-web-sync-other-network"),
        FailureKind::Untrusted => page::text("id-web-sync-untrusted"),
        _ => sentence(
            failure
                .sentence()
                .unwrap_or(("id-web-sync-local", String::new())),
        ),
    }
}

/// What a change did, and whether it is a step that can be taken back.
pub fn outcome(review: Review, revision: u64) -> Value {
    json!({
        "revision": revision,
        "list": review.list,
        "said": review.step.as_ref().map(|it| it.sentence(page::text)),
        "kept": review.kept_message().map(sentence),
    })
}

pub fn preview(
    Preview {
        review,
        texts,
        is_message,
        sums,
        unread,
        removable,
    }: Preview,
) -> Value {
    let changed = review.prices.iter().filter(|it| it.1 != it.2);
    json!({
        "lines": review.lines,
        "texts": texts,
        "prices": Vec::from_iter(changed.map(|(name, before, after)| {
            let [before, after] = [before, after].map(|it| it.as_ref().map(ToString::to_string));
            (name, before, after)
        })),
        "leftOut": Vec::from_iter(review.left_out.iter().map(left_out)),
        "isMessage": is_message,
        "sums": sums,
        "unread": unread,
        "removable": removable,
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
