//! Taking back the last changes, also after the app was closed.

mod stack;
mod step;

pub use stack::LastChange;
pub(super) use stack::UndoStack;
pub(super) use step::Step;
pub use step::Undoable;

pub(super) use crate::list::command::undo::Done;
