//! A server in memory, the phone that changes it, and a watch's faulty connection to it.

use std::time::Duration;

use shopper_core::sharing::{Failure, FailureKind};
use shopper_sync::{Answer, Habits, Item, Remote, Write};

use crate::history::{Actor, History, Line, Tap};
use crate::kill;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Gives out its own ids, and has no versions.
    HomeAssistant,
    CalDav,
}

#[derive(Clone, Copy, Debug)]
pub enum Fault {
    None,
    LostRequest,
    LostReply,
    /// Home Assistant says yes to this write, and drops it.
    Dropped,
    /// So many reads after this write do not show it, unless someone else comes in between.
    StaleReads(u8),
    /// The phone gets in just before this request.
    PhoneFirst(Tap),
}

struct Stale {
    items: Vec<Item>,
    reads: u8,
    watch: usize,
}

pub struct Server {
    pub kind: Kind,
    pub items: Vec<Item>,
    stale: Option<Stale>,
    /// Counts up, for ids and versions.
    clock: usize,
    pub writes: usize,
}

fn line(item: &Item) -> Line {
    Line {
        title: item.title.clone(),
        note: item.description.clone(),
        checked: item.checked,
    }
}

impl Server {
    pub fn new(kind: Kind) -> Self {
        Self {
            kind,
            items: Vec::new(),
            stale: None,
            clock: 0,
            writes: 0,
        }
    }

    pub fn lines(&self) -> Vec<Line> {
        let mut lines: Vec<_> = self.items.iter().map(line).collect();
        lines.sort();
        lines
    }

    pub fn tap(&mut self, tap: Tap, history: &mut History) {
        self.stale = None;
        let lines: Vec<_> = self.items.iter().map(line).collect();
        let before = history.pick(tap, &lines).map(|at| &self.items[at]);
        let after = history.act(Actor::Phone, tap.action, before.map(line).as_ref());
        let id = before.map_or(self.new_id(), |item| item.id.clone());
        self.put(id, after);
    }

    pub fn new_id(&self) -> String {
        self.clock.to_string()
    }

    pub fn put(&mut self, id: String, line: Option<Line>) {
        self.clock += 1;
        self.items.retain(|item| item.id != id);
        self.items.extend(line.map(|line| Item {
            id,
            version: match self.kind {
                Kind::HomeAssistant => String::new(),
                Kind::CalDav => self.clock.to_string(),
            },
            title: line.title,
            description: line.note,
            checked: line.checked,
            ..Item::default()
        }));
    }

    fn listing(&mut self) -> Vec<Item> {
        self.stale.take_if(|stale| stale.reads == 0);
        self.stale.iter_mut().for_each(|stale| stale.reads -= 1);
        let stale = self.stale.as_ref();
        stale.map_or(&self.items, |stale| &stale.items).clone()
    }

    /// As on the real one, Home Assistant's leaves out a long history.
    fn mark(&self, items: &[Item]) -> String {
        let is_long = items.iter().filter(|item| item.checked).count() > 50;
        let counts = |item: &&Item| !(item.checked && is_long && self.kind == Kind::HomeAssistant);
        let marks = items.iter().filter(counts);
        format!(
            "{:?}",
            Vec::from_iter(marks.map(|it| (&it.id, &it.version, line(it))))
        )
    }

    fn apply(&mut self, write: &Write, history: &mut History) -> Answer {
        let as_read = write.item();
        if matches!(write, Write::Add(_)) {
            let id = match self.kind {
                Kind::HomeAssistant => self.new_id(),
                Kind::CalDav => as_read.id.clone(),
            };
            self.put(id, Some(line(as_read)));
            return Answer::Made;
        }
        let is_as_read = |item: &&Item| item.id == as_read.id && item.version == as_read.version;
        let Some(before) = self.items.iter().find(is_as_read).map(line) else {
            return Answer::Outdated;
        };
        let after = match write.clone() {
            Write::Change(_, change) => Some(Line {
                title: change.title.unwrap_or(before.title.clone()),
                note: change.description.unwrap_or(before.note.clone()),
                // As Shopper's client does, it keeps an open item open when it rewords it.
                checked: change.checked.unwrap_or(as_read.checked && before.checked),
            }),
            _ => None,
        };
        // With no versions, nobody can help overwriting a change made since their read.
        if before != line(as_read) {
            history.replace(&before, after.as_ref());
        }
        self.put(as_read.id.clone(), after);
        if let (Write::Change(_, change), Kind::CalDav) = (write, self.kind) {
            self.items
                .last_mut()
                .unwrap()
                .label
                .clone_from(&change.label);
        }
        Answer::Made
    }
}

pub struct Connection<'a> {
    server: &'a mut Server,
    history: &'a mut History,
    watch: usize,
    faults: std::vec::IntoIter<Fault>,
    mark: Option<String>,
    /// It is called before each request.
    pub between: Option<Between<'a>>,
}

type Between<'a> = &'a mut dyn FnMut(&mut Server);

impl<'a> Connection<'a> {
    pub fn new(
        server: &'a mut Server,
        history: &'a mut History,
        watch: usize,
        faults: Vec<Fault>,
    ) -> Self {
        server.stale.take_if(|stale| stale.watch != watch);
        Self {
            server,
            history,
            watch,
            faults: faults.into_iter(),
            mark: None,
            between: None,
        }
    }

    fn request<T>(&mut self, serve: impl FnOnce(&mut Self, Fault) -> T) -> Result<T, Failure> {
        let lost = || Failure::new(FailureKind::Unreachable, "lost");
        let fault = self.faults.next().unwrap_or(Fault::None);
        kill::point();
        self.between.iter_mut().for_each(|act| act(self.server));
        match fault {
            Fault::LostRequest => return Err(lost()),
            Fault::PhoneFirst(tap) => self.server.tap(tap, self.history),
            _ => {}
        }
        let reply = serve(self, fault);
        kill::point();
        match fault {
            Fault::LostReply => Err(lost()),
            _ => Ok(reply),
        }
    }
}

impl Remote for Connection<'_> {
    fn habits(&self) -> Habits {
        Habits {
            has_descriptions: true,
            adds_as_sent: self.server.kind == Kind::CalDav,
            cuts_at: None,
        }
    }

    fn read(&mut self) -> Result<Vec<Item>, Failure> {
        let items = self.request(|Self { server, .. }, _| server.listing())?;
        self.mark = Some(self.server.mark(&items));
        Ok(items)
    }

    fn mark(&self) -> Option<String> {
        self.mark.clone()
    }

    fn is_at(&mut self, mark: &str) -> Result<bool, Failure> {
        let items = self.request(|Self { server, .. }, _| server.listing())?;
        Ok(self.server.mark(&items) == mark)
    }

    fn write(&mut self, write: &Write) -> Result<Answer, Failure> {
        self.request(
            |Self {
                 server,
                 history,
                 watch,
                 ..
             },
             fault| {
                server.writes += 1;
                match fault {
                    Fault::Dropped if server.kind == Kind::HomeAssistant => {
                        return Answer::Accepted
                    }
                    Fault::StaleReads(reads) if server.stale.is_none() => {
                        server.stale = Some(Stale {
                            items: server.items.clone(),
                            reads,
                            watch: *watch,
                        });
                    }
                    _ => {}
                }
                match server.apply(write, history) {
                    // Home Assistant's state is as stale as its items are, so it proves nothing.
                    Answer::Made
                        if server.stale.is_some() && server.kind == Kind::HomeAssistant =>
                    {
                        Answer::Accepted
                    }
                    answer => answer,
                }
            },
        )
    }

    fn pause(&mut self, _: Duration) {}
}
