//! Lists that are linked to a server, as far as that needs no network.
//!
//! This is all that the `shopper-sync` crate needs of the core. The app leaves the syncing to the `shopper`
//! command, which `runner` starts.

mod changes;
mod failure;
mod link;
mod links;
mod memory;
pub(crate) mod runner;
mod sockets;
mod status;
pub mod text;
mod turn;

pub use crate::disk::link::ledger::digest;
pub use crate::disk::link::pairs::{Names, Pairs};
pub use crate::disk::link::record::{Line, Part, Record, Sent, Stamp, Unseen};
pub use crate::disk::settings::now;
pub use failure::{Failure, FailureKind, JOIN_INET};
pub use link::{Home, Link, RemoteList, Server};
pub use links::Links;
pub use memory::{Memory, Past, Removed};
pub use sockets::check_sockets;
pub use status::{Standing, Status};
pub use turn::{Arrival, Outcome, Turn};
