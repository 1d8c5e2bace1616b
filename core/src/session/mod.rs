//! The running app's state.
//!
//! [`Session`] is the public face, with its calls in `front/`. They hand requests to the
//! `Workspace`, which plans them, shows the changes and has them saved.

mod cache;
mod changing;
mod draft;
mod elsewhere;
mod front;
mod manage;
mod news;
mod open_list;
mod outside;
mod route;
mod seen;
mod start;
#[cfg(test)]
mod tests;
mod trolley;
mod upgrade;
mod workspace;

pub use front::{Proposal, Proposed, Session, Subject};
