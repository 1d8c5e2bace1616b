//! The data folder, its lists and their links.

use std::path::Path;

use rustix::fs::{access, statvfs, Access};
use shopper_core::sharing::{FailureKind, Links, Status};
use shopper_core::{limits, Store};

use super::finding::Finding;
use crate::sharing::{ago, count};

/// Saving the largest list takes room for it and for a backup.
const ROOM: u64 = 2 * limits::FILE_BYTES as u64;

pub fn folder(store: &Store, folder: &Path) -> Vec<Finding> {
    let shown = folder.display();
    let mut findings = vec![match store.lists() {
        Ok(_) if !folder.exists() => {
            Finding::new("Data", format!("{shown}, which the app will make"))
        }
        Ok(lists) => Finding::new(
            "Data",
            format!("{shown}, with {}", count(lists.len() as u64, "list")),
        ),
        Err(error) => Finding::new("Data", error).problem("It must be a folder that you can read."),
    }];

    let nearest = folder
        .ancestors()
        .find(|path| path.exists())
        .unwrap_or(folder);
    if let Err(error) = access(nearest, Access::WRITE_OK | Access::EXEC_OK) {
        let text = format!("{} cannot be written to: {error}", nearest.display());
        let advice = "Nothing can be saved. If root owns it, give it back with chown -R. If it is read-only, restart.";
        findings.push(Finding::new("Data", text).problem(advice));
    }
    findings.extend(statvfs(nearest).ok().map(|disk| {
        let free = disk.f_bavail.saturating_mul(disk.f_frsize);
        Finding::new("Space", format!("{} MiB free", free >> 20)).problem_if(
            free < ROOM,
            "Delete some files, or changes may not be saved.",
        )
    }));

    for list in store.lists().unwrap_or_default() {
        findings.extend(list.problem.map(|problem| {
            Finding::new("List", format!("{} cannot be read: {problem}", list.name))
                .problem("Correct its file or copy it again. Earlier versions may be in backup/.")
        }));
    }
    findings.extend(store.settings_problem().map(|problem| {
        Finding::new("Settings", problem)
            .problem("Correct settings.json, or move it away. It holds no item.")
    }));
    findings
}

pub fn links(links: &Links) -> Vec<Finding> {
    match links.names() {
        Ok(names) if names.is_empty() => vec![Finding::new("Links", "none")],
        Ok(names) => (names.iter())
            .filter_map(|list| Some(link(list, &links.status(list)?)))
            .chain(
                shopper_sync::exposure()
                    .map(|it| Finding::new("Secret", it.danger).problem(it.advice)),
            )
            .collect(),
        Err(failure) => {
            vec![Finding::new("Links", failure).problem("It must be a folder that you can read.")]
        }
    }
}

fn link(list: &str, status: &Status) -> Finding {
    let last = status.last_success.map_or("never".into(), ago);
    let waiting = count(status.waiting as u64, "change");
    let text = format!("{list}: last success {last}, {waiting} waiting");
    // A failure's own message can quote an item or the server, so only its kind is told.
    match status.failure.as_ref().map(|failure| failure.kind) {
        None => Finding::new("Link", text),
        Some(kind @ FailureKind::OtherNetwork) => Finding::new(
            "Link",
            format!("{text}, offline ({kind:?})\nIf this network is your own, run shopper sync --trust-network."),
        ),
        Some(kind) if kind.is_offline() => Finding::new(
            "Link",
            format!("{text}, offline ({kind:?})\nIt syncs once the server is in reach."),
        ),
        Some(kind) => {
            Finding::new("Link", format!("{text}, failed ({kind:?})")).problem(advice(kind))
        }
    }
}

fn advice(kind: FailureKind) -> &'static str {
    use FailureKind::*;
    match kind {
        WrongSecret => "The token or password was refused. Give a new one with shopper link.",
        WrongClock => "By the clock, the server's certificate is not valid. Set the date.",
        Untrusted => {
            "The server's certificate is not trusted. Name its authority with shopper link --ca."
        }
        NoSuchList | WrongServer | BadAddress | Redirected => {
            "The list is not at its address. Link it again with shopper link."
        }
        NoSockets => {
            "The kernel refused it the network. Run shopper sync for the command that mends that."
        }
        TimedOut | BadReply | ServerFault => "Check the server, and then run shopper sync.",
        Newer => "A newer Shopper made this link. Install that one, or link the list again.",
        _ => "Run shopper sync to see the reason, which may name an item.",
    }
}
