//! Finding the catalogue's words and phrases in an item's name.

use std::hash::{DefaultHasher, Hasher};

use crate::language::grammar::{Grammar, Head};
use crate::language::text;
use crate::language::words::{Role, WordList};

/// A phrase that opens with a word this short, such as "для кошек", cannot be turned round.
const LONGEST_LINK: usize = 3;

/// A word of an item's name, normalised.
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    /// The same with its accents, which tell "pâte" from "pâté".
    accented: &'a str,
    /// Whether a comma, bracket or dash stands before it.
    pub(super) after_break: bool,
}

impl Token<'_> {
    pub(super) fn is_number(&self) -> bool {
        self.text.starts_with(|c: char| c.is_ascii_digit())
    }
}

fn is_letter(c: char) -> bool {
    c.is_alphanumeric() || text::is_accent(c)
}

/// As [`tokens`], where `accented` is the same name with its accents.
pub(super) fn tokens_with_accents<'a>(normalised: &'a str, accented: &'a str) -> Vec<Token<'a>> {
    let (mut plain, accented) = (tokens(normalised), tokens(accented));
    if plain.len() == accented.len() {
        plain
            .iter_mut()
            .zip(accented)
            .for_each(|(token, other)| token.accented = other.text);
    }
    plain
}

/// The words of a normalised name. "&" is dropped like any sign, and so is the "'s" of a brand.
pub(super) fn tokens(normalised: &str) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    let mut after_break = false;
    for piece in normalised.split_inclusive(|c: char| !is_letter(c)) {
        let text = piece.trim_end_matches(|c: char| !is_letter(c));
        if !text.is_empty() && text != "s" {
            tokens.push(Token {
                text,
                accented: text,
                after_break,
            });
            after_break = false;
        }
        after_break |= piece == "-" || piece.ends_with([',', '(', ';', '–']);
    }
    tokens
}

/// Positions by text. To save memory, each is one number: 48 bits of the text's hash, and then
/// the position.
#[derive(Default)]
struct Table(Vec<u64>);

impl Table {
    const POSITION: u64 = 0xFFFF;

    fn add(&mut self, text: &str, at: usize) {
        self.0.push(Self::key(text) | at as u64);
    }

    /// Makes it ready for use. The first position that was given for a text stays.
    fn finish(&mut self) {
        self.0.sort_by_key(|entry| entry & !Self::POSITION);
        self.0.dedup_by_key(|entry| *entry & !Self::POSITION);
        self.0.shrink_to_fit();
    }

    fn get(&self, text: &str) -> Option<usize> {
        let found = (self.0).binary_search_by_key(&Self::key(text), |it| it & !Self::POSITION);
        Some((self.0[found.ok()?] & Self::POSITION) as usize)
    }

    fn key(text: &str) -> u64 {
        let mut hasher = DefaultHasher::new();
        hasher.write(text.as_bytes());
        hasher.finish() & !Self::POSITION
    }
}

/// Positions in a catalogue's words, by what an item's name may call them.
pub(super) struct Index {
    grammar: &'static Grammar,
    /// Tried first, since words such as "pâté" and "pâtes" share a stem.
    exact: Table,
    /// The stems of each word or phrase, joined by spaces.
    stems: Table,
    /// The stems of the first words of each phrase.
    openings: Table,
}

impl Index {
    pub(super) fn new(words: &'static WordList, grammar: &'static Grammar) -> Self {
        let mut index = Self {
            grammar,
            exact: Table::default(),
            stems: Table::default(),
            openings: Table::default(),
        };
        let mut other_ways = Vec::new();
        for (at, word) in words.all().enumerate() {
            let parts: Vec<_> = tokens(word.normalised).iter().map(|it| it.text).collect();
            let mut key = String::new();
            for part in &parts {
                if !key.is_empty() {
                    index.openings.add(&key, at);
                    key.push(' ');
                }
                key += &grammar.stem(part);
            }
            index.stems.add(&key, at);
            match parts[..] {
                [only] => {
                    index.exact.add(only, at);
                    if !word.name.is_ascii() {
                        index
                            .exact
                            .add(&text::normalise_with_accents(word.name), at);
                    }
                }
                _ if word.role == Role::Filler => {}
                // "Icecream" for "ice cream".
                _ => other_ways.push((grammar.stem(&parts.concat()), at)),
            }
            // "Подсолнечное масло" for "масло подсолнечное".
            if let (Head::Either, [first, second]) = (grammar.head, &parts[..]) {
                let [first, second] = [first, second].map(|part| grammar.stem(part));
                if parts[0].chars().count() > LONGEST_LINK {
                    index.openings.add(&second, at);
                    other_ways.push((format!("{second} {first}"), at));
                }
            }
        }
        for (key, at) in other_ways {
            index.stems.add(&key, at);
        }
        for table in [&mut index.exact, &mut index.stems, &mut index.openings] {
            table.finish();
        }
        index
    }

    /// The entry for one normalised word.
    pub(super) fn word(&self, word: &str) -> Option<usize> {
        let exact = self.exact.get(word);
        exact.or_else(|| self.by_stem(word))
    }

    /// The commonest entry with the stem of one normalised word.
    pub(super) fn by_stem(&self, word: &str) -> Option<usize> {
        self.stems.get(&self.grammar.stem(word))
    }

    /// The entry for the longest phrase that `tokens` start with, and how many of them it takes.
    pub(super) fn phrase(&self, tokens: &[Token]) -> Option<(usize, usize)> {
        let first = tokens.first()?.text;
        let mut key = self.grammar.stem(first);
        let accented = Some(tokens[0].accented).filter(|accented| *accented != first);
        let exact = accented
            .and_then(|it| self.exact.get(it))
            .or_else(|| self.exact.get(first));
        let single = exact.or_else(|| self.stems.get(&key));
        let mut found = single.map(|at| (at, 1));
        // "Corn flakes" for "cornflakes".
        if let Some(next) = tokens.get(1).filter(|it| !it.after_break) {
            if first.len() > 2 && next.text.len() > 2 {
                let joined = self.word(&[first, next.text].concat());
                found = joined.map(|at| (at, 2)).or(found);
            }
        }
        for (taken, token) in tokens.iter().enumerate().skip(1) {
            if self.openings.get(&key).is_none() {
                break;
            }
            key.push(' ');
            key += &self.grammar.stem(token.text);
            found = self.stems.get(&key).map(|at| (at, taken + 1)).or(found);
        }
        found
    }
}
