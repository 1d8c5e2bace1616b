//! The user's language, and the messages that the core takes from its translation.

use std::env;

type Messages = &'static [(&'static str, &'static str)];

/// The messages that the core needs from each `.ts` file, by language code.
static TABLE: &[(&str, Messages)] = include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A language that Shopper is translated into.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Language(&'static str);

impl Language {
    /// The language used when the user's own has no translation.
    pub const ENGLISH: Self = Self("en");

    /// The language for a locale such as `de`, `fr-CA` or `de_AT.UTF-8`, if there is one.
    pub fn from_locale(locale: &str) -> Option<Self> {
        let full = locale.split(['.', '@']).next()?.replace('-', "_");
        let short = full.split('_').next()?;
        let find = |code: &str| Self::all().find(|language| language.0 == code);
        find(&full).or_else(|| find(short))
    }

    /// The language that `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG` ask for.
    pub fn from_env() -> Self {
        let set = |name: &str| env::var(name).ok().filter(|value| !value.is_empty());
        let preferred = set("LANGUAGE").unwrap_or_default();
        let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set);
        let found = preferred
            .split(':')
            .chain(locale.as_deref())
            .find_map(Self::from_locale);
        found.unwrap_or(Self::ENGLISH)
    }

    /// The code in the name of its `.ts` file, such as `de`.
    pub fn code(self) -> &'static str {
        self.0
    }

    pub(crate) fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().map(|(code, _)| Self(code))
    }

    /// The translation of a message that `build.rs` takes from the `.ts` files.
    pub(crate) fn message(self, id: &str) -> &'static str {
        let find = |wanted: Self| {
            let (_, messages) = TABLE.iter().find(|(code, _)| *code == wanted.0)?;
            let (_, text) = messages.iter().find(|(key, _)| *key == id)?;
            Some(*text)
        };
        find(self).or_else(|| find(Self::ENGLISH)).unwrap_or("")
    }
}
