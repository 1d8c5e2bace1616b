//! Which of a sentence's names are asked for.

use super::part::{Joint, Part, Verbs};
use super::token::{Tag, Token};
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
    let asks = has(Cue::Buy) || has(Cue::List) || has(Cue::Ask);
    let is_wanted = match () {
        () if verbs.is_empty() || verbs == Verbs::of(Cue::Left) => return Mood::Bare,
        () if has(Cue::Remove) => false,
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

/// Whether these verbs say that a thing is not needed, as "don't get", "I bought" and "cross off" do.
pub(super) fn refuses(verbs: Verbs) -> bool {
    let says_so = [Cue::Remove, Cue::Not, Cue::Done]
        .iter()
        .any(|&cue| verbs.has(cue));
    says_so && !verbs.has(Cue::Chat) && mood(verbs) == Mood::Unwanted
}

/// How much of a message or a sentence is about other things than shopping.
#[derive(Clone, Copy, Default)]
pub(super) struct Talk {
    /// How many names have a product in them.
    products: usize,
    /// How many unknown words stand outside those names, leaving out the "Aldi" of "from Aldi".
    unknown: usize,
}

impl Talk {
    pub(super) fn and(mut self, tokens: &[Token]) -> Self {
        let mut is_aside = false;
        for run in tokens.chunk_by(|a, b| a.is_name() && b.is_name()) {
            let count = |tag| run.iter().filter(|it| it.tag == tag).count();
            match count(Tag::Product) {
                0 => self.unknown += count(Tag::Unknown).saturating_sub(is_aside.into()),
                _ => self.products += 1,
            }
            is_aside = run[0].tag == Tag::Cue(Cue::Aside)
                || (is_aside && run[0].tag == Tag::Cue(Cue::Article));
        }
        self
    }

    /// Whether it has more than this many unknown words for each product.
    fn is_over(self, share: usize) -> bool {
        self.unknown > share * self.products
    }
}

/// What stands around a clause.
#[derive(Clone, Copy)]
pub(super) struct Setting {
    /// Whether the lines around are things to buy.
    pub(super) is_listed: bool,
    /// Whether it follows a request.
    pub(super) is_more: bool,
    /// Whether the first name in its sentence is a product, so that nothing else is its subject.
    pub(super) opens_with_product: bool,
    pub(super) message: Talk,
    pub(super) sentence: Talk,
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
        let is_said = open.parts.last().is_some_and(|it| !it.after.is_empty());
        let speaks_for_itself = (part.joint != Joint::And
            || (is_said && part.after.has(Cue::Remove)))
            && !part.after.is_empty()
            && (mood(part.after) == Mood::Unwanted || open.verbs.has(Cue::Chat));
        let verbs = if part.before == not && is_more_lack {
            None
        } else if !part.before.is_empty() {
            suspended = (part.before == not && !part.name.is_empty()).then_some(open.verbs);
            Some(part.before)
        } else if speaks_for_itself || (part.joint == Joint::Turn && !open.parts.is_empty()) {
            Some(Verbs::default())
        } else if part.joint == Joint::Comma
            && part.is_chatty
            && refuses(open.verbs)
            && suspended.is_none()
        {
            // "Don't buy ham, just cheddar."
            Some(Verbs::default())
        } else if (part.follows_comma && suspended.is_some())
            || (part.joint == Joint::Comma && open.is_closed)
        {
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
    /// The parts that name things to buy.
    pub(super) fn wanted(&self, setting: Setting) -> Vec<&'p Part<'t, 'a>> {
        let Setting {
            is_listed,
            is_more,
            message,
            sentence,
            ..
        } = setting;
        let mood = mood(self.verbs);
        let known = self.parts.iter().filter(|it| it.is_known()).count();
        let is_list = known > 1 || is_listed || is_more;
        let is_order = self.parts.first().is_some_and(|it| !it.before.is_empty());
        let known_fits = |part: &Part| match mood {
            Mood::Unwanted => false,
            Mood::Wanted
                if self.verbs.has(Cue::List) || is_more || is_listed || message.unknown == 0 =>
            {
                part.unknown_words() <= UNKNOWN_WORDS
            }
            // Many words are also products, and "get" and "take" have many uses. So the more else a
            // message says, the plainer its request must be.
            Mood::Wanted => {
                let is_talk = sentence.is_over(1)
                    || (message.is_over(4) && (sentence.unknown > 0 || !is_order));
                let unknown = usize::from(!is_talk && (is_list || !message.is_over(1)));
                part.unknown_words() <= unknown + usize::from(has_unit(part))
                    && (!is_talk || (is_order && setting.opens_with_product))
            }
            // With no verb, only a plain name tells a request from talk about food.
            Mood::Bare => {
                let is_list = is_list || has_amount(part);
                let is_talk = !is_listed && !is_more && message.is_over(is_list.into());
                !is_talk && part.strays == 0 && part.unknown_words() <= usize::from(is_list)
            }
        };
        let taken = self
            .parts
            .iter()
            .filter(|it| it.is_known() && known_fits(it))
            .count();
        let fits = |&(at, part): &(usize, &&Part)| match part.is_known() {
            true => known_fits(part),
            false => mood != Mood::Unwanted && self.is_among_things(at, taken, setting),
        };
        (self.parts.iter().enumerate().filter(fits).map(|it| *it.1)).collect()
    }

    /// Whether the name at `at`, which no catalogue knows, is something to buy all the same, in a
    /// clause that asks for `known` other things.
    fn is_among_things(&self, at: usize, known: usize, setting: Setting) -> bool {
        let (part, next) = (self.parts[at], self.parts.get(at + 1));
        let follows_verb = !part.before.is_empty();
        let is_name = (1..=UNKNOWN_WORDS).contains(&part.unknown_words())
            && (part.strays == 0 && !part.is_chatty || follows_verb);
        let is_joined = part.joint == Joint::And || next.is_some_and(|it| it.joint == Joint::And);
        let is_inside = next.is_some() && (at > 0 || follows_verb);
        let is_bought = (self.verbs.has(Cue::Buy) && self.parts.len() == 1 && part.name.len() == 1)
            || (mood(self.verbs) == Mood::Wanted && has_unit(part));
        is_name
            && ((is_bought && setting.message.unknown <= part.unknown_words())
                || (self.verbs.has(Cue::List)
                    && (follows_verb || part.joint == Joint::And || self.parts.len() == 1))
                || setting.is_listed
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
