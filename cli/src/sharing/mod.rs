//! `link`, `unlink`, `links` and `sync`.

mod commands;
mod output;
mod secret;

pub use commands::run;
pub use output::{ago, count};
