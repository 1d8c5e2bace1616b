//! A copy of the server's list, which lets a read fetch only what has changed.

use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use crate::Item;

/// The server's list as it was last read. Of its history there are only the ids.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mirror {
    /// What its client needs in order to go on from here. Without one, the copy is of no use.
    pub(crate) token: String,
    pub(crate) tasks: Vec<Task>,
    /// It is stored with the link's memory.
    #[serde(skip)]
    history: BTreeSet<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Task {
    pub(crate) item: Item,
    /// On CalDAV, its address and its iCalendar text.
    pub(crate) source: Option<(String, String)>,
}

impl Mirror {
    /// Takes in what has become of some ids. `None` is for a task that is gone.
    pub(crate) fn update(&mut self, changes: impl IntoIterator<Item = (String, Option<Task>)>) {
        let ids = self.tasks.iter().map(|task| task.item.id.clone());
        let mut places: HashMap<String, usize> = ids.zip(0..).collect();
        let mut tasks = Vec::from_iter(self.tasks.drain(..).map(Some));
        for (id, task) in changes {
            self.history.remove(&id);
            match *places.entry(id).or_insert(tasks.len()) {
                at if at < tasks.len() => tasks[at] = task,
                _ => tasks.push(task),
            }
        }
        self.tasks.extend(tasks.into_iter().flatten());
    }

    /// Keeps only the ids of the completed tasks in `history`.
    pub(crate) fn set_history(&mut self, mut history: BTreeSet<String>) {
        self.tasks.retain(|Task { item, .. }| {
            let is_history = item.checked && history.contains(&item.id);
            if !is_history {
                history.remove(&item.id);
            }
            !is_history
        });
        self.history = history;
    }

    /// The whole list.
    pub(crate) fn items(&self) -> Vec<Item> {
        let completed = self.history.iter().map(|id| Item {
            id: id.clone(),
            checked: true,
            ..Item::default()
        });
        Vec::from_iter(completed.chain(self.tasks.iter().map(|task| task.item.clone())))
    }
}
