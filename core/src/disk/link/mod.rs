//! What is kept for a list that is linked to a server, in `sharing/NAME/`.
//!
//! This is the part that every save needs. The rest is in [`crate::sharing`].

pub(crate) mod files;
pub(crate) mod intent;
pub(crate) mod ledger;
pub(crate) mod pairs;
pub(crate) mod placing;
pub(crate) mod record;
pub(crate) mod ticks;
