//! A to-do list of Home Assistant, through its REST interface.

mod client;
mod discovery;

pub(crate) use client::HomeAssistant;
pub(crate) use discovery::{discover, greet};
