//! Drives the real `shopper` binary against real servers, and against a fake for what they
//! cannot show.
//!
//! The ignored tests need a server, which `scripts/test-sharing` starts and describes in
//! `SHOPPER_TEST_SERVER`. Each of them makes a list of its own there.

mod bridges;
mod caldav;
mod copies;
mod digest;
mod exposure;
mod faults;
mod history;
mod home_assistant;
mod linking;
mod needs;
mod networks;
mod nextcloud;
mod privacy;
mod races;
mod refusals;
mod rules;
mod second_thoughts;
mod sockets;
mod status;
mod support;
mod transport;
mod watching;
mod year;
