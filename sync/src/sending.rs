//! Sending a merge's writes in the order of their urgency, and noting the answers.

use std::collections::HashMap;

use shopper_core::sharing::{Failure, FailureKind, Record, Turn};

use crate::{Answer, Remote, Result, Write};

/// The most removals in one request.
const BATCH: usize = 100;

/// Returns how many writes were accepted, and leaves in `writes` those that were sent. One that
/// the server refuses does not hold up the others.
pub(crate) fn send(
    turn: &mut Turn,
    remote: &mut dyn Remote,
    writes: &mut Vec<Write>,
) -> Result<usize> {
    writes.sort_by_key(is_removal);
    let mut answers = Vec::new();
    let error = send_in_order(turn, remote, writes, &mut answers).err();
    // The request that failed may have been carried out.
    answers.extend(error.as_ref().map(|_| Answer::Failed));

    let ids = writes.iter().map(|write| write.item().id.as_str());
    let places: HashMap<&str, usize> = ids.zip(0..).collect();
    turn.amend(|record| match places.get(record.id.as_str()) {
        Some(&at) => note(record, &writes[at], answers.get(at).copied()),
        None => true,
    })?;
    writes.truncate(answers.len());
    let failure = error.or_else(|| writes.iter().zip(&answers).find_map(refusal));
    let accepted = answers
        .iter()
        .filter(|it| matches!(it, Answer::Made | Answer::Accepted));
    failure.map_or(Ok(accepted.count()), Err)
}

fn is_removal(write: &Write) -> bool {
    matches!(write, Write::Remove(_))
}

/// A change on the watch stops the removals, so that it need not wait for thousands of them.
fn send_in_order(
    turn: &Turn,
    remote: &mut dyn Remote,
    writes: &[Write],
    answers: &mut Vec<Answer>,
) -> Result<()> {
    let (urgent, removals) = writes.split_at(writes.partition_point(|write| !is_removal(write)));
    for write in urgent {
        answers.push(remote.write(write)?);
    }
    for batch in removals.chunks(BATCH) {
        let items = Vec::from_iter(batch.iter().map(Write::item));
        if batch.len() > 1 && !turn.has_news() && remote.remove_all(&items)? {
            answers.extend(batch.iter().map(|_| Answer::Accepted));
            continue;
        }
        for write in batch {
            if turn.has_news() {
                return Ok(());
            }
            answers.push(remote.write(write)?);
        }
    }
    Ok(())
}

fn refusal((write, answer): (&Write, &Answer)) -> Option<Failure> {
    let (kind, why) = match answer {
        Answer::Made | Answer::Accepted | Answer::Outdated => return None,
        Answer::Failed => (
            FailureKind::ServerFault,
            "(HTTP 500); look in its log".into(),
        ),
        Answer::ReadOnly => (
            FailureKind::Refused,
            "as this user may only read the list; ask its owner to allow editing".into(),
        ),
        Answer::Refused(status) => (
            FailureKind::Refused,
            format!("(HTTP {status}); check that this user may change the list"),
        ),
    };
    let title = &write.item().title;
    let message = format!("the server did not take the change to \"{title}\" {why}");
    Some(Failure::new(kind, message))
}

/// Notes the answer to a write, which has none if it was never sent. Returns whether the record
/// is still needed.
fn note(record: &mut Record, write: &Write, answer: Option<Answer>) -> bool {
    let is_just_sent = |misses: u8| misses == 0;
    let is_made = answer == Some(Answer::Made);
    match (answer, &mut record.unseen) {
        (Some(Answer::Failed), _) => {}
        (Some(Answer::Made | Answer::Accepted), Some(unseen)) => {
            (unseen.is_accepted, unseen.is_made) = (true, is_made);
        }
        (Some(Answer::Made | Answer::Accepted), None) => {
            record.is_needed_again &= !matches!(write, Write::Change(_, it) if it.only_asks());
            for sent in record
                .sent
                .iter_mut()
                .filter(|sent| is_just_sent(sent.misses))
            {
                sent.accepted_over = Some(write.item().version.clone());
                sent.is_made = is_made;
            }
        }
        // The add did not happen, so the watch's line is new again.
        (_, Some(_)) => return false,
        // Someone may have unticked it too, which the next read cannot tell from our own write.
        (Some(Answer::Outdated), None) => record.is_theirs_too |= write.item().checked,
        (_, None) => {}
    }
    true
}
