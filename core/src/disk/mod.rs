//! The data folder: safe reads and writes, and the thread that keeps it in step with the app.

mod backup;
#[cfg(test)]
pub(crate) mod faults;
mod file;
pub(crate) mod folder;
pub(crate) mod queue;
pub(crate) mod rescue;
mod watch;
pub(crate) mod writer;
