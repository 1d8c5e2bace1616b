//! `link`, `unlink`, `links` and `sync`.

mod commands;
mod output;
mod secret;

pub use commands::run;
