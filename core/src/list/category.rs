//! The user's categories, and the names by which files know them.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use crate::assist::catalogue;
use crate::error::{Error, Result};
use crate::format;
use crate::item::entry::check_text;
use crate::language::builtin::Builtin;
use crate::language::text;
use crate::language::words::Word;
use crate::{Entry, Language};

/// For a category that only a file knows.
pub(crate) const NEUTRAL_COLOR: &str = "#C9D1D3";

/// How many earlier names of a category still lead to it.
const FORMER_NAMES: usize = 8;

/// The colours on offer: the built-in ones, and a few for categories of the user's own.
pub(crate) fn palette() -> impl Iterator<Item = &'static str> {
    let more = ["#4FD1C5", "#F2606A", "#C6E377", "#D98BE8", NEUTRAL_COLOR];
    Builtin::ALL.into_iter().map(Builtin::color).chain(more)
}

pub(crate) fn is_color(color: &str) -> bool {
    let digits = color.strip_prefix('#').unwrap_or_default();
    digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit())
}

pub(crate) fn check_name(name: &str) -> Result<()> {
    check_text(name)?;
    match name.contains(':') {
        true => Err(Error::CategoryColon),
        false => Ok(()),
    }
}

/// A category as the settings hold it. A built-in one names only what the user changed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Category {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) builtin: Option<Builtin>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) name: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(crate) color: Option<String>,
    /// These keep a list in order that a rename has not reached, or that is copied in later.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(crate) former_names: Vec<String>,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    pub(crate) unknown: serde_json::Map<String, serde_json::Value>,
}

impl Category {
    pub(crate) fn builtin(builtin: Builtin) -> Self {
        Self {
            builtin: Some(builtin),
            ..Self::default()
        }
    }

    pub(crate) fn shown(&self, language: Language) -> &str {
        let builtin = || self.builtin.map(|builtin| builtin.name(language));
        self.name.as_deref().or_else(builtin).unwrap_or_default()
    }

    /// The name in files. English for a built-in one, so that no change of language or of a
    /// translation strands an item.
    pub(crate) fn stored(&self) -> &str {
        self.shown(Language::ENGLISH)
    }

    pub(crate) fn rename(&mut self, name: &str, language: Language) {
        if name == self.shown(language) {
            return;
        }
        self.former_names.extend(self.name.take());
        if self.former_names.len() > FORMER_NAMES {
            self.former_names.remove(0);
        }
        if name != self.shown(language) {
            self.name = Some(name.to_owned());
        }
    }

    /// Whether `name` is its own, and so taken. A former name is free again.
    pub(crate) fn owns(&self, name: &str) -> bool {
        let name = text::normalise(name);
        let spellings = self.builtin.into_iter().flat_map(Builtin::spellings);
        let same = |own: &str| text::normalise(own) == name;
        same(self.stored()) || spellings.into_iter().any(same)
    }

    /// As [`Category::owns`], on a watch that is set to `language`.
    pub(crate) fn owns_in(&self, name: &str, language: Language) -> bool {
        let translated = self.builtin.map(|it| text::normalise(it.name(language)));
        self.owns(name) || translated == Some(text::normalise(name))
    }

    pub(crate) fn is_valid(&self) -> bool {
        let name = self.stored();
        check_name(name).is_ok()
            && text::clean(name) == name
            && self.color.as_deref().is_none_or(is_color)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Known {
    pub(crate) builtin: Option<Builtin>,
    pub(crate) stored: String,
    pub(crate) shown: String,
    pub(crate) color: String,
}

/// The categories in aisle order, to be looked up by any of their names.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Categories {
    /// The language that they are shown in, and that lists are read in.
    pub(crate) language: Language,
    known: Vec<Known>,
    by_name: HashMap<String, usize>,
}

impl Categories {
    pub(crate) fn new(categories: &[Category], language: Language) -> Self {
        let mut by_name = HashMap::new();
        let numbered = || categories.iter().zip(0..);
        // A list may be headed in the language for shopping, though it is shown in another.
        let spoken = Some(language.as_spoken()).filter(|it| *it != language);
        for language in spoken.into_iter().chain([language]) {
            for (category, at) in numbered() {
                let translated = category.builtin.map(|builtin| builtin.name(language));
                by_name.extend(translated.map(|name| (text::normalise(name), at)));
            }
        }
        for (category, at) in numbered() {
            let spellings = category.builtin.into_iter().flat_map(Builtin::spellings);
            by_name.extend(spellings.map(|name| (text::normalise(name), at)));
            by_name.extend((category.former_names.iter()).map(|name| (text::normalise(name), at)));
        }
        // A category's present name wins over any other use of it. As written, it is the quick
        // way in for files of our own.
        for (category, at) in numbered() {
            by_name.insert(text::normalise(category.stored()), at);
            by_name.insert(category.stored().to_owned(), at);
        }
        let known = numbered().map(|(category, at)| {
            // A translation that is the name of another category gives way to the English name.
            let shown = Some(category.shown(language))
                .filter(|shown| by_name.get(&text::normalise(shown)) == Some(&at));
            let own = category.builtin.map_or(NEUTRAL_COLOR, Builtin::color);
            Known {
                builtin: category.builtin,
                stored: category.stored().to_owned(),
                shown: shown.unwrap_or(category.stored()).to_owned(),
                color: category.color.as_deref().unwrap_or(own).to_owned(),
            }
        });
        Self {
            language,
            known: known.collect(),
            by_name,
        }
    }

    pub(crate) fn builtin(language: Language) -> Self {
        Self::new(&Builtin::ALL.map(Category::builtin), language)
    }

    /// With the categories in `names` first, in that order.
    pub(crate) fn in_order(mut self, names: &[String]) -> Self {
        let first: Vec<usize> = names.iter().filter_map(|n| self.position(n)).collect();
        let mut order: Vec<usize> = (0..self.known.len()).collect();
        order.sort_by_key(|at| first.iter().position(|f| f == at).unwrap_or(usize::MAX));
        self.known = order.iter().map(|&at| self.known[at].clone()).collect();
        for at in self.by_name.values_mut() {
            *at = order.iter().position(|old| old == at).unwrap_or(*at);
        }
        self
    }

    pub(crate) fn iter(&self) -> std::slice::Iter<'_, Known> {
        self.known.iter()
    }

    pub(crate) fn position(&self, name: &str) -> Option<usize> {
        let normalised = || self.by_name.get(&text::normalise(name));
        self.by_name.get(name).or_else(normalised).copied()
    }

    pub(crate) fn get(&self, name: &str) -> Option<&Known> {
        self.known.get(self.position(name)?)
    }

    /// The name in files of the category `name`, known or not.
    pub(crate) fn stored<'a>(&'a self, name: &'a str) -> &'a str {
        self.get(name).map_or(name, |known| &known.stored)
    }

    /// The name on the screen of the category `name`, known or not.
    pub(crate) fn shown<'a>(&'a self, name: &'a str) -> &'a str {
        self.get(name).map_or(name, |known| &known.shown)
    }

    /// The name in files of a built-in category, unless the user has deleted it.
    pub(crate) fn stored_builtin(&self, builtin: Builtin) -> Option<&str> {
        let known = self.iter().find(|known| known.builtin == Some(builtin))?;
        Some(&known.stored)
    }

    /// The name in files of a category that the user has picked or typed. `""` is no category.
    pub(crate) fn picked(&self, name: &str) -> Result<Option<String>> {
        let name = text::clean(name);
        if name.is_empty() {
            return Ok(None);
        }
        check_name(&name)?;
        Ok(Some(self.stored(&name).to_owned()))
    }

    /// Whether every name in a file means the same to both.
    pub(crate) fn reads_like(&self, other: &Self) -> bool {
        let agree = |name: &String| {
            other.by_name.contains_key(name) && self.stored(name) == other.stored(name)
        };
        self.by_name.len() == other.by_name.len() && self.by_name.keys().all(agree)
    }

    /// Gives the built-in categories in another watch's export the names that they have here. That
    /// watch's language is the one in which the most of the export's names are built in.
    pub(crate) fn translate(&self, entries: &mut [Entry]) {
        let names: HashSet<_> = entries.iter().flat_map(|it| it.category.clone()).collect();
        let used = |language| {
            (Builtin::ALL.into_iter())
                .filter(|it| names.contains(it.name(language)))
                .count()
        };
        let language = Language::all()
            .chain([self.language])
            .max_by_key(|&it| used(it));
        let theirs = Self::builtin(language.unwrap_or(self.language));
        let is_unknown = |it: &&mut Entry| it.category.iter().any(|name| self.get(name).is_none());
        theirs.respell(entries.iter_mut().filter(is_unknown));
    }

    /// Gives each known category the name that we write for it.
    pub(crate) fn respell<'a>(&self, entries: impl IntoIterator<Item = &'a mut Entry>) {
        for name in entries.into_iter().filter_map(|e| e.category.as_mut()) {
            if let Some(known) = self.get(name) {
                name.clone_from(&known.stored);
            }
        }
    }
}

impl format::Vocabulary for Categories {
    fn language(&self) -> Language {
        self.language
    }

    fn is_category(&self, name: &str) -> bool {
        self.position(name).is_some()
    }

    fn belongs(&self, item: &str, category: &str) -> Option<bool> {
        Some(self.get(category)?.builtin? == catalogue::categorise(item, self.language)?)
    }

    fn entry(&self, name: &str, language: Language) -> Option<Word> {
        catalogue::entry(name, language)
    }
}
