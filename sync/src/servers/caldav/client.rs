//! Reading and writing the tasks of one calendar.

use std::time::SystemTime;

use shopper_core::sharing::FailureKind;

use super::dav::{self, Depth, Listing, Resource};
use super::task::{self, Calendar};
use crate::mirror::Task;
use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request};
use crate::{Answer, Habits, Item, Mirror, Remote, Result, Write};

/// The end of a task's file name, which is left out of its id.
const SUFFIX: &str = ".ics";

/// A server that cuts its changes into more replies than this is asked for all its tasks at once.
const MOST_PAGES: usize = 200;

pub(crate) struct CalDav {
    client: Client,
    calendar: Address,
    /// Its token is the calendar's sync token.
    mirror: Mirror,
    /// What the calendar said of itself before its tasks were read.
    own: Resource,
    /// Whether `own` is new enough for the next read.
    is_described: bool,
    /// The items that a write has found to be out of date since the last read.
    outdated: Vec<Item>,
}

impl CalDav {
    pub(crate) fn new(client: Client, calendar: Address) -> Self {
        Self {
            client,
            calendar,
            mirror: Mirror::default(),
            own: Resource::default(),
            is_described: false,
            outdated: Vec::new(),
        }
    }

    fn resources(&self, reply: &Reply) -> Result<Vec<Resource>> {
        let all = dav::resources(reply).filter(|all| all.iter().all(|it| !it.has_failed));
        all.ok_or_else(|| dav::failure(reply, &self.calendar))
    }

    /// Each listed id with its task, or with `None` if it has none to show.
    fn tasks(&self, reply: &Reply, listed: Vec<Resource>) -> Result<Vec<(String, Option<Task>)>> {
        let Resource {
            owner, principal, ..
        } = &self.own;
        let is_anothers = !owner.is_empty() && !principal.is_empty() && owner != principal;
        let task = |resource: Resource| {
            let address = reply.address.join(&resource.href)?;
            let name = address.name();
            let id = name.strip_suffix(SUFFIX).unwrap_or(&name).to_owned();
            if resource.is_missing {
                return Ok((id, None));
            }
            let calendar = Calendar::parse(&resource.data).filter(|_| !resource.etag.is_empty());
            let calendar = calendar.ok_or_else(|| reply.unexpected())?;
            // A calendar can hold events too.
            let item = (calendar.item()).filter(|_| !calendar.is_censored(is_anothers));
            let task = item.map(|item| Task {
                item: Item {
                    id: id.clone(),
                    version: resource.etag,
                    ..item
                },
                source: Some((address.to_string(), resource.data)),
            });
            Ok((id, task))
        };
        listed
            .into_iter()
            .filter(Resource::is_member)
            .map(task)
            .collect()
    }

    /// Takes one reply's changes into the mirror, and says whether more are to come.
    fn take_changes(&mut self) -> Result<bool> {
        let reply = dav::changes(&self.client, &self.calendar, &self.mirror.token)?;
        let Listing { resources, token } =
            dav::listing(&reply).ok_or_else(|| reply.unexpected())?;
        let goes_on = resources.iter().any(|it| it.is_truncated);
        let is_stuck = token.is_empty() || (goes_on && token == self.mirror.token);
        if is_stuck || resources.iter().any(|it| it.is_missing && !it.is_member()) {
            return Err(reply.unexpected());
        }
        // Some servers name the tasks that have changed, and leave out their texts.
        let members = resources.into_iter().filter(Resource::is_member);
        let (mut whole, named): (Vec<_>, Vec<_>) =
            members.partition(|it| it.is_missing || !it.data.is_empty());
        if !named.is_empty() {
            let fetched = dav::resources(&dav::fetch(&self.client, &self.calendar, &named)?);
            whole.extend(
                fetched
                    .filter(|it| it.len() == named.len())
                    .ok_or_else(|| reply.unexpected())?,
            );
        }
        self.mirror.update(self.tasks(&reply, whole)?);
        self.mirror.token = token;
        Ok(goes_on)
    }

    /// Brings the mirror up to date with the changes since its token, and says whether that worked.
    /// It does not if the server has forgotten the token, has no such report, or spoils it.
    fn catch_up(&mut self) -> Result<bool> {
        for _ in 0..MOST_PAGES {
            match self.take_changes() {
                Ok(true) => {}
                Ok(false) => return Ok(true),
                Err(it) if matches!(it.kind, FailureKind::BadReply | FailureKind::ServerFault) => {
                    break
                }
                Err(failure) => return Err(failure),
            }
        }
        Ok(false)
    }

    fn read_all(&mut self) -> Result<()> {
        self.mirror = Mirror::default();
        if !self.own.token.is_empty() && self.catch_up()? {
            return Ok(());
        }
        self.mirror = Mirror::default();
        let reply = dav::tasks(&self.client, &self.calendar)?;
        let tasks = self.tasks(&reply, self.resources(&reply)?)?;
        self.mirror
            .tasks
            .extend(tasks.into_iter().flat_map(|it| it.1));
        Ok(())
    }

    /// Fails unless the calendar is still there. A listing cannot tell: a folder that is not a
    /// calendar answers as an empty one does, and one in Nextcloud's trash as it always did.
    pub(crate) fn describe(&self) -> Result<Resource> {
        let reply = dav::describe(&self.client, &self.calendar, Depth::Itself)?;
        // Xandikos says so inside a reply that succeeds.
        if dav::resources(&reply).is_some_and(|all| all.iter().any(|it| it.is_missing)) {
            return Err(dav::gone(&self.calendar));
        }
        match self.resources(&reply)?.into_iter().next() {
            Some(own) if own.is_calendar => Ok(own),
            Some(own) if !own.has_kind => Err(reply.unexpected()),
            _ => Err(dav::gone(&self.calendar)),
        }
    }

    fn send(
        &self,
        method: &str,
        address: &Address,
        guard: (&str, &str),
        body: &str,
    ) -> Result<Answer> {
        let reply = self.client.send(&Request {
            method,
            address,
            headers: &[guard, ("Content-Type", "text/calendar; charset=utf-8")],
            body,
        })?;
        match reply.status {
            200 if !reply.is_page() => Ok(Answer::Made),
            201 | 204 => Ok(Answer::Made),
            404 | 412 if guard.0 == "If-Match" => Ok(Answer::Outdated),
            403 if reply.is_page() => Err(reply.unexpected()),
            401 | 429 => Err(reply.unexpected()),
            400..500 | 507 => Ok(Answer::Refused(reply.status)),
            500 => Ok(Answer::Failed),
            _ => Err(reply.unexpected()),
        }
    }
}

impl Remote for CalDav {
    fn habits(&self) -> Habits {
        Habits {
            has_descriptions: true,
            adds_as_sent: true,
            cuts_at: None,
        }
    }

    fn mirror(&mut self) -> Option<&mut Mirror> {
        Some(&mut self.mirror)
    }

    fn mark(&self) -> Option<String> {
        let marks = [&self.mirror.token, &self.own.token, &self.own.ctag];
        marks.into_iter().find(|mark| !mark.is_empty()).cloned()
    }

    fn is_at(&mut self, mark: &str) -> Result<bool> {
        (self.own, self.is_described) = (self.describe()?, true);
        Ok(self.own.token == mark || self.own.ctag == mark)
    }

    fn read(&mut self) -> Result<Vec<Item>> {
        if !self.is_described {
            self.own = self.describe()?;
        }
        let outdated = std::mem::take(&mut self.outdated);
        // A task that a write finds changed must be among the changes, or the mirror is wrong.
        let is_current = !self.mirror.token.is_empty()
            && self.catch_up()?
            && !self
                .mirror
                .tasks
                .iter()
                .any(|it| outdated.contains(&it.item));
        if !is_current {
            self.read_all()?;
        }
        // A listing with no token of its own needs a mark from before it, which covers no change
        // that the listing lacks.
        self.is_described = !self.mirror.token.is_empty();
        Ok(self.mirror.items())
    }

    fn write(&mut self, write: &Write) -> Result<Answer> {
        let (item, now) = (write.item(), SystemTime::now());
        let unchanged = ("If-Match", item.version.as_str());
        let task = self.mirror.tasks.iter().find(|it| it.item.id == item.id);
        let answer = match (write, task.and_then(|it| it.source.as_ref())) {
            _ if self.own.is_read_only => Answer::ReadOnly,
            (Write::Add(_), _) => {
                let address = self.calendar.below(&format!("{}{SUFFIX}", item.id));
                self.send(
                    "PUT",
                    &address,
                    ("If-None-Match", "*"),
                    &task::create(item, now),
                )?
            }
            (Write::Change(_, change), Some((address, text))) => match Calendar::parse(text) {
                Some(calendar) => {
                    let text = calendar.changed(change, now);
                    self.send("PUT", &Address::parse(address)?, unchanged, &text)?
                }
                None => Answer::Outdated,
            },
            (Write::Remove(_), Some((address, _))) => {
                self.send("DELETE", &Address::parse(address)?, unchanged, "")?
            }
            (_, None) => Answer::Outdated,
        };
        self.outdated
            .extend((answer == Answer::Outdated).then(|| item.clone()));
        Ok(answer)
    }
}
