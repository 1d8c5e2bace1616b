//! The rules for list names.

use crate::error::{Error, Result};
use crate::language::text;
use crate::{limits, Language};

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

/// Whether `name` would pass for the Starter Pack in a language that is in use.
pub(crate) fn is_reserved(name: &str, language: Language) -> bool {
    let name = text::normalise(name);
    let mut languages = Language::everywhere().chain([language]);
    name == STARTER || languages.any(|language| text::normalise(title(STARTER, language)) == name)
}

/// The name as it is shown.
pub(crate) fn title(name: &str, language: Language) -> &str {
    match name {
        STARTER => language.message("id-list-starter"),
        _ => name,
    }
}

/// The list among `lists` that a person means by `wanted`: the one of exactly that name, or else
/// one that differs only in case and accents.
pub(crate) fn find<'a>(
    lists: &'a [String],
    wanted: &str,
    language: Language,
) -> Option<&'a String> {
    let normalised = match is_reserved(wanted, language) {
        true => STARTER.to_owned(),
        false => text::normalise(wanted),
    };
    let alike = || {
        lists
            .iter()
            .filter(|list| text::normalise(list) == normalised)
            .min()
    };
    lists.iter().find(|list| *list == wanted).or_else(alike)
}

/// `wanted` as the name of a new list, unless it is unsafe, reserved or like one of `others`.
pub(crate) fn free<'a>(
    wanted: &str,
    mut others: impl Iterator<Item = &'a String>,
    language: Language,
) -> Result<String> {
    let wanted = text::clean(wanted);
    check(&wanted)?;
    let normalised = text::normalise(&wanted);
    if is_reserved(&wanted, language) {
        Err(Error::NameReserved)
    } else if others.any(|list| text::normalise(list) == normalised) {
        Err(Error::NameTaken)
    } else {
        Ok(wanted)
    }
}
