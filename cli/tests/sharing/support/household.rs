//! A watch that is linked, through a relay, to a phone's list on the real server.

use super::phone::Phone;
use super::relay::{Relay, Request};
use super::watch::{success, Watch};

pub struct Household {
    pub watch: Watch,
    pub phone: Phone,
    pub relay: Relay,
}

impl Household {
    /// Links a watch and a phone that start with these lines.
    #[track_caller]
    pub fn link(on_watch: &[&str], on_phone: &[&str]) -> Self {
        let (watch, phone) = (Watch::with(on_watch), Phone::with(on_phone));
        let relay = Relay::to(phone.url());
        success(watch.link(&phone.arguments(&relay.url), phone.secret()));
        relay.take_requests();
        Self {
            watch,
            phone,
            relay,
        }
    }

    /// Both sides have these lines, and are in step.
    #[track_caller]
    pub fn with(lines: &[&str]) -> Self {
        Self::link(lines, lines)
    }

    /// Links a second watch to the same list.
    #[track_caller]
    pub fn other_watch(&self) -> Watch {
        let watch = Watch::with(&[]);
        success(watch.link(&self.phone.arguments(self.phone.url()), self.phone.secret()));
        watch
    }

    /// Syncs, with a call of `act` just before the first write.
    #[track_caller]
    pub fn sync_with_act_before_write(&self, act: impl FnOnce()) {
        let mut act = Some(act);
        success(
            self.relay
                .step_through(self.watch.command(&["sync"]), |request| {
                    act.take_if(|_| request.is_write())
                        .into_iter()
                        .for_each(|act| act());
                }),
        );
        assert!(act.is_none(), "nothing was written");
    }

    /// Syncs, with a call of `act` between the last write and the read that follows.
    #[track_caller]
    pub fn sync_with_act_after_writes(&self, act: impl FnOnce()) {
        let (mut act, mut has_written) = (Some(act), false);
        success(
            self.relay
                .step_through(self.watch.command(&["sync"]), |request| {
                    has_written |= request.is_write();
                    act.take_if(|_| has_written && request.is_listing())
                        .into_iter()
                        .for_each(|act| act());
                }),
        );
        assert!(act.is_none(), "nothing was written");
    }

    /// Syncs, and checks that both sides then have just these items, and that a further sync
    /// writes nothing.
    #[track_caller]
    pub fn assert_syncs_to(&self, expected: &[&str]) {
        let mut expected = expected.to_vec();
        expected.sort_unstable();
        self.watch.sync();
        assert_eq!(self.watch.items(), expected, "on the watch");
        assert_eq!(self.phone.items(), expected, "on the phone");
        self.assert_at_rest();
    }

    #[track_caller]
    pub fn assert_at_rest(&self) {
        let file = self.watch.file();
        self.relay.take_requests();
        self.watch.sync();
        assert_eq!(self.count_writes(), 0);
        assert_eq!(self.watch.file(), file);
        assert_eq!(self.watch.links()[0]["waiting"], 0);
    }

    /// How many writes have reached the relay since it was last asked.
    pub fn count_writes(&self) -> usize {
        self.relay
            .take_requests()
            .into_iter()
            .filter(Request::is_write)
            .count()
    }
}
