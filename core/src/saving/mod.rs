//! The one writer, its journal, and the thread on which it works for the app.

mod commit;
mod desk;
mod intent;
mod journal;
mod old_forms;
mod queue;
mod unsaved;
mod writer;

pub(crate) use commit::{patiently, Clerk, PATIENCE};
pub(crate) use desk::Desk;
pub(crate) use journal::Journal;
pub(crate) use unsaved::UnsavedFile;
pub(crate) use writer::{Listeners, Report, Writer};
