//! One sync: read, merge, write, and read again until the server shows every change.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use shopper_core::sharing::{Failure, FailureKind, Links, Record, Turn};

use crate::merge::{merge, Merged, Sides};
use crate::{servers, Answer, Remote, Result, Write};

/// The waits between reads that do not show a write yet. The sync gives up after the last.
const PAUSES_MS: [u64; 4] = [250, 500, 1000, 2000];
/// A list that keeps changing is left to the next sync after this many reads.
const MOST_ROUNDS: usize = 20;

/// Who asked for a sync.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    /// Someone who may have put things right, so everything is tried.
    Person,
    /// A timer or a change. A secret that was refused is not tried again, as servers ban for that.
    Background,
}

/// How much a sync did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Items that it added, changed or removed on the watch.
    pub received: usize,
    /// Writes that the server accepted.
    pub sent: usize,
}

/// Brings a linked list into step with its server, after any sync of it that is under way.
pub fn sync(links: &Links, list: &str, caller: Caller) -> Result<Tally> {
    attempt(links, list, caller, |turn| {
        let mut remote = servers::connect(&turn.link()?, &turn.secret()?)?;
        rounds(turn, remote.as_mut(), caller)
    })
}

/// As [`sync`], with `remote` in the place of the linked server.
pub fn sync_with(
    links: &Links,
    list: &str,
    caller: Caller,
    remote: &mut dyn Remote,
) -> Result<Tally> {
    attempt(links, list, caller, |turn| rounds(turn, remote, caller))
}

fn attempt(
    links: &Links,
    list: &str,
    caller: Caller,
    work: impl FnOnce(&mut Turn) -> Result<Tally>,
) -> Result<Tally> {
    let mut turn = links.turn(list)?;
    match turn.last_failure()? {
        Some(last) if last.kind == FailureKind::WrongSecret && caller == Caller::Background => {
            return Err(last)
        }
        _ => {}
    }
    let outcome = work(&mut turn);
    let is_routine = caller == Caller::Background && outcome == Ok(Tally::default());
    let noted = turn.finish(outcome.as_ref().err(), is_routine);
    outcome.and_then(|tally| noted.map(|()| tally))
}

fn rounds(turn: &mut Turn, remote: &mut dyn Remote, caller: Caller) -> Result<Tally> {
    let mut tally = Tally::default();
    let mut pauses = PAUSES_MS.into_iter().map(Duration::from_millis);
    let mut last_writes: HashMap<String, Write> = HashMap::new();
    for round in 0..MOST_ROUNDS {
        let insists = caller == Caller::Person && round == 0;
        let mut merged = read_and_merge(turn, remote, insists, &mut tally)?;
        // Sending the very same write again would not make it show any sooner.
        merged.writes.retain(|write| {
            let is_repeat = last_writes.get(&write.item().id) == Some(write);
            merged
                .awaited
                .extend(is_repeat.then(|| write.item().title.clone()));
            !is_repeat
        });
        if !merged.writes.is_empty() {
            tally.sent += send(turn, remote, &merged.writes)?;
            last_writes.extend(merged.writes.into_iter().map(|w| (w.item().id.clone(), w)));
        } else if let Some(text) = merged.awaited.first() {
            let advice = "it will be tried again";
            remote.pause(pauses.next().ok_or_else(|| not_kept(text, advice))?);
        } else if let Some(text) = merged.dropped.first() {
            let advice = "reword or remove it on the watch, or run shopper sync to send it again";
            return Err(not_kept(text, advice));
        } else {
            return Ok(tally);
        }
    }
    let message = "the list kept changing during the sync; try again";
    Err(Failure::new(FailureKind::NotKept, message))
}

fn not_kept(text: &str, advice: &str) -> Failure {
    let message = format!("the server does not show the change to \"{text}\"; {advice}");
    Failure::new(FailureKind::NotKept, message)
}

fn read_and_merge(
    turn: &mut Turn,
    remote: &mut dyn Remote,
    insists: bool,
    tally: &mut Tally,
) -> Result<Merged> {
    let server = remote.read()?;
    let ids: HashSet<&str> = server.iter().map(|item| item.id.as_str()).collect();
    if ids.len() < server.len() {
        let message = "the server gives two items one id; remove one of them there";
        return Err(Failure::new(FailureKind::BadReply, message));
    }
    let (mut merged, language) = (Merged::default(), turn.language());
    tally.received += turn.exchange(|watch, records| {
        let sides = Sides {
            watch,
            server: &server,
            habits: remote.habits(),
            language,
            insists,
            new_id: &new_id,
        };
        merged = merge(&sides, records);
        std::mem::take(&mut merged.outcome)
    })?;
    Ok(merged)
}

/// Sends `writes` and notes the answers. Returns how many were accepted. A write that the server
/// refuses does not hold up the others.
fn send(turn: &mut Turn, remote: &mut dyn Remote, writes: &[Write]) -> Result<usize> {
    let mut answers: HashMap<&str, Answer> = HashMap::new();
    let mut failure = None;
    for write in writes {
        let item = write.item();
        let answer = remote.write(write);
        answers.insert(&item.id, answer.clone().unwrap_or(Answer::Failed));
        let (kind, what) = match answer {
            Ok(Answer::Accepted | Answer::Outdated) => continue,
            Ok(Answer::Failed) => (
                FailureKind::ServerFault,
                "(HTTP 500); look in its log".into(),
            ),
            Ok(Answer::ReadOnly) => (FailureKind::Refused, "as this user may only read".into()),
            Ok(Answer::Refused(status)) => {
                let advice = "check that this user may change the list";
                (FailureKind::Refused, format!("(HTTP {status}); {advice}"))
            }
            Err(error) => {
                failure = Some(error);
                break;
            }
        };
        let message = format!(
            "the server did not take the change to \"{}\" {what}",
            item.title
        );
        failure.get_or_insert(Failure::new(kind, message));
    }
    let writes: HashMap<&str, &Write> = writes.iter().map(|w| (w.item().id.as_str(), w)).collect();
    turn.amend(|record| match writes.get(record.id.as_str()) {
        Some(write) => note(record, write, answers.get(record.id.as_str()).copied()),
        None => true,
    })?;
    let accepted = answers
        .values()
        .filter(|answer| **answer == Answer::Accepted);
    failure.map_or(Ok(accepted.count()), Err)
}

/// Notes the answer to a write, which has none if it was never sent. Returns whether the record
/// is still needed.
fn note(record: &mut Record, write: &Write, answer: Option<Answer>) -> bool {
    let is_just_sent = |misses: u8| misses == 0;
    match (answer, &mut record.unseen) {
        (Some(Answer::Failed), _) => {}
        (Some(Answer::Accepted), Some(unseen)) => unseen.is_accepted = true,
        (Some(Answer::Accepted), None) => {
            for sent in record
                .sent
                .iter_mut()
                .filter(|sent| is_just_sent(sent.misses))
            {
                sent.accepted_over = Some(write.item().version.clone());
            }
        }
        // The add did not happen, so the watch's line is new again.
        (_, Some(_)) => return false,
        (_, None) => {}
    }
    true
}

/// A random UUID. Nextcloud refuses an id that was ever used before.
fn new_id() -> String {
    let mut bytes = [0; 16];
    getrandom::getrandom(&mut bytes).expect("Linux always has random numbers");
    let hex = format!("{:032x}", u128::from_ne_bytes(bytes));
    let [a, b, c, d, e] = [0..8, 8..12, 13..16, 17..20, 20..32].map(|range| &hex[range]);
    format!("{a}-{b}-4{c}-8{d}-{e}")
}
