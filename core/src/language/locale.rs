//! The user's language, and the messages that the core takes from its translation.

use std::{env, fs};

/// Where AsteroidOS keeps the variables for its language.
const WATCH_LOCALE: &str = "/home/.system/var/lib/environment/1000/locale.conf";

/// What the core needs of a `.ts` file.
struct Translation {
    code: &'static str,
    /// The place of its pack in `packs::ALL`.
    pack: Option<usize>,
    /// Whether that pack applies on every watch.
    everywhere: bool,
    /// A line for each: its id, a space and its text.
    messages: &'static str,
}

static TABLE: &[Translation] = include!(concat!(env!("OUT_DIR"), "/messages.rs"));

/// A language that Shopper is translated into.
///
/// Amounts, plurals, the order of names, the labels in imports and old code pages follow the
/// language that a store or a session was opened with.
#[derive(Clone, Copy, Debug, Eq)]
pub struct Language(&'static str, Country);

/// Two small letters, as at the end of a web address.
type Country = [u8; 2];

/// The country is only a hint, and makes no other language.
impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl Language {
    /// The language used when the user's own has no translation.
    pub const ENGLISH: Self = Self::of("en");

    const fn of(code: &'static str) -> Self {
        Self(code, [code.as_bytes()[0], code.as_bytes()[1]])
    }

    /// The language for a locale such as `de`, `fr-CA` or `de_AT.UTF-8`, if there is one.
    pub fn from_locale(locale: &str) -> Option<Self> {
        let full = locale.split(['.', '@']).next()?.replace('-', "_");
        let short = full.split('_').next()?;
        let find = |code: &str| Self::all().find(|language| language.0 == code);
        Some(find(&full).or_else(|| find(short))?.in_country_of(locale))
    }

    fn in_country_of(self, locale: &str) -> Self {
        let region = locale
            .split(['_', '-', '.', '@'])
            .nth(1)
            .unwrap_or("")
            .to_ascii_lowercase();
        let country = Country::try_from(region.as_bytes()).ok();
        Self(
            self.0,
            country
                .filter(|it| it.iter().all(u8::is_ascii_lowercase))
                .unwrap_or(self.1),
        )
    }

    /// Where the user is, which tells what their old files are likely to be encoded in.
    pub(crate) fn country(self) -> Country {
        self.1
    }

    /// The language that `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG` ask for. If none is set,
    /// as in an ssh login on a watch, it is the language that the watch is set to.
    pub fn from_env() -> Self {
        let from_file = || {
            let settings = fs::read_to_string(WATCH_LOCALE).ok()?;
            Self::asked_for(|name| value_in(&settings, name))
        };
        (Self::asked_for(|name| env::var(name).ok()).or_else(from_file)).unwrap_or(Self::ENGLISH)
    }

    /// Gives `None` only if no variable is set.
    fn asked_for(variable: impl Fn(&str) -> Option<String>) -> Option<Self> {
        let set = |name: &str| variable(name).filter(|value| !value.is_empty());
        let preferred = set("LANGUAGE");
        let locale = ["LC_ALL", "LC_MESSAGES", "LANG"].into_iter().find_map(set);
        preferred.as_ref().or(locale.as_ref())?;
        let mut locales = preferred
            .iter()
            .flat_map(|it| it.split(':'))
            .chain(locale.as_deref());
        let first = locales.clone().next()?;
        let found = locales.find_map(Self::from_locale).unwrap_or(Self::ENGLISH);
        // English also stands in for the languages that have no translation.
        Some(match found == Self::ENGLISH {
            true => found
                .in_country_of(first)
                .in_country_of(locale.as_deref().unwrap_or("")),
            false => found,
        })
    }

    /// The code in the name of its `.ts` file, such as `de`.
    pub fn code(self) -> &'static str {
        self.0
    }

    pub fn all() -> impl Iterator<Item = Self> {
        TABLE.iter().map(|translation| Self::of(translation.code))
    }

    /// The languages whose words mean something on every watch.
    pub(crate) fn everywhere() -> impl Iterator<Item = Self> {
        (TABLE.iter().filter(|it| it.everywhere)).map(|it| Self::of(it.code))
    }

    /// The place of its pack in `packs::ALL`, if it has one.
    pub(crate) fn pack_position(self) -> Option<usize> {
        self.translation()?.pack
    }

    fn translation(self) -> Option<&'static Translation> {
        TABLE.iter().find(|it| it.code == self.0)
    }

    /// The translation of a message that `build.rs` takes from the `.ts` files.
    pub(crate) fn message(self, id: &str) -> &'static str {
        let find = |wanted: Self| {
            let mut lines = wanted.translation()?.messages.lines();
            lines.find_map(|line| line.strip_prefix(id)?.strip_prefix(' '))
        };
        find(self).or_else(|| find(Self::ENGLISH)).unwrap_or("")
    }
}

/// The value of a variable in lines such as `LANG="de_DE.utf8"`.
fn value_in(settings: &str, name: &str) -> Option<String> {
    let value = settings
        .lines()
        .rev()
        .find_map(|line| line.trim().strip_prefix(name)?.strip_prefix('='))?;
    Some(value.trim_matches(['"', '\'']).to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_watchs_settings_name_a_language_as_the_environment_does() {
        for (settings, code) in [
            ("# Set by the watch\nLANG=de_DE.utf8\n", Some("de")),
            ("LANGUAGE=xx:fr\nLANG=\"de_DE\"", Some("fr")),
            ("LANG=C.UTF-8", Some("en")),
            ("LANG=\nLANGUAGES=de", None),
        ] {
            let language = Language::asked_for(|name| value_in(settings, name));
            assert_eq!(language.map(Language::code), code, "{settings}");
        }
    }
}
