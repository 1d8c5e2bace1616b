//! When each linked list is next synced.

use std::collections::BTreeMap;
use std::io;
use std::time::{Duration, SystemTime};

use shopper_core::sharing::{FailureKind, Links};

use super::events::{time_asleep, uptime, Events};
use crate::net::interfaces;
use crate::{sync, Caller, Result, Tally};

/// Gathers a few taps into one sync, and lets a new network get its routes.
const SETTLE: Duration = Duration::from_secs(1);
/// The wait after a first failure. It doubles with each further one.
const FIRST_RETRY: Duration = Duration::from_secs(5);
/// A watch dozes off and wakes all the time. After so much sleep in all, it has news to fetch.
const NAP: Duration = Duration::from_secs(10);

struct Plan {
    /// The uptime at which to sync.
    due: Duration,
    retry: Duration,
    /// When the list's file was last seen to have been written.
    written: Option<SystemTime>,
    /// How long the watch had slept by the last sync.
    slept: Duration,
}

impl Plan {
    /// Brings the sync forward if there is news, or if the watch has slept since the last one.
    fn hasten(&mut self, has_news: bool, slept: Duration, now: Duration) {
        if has_news || slept >= self.slept + NAP {
            self.due = self.due.min(now + SETTLE);
            self.retry = FIRST_RETRY;
        }
    }
}

/// Syncs `only` that list, or all linked ones: now, when one changes, when a network comes up,
/// when the watch wakes, and `every` so often. Returns once none of them is linked. `caller`
/// counts for the first sync alone, and `report` is told of each.
pub fn watch(
    links: &Links,
    only: Option<&str>,
    every: Duration,
    mut caller: Caller,
    mut report: impl FnMut(&str, Result<Tally>),
) -> io::Result<()> {
    let mut events = Events::new(&[links.data_folder(), &links.own_folder()])?;
    let mut plans: BTreeMap<String, Plan> = BTreeMap::new();
    let mut addresses = interfaces::addresses().unwrap_or_default();
    loop {
        let mut lists = links.names().map_err(io::Error::other)?;
        lists.retain(|list| only.is_none_or(|only| only == list));
        if lists.is_empty() {
            return Ok(());
        }
        plans.retain(|list, _| lists.contains(list));
        let before = std::mem::replace(&mut addresses, interfaces::addresses().unwrap_or_default());

        for list in &lists {
            let written = links.written(list);
            let plan = plans.entry(list.clone()).or_insert(Plan {
                due: uptime(),
                retry: FIRST_RETRY,
                written,
                slept: time_asleep(),
            });
            // A sync's own write leaves nothing to send, so it does not start another.
            let is_changed = std::mem::replace(&mut plan.written, written) != written;
            let has_news = !addresses.is_subset(&before) || (is_changed && links.is_behind(list));
            plan.hasten(has_news, time_asleep(), uptime());
            if plan.due <= uptime() {
                plan.slept = time_asleep();
                let outcome = sync(links, list, caller);
                plan.due = uptime() + next_wait(plan, &outcome, every);
                report(list, outcome);
            }
        }
        caller = Caller::Background;
        events.wait(
            plans
                .values()
                .map(|plan| plan.due)
                .min()
                .unwrap_or_default(),
        )?;
    }
}

fn next_wait(plan: &mut Plan, outcome: &Result<Tally>, every: Duration) -> Duration {
    let retry = std::mem::replace(&mut plan.retry, FIRST_RETRY).min(every);
    match outcome.as_ref().map_err(|failure| failure.kind) {
        // Trying sooner would not help with these.
        Ok(_) | Err(FailureKind::NoNetwork | FailureKind::WrongSecret) => every,
        Err(_) => {
            plan.retry = retry * 2;
            retry
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn waking_from_sleep_brings_a_sync_forward_and_a_blink_does_not() {
        let seconds = Duration::from_secs;
        let mut plan = Plan {
            due: seconds(1900),
            retry: FIRST_RETRY,
            written: None,
            slept: seconds(500),
        };

        plan.hasten(false, seconds(502), seconds(1010));
        assert_eq!(plan.due, seconds(1900));

        plan.hasten(false, seconds(560), seconds(1070));
        assert_eq!(plan.due, seconds(1071));
    }
}
