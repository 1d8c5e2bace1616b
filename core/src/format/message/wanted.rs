//! A whole message: its language, its senders and its sentences.

use super::clause::{self, Mood};
use super::name;
use super::part::{self, Part, Verbs};
use super::token::{self, Tag, Token};
use crate::format::collect::Collector;
use crate::format::known::Known;
use crate::format::plain::{chat, line};
use crate::format::ReadError;
use crate::language::cues::Cue;
use crate::language::text::{clean, normalise};
use crate::Language;

/// An iPhone cuts a message at this many bytes, and a letter that is cut in two is dropped.
const CUT_BYTES: std::ops::RangeInclusive<usize> = 97..=100;
const REQUEST_LINES: usize = 6;
const SENDER_WORDS: usize = 4;
/// How many lines tell a message's language.
const SAMPLE_LINES: usize = 20;

/// What a chat message asks for.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Wanted {
    /// The items with their amounts, in the message's order and words.
    pub items: Vec<String>,
    /// Whether the last of them may have been cut short on its way from an iPhone.
    pub may_be_cut: bool,
}

/// An item, the number of its line, and whether it is that line's last word.
pub(super) struct Found {
    pub(super) text: String,
    line: usize,
    is_last: bool,
    /// Whether a verb asks for it.
    pub(super) is_asked: bool,
}

pub(crate) fn wanted(message: &str, known: Known) -> Wanted {
    let found = find(message, known);
    let last_line = line::lines(message).last().map(|(number, _)| number);
    let ends_message = found
        .last()
        .is_some_and(|it| it.is_last && Some(it.line) == last_line);
    Wanted {
        may_be_cut: ends_message && CUT_BYTES.contains(&message.len()),
        items: found.into_iter().map(|it| it.text).collect(),
    }
}

/// Whether `text` is more of a request than a list: it is short, has no bullets, and a verb asks
/// for most of its items.
pub(crate) fn is_request(text: &str, known: Known) -> bool {
    let lines = || line::lines(text).map(|(_, line)| line);
    if lines().count() > REQUEST_LINES || lines().any(line::is_marked) {
        return false;
    }
    let found = find(text, known);
    2 * found.iter().filter(|it| it.is_asked).count() > found.len()
}

pub(in crate::format) fn read(message: &str, out: &mut Collector) -> Result<(), ReadError> {
    let mut found = find(message, out.known).into_iter().peekable();
    found.peek().ok_or(ReadError::AsksForNothing)?;
    for (number, whole) in line::lines(message) {
        if found.peek().is_none_or(|it| it.line != number) {
            out.skip_line(number, whole);
        }
        while let Some(item) = found.next_if(|it| it.line == number) {
            out.push(number, &item.text, None, false)?;
        }
    }
    Ok(())
}

pub(super) fn find(message: &str, known: Known) -> Vec<Found> {
    let (language, is_chat) = (
        language_of(message, known.language()),
        chat::matches(message),
    );
    let lines = Vec::from_iter(line::lines(message).map(|(number, whole)| {
        let said = chat::message(whole, is_chat, language).unwrap_or(whole);
        let said = line::strip_marks(said)
            .map_or(said, |(body, is_ticked)| if is_ticked { "" } else { body });
        (
            number,
            said,
            without_sender(token::tokens(said, known, language)),
        )
    }));
    let is_list = lines
        .iter()
        .filter(|(.., tokens)| is_one_product(tokens))
        .count()
        > 1;
    let (mut found, mut heading) = (Vec::new(), Verbs::default());
    let (mut seen, mut refused) = (
        std::collections::HashSet::new(),
        std::collections::HashSet::new(),
    );
    for (number, said, tokens) in &lines {
        for sentence in tokens.split_inclusive(|it| matches!(it.tag, Tag::Stop | Tag::Colon)) {
            let parts = part::parts(sentence);
            let clauses = clause::clauses(&parts, heading);
            let is_plain = sentence.len() == tokens.len() && tokens.iter().all(Token::is_name);
            for clause in &clauses {
                let write = |part: &Part| clean(&name::item(said, part.name, known, language));
                if clause.verbs.has(Cue::Not) && clause::mood(clause.verbs) == Mood::Unwanted {
                    refused.extend(clause.parts.iter().map(|part| normalise(&write(part))));
                }
                found.extend(clause.wanted(is_list && is_plain).into_iter().map(|part| {
                    Found {
                        text: write(part),
                        line: *number,
                        is_last: part
                            .name
                            .last()
                            .is_some_and(|it| it.place.end == said.len()),
                        is_asked: clause::mood(clause.verbs) == Mood::Wanted,
                    }
                }));
            }
            // "We need:" holds for the lines below it, until one has a verb of its own.
            if parts.iter().any(|it| !it.before.with(it.after).is_empty()) {
                let opens = sentence.last().is_some_and(|it| it.tag == Tag::Colon);
                let last = clauses
                    .last()
                    .filter(|it| opens && !it.verbs.has(Cue::Chat));
                heading = last.map_or_else(Verbs::default, |it| it.verbs);
            }
        }
    }
    found.retain(|it| {
        let name = normalise(&it.text);
        !name.is_empty() && !refused.contains(&name) && seen.insert(name)
    });
    found
}

/// The watch's own language, unless one that every watch knows fits clearly better.
fn language_of(message: &str, own: Language) -> Language {
    let score = |language: Language| {
        let lines = line::lines(message).take(SAMPLE_LINES);
        let cues: usize = lines
            .map(|(_, line)| token::count_cues(line, language))
            .sum();
        2 * cues + if language == own { 3 } else { 0 }
    };
    (Language::everywhere()
        .chain([own])
        .max_by_key(|&it| score(it)))
    .unwrap_or(own)
}

/// A sender can be called Olive. But in "Lemons: 3" the lemons stay.
fn without_sender(mut tokens: Vec<Token>) -> Vec<Token> {
    let colon = tokens
        .iter()
        .take(SENDER_WORDS + 1)
        .position(|it| it.tag == Tag::Colon);
    if let Some(colon) = colon {
        let is_verb =
            |it: &Token| matches!(it.tag, Tag::Cue(cue) if cue.is_verb() && cue != Cue::Chat);
        let rest = &tokens[colon + 1..];
        if !rest.is_empty() && rest.iter().all(|it| it.tag == Tag::Detail) {
            tokens.remove(colon);
        } else if !tokens[..colon].iter().any(is_verb) {
            tokens.drain(..=colon);
        }
    }
    tokens
}

fn is_one_product(tokens: &[Token]) -> bool {
    tokens.iter().any(|it| it.tag == Tag::Product)
        && tokens
            .iter()
            .all(|it| it.is_name() || it.tag == Tag::Cue(Cue::Within))
}
