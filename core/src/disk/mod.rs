//! The data folder: safe reads and writes, the settings, the prices, and the thread that saves for the app.

mod backup;
#[cfg(test)]
pub(crate) mod faults;
pub(crate) mod file;
pub(crate) mod folder;
pub(crate) mod job;
mod json;
pub(crate) mod link;
pub(crate) mod prices;
mod queue;
pub(crate) mod settings;
pub(crate) mod state;
mod trail;
pub(crate) mod unsaved;
pub(crate) mod upgrade;
pub(crate) mod watch;
pub(crate) mod writer;
