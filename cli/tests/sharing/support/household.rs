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
