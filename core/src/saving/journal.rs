//! The steps that can be undone, whoever made them. Each has a file in the state folder, named like
//! `undo-12-delete-ID.json`. The name tells its order and kind, so a start need not read a large one.

use std::cell::OnceCell;
use std::fs;
use std::path::Path;

use serde_json::Value;

use super::old_forms::OldStep;
use crate::change::{Action, Change, Step, Undoable};
use crate::disk::folder::Folder;
use crate::disk::json::Version;
use crate::disk::state;
use crate::error::Result;

pub(super) const VERSION: Version = Version(2);
/// How many ticks are kept, how many typed adds, and how many other steps. Ticks and adds come by
/// the dozen, so each pushes out only its own kind.
const DEPTH: usize = 30;

/// A deleted list's link waits in a folder whose name starts with this, for as long as its step does.
const LINK: &str = "link-";

pub(super) fn link_name(deletion: u64) -> String {
    format!("{LINK}{deletion}")
}

struct Slot {
    order: u64,
    kind: Undoable,
    id: u64,
    /// The name of its file, once it has one.
    file: Option<String>,
    /// Read when it is first needed, and `None` if its file cannot be used.
    change: OnceCell<Option<Change>>,
    is_rewritten: bool,
}

impl Slot {
    fn named(file: String) -> Option<Self> {
        let mut parts = file
            .strip_prefix("undo-")?
            .strip_suffix(".json")?
            .split('-');
        let order = parts.next()?.parse().ok()?;
        Some(Self {
            order,
            kind: serde_json::from_value(parts.next()?.into()).ok()?,
            // A step of version 1 has no id.
            id: parts.next().map_or(Some(order), |id| id.parse().ok())?,
            file: Some(file),
            change: OnceCell::new(),
            is_rewritten: false,
        })
    }

    fn change(&self, folder: &Folder) -> Option<&Change> {
        let read = || {
            let file = self.file.as_ref()?;
            let bytes = fs::read(state::path(folder, file)).ok()?;
            let upgrade = |old: OldStep| {
                old.into_change(self.id, file.ends_with("-add.json"), folder.language)
            };
            VERSION
                .read_or_upgrade(&bytes, upgrade)
                .filter(|it| it.kind.is_some())
        };
        self.change.get_or_init(read).as_ref()
    }

    fn rewrite(&mut self, change: Change) {
        (self.change, self.is_rewritten) = (Some(change).into(), true);
    }
}

pub(crate) struct Journal {
    folder: Folder,
    /// Oldest first.
    slots: Vec<Slot>,
}

impl Journal {
    pub(crate) fn open(folder: &Folder) -> Self {
        let mut slots = Vec::from_iter(state::names(folder).filter_map(Slot::named));
        slots.sort_unstable_by_key(|slot| slot.order);
        Self {
            folder: folder.clone(),
            slots,
        }
    }

    pub(crate) fn has(&self, id: u64) -> bool {
        self.slots.iter().any(|slot| slot.id == id)
    }

    /// The id and the kind of each step, newest first.
    pub(crate) fn steps(&self) -> impl Iterator<Item = (u64, Undoable)> + '_ {
        self.slots.iter().rev().map(|slot| (slot.id, slot.kind))
    }

    pub(crate) fn change(&self, id: u64) -> Option<&Change> {
        self.slots
            .iter()
            .find(|slot| slot.id == id)?
            .change(&self.folder)
    }

    /// The last step, passing over taps on rows that a second tap takes back. No file is read.
    pub(crate) fn last_but_taps(&self) -> Option<(u64, Undoable)> {
        self.steps().find(|(_, kind)| *kind != Undoable::Tap)
    }

    /// That step as it is named to the user.
    pub(crate) fn last_step(&self) -> Option<Step> {
        let (id, kind) = self.last_but_taps()?;
        let unread = Step {
            id,
            kind,
            items: "…".into(),
            list: "…".into(),
            new_amount: None,
        };
        (self.change(id)).map_or(Some(unread), |it| it.step(self.folder.language))
    }

    /// The request to take back a step.
    pub(crate) fn undo(&self, id: u64) -> (String, Action) {
        let step = self.change(id).cloned().unwrap_or(Change {
            id,
            ..Change::default()
        });
        let later = self.slots.iter().skip_while(|slot| slot.id != id).skip(1);
        let later = later
            .filter_map(|slot| slot.change(&self.folder))
            .cloned()
            .collect();
        (step.list.clone(), Action::Undo(step, later))
    }

    /// Takes in a change that has been made. Doing so twice does no harm.
    pub(crate) fn record(&mut self, change: &Change) {
        for (from, to) in change.renames() {
            for slot in &mut self.slots {
                let mut renamed = slot.change(&self.folder).cloned();
                renamed.iter_mut().for_each(|it| it.rename_list(from, to));
                let renamed = renamed.filter(|it| Some(it) != slot.change(&self.folder));
                renamed.into_iter().for_each(|it| slot.rewrite(it));
            }
        }
        for slot in &mut self.slots {
            let rewritten = change.rewritten.iter().find(|it| it.id == slot.id);
            rewritten
                .into_iter()
                .for_each(|it| slot.rewrite(it.clone()));
        }
        self.slots.retain(|slot| Some(slot.id) != change.undoes);
        let Some(kind) = change.kind.filter(|_| !self.has(change.id)) else {
            return;
        };
        self.slots.push(Slot {
            order: self
                .slots
                .last()
                .map_or(1, |slot| slot.order.saturating_add(1)),
            kind,
            id: change.id,
            file: None,
            change: Some(change.clone()).into(),
            is_rewritten: false,
        });
        let pool = |kind: Undoable| (kind.is_tick(), kind == Undoable::Add);
        let alike = self.steps().filter(|it| pool(it.1) == pool(kind));
        let oldest = Vec::from_iter(alike.skip(DEPTH).map(|it| it.0));
        self.slots.retain(|slot| !oldest.contains(&slot.id));
    }

    /// Brings the files up to date with the last change, which is in the file `under_way`. That file
    /// becomes its step or is removed, which ends the change.
    pub(super) fn save(&self, under_way: &Path) -> Result<()> {
        let (folder, files) = (&self.folder, &self.folder.files);
        for slot in self.slots.iter().filter(|slot| slot.is_rewritten) {
            if let Some((file, change)) = slot.file.as_ref().zip(slot.change(folder)) {
                files.overwrite(&state::path(folder, file), &VERSION.write(change))?;
            }
        }
        for name in Vec::from_iter(state::names(folder)) {
            let deletion = name.strip_prefix(LINK).and_then(|id| id.parse().ok());
            if deletion.is_some_and(|id| !self.has(id)) {
                files.remove_folder(&state::path(folder, &name))?;
            } else if Slot::named(name.clone()).is_some_and(|it| !self.has(it.id)) {
                state::remove(folder, &name)?;
            }
        }
        let Some(Slot {
            order,
            kind,
            id,
            file: None,
            ..
        }) = self.slots.last()
        else {
            return files.remove(under_way);
        };
        let kind = serde_json::to_value(kind).ok();
        let kind = kind.as_ref().and_then(Value::as_str).unwrap_or_default();
        files.rename_over(
            under_way,
            &state::prepare(folder, &format!("undo-{order}-{kind}-{id}.json"))?,
        )
    }
}
