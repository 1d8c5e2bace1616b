//! Reading and writing the tasks of one calendar.

use std::collections::HashMap;
use std::time::SystemTime;

use shopper_core::sharing::{Failure, FailureKind};

use super::dav::{self, Depth, Resource};
use super::task::{self, Calendar};
use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request};
use crate::{Answer, Habits, Item, Remote, Result, Write};

/// The end of a task's file name, which is left out of its id.
const SUFFIX: &str = ".ics";

/// A task as it was last read.
struct Fetched {
    address: Address,
    text: String,
}

pub(crate) struct CalDav {
    client: Client,
    calendar: Address,
    fetched: HashMap<String, Fetched>,
    /// What the calendar said of itself just before its tasks were read.
    own: Resource,
    /// Whether `own` is new enough for the next read.
    is_described: bool,
}

impl CalDav {
    pub(crate) fn new(client: Client, calendar: Address) -> Self {
        let fetched = HashMap::new();
        Self {
            client,
            calendar,
            fetched,
            own: Resource::default(),
            is_described: false,
        }
    }

    fn gone(&self) -> Failure {
        let message = format!(
            "there is no task list at {} any more; link to another, or unlink",
            self.calendar
        );
        Failure::new(FailureKind::NoSuchList, message)
    }

    fn resources(&self, reply: &Reply) -> Result<Vec<Resource>> {
        match dav::resources(reply) {
            Some(all) if all.iter().all(|resource| !resource.has_failed) => Ok(all),
            _ if matches!(reply.status, 404 | 410) => Err(self.gone()),
            _ => Err(reply.unexpected()),
        }
    }

    /// Fails unless the calendar is still there. A listing cannot tell: a folder that is not a
    /// calendar answers as an empty one does, and one in Nextcloud's trash as it always did.
    pub(crate) fn describe(&self) -> Result<Resource> {
        let reply = dav::describe(&self.client, &self.calendar, Depth::Itself)?;
        // Xandikos says so inside a reply that succeeds.
        if dav::resources(&reply).is_some_and(|all| all.iter().any(|it| it.is_missing)) {
            return Err(self.gone());
        }
        match self.resources(&reply)?.into_iter().next() {
            Some(own) if own.is_calendar => Ok(own),
            Some(own) if !own.has_kind => Err(reply.unexpected()),
            _ => Err(self.gone()),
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
            200 if !reply.is_page() => Ok(Answer::Accepted),
            201 | 204 => Ok(Answer::Accepted),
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

    fn mark(&self) -> Option<String> {
        Some(self.own.mark.clone()).filter(|mark| !mark.is_empty())
    }

    fn is_at(&mut self, mark: &str) -> Result<bool> {
        (self.own, self.is_described) = (self.describe()?, true);
        Ok(self.own.mark == mark)
    }

    fn read(&mut self) -> Result<Vec<Item>> {
        // The mark comes first, so that it never covers a change that the listing lacks.
        if !std::mem::take(&mut self.is_described) {
            self.own = self.describe()?;
        }
        let Resource {
            owner, principal, ..
        } = &self.own;
        let is_anothers = !owner.is_empty() && !principal.is_empty() && owner != principal;
        self.fetched.clear();
        let reply = dav::tasks(&self.client, &self.calendar)?;
        let mut items = Vec::new();
        for resource in self.resources(&reply)? {
            // Some servers list the calendar itself among its tasks.
            if resource.href.ends_with('/') && resource.data.is_empty() {
                continue;
            }
            let calendar = Calendar::parse(&resource.data).filter(|_| !resource.etag.is_empty());
            let calendar = calendar.ok_or_else(|| reply.unexpected())?;
            // Some servers ignore the filter, and send events too.
            let Some(item) = (calendar.item()).filter(|_| !calendar.is_censored(is_anothers))
            else {
                continue;
            };
            let address = reply.address.join(&resource.href)?;
            let name = address.name();
            let id = name.strip_suffix(SUFFIX).unwrap_or(&name).to_owned();
            let (version, text) = (resource.etag, resource.data);
            self.fetched.insert(id.clone(), Fetched { address, text });
            items.push(Item {
                id,
                version,
                ..item
            });
        }
        Ok(items)
    }

    fn write(&mut self, write: &Write) -> Result<Answer> {
        let item = write.item();
        let unchanged = ("If-Match", item.version.as_str());
        match (write, self.fetched.get(&item.id)) {
            _ if self.own.is_read_only => Ok(Answer::ReadOnly),
            (Write::Add(_), _) => {
                let address = self.calendar.below(&format!("{}{SUFFIX}", item.id));
                let text = task::create(item, SystemTime::now());
                self.send("PUT", &address, ("If-None-Match", "*"), &text)
            }
            (Write::Change(_, change), Some(Fetched { address, text })) => {
                match Calendar::parse(text) {
                    Some(calendar) => {
                        let text = calendar.changed(change, SystemTime::now());
                        self.send("PUT", address, unchanged, &text)
                    }
                    None => Ok(Answer::Outdated),
                }
            }
            (Write::Remove(_), Some(task)) => self.send("DELETE", &task.address, unchanged, ""),
            (_, None) => Ok(Answer::Outdated),
        }
    }
}
