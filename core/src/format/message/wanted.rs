//! A whole message: its language, its senders and its sentences.

use std::collections::HashMap;

use super::clause::{self, Mood, Setting, Talk};
use super::name;
use super::part::{self, Verbs};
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
    /// What it says is not needed.
    pub unwanted: Vec<String>,
    /// Every other name in it. No reader is perfect, so the user gets to see these too.
    pub unread: Vec<String>,
    /// Whether the last of the items may have been cut short on its way from an iPhone.
    pub may_be_cut: bool,
}

/// What becomes of a name in a message.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    /// It comes first, as a "no" holds wherever else the name stands.
    Unwanted,
    Wanted,
    Unread,
}

/// A name, the number of its line, and whether it is that line's last word.
pub(super) struct Found {
    pub(super) text: String,
    pub(super) fate: Fate,
    line: usize,
    is_last: bool,
    /// Whether a verb asks for it.
    pub(super) is_asked: bool,
}

pub(crate) fn wanted(message: &str, known: Known) -> Wanted {
    let found = find(message, known);
    let last_line = line::lines(message).last().map(|(number, _)| number);
    let those = |fate| found.iter().filter(move |it| it.fate == fate);
    let texts = |fate| those(fate).map(|it| it.text.clone()).collect();
    let ends_message = (those(Fate::Wanted).next_back())
        .is_some_and(|it| it.is_last && Some(it.line) == last_line);
    Wanted {
        may_be_cut: ends_message && CUT_BYTES.contains(&message.len()),
        items: texts(Fate::Wanted),
        unwanted: texts(Fate::Unwanted),
        unread: texts(Fate::Unread),
    }
}

/// Whether `text` is more of a request than a list: it is short, has no bullets, and a verb asks
/// for most of its items.
pub(crate) fn is_request(text: &str, known: Known) -> bool {
    let lines = || line::lines(text).map(|(_, line)| line);
    if lines().count() > REQUEST_LINES || lines().any(line::is_marked) {
        return false;
    }
    let mut found = find(text, known);
    found.retain(|it| it.fate == Fate::Wanted);
    2 * found.iter().filter(|it| it.is_asked).count() > found.len()
}

pub(in crate::format) fn read(message: &str, out: &mut Collector) -> Result<(), ReadError> {
    let found = find(message, out.known);
    if found.iter().all(|it| it.fate != Fate::Wanted) {
        return Err(ReadError::AsksForNothing);
    }
    let mut lines = found.chunk_by(|a, b| a.line == b.line).peekable();
    for (number, whole) in line::lines(message) {
        let names = lines.next_if(|it| it[0].line == number).unwrap_or_default();
        let has_items = names.iter().any(|it| it.fate == Fate::Wanted);
        if !has_items {
            out.skip_line(number, whole);
        }
        for Found { text, fate, .. } in names {
            match fate {
                Fate::Wanted => out.push(number, text, None, false)?,
                Fate::Unwanted => out.skip_not_needed(text),
                Fate::Unread if has_items => out.skip_line(number, text),
                Fate::Unread => {}
            }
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
    let mut talk = (lines.iter()).fold(Talk::default(), |talk, (.., tokens)| talk.and(tokens));
    let (mut found, mut heading) = (Vec::new(), Verbs::default());
    for (number, said, tokens) in &lines {
        // A request goes on in a second sentence: "Get milk. Also eggs."
        let mut is_more = false;
        for sentence in tokens.split_inclusive(|it| matches!(it.tag, Tag::Stop | Tag::Colon)) {
            let parts = part::parts(sentence);
            let clauses = clause::clauses(&parts, heading);
            let is_plain = sentence.len() == tokens.len() && tokens.iter().all(Token::is_name);
            let write = |name: &[Token]| clean(&name::item(said, name, known, language));
            let mut note = |name: &[Token], fate, is_asked| {
                let is_last = name.last().is_some_and(|it| it.place.end == said.len());
                found.push(Found {
                    text: write(name),
                    fate,
                    line: *number,
                    is_last,
                    is_asked,
                });
            };
            let first_name = sentence
                .chunk_by(|a, b| a.is_name() && b.is_name())
                .find(|run| {
                    run.iter()
                        .any(|it| matches!(it.tag, Tag::Product | Tag::Unknown))
                });
            let opens_with_product = first_name
                .into_iter()
                .flatten()
                .any(|it| it.tag == Tag::Product);
            let sentence_talk = Talk::default().and(sentence);
            for clause in &clauses {
                let mood = clause::mood(clause.verbs);
                let wanted = clause.wanted(Setting {
                    is_listed: is_list && is_plain,
                    is_more,
                    opens_with_product,
                    message: talk,
                    sentence: sentence_talk,
                });
                for part in &clause.parts {
                    let fate = match wanted.iter().any(|it| std::ptr::eq(*it, *part)) {
                        true => Fate::Wanted,
                        false if clause::refuses(clause.verbs) => Fate::Unwanted,
                        false => Fate::Unread,
                    };
                    note(part.name, fate, mood == Mood::Wanted || is_more);
                }
                if !wanted.is_empty() {
                    // It has asked for something, so it is about shopping.
                    talk = Talk::default();
                }
                if mood != Mood::Bare {
                    is_more = !wanted.is_empty();
                }
            }
            (parts.iter().flat_map(|it| &it.others))
                .for_each(|name| note(name, Fate::Unread, false));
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
    // Each name counts once, with the first of its fates.
    let mut fates = HashMap::new();
    for it in &found {
        let fate = fates.entry(normalise(&it.text)).or_insert(it.fate);
        *fate = it.fate.min(*fate);
    }
    found.retain(|it| {
        let name = normalise(&it.text);
        it.text.contains(char::is_alphabetic)
            && fates.get(&name) == Some(&it.fate)
            && fates.remove(&name).is_some()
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
