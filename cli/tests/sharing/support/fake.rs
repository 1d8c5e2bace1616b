//! A fake Home Assistant with one list, which can have the habits of a bridged service.

use std::sync::{Arc, Mutex, MutexGuard};

use serde_json::{json, Value};

use super::relay::{Relay, Reply, Request};
use super::watch::{success, Watch};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Todo {
    pub uid: usize,
    pub summary: String,
    pub description: String,
    pub done: bool,
    /// For a task that repeats, the year in which it is next due.
    pub due: Option<u32>,
}

#[derive(Default)]
pub struct Service {
    pub items: Vec<Todo>,
    /// What it makes of an added text.
    pub rewords: Option<fn(&str) -> String>,
    pub renaming_changes_uid: bool,
    pub ticked_items_vanish: bool,
    /// How many reads after a write still give the list as it was.
    pub stale_reads: usize,
    /// How many more writes it answers with 200 and drops.
    pub drops: usize,
    /// How many more writes it makes and does not answer.
    pub loses_replies: usize,
    pub is_loading: bool,
    /// The most items that it lists.
    pub cap: Option<usize>,
    /// How many more listings are empty, with a state to match.
    pub false_empties: usize,
    is_falsely_empty: bool,
    pub writes: usize,
    stale: Vec<Vec<Todo>>,
    last_uid: usize,
}

impl Service {
    pub fn add(&mut self, summary: &str, description: &str) {
        self.last_uid += 1;
        self.items.push(Todo {
            uid: self.last_uid,
            summary: summary.into(),
            description: description.into(),
            ..Todo::default()
        });
    }

    /// Each item as `-summary` or `+summary`, and then `/description` if it has one.
    pub fn lines(&self) -> Vec<String> {
        let line = |todo: &Todo| {
            let mark = if todo.done { '+' } else { '-' };
            let line = format!("{mark}{}/{}", todo.summary, todo.description);
            line.trim_end_matches('/').to_owned()
        };
        self.items.iter().map(line).collect()
    }

    fn answer(&mut self, request: &Request) -> Option<Value> {
        let needed = self.items.iter().filter(|todo| !todo.done).count();
        let needed = if self.is_falsely_empty { 0 } else { needed };
        let state = json!({
            "entity_id": "todo.bridged",
            "state": if self.is_loading { "unknown".into() } else { needed.to_string() },
            "attributes": { "friendly_name": "Bridged", "supported_features": 1 + 2 + 4 + 64 },
        });
        match request.path.rsplit('/').next()? {
            "providers" => Some(json!({ "providers": [] })),
            "states" => Some(json!([state])),
            "todo.bridged" => Some(state),
            "get_items?return_response" => Some(self.read()),
            service => self.write(service, &serde_json::from_str(&request.body).ok()?),
        }
    }

    fn read(&mut self) -> Value {
        let shown = self.stale.pop().unwrap_or_else(|| self.items.clone());
        self.is_falsely_empty = self.false_empties > 0;
        self.false_empties = self.false_empties.saturating_sub(1);
        let item = |todo: &Todo| {
            let status = if todo.done {
                "completed"
            } else {
                "needs_action"
            };
            let (uid, description) = (todo.uid.to_string(), &todo.description);
            let due = todo.due.map(|year| format!("{year}-01-01"));
            json!({
                "uid": uid, "summary": todo.summary, "status": status, "description": description,
                "due": due,
            })
        };
        let items: Vec<_> = shown
            .iter()
            .filter(|_| !self.is_loading && !self.is_falsely_empty)
            .take(self.cap.unwrap_or(usize::MAX))
            .map(item)
            .collect();
        json!({ "service_response": { "todo.bridged": { "items": items } } })
    }

    fn write(&mut self, service: &str, data: &Value) -> Option<Value> {
        self.writes += 1;
        if self.drops > 0 {
            self.drops -= 1;
            return Some(json!([]));
        }
        let before = self.stale.pop().unwrap_or_else(|| self.items.clone());
        self.stale = vec![before; self.stale_reads];
        let item = data["item"].as_str().or(data["item"][0].as_str())?;
        let description = data["description"].as_str().unwrap_or_default();
        let at = self
            .items
            .iter()
            .position(|todo| todo.uid.to_string() == item);
        match service {
            "add_item" => self.add(&self.rewords.unwrap_or(str::to_owned)(item), description),
            "remove_item" => {
                let uids = data["item"].as_array()?;
                let is_meant = |todo: &Todo| uids.contains(&json!(todo.uid.to_string()));
                (self.items.iter().filter(|todo| is_meant(todo)).count() == uids.len())
                    .then_some(())?;
                self.items.retain(|todo| !is_meant(todo));
            }
            _ => {
                let todo = &mut self.items[at?];
                if let Some(summary) = data["rename"].as_str() {
                    todo.summary = summary.into();
                    todo.uid += if self.renaming_changes_uid { 1000 } else { 0 };
                }
                if data.get("description").is_some() {
                    todo.description = description.into();
                }
                todo.done = data["status"]
                    .as_str()
                    .map_or(todo.done, |s| s == "completed");
                if let Some(due) = todo.due.as_mut().filter(|_| todo.done) {
                    (*due, todo.done) = (*due + 1, false);
                }
            }
        }
        self.items
            .retain(|todo| !(todo.done && self.ticked_items_vanish));
        Some(json!([]))
    }
}

pub struct Fake {
    pub relay: Relay,
    service: Arc<Mutex<Service>>,
}

impl Fake {
    /// Starts a service as `set_up` leaves it, and links `watch` to it.
    #[track_caller]
    pub fn link(watch: &Watch, set_up: impl FnOnce(&mut Service)) -> Self {
        let fake = Self {
            relay: Relay::to("no server"),
            service: Arc::default(),
        };
        set_up(&mut fake.service());
        let service = fake.service.clone();
        fake.relay.set(move |request| {
            let mut service = service.lock().unwrap();
            Some(match service.answer(request) {
                _ if request.is_write() && service.loses_replies > 0 => {
                    service.loses_replies -= 1;
                    Reply::Bytes(Vec::new())
                }
                Some(json) => Reply::new(200, "Content-Type: application/json", &json.to_string()),
                None => Reply::status(400),
            })
        });
        success(watch.link(&[&fake.relay.url], "token"));
        fake
    }

    pub fn service(&self) -> MutexGuard<'_, Service> {
        self.service.lock().unwrap()
    }
}
