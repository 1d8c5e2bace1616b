//! The user's language, and the messages that the core takes from its translation.

use std::{env, fmt, fs};

use super::alphabet::{Alphabet, Capitals};

/// Where AsteroidOS keeps the variables for its language.
const WATCH_LOCALE: &str = "/home/.system/var/lib/environment/1000/locale.conf";

/// A language that has a `.rules` file, a `.ts` file or both.
struct Locale {
    code: &'static str,
    alphabet: Alphabet,
    /// The place of its pack in `packs::ALL`.
    pack: Option<u8>,
    /// Whether that pack applies on every watch.
    everywhere: bool,
    /// A line for each message that the core needs: its id, a space and its text.
    messages: Option<&'static str>,
}

/// English comes first.
static TABLE: &[Locale] = include!(concat!(env!("OUT_DIR"), "/locales.rs"));

/// The user's language. It has two sides, which differ if the watch's language has no translation,
/// or if the user has chosen another to shop in.
///
/// Messages and the names of categories are in the language of the interface. Keys, filing, amounts,
/// plurals, the order of names, the labels in imports and old code pages follow the one for shopping.
#[derive(Clone, Copy, Eq)]
pub struct Language {
    /// These two are places in `TABLE`.
    interface: u8,
    shopping: u8,
    country: Country,
}

/// Two small letters, as at the end of a web address.
type Country = [u8; 2];

/// The country is only a hint, and makes no other language.
impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        (self.interface, self.shopping) == (other.interface, other.shopping)
    }
}

impl fmt::Debug for Language {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        write!(to, "{}/{}", self.code(), self.shopping_code())
    }
}

impl Language {
    /// The language used when Shopper knows nothing of the user's own.
    pub const ENGLISH: Self = Self {
        interface: 0,
        shopping: 0,
        country: *b"uk",
    };

    /// The language for a locale such as `de`, `fr-CA` or `de_AT.UTF-8`, if there is one.
    pub fn from_locale(locale: &str) -> Option<Self> {
        let full = locale.split(['.', '@']).next()?.replace('-', "_");
        let short = full.split('_').next()?;
        let find = |code: &str| Self::choices().find(|it| it.shopping_code() == code);
        Some(find(&full).or_else(|| find(short))?.in_country_of(locale))
    }

    fn in_country_of(self, locale: &str) -> Self {
        let region = locale.split(['_', '-', '.', '@']).nth(1).unwrap_or("");
        let country = Country::try_from(region.to_ascii_lowercase().as_bytes()).ok();
        let country = country.filter(|it| it.iter().all(u8::is_ascii_lowercase));
        Self {
            country: country.unwrap_or(self.country),
            ..self
        }
    }

    /// The same interface, for someone who shops in the language of `code`. An unknown or empty
    /// code changes nothing.
    pub fn shopping_in(self, code: &str) -> Self {
        let chosen = Self::from_locale(code).filter(|it| it.shopping != self.shopping);
        Self {
            interface: self.interface,
            ..chosen.unwrap_or(self)
        }
    }

    /// Where the user is, which tells what their old files are likely to be encoded in.
    pub(crate) fn country(self) -> Country {
        self.country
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
        let locales = preferred.iter().flat_map(|it| it.split(':'));
        let mut locales = locales.chain(locale.as_deref());
        let mut known = locales.clone().filter_map(Self::from_locale);
        let translated = known.clone().find(|it| it.interface == it.shopping);
        let found = match known.next() {
            Some(found) if found != Self::ENGLISH => found,
            // English also stands in for the languages that are unknown.
            _ => (Self::ENGLISH.in_country_of(locales.next()?))
                .in_country_of(locale.as_deref().unwrap_or("")),
        };
        Some(Self {
            interface: translated.map_or(0, |it| it.interface),
            ..found
        })
    }

    /// The code of the interface, as in the name of its `.ts` file, such as `de`.
    pub fn code(self) -> &'static str {
        TABLE[usize::from(self.interface)].code
    }

    /// The code of the language for shopping, as in the name of its `.rules` file.
    pub fn shopping_code(self) -> &'static str {
        self.locale().code
    }

    /// A value of `LANGUAGE` that gives this language to another program.
    pub fn variable(self) -> String {
        format!("{}:{}", self.shopping_code(), self.code())
    }

    /// What the language for shopping calls itself.
    pub fn name(self) -> String {
        self.alphabet().title()
    }

    /// Whether pages are to be mirrored, as they are if either side is read from the right.
    pub fn is_right_to_left(self) -> bool {
        self.alphabet().right_to_left || TABLE[usize::from(self.interface)].alphabet.right_to_left
    }

    /// Whether the keys cannot write the language, so that it is written on the phone.
    pub fn needs_phone(self) -> bool {
        self.alphabet().needs_phone
    }

    /// `text` in the capitals that a key shows.
    pub fn capitals(self, text: &str) -> String {
        text.chars().map(|it| self.alphabet().capital(it)).collect()
    }

    /// Every language that one can shop in.
    pub fn choices() -> impl Iterator<Item = Self> + Clone {
        TABLE.iter().zip(0..).map(|(locale, at)| Self {
            interface: if locale.messages.is_some() { at } else { 0 },
            shopping: at,
            country: locale.alphabet.country,
        })
    }

    /// The languages that Shopper is translated into.
    pub fn all() -> impl Iterator<Item = Self> {
        Self::choices().filter(|it| it.interface == it.shopping)
    }

    /// The languages whose words mean something on every watch.
    pub(crate) fn everywhere() -> impl Iterator<Item = Self> {
        Self::all().filter(|it| it.locale().everywhere)
    }

    /// The same for someone whose watch is set to the language for shopping.
    pub(crate) fn as_spoken(self) -> Self {
        Self::choices().nth(self.shopping.into()).unwrap_or(self)
    }

    pub(crate) fn alphabet(self) -> &'static Alphabet {
        &self.locale().alphabet
    }

    /// The place of its pack in `packs::ALL`, if it has one.
    pub(crate) fn pack_position(self) -> Option<usize> {
        self.locale().pack.map(usize::from)
    }

    fn locale(self) -> &'static Locale {
        &TABLE[usize::from(self.shopping)]
    }

    /// The translation of a message that `build.rs` takes from the `.ts` files.
    pub(crate) fn message(self, id: &str) -> &'static str {
        let find = |wanted: Self| {
            let mut lines = TABLE[usize::from(wanted.interface)].messages?.lines();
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
    fn the_interface_is_the_first_language_that_is_translated() {
        for (asked, both) in [
            ("sk:de", "de/sk"),
            ("hi_IN.utf8", "en/hi"),
            ("zh_Hant", "en/zh"),
            ("xx:fr:de", "fr/fr"),
        ] {
            let language =
                Language::asked_for(|name| (name == "LANGUAGE").then(|| asked.into())).unwrap();
            let passed_on =
                Language::asked_for(|name| (name == "LANGUAGE").then(|| language.variable()));
            assert_eq!(
                (format!("{language:?}").as_str(), passed_on),
                (both, Some(language))
            );
        }
    }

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
