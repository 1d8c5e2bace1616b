//! Which of a sentence's names are asked for.

use super::part::{Joint, Part, Verbs};
use super::token::Tag;
use crate::language::cues::Cue;

/// An unknown name with more words is something else that the sender has to say.
const UNKNOWN_WORDS: usize = 3;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Mood {
    Wanted,
    Unwanted,
    /// No verb tells, as in a bare list.
    Bare,
}

/// Parts that share their verbs.
pub(super) struct Clause<'p, 't, 'a> {
    pub(super) verbs: Verbs,
    pub(super) parts: Vec<&'p Part<'t, 'a>>,
    is_closed: bool,
}

pub(super) fn mood(verbs: Verbs) -> Mood {
    let has = |cue| verbs.has(cue);
    let asks = has(Cue::Buy) || has(Cue::Ask);
    let is_wanted = match () {
        () if verbs.is_empty() || verbs == Verbs::of(Cue::Left) => return Mood::Bare,
        () if has(Cue::Forget) => !has(Cue::Chat),
        () if has(Cue::Done) || has(Cue::Chat) => false,
        // "We have no milk" and "no milk left" ask for it, and "don't get milk" does not.
        () if has(Cue::Not) => !asks && (has(Cue::Have) || has(Cue::Left) || has(Cue::Lack)),
        () => asks || has(Cue::Lack),
    };
    if is_wanted {
        Mood::Wanted
    } else {
        Mood::Unwanted
    }
}

/// `opening` has the verbs of a heading such as "Please buy:" above the sentence.
pub(super) fn clauses<'p, 't, 'a>(
    parts: &'p [Part<'t, 'a>],
    opening: Verbs,
) -> Vec<Clause<'p, 't, 'a>> {
    let new = |verbs| Clause {
        verbs,
        parts: Vec::new(),
        is_closed: false,
    };
    let (mut done, mut open) = (Vec::new(), new(opening));
    let not = Verbs::of(Cue::Not);
    // The verbs that go on after a "no milk" in the middle of a list.
    let mut suspended = None;
    for part in parts {
        let is_more_lack =
            open.verbs.has(Cue::Not) && open.verbs.has(Cue::Have) && part.joint != Joint::Turn;
        let speaks_for_itself = part.joint != Joint::And
            && !part.after.is_empty()
            && (mood(part.after) == Mood::Unwanted || open.verbs.has(Cue::Chat));
        let verbs = if part.before == not && is_more_lack {
            None
        } else if !part.before.is_empty() {
            suspended = (part.before == not && !part.name.is_empty()).then_some(open.verbs);
            Some(part.before)
        } else if speaks_for_itself || (part.joint == Joint::Turn && !open.parts.is_empty()) {
            Some(Verbs::default())
        } else if part.joint == Joint::Comma && (suspended.is_some() || open.is_closed) {
            Some(suspended.take().unwrap_or_default())
        } else if part.joint == Joint::Comma
            && open.parts.is_empty()
            && mood(open.verbs) == Mood::Unwanted
        {
            Some(Verbs::default())
        } else {
            None
        };
        if let Some(verbs) = verbs {
            done.push(std::mem::replace(&mut open, new(verbs)));
        }
        if !part.name.is_empty() {
            open.parts.push(part);
            open.verbs = open.verbs.with(part.after);
            open.is_closed = mood(part.after) != Mood::Bare && mood(open.verbs) == Mood::Unwanted;
        }
    }
    done.push(open);
    done.retain(|clause| !clause.parts.is_empty() || !clause.verbs.is_empty());
    done
}

impl<'p, 't, 'a> Clause<'p, 't, 'a> {
    /// The parts that name things to buy. `is_listed` says that the lines around are such things.
    pub(super) fn wanted(&self, is_listed: bool) -> Vec<&'p Part<'t, 'a>> {
        let mood = mood(self.verbs);
        let known = self.parts.iter().filter(|it| it.is_known()).count();
        let fits = |&(at, part): &(usize, &&Part)| match (mood, part.is_known()) {
            (Mood::Unwanted, _) => false,
            (Mood::Wanted, true) => part.unknown_words() <= UNKNOWN_WORDS,
            // With no verb, only a plain name tells a request from talk about food.
            (Mood::Bare, true) => {
                let is_list = known > 1 || is_listed || has_amount(part);
                part.strays == 0 && part.unknown_words() <= usize::from(is_list)
            }
            (_, false) => self.is_among_things(at, known, is_listed),
        };
        (self.parts.iter().enumerate().filter(fits).map(|it| *it.1)).collect()
    }

    /// Whether the name at `at`, which no catalogue knows, is something to buy all the same.
    fn is_among_things(&self, at: usize, known: usize, is_listed: bool) -> bool {
        let (part, next) = (self.parts[at], self.parts.get(at + 1));
        let follows_verb = !part.before.is_empty();
        let is_name = (1..=UNKNOWN_WORDS).contains(&part.unknown_words())
            && (part.strays == 0 && !part.is_chatty || follows_verb);
        let is_joined = part.joint == Joint::And || next.is_some_and(|it| it.joint == Joint::And);
        let is_inside = next.is_some() && (at > 0 || follows_verb);
        let is_bought = (self.verbs.has(Cue::Buy) && self.parts.len() == 1 && part.name.len() == 1)
            || (mood(self.verbs) == Mood::Wanted && has_unit(part));
        is_name
            && (is_bought
                || is_listed
                || (known > 0 && (is_joined || is_inside))
                || (known > 1 && part.name.len() <= 2))
    }
}

fn has_amount(part: &Part) -> bool {
    matches!(part.name[0].tag, Tag::Cue(_)) || part.name[0].text.starts_with(char::is_numeric)
}

fn has_unit(part: &Part) -> bool {
    has_amount(part) && part.name.len() > 2 && part.name[1].tag == Tag::Detail
}
