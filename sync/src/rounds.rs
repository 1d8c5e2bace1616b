//! One sync: read, merge, write, and read again until the server shows every change.

use std::collections::{BTreeSet, HashMap};
use std::time::Duration;

use shopper_core::sharing::{now, Failure, FailureKind, Links, Turn};

use crate::home::{self, Visit};
use crate::merge::{merge, Listing, Merged, Sides};
use crate::sending::send;
use crate::{servers, Caller, Habits, Item, Mirror, Remote, Result, Write};

/// The waits between reads that do not show a write yet. The sync gives up after the last.
const PAUSES_MS: [u64; 4] = [250, 500, 1000, 2000];
/// A list that keeps changing is left to the next sync after this many reads.
const MOST_ROUNDS: usize = 20;

/// How much a sync did.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tally {
    /// Items that it added, changed or removed on the watch.
    pub received: usize,
    /// Writes that the server accepted.
    pub sent: usize,
}

struct Success {
    tally: Tally,
    /// The server's mark for the list that both sides now have.
    mark: Option<String>,
}

/// Brings a linked list into step with its server, after any sync of it that is under way.
pub fn sync(links: &Links, list: &str, caller: Caller) -> Result<Tally> {
    attempt(links, list, caller, |turn| {
        let (link, secret, home) = (turn.link()?, turn.secret()?, turn.home()?);
        let mut visit = Visit::new(&link, home.clone(), caller)?;
        let outcome = servers::connect(&link, &secret, &mut visit)
            .and_then(|mut remote| rounds(turn, remote.as_mut(), caller));
        let (outcome, learnt) = visit.end(outcome);
        if learnt != home {
            turn.keep_home(&learnt)?;
        }
        outcome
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
    work: impl FnOnce(&mut Turn) -> Result<Success>,
) -> Result<Tally> {
    let mut turn = links.turn(list)?;
    let refusal = turn
        .last_failure()?
        .filter(|it| it.kind == FailureKind::WrongSecret);
    if let Some(refusal) = refusal.filter(|_| caller == Caller::Background) {
        // A link that has yet to learn its network may have been refused by a stranger.
        if !home::is_unknown(&turn.link()?, &turn.home()?) {
            return Err(refusal);
        }
    }
    let outcome = turn.begin().and_then(|()| work(&mut turn));
    let tally = outcome.as_ref().map(|it| it.tally).map_err(Failure::clone);
    let is_routine = caller == Caller::Background && tally == Ok(Tally::default());
    let noted = turn.finish(outcome.map(|it| it.mark), is_routine);
    tally.and_then(|tally| noted.map(|()| tally))
}

fn rounds(turn: &mut Turn, remote: &mut dyn Remote, caller: Caller) -> Result<Success> {
    let mut tally = Tally::default();
    let mark = turn.settled_mark()?;
    if mark.as_ref().map_or(Ok(false), |mark| remote.is_at(mark))? {
        return Ok(Success { tally, mark });
    }
    let mut stored = load_mirror(turn, remote)?;
    let mut pauses = PAUSES_MS.into_iter().map(Duration::from_millis);
    let mut last_writes: HashMap<String, Write> = HashMap::new();
    let (mut listing, mut round) = (Listing::Whole, 0);
    while round < MOST_ROUNDS {
        let server = remote.read()?;
        listing = match (server.len(), listing) {
            (0, Listing::EmptyOnce | Listing::EmptyAgain) => Listing::EmptyAgain,
            (0, _) => Listing::EmptyOnce,
            (count, _) if Some(count) == remote.habits().cuts_at => Listing::Cut,
            _ => Listing::Whole,
        };
        // A stored copy must never be older than the records, even after a crash.
        if stored
            .take_if(|old| remote.mirror().is_none_or(|new| old != new))
            .is_some()
        {
            turn.keep_server_copy(None::<&Mirror>)?;
        }
        let insists = caller != Caller::Background && round == 0;
        let (mut merged, history) =
            exchange(turn, &server, remote.habits(), listing, insists, &mut tally)?;
        if let Some(mirror) = remote.mirror().filter(|it| !it.token.is_empty()) {
            mirror.set_history(history);
            if stored.as_ref() != Some(mirror) {
                turn.keep_server_copy(Some(mirror))?;
                stored = Some(mirror.clone());
            }
        }
        round += 1;
        // Sending the very same write again would not make it show any sooner.
        merged.writes.retain(|write| {
            let is_repeat = last_writes.get(&write.item().id) == Some(write);
            merged
                .awaited
                .extend(is_repeat.then(|| write.item().title.clone()));
            !is_repeat
        });
        if !merged.writes.is_empty() {
            let due = merged.writes.len();
            tally.sent += send(turn, remote, &mut merged.writes)?;
            // A round that gave way to the user's changes does not count.
            round -= usize::from(merged.writes.len() < due);
            last_writes.extend(merged.writes.into_iter().map(|w| (w.item().id.clone(), w)));
        } else if let Some(text) = merged.awaited.first() {
            let advice = "it will be tried again";
            remote.pause(pauses.next().ok_or_else(|| not_kept(text, advice))?);
        } else if let Some(text) = merged.dropped.first() {
            let advice = "reword or remove it on the watch, or run shopper sync to send it again";
            return Err(not_kept(text, advice));
        } else if let Some(text) = merged.unlisted.first() {
            let advice = "it lists only its first tasks, so delete the completed tasks there";
            return Err(not_kept(text, advice));
        } else {
            let mark = remote.mark();
            return Ok(Success { tally, mark });
        }
    }
    let message = "the list kept changing during the sync; try again";
    Err(Failure::new(FailureKind::NotKept, message))
}

/// Gives `remote` the copy of its list that the last sync has left, and returns that.
fn load_mirror(turn: &mut Turn, remote: &mut dyn Remote) -> Result<Option<Mirror>> {
    let (stored, history) = turn.server_copy::<Mirror>()?;
    Ok(stored.zip(remote.mirror()).map(|(stored, mirror)| {
        *mirror = stored;
        mirror.set_history(history);
        mirror.clone()
    }))
}

fn not_kept(text: &str, advice: &str) -> Failure {
    let message = format!("the server does not show the change to \"{text}\"; {advice}");
    Failure::new(FailureKind::NotKept, message)
}

/// Merges what was read with the watch's list, and saves the watch's side. Also gives the ids of
/// the history.
fn exchange(
    turn: &mut Turn,
    server: &[Item],
    habits: Habits,
    listing: Listing,
    insists: bool,
    tally: &mut Tally,
) -> Result<(Merged, BTreeSet<String>)> {
    let versions = HashMap::from_iter(server.iter().map(|item| (&*item.id, &*item.version)));
    if versions.len() < server.len() {
        let message = "the server gives two items one id; remove one of them there";
        return Err(Failure::new(FailureKind::BadReply, message));
    }
    turn.check_move(&versions)?;
    let (mut merged, language) = (Merged::default(), turn.language());
    let (mut history, now) = (BTreeSet::new(), now());
    tally.received += turn.exchange(|watch, records, memory, past| {
        let sides = Sides {
            watch,
            server: &Vec::from_iter(server),
            listing,
            memory,
            past,
            habits,
            language,
            insists,
            new_id: &new_id,
            now,
        };
        merged = merge(&sides, records);
        history.clone_from(&merged.outcome.memory.history);
        std::mem::take(&mut merged.outcome)
    })?;
    Ok((merged, history))
}

/// A random UUID. Nextcloud refuses an id that was ever used before.
pub(crate) fn new_id() -> String {
    let mut bytes = [0; 16];
    getrandom::getrandom(&mut bytes).expect("Linux always has random numbers");
    let hex = format!("{:032x}", u128::from_ne_bytes(bytes));
    let [a, b, c, d, e] = [0..8, 8..12, 13..16, 17..20, 20..32].map(|range| &hex[range]);
    format!("{a}-{b}-4{c}-8{d}-{e}")
}
