//! A task list on a CalDAV server.

mod client;
mod dav;
mod discovery;
mod greeting;
mod task;

pub(crate) use client::CalDav;
pub(crate) use discovery::{discover, is_there};
pub(crate) use greeting::Greeting;
