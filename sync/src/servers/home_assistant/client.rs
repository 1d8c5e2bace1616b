//! Reading and writing the items of one list.

use std::collections::{HashMap, HashSet};
use std::time::Duration;

use serde::Deserialize;
use serde_json::{json, Value};
use shopper_core::sharing::{now, Failure, FailureKind};

use super::discovery::{get, State};
use crate::mirror;
use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request, COMPRESSED};
use crate::remote::digest;
use crate::{Answer, Habits, Item, Mirror, Remote, Result, Write};

/// Google Tasks gives no more than this, and nothing tells which service a list comes from.
const SHORTEST_CAP: usize = 100;
/// With more completed items than this, a read fetches only the open ones while that will do.
const FEW_COMPLETED: usize = 50;
const JSON: (&str, &str) = ("Content-Type", "application/json");

#[derive(Deserialize)]
struct Listing {
    service_response: HashMap<String, Tasks>,
}

#[derive(Deserialize)]
struct Tasks {
    items: Vec<Task>,
}

#[derive(Deserialize)]
struct Task {
    uid: Option<String>,
    summary: Option<String>,
    status: Option<String>,
    description: Option<String>,
    due: Option<String>,
}

pub(crate) struct HomeAssistant {
    pub(crate) client: Client,
    pub(crate) root: Address,
    pub(crate) entity: String,
    pub(crate) has_descriptions: bool,
    /// It is kept only for a long history. Its token is the day on which all of that was read.
    pub(crate) mirror: Mirror,
}

/// A change to completed items alone shows only in the whole list, which is read once a day.
fn today() -> String {
    (now() / (24 * 60 * 60)).to_string()
}

/// Home Assistant has no version of a list, so the open items stand for it.
fn mark<'a>(items: impl Iterator<Item = &'a Item>) -> String {
    let open = items.filter(|item| !item.checked);
    let mut open =
        Vec::from_iter(open.map(|item| (&item.id, &item.title, &item.description, &item.due)));
    open.sort_unstable();
    digest((today(), open)).to_string()
}

/// The entities whose states a call has changed, or `None` unless it was accepted.
fn changed(reply: &Reply) -> Option<Vec<Value>> {
    serde_json::from_str(&reply.body)
        .ok()
        .filter(|_| reply.status == 200)
}

fn mirrored(item: Item) -> mirror::Task {
    mirror::Task { item, source: None }
}

impl HomeAssistant {
    fn call(&self, service: &str, mut data: Value) -> Result<Reply> {
        data["entity_id"] = self.entity.as_str().into();
        self.client.send(&Request {
            method: "POST",
            address: &self.root.below(&format!("api/services/todo/{service}")),
            headers: &[JSON, COMPRESSED],
            body: &data.to_string(),
        })
    }

    /// Brings the mirror up to date with the open items, and says whether that was enough. It is
    /// not if one of them is missing, as only the whole list tells a tick from a removal.
    fn catch_up(&mut self) -> Result<bool> {
        let open = self.list(&["needs_action"])?;
        let ids = HashSet::<_>::from_iter(open.iter().map(|item| &item.id));
        let is_explained = |it: &mirror::Task| it.item.checked || ids.contains(&it.item.id);
        let is_enough = ids.len() == open.len() && self.mirror.tasks.iter().all(is_explained);
        self.mirror.update(
            open.into_iter()
                .map(|it| (it.id.clone(), Some(mirrored(it)))),
        );
        Ok(is_enough)
    }

    /// It says yes to a write even if the list is unavailable and drops it. An add or a tick that
    /// was made changes the list's state, which counts its open items.
    fn answer(&self, write: &Write, changed: &[Value]) -> Result<Answer> {
        let is_made = match write {
            _ if changed.iter().any(|it| it["entity_id"] == self.entity) => true,
            Write::Change(_, change) if change.checked.is_none() => {
                self.count_unchecked().map(|_| true)?
            }
            _ => false,
        };
        Ok(if is_made {
            Answer::Made
        } else {
            Answer::Accepted
        })
    }

    /// Notes in the mirror what a read of the open items would not show.
    fn reflect(&mut self, write: &Write, answer: Answer) {
        let tasks = &mut self.mirror.tasks;
        match (write, answer) {
            (Write::Add(_), _) => {}
            (Write::Remove(item), Answer::Made | Answer::Accepted) => {
                tasks.retain(|it| it.item.id != item.id)
            }
            (Write::Change(Item { id, .. }, change), Answer::Made) => {
                for mirror::Task { item, .. } in tasks.iter_mut().filter(|it| it.item.id == *id) {
                    item.title = change.title.clone().unwrap_or(item.title.clone());
                    item.description = change
                        .description
                        .clone()
                        .unwrap_or(item.description.clone());
                    item.checked = change.checked.unwrap_or(item.checked);
                }
            }
            _ => self.mirror.token.clear(),
        }
    }

    /// The items that have one of `statuses`.
    fn list(&self, statuses: &[&str]) -> Result<Vec<Item>> {
        // A list that has not loaded yet looks empty. So does one that gets its first item just now.
        for _ in 0..2 {
            let items = self.list_once(statuses)?;
            if !items.is_empty() || self.count_unchecked()? == 0 {
                return Ok(items);
            }
        }
        Err(self.unavailable())
    }

    fn list_once(&self, statuses: &[&str]) -> Result<Vec<Item>> {
        let wanted = json!({ "status": statuses });
        let reply = self.call("get_items?return_response", wanted)?;
        let listing = serde_json::from_str::<Listing>(&reply.body).ok();
        let tasks = (listing.filter(|_| reply.status == 200))
            .and_then(|mut listing| listing.service_response.remove(&self.entity));
        let Some(Tasks { items }) = tasks else {
            // A list that is gone gives one of these, and only its state says why.
            if matches!(reply.status, 400 | 500) {
                self.count_unchecked()?;
            }
            return Err(reply.unexpected());
        };
        let item = |task: Task| {
            Some(Item {
                // The services take an item's summary where it has no uid.
                id: task.uid.or_else(|| task.summary.clone())?,
                title: task.summary.unwrap_or_default(),
                description: task.description.unwrap_or_default(),
                checked: task.status.as_deref() == Some("completed"),
                rest: task.due.clone().unwrap_or_default(),
                due: task.due,
                ..Item::default()
            })
        };
        let items: Option<_> = items.into_iter().map(item).collect();
        items.ok_or_else(|| reply.unexpected())
    }

    /// How many items the entity's state says are not done. It fails unless the list is there
    /// and has loaded.
    fn count_unchecked(&self) -> Result<usize> {
        let address = self.root.below(&format!("api/states/{}", self.entity));
        let reply = get(&self.client, &address)?;
        if reply.status == 404 && reply.header("content-type").contains("json") {
            let message = format!(
                "{} has no list {} any more; link to another, or unlink",
                self.root.origin, self.entity
            );
            return Err(Failure::new(FailureKind::NoSuchList, message));
        }
        let state: State = serde_json::from_str(&reply.body).map_err(|_| reply.unexpected())?;
        state.state.parse().map_err(|_| self.unavailable())
    }

    fn unavailable(&self) -> Failure {
        let message = format!(
            "{} is unavailable in Home Assistant; try again later, or check its integration",
            self.entity
        );
        Failure::new(FailureKind::ServerFault, message)
    }
}

impl Remote for HomeAssistant {
    fn habits(&self) -> Habits {
        Habits {
            has_descriptions: self.has_descriptions,
            adds_as_sent: false,
            cuts_at: Some(SHORTEST_CAP),
        }
    }

    fn mirror(&mut self) -> Option<&mut Mirror> {
        Some(&mut self.mirror)
    }

    fn read(&mut self) -> Result<Vec<Item>> {
        if self.mirror.token != today() || !self.catch_up()? {
            let items = self.list(&["needs_action", "completed"])?;
            self.mirror = Mirror::default();
            if items.iter().filter(|item| item.checked).count() > FEW_COMPLETED {
                self.mirror.token = today();
            }
            self.mirror.tasks.extend(items.into_iter().map(mirrored));
        }
        Ok(self.mirror.items())
    }

    fn mark(&self) -> Option<String> {
        let items = self.mirror.tasks.iter().map(|task| &task.item);
        (self.mirror.token == today()).then(|| mark(items))
    }

    fn is_at(&mut self, earlier: &str) -> Result<bool> {
        Ok(mark(self.list(&["needs_action"])?.iter()) == earlier)
    }

    /// What the sync waits for may be among the completed items.
    fn pause(&mut self, time: Duration) {
        self.mirror.token.clear();
        std::thread::sleep(time);
    }

    fn remove_all(&mut self, items: &[&Item]) -> Result<bool> {
        let ids = Vec::from_iter(items.iter().map(|item| &item.id));
        match self.call("remove_item", json!({ "item": ids }))? {
            // One id that it does not know spoils the whole request.
            reply if matches!(reply.status, 400 | 500) => Ok(false),
            reply if changed(&reply).is_some() => {
                self.mirror
                    .update(ids.into_iter().map(|id| (id.clone(), None)));
                Ok(true)
            }
            reply => Err(reply.unexpected()),
        }
    }

    fn write(&mut self, write: &Write) -> Result<Answer> {
        let reply = match write {
            Write::Add(item) => {
                let mut data = json!({ "item": item.title });
                if !item.description.is_empty() {
                    data["description"] = item.description.as_str().into();
                }
                match item.rest.as_str() {
                    "" => {}
                    time if time.contains(':') => data["due_datetime"] = time.into(),
                    date => data["due_date"] = date.into(),
                }
                self.call("add_item", data)?
            }
            Write::Change(item, change) => {
                let mut data = json!({ "item": item.id });
                if let Some(title) = &change.title {
                    data["rename"] = title.as_str().into();
                }
                if let Some(description) = change.description.as_deref() {
                    data["description"] = Some(description).filter(|d| !d.is_empty()).into();
                }
                // New words for an open item must not get a tick that was made since the read.
                if let Some(checked) = change.checked.or((!item.checked).then_some(false)) {
                    data["status"] = if checked { "completed" } else { "needs_action" }.into();
                }
                self.call("update_item", data)?
            }
            Write::Remove(item) => self.call("remove_item", json!({ "item": [item.id] }))?,
        };
        let answer = match (reply.status, changed(&reply)) {
            (_, Some(changed)) => self.answer(write, &changed)?,
            (400, _) if matches!(write, Write::Add(_)) => Answer::Refused(400),
            (400, _) => Answer::Outdated,
            (500, _) => Answer::Failed,
            _ => return Err(reply.unexpected()),
        };
        self.reflect(write, answer);
        Ok(answer)
    }
}
