//! Why something was refused, or could not be read.

mod message;
mod read;
mod refusal;

pub use read::ReadError;
pub use refusal::Error;
pub(crate) use refusal::Result;
