//! What a change means for a shared list: which of its edits ask for an item.

use crate::change::{Change, Edits, Undoable};
use crate::disk::link::intent::Intent;
use crate::Language;

pub(super) fn intent(change: &Change, edits: &Edits, language: Language) -> Intent {
    let mut intent = Intent {
        change: change.id,
        undoes: change.undoes,
        is_whole_text: edits.text.is_some(),
        ..Intent::default()
    };
    for edit in &edits.edits {
        let reworded = edit.both().filter(|(from, to)| from.text != to.text);
        (intent.former).extend(reworded.map(|(from, to)| (to.text.clone(), from.text.clone())));
        // An undo only puts things back as they were.
        let Some(to) = (edit.to.as_ref()).filter(|to| !to.checked && change.undoes.is_none())
        else {
            continue;
        };
        let is_request = edit.asked.as_ref().is_some_and(|it| !it.checked)
            || edit.from.as_ref().is_none_or(|from| {
                language.amount_of(&from.text) != language.amount_of(&to.text)
                    || (from.checked && change.kind == Some(Undoable::UncheckAll))
            });
        if is_request {
            intent.needed.insert(to.text.clone());
        } else if edit.from.as_ref().is_some_and(|from| from.checked) {
            intent.unticked.insert(to.text.clone());
        }
    }
    intent
}
