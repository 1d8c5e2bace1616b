//! `shopper serve`: a page for a phone or a computer, on which the lists can be edited.
//!
//! `server.rs` has the connections and their limits, `gate.rs` decides who is let in, `api.rs`
//! answers, `seal.rs` opens a form with a secret, `wording.rs` has its sentences, and `page/` is what the browser gets. docs/dev/code.md has the rules.

mod api;
mod gate;
mod linking;
mod page;
mod seal;
mod server;
mod wording;

pub use server::run;
