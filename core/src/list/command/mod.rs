//! Every change to a list.
//!
//! A command takes a list and a request, and gives a [`Plan`]: the edits to make and the outcome
//! to report. It changes nothing itself, and uses no disk, thread or clock. `Store` and `Session`
//! differ only in how they carry a plan out.

pub(crate) mod add;
pub(crate) mod change;
mod plan;
pub(crate) mod refile;
pub(crate) mod remove;
pub(crate) mod select;
pub(crate) mod tick;
pub(crate) mod undo;

pub(crate) use plan::Plan;
