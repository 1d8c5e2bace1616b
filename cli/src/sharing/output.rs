//! What the commands for sharing print.

use std::time::{SystemTime, UNIX_EPOCH};

use serde::Serialize;
use shopper_core::sharing::{Failure, Status};
use shopper_sync::Tally;

/// A linked list.
pub struct Linked {
    pub list: String,
    pub status: Status,
}

pub const NO_LINKS: &str = "No list is linked\n";

pub fn synced(list: &str, Tally { received, sent }: Tally) -> String {
    match received + sent {
        0 => format!("{list} is in step\n"),
        _ => format!(
            "{list} is in step: {} received, {sent} sent\n",
            count(received as u64, "change")
        ),
    }
}

pub fn links(links: &[Linked]) -> String {
    let describe = |Linked { list, status }: &Linked| {
        let Status { remote, server, .. } = status;
        let last = status.last_success.map_or("never".into(), ago);
        let waiting = count(status.waiting as u64, "change");
        let error = (status.failure.iter()).map(|failure| format!("  Last error: {failure}\n"));
        format!("{list}: \"{remote}\" on {server}\n  Last success: {last}\n  Waiting: {waiting}\n")
            + &error.collect::<String>()
    };
    match links {
        [] => NO_LINKS.into(),
        _ => links.iter().map(describe).collect(),
    }
}

pub fn links_json(links: &[Linked]) -> serde_json::Result<String> {
    #[derive(Serialize)]
    #[serde(rename_all = "camelCase")]
    struct Link<'a> {
        list: &'a str,
        server: &'a str,
        remote: &'a str,
        last_success: Option<u64>,
        waiting: usize,
        error: Option<&'a Failure>,
    }

    let links = links.iter().map(|Linked { list, status }| Link {
        list,
        server: &status.server,
        remote: &status.remote,
        last_success: status.last_success,
        waiting: status.waiting,
        error: status.failure.as_ref(),
    });
    Ok(serde_json::to_string(&links.collect::<Vec<_>>())? + "\n")
}

pub fn ago(time: u64) -> String {
    let now = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap_or_default();
    match now.as_secs().checked_sub(time) {
        None => "before the clock was set back".into(),
        Some(..60) => "just now".into(),
        Some(seconds @ ..3600) => count(seconds / 60, "minute") + " ago",
        Some(seconds @ ..86_400) => count(seconds / 3600, "hour") + " ago",
        Some(seconds) => count(seconds / 86_400, "day") + " ago",
    }
}

pub fn count(number: u64, thing: &str) -> String {
    format!("{number} {thing}{}", if number == 1 { "" } else { "s" })
}
