//! The words of a line, each with its part in a request.

use std::ops::Range;

use crate::format::known::Known;
use crate::item::amount;
use crate::language::cues::{self, Cue};
use crate::language::text::{is_accent, normalise_with_accents};
use crate::language::words::{Role, Word, RAREST};
use crate::Language;

/// No cue or product has more words.
const LONGEST_PHRASE: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Tag {
    /// It names something to buy, or is in a phrase that does.
    Product,
    /// A number, a unit, a bracket, or a word that the catalogue knows to describe products.
    Detail,
    Unknown,
    Cue(Cue),
    Comma,
    Colon,
    /// The end of a sentence.
    Stop,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub(super) text: &'a str,
    /// Where it is in the line.
    pub(super) place: Range<usize>,
    pub(super) tag: Tag,
    /// Whether it is a product that more often means something else, as "bath" and "always" do.
    pub(super) is_doubtful: bool,
}

impl Token<'_> {
    pub(super) fn is_name(&self) -> bool {
        matches!(self.tag, Tag::Product | Tag::Detail | Tag::Unknown)
    }
}

pub(super) fn tokens<'a>(line: &'a str, known: Known, language: Language) -> Vec<Token<'a>> {
    let mut tokens = part_from_and(cut(line), known, language);
    let mut at = 0;
    while at < tokens.len() {
        let (cue, cue_words) = cue_at(&tokens[at..], language).unzip();
        let cue_words = cue_words.unwrap_or(0);
        let (tag, words) = match product_at(line, &tokens[at..], cue_words, known, language) {
            Some(found) => found,
            None => (cue.map_or(tokens[at].tag, Tag::Cue), cue_words.max(1)),
        };
        let tag = if tag == Tag::Cue(Cue::Pair) {
            Tag::Product
        } else {
            tag
        };
        tokens[at..at + words]
            .iter_mut()
            .for_each(|it| it.tag = tag);
        tokens[at].is_doubtful = (tag, words) == (Tag::Product, 1)
            && (known.entry(tokens[at].text, language))
                .is_some_and(|it| matches!(it.role, Role::Hint(_)) && it.rank > RAREST);
        at += words;
    }
    mend_joined_words(line, &mut tokens);
    tokens
}

/// Takes an "and" that is written as one with the next word, as in Hebrew, off that word.
fn part_from_and<'a>(words: Vec<Token<'a>>, known: Known, language: Language) -> Vec<Token<'a>> {
    let mut tokens = Vec::with_capacity(words.len());
    for mut word in words {
        let mut ands = language.pack().joined_and.iter();
        let rest = ands.find_map(|and| word.text.strip_prefix(and).filter(|it| !it.is_empty()));
        let is_whole = |text| {
            known.entry(text, language).is_some()
                || cues::find(&normalise_with_accents(text), language).is_some()
        };
        if let Some(rest) = rest.filter(|_| !tokens.is_empty() && !is_whole(word.text)) {
            let at = word.place.end - rest.len();
            tokens.push(Token {
                text: &word.text[..word.text.len() - rest.len()],
                place: word.place.start..at,
                tag: Tag::Cue(Cue::And),
                is_doubtful: false,
            });
            (word.text, word.place.start) = (rest, at);
        }
        tokens.push(word);
    }
    tokens
}

/// How many of the line's words mean something in a message in `language`.
pub(super) fn count_cues(line: &str, language: Language) -> usize {
    let tokens = cut(line);
    (0..tokens.len())
        .filter(|&at| cue_at(&tokens[at..], language).is_some())
        .count()
}

/// A hyphen and an apostrophe part words, as in "peux-tu" and "l'huile".
fn cut(line: &str) -> Vec<Token<'_>> {
    let is_letter = |c: char| (c.is_alphanumeric() && c != 'ʼ') || is_accent(c) || c == '%';
    let (mut tokens, mut start) = (Vec::new(), 0);
    while let Some(first) = line[start..].chars().next() {
        let rest = &line[start..];
        let next = rest[first.len_utf8()..].chars().next();
        let is_inside = line[..start].ends_with(is_letter) && next.is_some_and(is_letter);
        let mut length = first.len_utf8();
        let tag = match first {
            _ if is_letter(first) => {
                length = word_length(rest, is_letter);
                Some(if first.is_numeric() {
                    Tag::Detail
                } else {
                    Tag::Unknown
                })
            }
            '(' => {
                let end = rest.bytes().take(80).position(|byte| byte == b')');
                length = end.map_or(1, |end| end + 1);
                end.map(|_| Tag::Detail)
            }
            '\'' | '’' | 'ʼ' | '"' | '“' | '”' | '«' | '»' | '„' | '*' | '_' | '\u{FE0F}' => {
                None
            }
            '-' if is_inside => None,
            '&' | '+' => Some(Tag::Cue(Cue::And)),
            // A smiley's letter is no word.
            ':' | ';' if is_smiley(rest) => {
                length = 2;
                Some(Tag::Stop)
            }
            ':' => Some(Tag::Colon),
            // A short word before a full stop is cut short, as in "2 шт. лимона".
            '.' if tokens.len() > 1 && is_shortened(&tokens[tokens.len() - 2..]) => None,
            '.' | '!' | '?' | '…' | '¿' | '¡' => Some(Tag::Stop),
            _ if first.is_whitespace() => None,
            _ => Some(Tag::Comma),
        };
        let place = start..start + length;
        start = place.end;
        tokens.extend(tag.map(|tag| Token {
            text: &line[place.clone()],
            place,
            tag,
            is_doubtful: false,
        }));
    }
    tokens
}

/// A word goes on through the signs in "1.5", "1/2", "3-4", "17:30" and "M&Ms".
fn word_length(text: &str, is_letter: fn(char) -> bool) -> usize {
    let goes_on = |at: usize, c: char| {
        let (before, after) = (&text[..at], &text[at + c.len_utf8()..]);
        is_letter(c)
            || (".,/-:".contains(c)
                && before.ends_with(char::is_numeric)
                && after.starts_with(char::is_numeric))
            || (c == '&' && at == 1)
    };
    (text.char_indices().find(|&(at, c)| !goes_on(at, c))).map_or(text.len(), |(at, _)| at)
}

fn is_smiley(text: &str) -> bool {
    let face = text[1..].strip_prefix([')', '(', 'D', 'P', 'p']);
    face.is_some_and(|rest| !rest.starts_with(char::is_alphanumeric))
}

fn is_shortened(two: &[Token]) -> bool {
    two[0].tag == Tag::Detail && two[1].tag == Tag::Unknown && two[1].text.chars().count() <= 2
}

/// The words at the start of `tokens` that could be one phrase.
fn phrase<'t, 'a>(tokens: &'t [Token<'a>]) -> &'t [Token<'a>] {
    let is_word = |it: &&Token| {
        !matches!(it.tag, Tag::Comma | Tag::Colon | Tag::Stop) && !it.text.starts_with('(')
    };
    &tokens[..tokens
        .iter()
        .take(LONGEST_PHRASE)
        .take_while(is_word)
        .count()]
}

/// The longest cue that `tokens` start with, and how many of them it takes.
fn cue_at(tokens: &[Token], language: Language) -> Option<(Cue, usize)> {
    let (mut key, mut found) = (String::new(), None);
    for (token, words) in phrase(tokens).iter().zip(1..) {
        key += &normalise_with_accents(if token.text == "&" {
            cues::and(language)
        } else {
            token.text
        });
        found = cues::find(&key, language).map(|cue| (cue, words)).or(found);
        key.push(' ');
    }
    found
}

/// As [`cue_at`], for the catalogue. Its phrase must be longer than the cue there.
fn product_at(
    line: &str,
    tokens: &[Token],
    cue_words: usize,
    known: Known,
    language: Language,
) -> Option<(Tag, usize)> {
    let words = phrase(tokens);
    let is_cue = |word: &Token| cues::find(&normalise_with_accents(word.text), language).is_some();
    (cue_words + 1..=words.len()).rev().find_map(|count| {
        let name = &line[words[0].place.start..words[count - 1].place.end];
        if count == 1 && amount::is_unit(name, language) {
            let is_alone = words.get(1).is_none_or(is_cue);
            let product = known
                .entry(name, language)
                .filter(|it| is_alone && it.is_product());
            let is_contained = words.get(1).is_some_and(|it| {
                cue_at(std::slice::from_ref(it), language) == Some((Cue::Within, 1))
            });
            return Some((
                if product.is_some() && !is_contained {
                    Tag::Product
                } else {
                    Tag::Detail
                },
                1,
            ));
        }
        let entry = known
            .entry(name, language)
            .or_else(|| loosely(&words[..count], known, language))?;
        // Words that only add up to a product, as "pour" and "moi" might, are none.
        let is_spelled = || {
            count == 1
                || entry.name.contains([' ', '-', '\''])
                || !words[..count].iter().any(is_cue)
        };
        // The catalogue passes over signs and a lone "s".
        let is_padded = (name.contains(['&', '+']) && !entry.name.contains(['&', '+']))
            || name.ends_with(['&', '+'])
            || name.ends_with(" s");
        match entry.role {
            _ if !is_spelled() || is_padded => None,
            _ if entry.is_product() => Some((Tag::Product, count)),
            Role::Other | Role::Link => None,
            _ => (count == 1).then_some((Tag::Detail, 1)),
        }
    })
}

/// The entry for "kaffet", or for "detersivo per i piatti" if the catalogue has "detersivo piatti".
fn loosely(words: &[Token], known: Known, language: Language) -> Option<Word> {
    let cue = |word: &Token| cues::find(&normalise_with_accents(word.text), language);
    let is_link = |word: &Token| matches!(cue(word), Some(Cue::Aside | Cue::Article | Cue::Within));
    match words {
        [only] => cues::without_the(only.text, language)
            .filter(|it| it.len() > 2)
            .find_map(|it| known.entry(it, language)),
        [first, links @ .., last]
            if !links.is_empty()
                && links.iter().all(is_link)
                && cue(first).or(cue(last)).is_none() =>
        {
            let entry = known.entry(&format!("{} {}", first.text, last.text), language);
            entry.filter(|it| it.name.contains(' '))
        }
        _ => None,
    }
}

/// "All-purpose" and "avocado's" are names, though they have cues in them.
fn mend_joined_words(line: &str, tokens: &mut [Token]) {
    for at in 1..tokens.len() {
        let between = &line[tokens[at - 1].place.end..tokens[at].place.start];
        let is_cue = |it: &Token| matches!(it.tag, Tag::Cue(_));
        if ["-", "'", "’"].contains(&between) && tokens[at - 1].is_name() && is_cue(&tokens[at]) {
            tokens[at].tag = Tag::Detail;
        } else if between == "-" && is_cue(&tokens[at - 1]) && tokens[at].is_name() {
            tokens[at - 1].tag = Tag::Detail;
        }
    }
}
