//! The rules for list names.

use crate::error::{Error, Result};
use crate::{limits, text, Language};

/// The name of the Starter Pack.
pub(crate) const STARTER: &str = "default";

/// Refuses a name that is not safe as part of a file name.
pub(crate) fn check(name: &str) -> Result<()> {
    if name.trim().is_empty() {
        Err(Error::NameEmpty)
    } else if name.contains('/') {
        Err(Error::ListNameSlash)
    } else if name.starts_with('.') {
        Err(Error::ListNameDot)
    } else if name.contains(|c: char| c.is_control() || c == char::REPLACEMENT_CHARACTER) {
        Err(Error::ListNameCharacter)
    } else if name.len() > limits::LIST_NAME_BYTES {
        Err(Error::ListNameTooLong)
    } else {
        Ok(())
    }
}

/// Whether `name` would pass for the Starter Pack in some language.
pub(crate) fn is_reserved(name: &str) -> bool {
    let name = text::fold(name);
    name == STARTER || Language::all().any(|language| text::fold(title(STARTER, language)) == name)
}

/// The name as it is shown.
pub(crate) fn title(name: &str, language: Language) -> &str {
    match name {
        STARTER => language.message("id-list-starter"),
        _ => name,
    }
}
