//! The files in the data folder: safe reads and writes, the settings, the prices and the backups.

pub(crate) mod backup;
#[cfg(test)]
pub(crate) mod faults;
pub(crate) mod file;
pub(crate) mod folder;
pub(crate) mod json;
mod language;
pub(crate) mod link;
pub(crate) mod prices;
pub(crate) mod settings;
pub(crate) mod state;
pub(crate) mod trail;
pub(crate) mod upgrade;
pub(crate) mod watch;
