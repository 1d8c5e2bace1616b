//! Help with adding: the category of an item, suggestions, and the history that both learn from.

pub(crate) mod bought;
pub(crate) mod catalogue;
pub(crate) mod history;
pub(crate) mod keys;
pub(crate) mod revision;
mod slip;
pub(crate) mod suggest;
#[cfg(test)]
mod tests;
