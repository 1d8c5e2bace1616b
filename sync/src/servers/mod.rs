//! One client for each kind of server.

mod caldav;
mod choice;
mod home_assistant;

pub(crate) use choice::{check, connect, discover};
