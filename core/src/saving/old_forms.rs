//! Version 1 of the undo steps and of `.unsaved.json`, read as changes.

use serde::Deserialize;

use crate::assist::revision::Revision;
use crate::change::{Change, Edits, Effect, Undoable};
use crate::disk::settings::{DeletedCategory, ListSettings};
use crate::item::{amount, price::PriceChange};
use crate::list::edit::Edit;
use crate::{Entry, Language};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum OldEdit {
    Add(Entry),
    Remove(Entry),
    Change { from: Entry, to: Entry },
}

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(super) struct OldEdits {
    list: String,
    edits: Vec<OldEdit>,
    namesakes_left: Vec<Entry>,
    create: bool,
    back_up: bool,
    /// The list that has to be saved first.
    after: Option<String>,
}

impl From<OldEdits> for Edits {
    fn from(old: OldEdits) -> Self {
        let edit = |edit| match edit {
            OldEdit::Add(to) => Edit::new(None, Some(to)),
            OldEdit::Remove(from) => Edit::new(Some(&from), None),
            OldEdit::Change { from, to } => Edit::new(Some(&from), Some(to)),
        };
        Self {
            namesakes_left: old.namesakes_left,
            create: old.create,
            back_up: old.back_up,
            ..Self::new(&old.list, old.edits.into_iter().map(edit).collect())
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct OldStep {
    kind: Undoable,
    done: OldEdits,
    elsewhere: Vec<OldEdits>,
    list_settings: Option<ListSettings>,
    category: Option<DeletedCategory>,
}

impl OldStep {
    /// `is_counted` says whether it was an add that the history has counted.
    pub(super) fn into_change(self, id: u64, is_counted: bool, language: Language) -> Change {
        let (list, done) = (self.done.list.clone(), Edits::from(self.done));
        let added = done
            .edits
            .iter()
            .filter_map(|it| it.to.as_ref().filter(|_| is_counted));
        let adds = added
            .map(|it| Revision::add_of(amount::split(&it.text, language).name))
            .collect();
        let mut effects =
            Vec::from_iter(self.elsewhere.into_iter().map(|it| Effect::Edit(it.into())));
        effects.push(match self.kind {
            Undoable::DeleteList => Effect::DeleteList(done, self.list_settings),
            _ => Effect::Edit(done),
        });
        effects.extend(self.category.map(Effect::DeleteCategory));
        effects.push(Effect::History(adds));
        Change {
            id,
            kind: Some(self.kind),
            list,
            is_own: true,
            effects,
            ..Change::default()
        }
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
pub(super) enum OldJob {
    Edit(OldEdits),
    Rename { from: String, to: String },
    Delete(String),
    Prices(Vec<PriceChange>),
}

impl OldJob {
    /// Its place in the file gives it an id that no other change has.
    pub(super) fn into_change((job, place): (Self, u64)) -> Change {
        let (list, effect) = match job {
            Self::Edit(it) => (
                it.after.clone().unwrap_or(it.list.clone()),
                Effect::Edit(it.into()),
            ),
            Self::Rename { from, to } => (from.clone(), Effect::RenameList(from, to)),
            Self::Delete(list) => (
                list.clone(),
                Effect::DeleteList(Edits::new(&list, Vec::new()), None),
            ),
            Self::Prices(changes) => (String::new(), Effect::Prices(changes)),
        };
        Change {
            id: u64::MAX - place,
            list,
            effects: vec![effect],
            ..Change::default()
        }
    }
}
