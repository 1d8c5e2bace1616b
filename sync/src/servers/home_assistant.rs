//! A to-do list of Home Assistant, through its REST interface.

use std::collections::HashMap;

use serde::de::IgnoredAny;
use serde::Deserialize;
use serde_json::{json, Value};
use shopper_core::sharing::{Failure, FailureKind, RemoteList, Server};

use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request};
use crate::remote::digest;
use crate::{Answer, Habits, Item, Remote, Result, Write};

/// The bits of `supported_features` for creating, deleting and updating items.
const EDITABLE: u64 = 1 | 2 | 4;
const DESCRIPTIONS: u64 = 64;
/// Google Tasks gives no more than this, and nothing tells which service a list comes from.
const SHORTEST_CAP: usize = 100;
/// With more completed items than this, a sync first looks whether the open ones have changed.
const FEW_COMPLETED: usize = 50;
const JSON: (&str, &str) = ("Content-Type", "application/json");

#[derive(Deserialize)]
struct State {
    entity_id: String,
    state: String,
    attributes: Attributes,
}

#[derive(Deserialize)]
struct Attributes {
    // Any integration can put anything here, and an odd entity must not hide the lists.
    #[serde(default)]
    friendly_name: Value,
    #[serde(default)]
    supported_features: Value,
}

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

fn get(client: &Client, address: &Address) -> Result<Reply> {
    client.send(&Request {
        method: "GET",
        address,
        headers: &[],
        body: "",
    })
}

/// The lists that can be changed, or `None` if there is no Home Assistant at or above `pasted`.
pub(crate) fn discover(client: &Client, pasted: &Address) -> Result<Option<Vec<RemoteList>>> {
    // The root comes first, as Home Assistant is nearly always there.
    for root in pasted.ancestors().iter().rev() {
        let reply = get(client, &root.below("api/states"))?;
        let challenge = reply.header("www-authenticate").to_ascii_lowercase();
        match reply.status {
            401 if challenge.contains("basic") => continue,
            401 | 429 | 500.. => return Err(reply.unexpected()),
            // This is how it answers an address that it has banned.
            403 if reply.body == "403: Forbidden" => return Err(reply.unexpected()),
            _ => {}
        }
        if let Ok(states) = serde_json::from_str::<Vec<State>>(&reply.body) {
            let lists = states.into_iter().filter_map(|state| offer(root, state));
            return Ok(Some(lists.collect()));
        }
    }
    Ok(None)
}

fn offer(root: &Address, state: State) -> Option<RemoteList> {
    let features = state.attributes.supported_features.as_u64()?;
    let name = state.attributes.friendly_name.as_str();
    let is_list = state.entity_id.starts_with("todo.") && features & EDITABLE == EDITABLE;
    is_list.then(|| RemoteList {
        name: name.unwrap_or(&state.entity_id).to_owned(),
        address: root.to_string(),
        server: Server::HomeAssistant {
            entity: state.entity_id.clone(),
            has_descriptions: features & DESCRIPTIONS != 0,
        },
    })
}

pub(crate) struct HomeAssistant {
    pub(crate) client: Client,
    pub(crate) root: Address,
    pub(crate) entity: String,
    pub(crate) has_descriptions: bool,
    pub(crate) mark: Option<String>,
}

/// Home Assistant has no version of a list, so the open items stand for it.
fn mark(items: &[Item]) -> String {
    let open = items.iter().filter(|item| !item.checked);
    let open = open.map(|item| (&item.id, &item.title, &item.description, &item.due));
    digest(Vec::from_iter(open)).to_string()
}

fn is_accepted(reply: &Reply) -> bool {
    reply.status == 200 && serde_json::from_str::<Vec<IgnoredAny>>(&reply.body).is_ok()
}

impl HomeAssistant {
    fn call(&self, service: &str, headers: &[(&str, &str)], mut data: Value) -> Result<Reply> {
        data["entity_id"] = self.entity.as_str().into();
        self.client.send(&Request {
            method: "POST",
            address: &self.root.below(&format!("api/services/todo/{service}")),
            headers,
            body: &data.to_string(),
        })
    }

    /// The items that have one of `statuses`.
    fn list(&self, statuses: &[&str], headers: &[(&str, &str)]) -> Result<Vec<Item>> {
        let wanted = json!({ "status": statuses });
        let reply = self.call("get_items?return_response", headers, wanted)?;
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
        // A list that has not loaded yet looks empty.
        if items.is_empty() && self.count_unchecked()? > 0 {
            return Err(self.unavailable());
        }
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

    fn read(&mut self) -> Result<Vec<Item>> {
        let items = self.list(&["needs_action", "completed"], &[JSON])?;
        let completed = items.iter().filter(|item| item.checked).count();
        self.mark = (completed > FEW_COMPLETED).then(|| mark(&items));
        Ok(items)
    }

    fn mark(&self) -> Option<String> {
        self.mark.clone()
    }

    fn is_at(&mut self, earlier: &str) -> Result<bool> {
        let open = self.list(&["needs_action"], &[JSON, ("Accept-Encoding", "gzip")])?;
        Ok(mark(&open) == earlier)
    }

    fn remove_all(&mut self, items: &[&Item]) -> Result<bool> {
        let ids = Vec::from_iter(items.iter().map(|item| &item.id));
        match self.call("remove_item", &[JSON], json!({ "item": ids }))? {
            // One id that it does not know spoils the whole request.
            reply if matches!(reply.status, 400 | 500) => Ok(false),
            reply if is_accepted(&reply) => Ok(true),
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
                self.call("add_item", &[JSON], data)?
            }
            Write::Change(item, change) => {
                let mut data = json!({ "item": item.id });
                if let Some(title) = &change.title {
                    data["rename"] = title.as_str().into();
                }
                if let Some(description) = change.description.as_deref() {
                    data["description"] = Some(description).filter(|d| !d.is_empty()).into();
                }
                if let Some(checked) = change.checked {
                    data["status"] = if checked { "completed" } else { "needs_action" }.into();
                }
                self.call("update_item", &[JSON], data)?
            }
            Write::Remove(item) => {
                self.call("remove_item", &[JSON], json!({ "item": [item.id] }))?
            }
        };
        match reply.status {
            _ if is_accepted(&reply) => Ok(Answer::Accepted),
            400 if matches!(write, Write::Add(_)) => Ok(Answer::Refused(400)),
            400 => Ok(Answer::Outdated),
            500 => Ok(Answer::Failed),
            _ => Err(reply.unexpected()),
        }
    }
}
