//! Lists that are linked to a server, as far as that needs no network.
//!
//! This is all that the `shopper-sync` crate needs of the core. It is not a part of the public
//! interface, and may change with any version. The app uses [`status`], [`is_linked`] and
//! [`unlink`], and leaves the syncing to the `shopper` command.

mod failure;
mod link;
mod links;
mod status;
pub mod text;
mod turn;

pub use crate::disk::link::pairs::Pairs;
pub use crate::disk::link::record::{Line, Part, Record, Sent, Unseen};
pub use failure::{Failure, FailureKind};
pub use link::{Link, RemoteList, Server};
pub use links::Links;
pub use status::Status;
#[allow(unused_imports)] // For the session, which shows a list's link.
pub(crate) use status::{is_linked, status, unlink};
pub use turn::{Arrival, Outcome, Turn};
