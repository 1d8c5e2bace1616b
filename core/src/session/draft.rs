//! Text that was half typed when the app was closed.

use std::cell::OnceCell;

use serde::{Deserialize, Serialize};

use super::workspace::Workspace;
use crate::disk::state;

const FILE: &str = "draft.json";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
struct Draft {
    /// What the text is for, in the words of the page that takes it.
    field: String,
    text: String,
}

/// There is one draft, since only one text is typed at a time. It is read when first asked for.
#[derive(Default)]
pub(super) struct LastDraft(OnceCell<Draft>);

impl LastDraft {
    pub(super) fn get(&self, field: &str, workspace: &Workspace) -> &str {
        let draft = (self.0).get_or_init(|| {
            state::lines(&workspace.folder, FILE)
                .pop()
                .unwrap_or_default()
        });
        if draft.field == field {
            &draft.text
        } else {
            ""
        }
    }

    pub(super) fn set(&mut self, field: &str, text: &str, workspace: &Workspace) {
        if self.get(field, workspace) != text {
            let draft = Draft {
                field: field.to_owned(),
                text: text.to_owned(),
            };
            self.0 = OnceCell::from(draft.clone());
            workspace
                .writer
                .save_state(FILE, move |folder| match draft.text.is_empty() {
                    true => state::remove(folder, FILE),
                    false => state::write(folder, FILE, &draft),
                });
        }
    }
}
