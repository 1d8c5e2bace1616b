//! Every change to a list, whichever way it comes in.
//!
//! [`plan`] turns a [`Request`] into a [`Change`], which is one value with all its [`Effect`]s. It
//! looks at a [`World`], and uses no disk, thread or clock of its own. An undo is planned like any
//! other request, from the inverse of each effect. `saving/` has the one writer.

pub(crate) mod add;
mod asking;
mod edits;
mod effect;
mod last_time;
mod learning;
mod moving;
mod pairing;
mod planner;
mod planning;
mod pricing;
mod refiling;
mod request;
mod revert;
mod review;
mod select;
mod shares;
mod step;
mod value;
mod world;

pub use add::Filing;
pub(crate) use asking::renew;
pub(crate) use edits::Edits;
pub(crate) use effect::{Effect, Target};
pub(crate) use last_time::{among, Trips};
pub(crate) use planning::{plan, Plan};
pub(crate) use request::{Action, Request};
pub use request::{Addition, ItemChanges};
pub use review::{Line, Review, Verdict};
pub(crate) use select::Which;
pub use step::{Step, Undoable};
pub(crate) use value::Change;
pub(crate) use world::{List, World};
