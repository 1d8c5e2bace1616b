//! The thread that saves changes and reads what others change, so that the screen never waits.

mod handle;
mod message;
mod others;
mod saver;
mod worker;

pub(crate) use handle::Writer;
pub(crate) use message::{Listeners, Report};
