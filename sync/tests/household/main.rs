//! Two watches and a phone change one list at random, while requests and replies get lost, reads
//! are stale and syncs are killed. The watches are real folders, changed through the app's session.

mod history;
mod kill;
#[path = "../../../core/tests/support/seeded.rs"]
mod seeded;
mod server;
mod story;
mod watch;
mod year;

use proptest::collection::vec;
use proptest::prelude::*;
use shopper_sync::Caller;

use history::{Action, Actor, History, Tap};
use server::{Connection, Fault, Kind, Server};
use watch::Watch;

#[derive(Clone, Debug)]
enum Step {
    Phone(Tap),
    Watch(Tap),
    /// The steps that follow are the other watch's.
    Switch,
    Sync {
        /// What happens to each request in turn.
        faults: Vec<Fault>,
        /// How many requests and file operations it lives for.
        killed_after: Option<usize>,
    },
}

fn tap() -> impl Strategy<Value = Tap> {
    use Action::{Add, Note, Remove, Rename, Toggle};
    let action = proptest::sample::select(vec![Add, Add, Toggle, Toggle, Rename, Note, Remove]);
    (action, proptest::option::of(0..12_usize)).prop_map(|(action, pick)| Tap { action, pick })
}

fn sync() -> impl Strategy<Value = Step> {
    let fault = prop_oneof![
        4 => Just(Fault::None),
        1 => Just(Fault::LostRequest),
        2 => Just(Fault::LostReply),
        1 => Just(Fault::Dropped),
        2 => (1..=2_u8).prop_map(Fault::StaleReads),
        1 => tap().prop_map(Fault::PhoneFirst),
    ];
    let kill = proptest::option::weighted(0.4, 0..70_usize);
    (vec(fault, 0..6), kill).prop_map(|(faults, killed_after)| Step::Sync {
        faults,
        killed_after,
    })
}

fn steps() -> impl Strategy<Value = Vec<Step>> {
    // Changing one's mind after a sync that may have failed is the hardest case, so it is frequent.
    let second_thoughts = |(tap, sync)| {
        vec![
            Step::Watch(tap),
            sync,
            Step::Watch(Tap { pick: None, ..tap }),
        ]
    };
    let few = prop_oneof![
        1 => Just(vec![Step::Switch]),
        1 => tap().prop_map(|tap| vec![Step::Phone(tap)]),
        2 => tap().prop_map(|tap| vec![Step::Watch(tap)]),
        3 => sync().prop_map(|sync| vec![sync]),
        1 => (tap(), sync()).prop_map(second_thoughts),
    ];
    vec(few, 1..40).prop_map(|steps| steps.concat())
}

fn play(kind: Kind, steps: Vec<Step>) {
    let watches = [Watch::new(0), Watch::new(1)];
    let (mut server, mut history) = (Server::new(kind), History::default());
    let sync = |server: &mut Server, history: &mut History, watch: usize, faults, caller| {
        let mut connection = Connection::new(server, history, watch, faults);
        let outcome = watches[watch].sync(&mut connection, caller);
        outcome.inspect(|_| history.confirm_adds(Actor::Watch(watch)))
    };
    let mut watch = 0;
    for step in steps {
        match step {
            Step::Phone(tap) => server.tap(tap, &mut history),
            Step::Switch => watch = 1 - watch,
            Step::Watch(tap) => watches[watch].tap(tap, &mut history),
            Step::Sync {
                faults,
                killed_after,
            } => kill::after(killed_after, || {
                let _ = sync(&mut server, &mut history, watch, faults, Caller::Background);
            }),
        }
    }

    // With the faults over, each watch gets two tries to send and one to answer the other, and
    // then all must be well.
    for watch in [0, 0, 1, 1, 0, 1] {
        let _ = sync(&mut server, &mut history, watch, Vec::new(), Caller::Person);
    }
    sync(&mut server, &mut history, 0, Vec::new(), Caller::Person).unwrap();
    let (end, writes) = (server.lines(), server.writes);
    for (number, watch) in watches.iter().enumerate() {
        assert_eq!(watch.lines(), end, "watch {number} differs from the server");
        let written = watch.written();
        sync(
            &mut server,
            &mut history,
            number,
            Vec::new(),
            Caller::Background,
        )
        .unwrap();
        assert_eq!((watch.written(), server.writes), (written, writes));
    }
    history.assert_explains(&end);
}

/// `SHOPPER_TEST_CASES` asks for a longer run.
fn check(kind: Kind) {
    let cases = std::env::var("SHOPPER_TEST_CASES").map_or(100, |cases| cases.parse().unwrap());
    seeded::check(cases, steps(), |steps| play(kind, steps));
}

#[test]
fn a_household_on_home_assistant_ends_alike_with_nothing_lost_or_doubled() {
    check(Kind::HomeAssistant);
}

#[test]
fn a_household_on_caldav_ends_alike_with_nothing_lost_or_doubled() {
    check(Kind::CalDav);
}
