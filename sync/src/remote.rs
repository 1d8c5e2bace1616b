//! A list on a server, as the merge sees it whatever the kind of server.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Duration;

use crate::{Item, Mirror, Result};

/// A short stand-in for `value`. Another build may give another, which only looks like a change.
pub(crate) fn digest(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// The parts of an item to change. The others stay as they are.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Change {
    /// The new summary.
    pub title: Option<String>,
    /// The new description. An empty one removes it.
    pub description: Option<String>,
    /// Whether it is to be done.
    pub checked: Option<bool>,
    /// A word for watches, which a server with versions keeps until the item's next change. An
    /// untick that only takes a tick back names the version that was ticked.
    pub label: Option<String>,
}

impl Change {
    /// Whether it changes nothing but the item's version, which asks for the item again.
    pub(crate) fn only_asks(&self) -> bool {
        self.title.is_none() && self.description.is_none() && self.checked.is_none()
    }
}

/// One request that changes the server's list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Write {
    /// Adds an item. The server may give it another id.
    Add(Item),
    /// Changes an item, which is given as it was read.
    Change(Item, Change),
    /// Removes an item, which is given as it was read.
    Remove(Item),
}

impl Write {
    /// The item that it is about.
    pub fn item(&self) -> &Item {
        let (Self::Add(item) | Self::Change(item, _) | Self::Remove(item)) = self;
        item
    }
}

/// What a server said to a write.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    /// It has made the change.
    Made,
    /// It said yes. Only a later read shows whether it kept the change.
    Accepted,
    /// The item has changed or gone since it was read.
    Outdated,
    /// It said no, with this HTTP status.
    Refused(u16),
    /// It was not asked, as this user may only read the list.
    ReadOnly,
    /// It failed at this one write, which it may or may not have made.
    Failed,
}

/// How kinds of server differ.
#[derive(Clone, Copy, Debug)]
pub struct Habits {
    /// Whether its items have descriptions.
    pub has_descriptions: bool,
    /// Whether a new item keeps the id and the tick that it was sent with.
    pub adds_as_sent: bool,
    /// A listing of just so many items may have been cut off there.
    pub cuts_at: Option<usize>,
}

/// A connection to one list on a server.
pub trait Remote {
    /// What this server can do.
    fn habits(&self) -> Habits;

    /// The whole list. A reply that may be anything less is an error.
    fn read(&mut self) -> Result<Vec<Item>>;

    /// What [`Self::read`] keeps of the list, if that spares it from fetching all of it again.
    fn mirror(&mut self) -> Option<&mut Mirror> {
        None
    }

    /// A short text that stands for the list as it was last read, if asking [`Self::is_at`] is
    /// cheaper than a read.
    fn mark(&self) -> Option<String> {
        None
    }

    /// Whether the list is still as it was at `mark`.
    fn is_at(&mut self, _mark: &str) -> Result<bool> {
        Ok(false)
    }

    /// Removes several items in one request, and says whether the server accepted that. If not,
    /// they are sent one by one.
    fn remove_all(&mut self, _items: &[&Item]) -> Result<bool> {
        Ok(false)
    }

    /// Sends one write. After an error, the write may or may not have been made.
    fn write(&mut self, write: &Write) -> Result<Answer>;

    /// Gives the server time to show what it was sent.
    fn pause(&mut self, time: Duration) {
        std::thread::sleep(time);
    }
}
