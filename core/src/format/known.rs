//! What a reader needs to know about the user.

use crate::language::words::Word;
use crate::{limits, Language};

/// The language that a file is read in, and the categories that it may name.
pub trait Vocabulary {
    /// The user's language.
    fn language(&self) -> Language;

    /// Whether `name` is a known category, in any letter case.
    fn is_category(&self, name: &str) -> bool;

    /// Whether the catalogue files `item` in `category`, or `None` if it cannot tell.
    fn belongs(&self, item: &str, category: &str) -> Option<bool>;

    /// The catalogue's entry for the whole of `name`, which is written in `language`.
    fn entry(&self, name: &str, language: Language) -> Option<Word>;
}

/// The vocabulary that a reader is given.
pub type Known<'a> = &'a dyn Vocabulary;

impl dyn Vocabulary + '_ {
    /// Whether the catalogue knows any word of `text` as something to buy.
    pub fn names_product(&self, text: &str) -> bool {
        let entry = |word| self.entry(word, self.language());
        (text.split(' ').chain([text]).filter_map(entry)).any(|it| it.is_product())
    }

    /// As [`Vocabulary::is_category`], and quick for text that is too long to be one.
    pub fn has(&self, name: &str) -> bool {
        name.len() <= 4 * limits::ITEM_CHARS && self.is_category(name)
    }
}
