//! How a change that can be undone is named to the user.

use crate::language::text::set_apart;
use serde::{Deserialize, Serialize};

/// A kind of change that can be undone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
#[allow(missing_docs)] // `Step::sentence` has the sentence for each.
pub enum Undoable {
    /// A tap on a row that stays on the screen, where a second tap takes it back.
    Tap,
    Check,
    Uncheck,
    CheckAll,
    UncheckAll,
    /// Items were ticked because they had been bought on another list.
    CheckBought,
    /// Items that were typed.
    #[serde(alias = "newAmount")]
    Add,
    /// A list, a message or a recipe.
    AddAll,
    Edit,
    Move,
    /// All the open items went to another list.
    MoveRest,
    Delete,
    Clear,
    /// The items with no category were filed.
    File,
    Price,
    /// A list's whole file was replaced.
    Replace,
    DeleteList,
    DeleteCategory,
}

impl Undoable {
    /// Whether single items were ticked or unticked.
    pub(crate) fn is_tick(self) -> bool {
        matches!(self, Self::Tap | Self::Check | Self::Uncheck)
    }

    /// Whether its sentence names its items. The others count them.
    pub(crate) fn names_items(self) -> bool {
        self.is_tick()
            || matches!(
                self,
                Self::Add | Self::Edit | Self::Move | Self::Delete | Self::Price
            )
    }
}

/// A change in the journal.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Step {
    /// It is below 2⁵³, so that JavaScript can hold it.
    pub id: u64,
    /// What kind of change it was.
    pub kind: Undoable,
    /// The first few items, with commas between them, or for a change to many, how many.
    pub items: String,
    /// The title of the list that was changed, or that a move went to.
    pub list: String,
    /// An item's text before and after, if an add or a move changed its amount.
    pub new_amount: Option<[String; 2]>,
}

impl Step {
    /// What was done. `translate` gives the text for an id of the translations.
    pub fn sentence(&self, translate: impl Fn(&str) -> String) -> String {
        if let Some(texts) = &self.new_amount {
            return texts.join(" → ");
        }
        let id = match self.kind {
            Undoable::AddAll if self.items == "0" => "id-error-nothing-to-add",
            Undoable::Tap | Undoable::Edit => "id-done-edit",
            Undoable::Check => "id-done-check",
            Undoable::Uncheck => "id-done-uncheck",
            Undoable::CheckAll | Undoable::CheckBought => "id-done-check-all",
            Undoable::UncheckAll => "id-done-uncheck-all",
            Undoable::Add => "id-done-add",
            Undoable::AddAll => "id-done-add-all",
            Undoable::Move | Undoable::MoveRest => "id-done-move",
            Undoable::Delete => "id-done-delete",
            Undoable::Clear => "id-done-clear",
            Undoable::File => "id-done-file",
            Undoable::Price => "id-done-price",
            Undoable::Replace => "id-done-replace",
            Undoable::DeleteList => "id-done-delete-list",
            Undoable::DeleteCategory => "id-done-delete-category",
        };
        // The items go in last, since their text may hold a placeholder itself.
        let text = translate(id);
        let [items, list] = [&self.items, &self.list].map(|it| set_apart(it, &text));
        Vec::from_iter(text.split("%1").map(|it| it.replace("%2", &list))).join(&items)
    }
}

/// The first three of `texts`, for a sentence.
pub(super) fn first_few<'a>(mut texts: impl Iterator<Item = &'a str>) -> String {
    let few = Vec::from_iter(texts.by_ref().take(3)).join(", ");
    few + texts.next().map_or("", |_| ", …")
}
