//! The parts of a sentence. Each has at most one name, and the verbs before and after it.

use super::token::{Tag, Token};
use crate::language::cues::Cue;

/// What stands between a part and the one before it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Joint {
    /// The start of a sentence, or a word such as "but".
    #[default]
    Turn,
    Comma,
    And,
    /// The earlier part's verb.
    Verb,
}

/// A set of cues.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct Verbs(u32);

impl Verbs {
    pub(super) fn of(cue: Cue) -> Self {
        Self(1 << cue as u32)
    }

    pub(super) fn has(self, cue: Cue) -> bool {
        self.0 & Self::of(cue).0 != 0
    }

    pub(super) fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(super) fn is_empty(self) -> bool {
        self.0 == 0
    }
}

#[derive(Default)]
pub(super) struct Part<'t, 'a> {
    pub(super) joint: Joint,
    /// Whether a comma stands before it, even with an "and" after that.
    pub(super) follows_comma: bool,
    pub(super) before: Verbs,
    pub(super) name: &'t [Token<'a>],
    pub(super) after: Verbs,
    /// Whether it has words that no list has, such as "I" or "hello", before its name.
    pub(super) is_chatty: bool,
    /// How many unknown words it has beside its name.
    pub(super) strays: usize,
    /// The names that it has beside its own, other than those that tell when or where.
    pub(super) others: Vec<&'t [Token<'a>]>,
}

impl Part<'_, '_> {
    pub(super) fn is_known(&self) -> bool {
        has_product(self.name)
    }

    /// A name whose products are all doubtful counts one more.
    pub(super) fn unknown_words(&self) -> usize {
        let mut products = self.name.iter().filter(|it| it.tag == Tag::Product);
        let is_doubtful = self.is_known() && products.all(|it| it.is_doubtful);
        self.name.iter().filter(|it| it.tag == Tag::Unknown).count() + usize::from(is_doubtful)
    }
}

fn has_product(tokens: &[Token]) -> bool {
    tokens.iter().any(|it| it.tag == Tag::Product)
}

/// The parts of one sentence.
pub(super) fn parts<'t, 'a>(tokens: &'t [Token<'a>]) -> Vec<Part<'t, 'a>> {
    let (mut parts, mut part) = (Vec::new(), Part::default());
    // A word such as "for" has come. The next name tells when, where or what for.
    let mut is_aside = false;
    // An "if" has come after a name. What follows it asks for nothing, and refuses nothing.
    let mut is_condition = false;
    let mut at = 0;
    while let Some(token) = tokens.get(at) {
        let length = name_length(&tokens[at..]);
        let (name, is_named) = (&tokens[at..at + length], !part.name.is_empty());
        at += length.max(1);
        let mut begin = |part: &mut Part<'t, 'a>, joint| {
            parts.push(std::mem::replace(
                part,
                Part {
                    joint,
                    follows_comma: joint == Joint::Comma,
                    ..Part::default()
                },
            ));
        };
        match token.tag {
            _ if is_condition
                && (token.is_name()
                    || matches!(token.tag, Tag::Cue(cue) if !matches!(cue, Cue::And | Cue::But))) =>
            {
                part.others.extend(has_product(name).then_some(name));
            }
            _ if length > 0 && is_aside && part.is_known() => {
                part.others.extend(has_product(name).then_some(name))
            }
            _ if length > 0 && is_aside => {
                // In "at Aldi two lemons" the name begins after the first word.
                at -= length - 1;
                is_aside = token.tag == Tag::Detail && token.text.starts_with(char::is_numeric);
            }
            _ if length > 0 && part.is_known() && has_product(name) => {
                // The verbs between two names go with the second, unless the first has none.
                let verbs = match part.before.is_empty() {
                    true => Verbs::default(),
                    false => std::mem::take(&mut part.after),
                };
                begin(&mut part, Joint::Verb);
                (part.before, part.name) = (verbs, name);
            }
            _ if length > 0
                && is_named
                && !has_product(name)
                && (part.is_known() || part.after.is_empty()) =>
            {
                part.strays += length;
                part.others.push(name);
            }
            _ if length > 0 => {
                part.strays += part.name.len();
                part.others.extend(is_named.then_some(part.name));
                part.before = part.before.with(std::mem::take(&mut part.after));
                part.name = name;
            }
            Tag::Cue(cue @ (Cue::And | Cue::But)) => {
                let joint = if cue == Cue::And {
                    Joint::And
                } else {
                    Joint::Turn
                };
                match is_named || !part.before.is_empty() {
                    true => begin(&mut part, joint),
                    false if part.joint != Joint::Turn => part.joint = joint,
                    false => {}
                }
                (is_aside, is_condition) = (false, false);
            }
            Tag::Cue(Cue::If) if is_named && !part.before.is_empty() => is_condition = true,
            Tag::Cue(Cue::Aside | Cue::If) => is_aside = true,
            Tag::Cue(Cue::Filler) if !is_named => (part.is_chatty, is_aside) = (true, false),
            Tag::Cue(cue) if cue.is_verb() => {
                let verbs = if is_named {
                    &mut part.after
                } else {
                    &mut part.before
                };
                *verbs = verbs.with(Verbs::of(cue));
                is_aside = false;
            }
            Tag::Cue(_) => {}
            _ => {
                begin(&mut part, Joint::Comma);
                (is_aside, is_condition) = (false, false);
            }
        }
    }
    parts.push(part);
    parts.retain(|it| !it.name.is_empty() || !it.before.is_empty());
    parts
}

/// How many of `tokens` make one name with its amount, as "half a kilo of mince" does.
fn name_length(tokens: &[Token]) -> usize {
    let is_unit = |at: usize| tokens.get(at).is_some_and(|it| it.tag == Tag::Detail);
    let mut length = 0;
    for (at, token) in tokens.iter().enumerate() {
        let previous = at.checked_sub(1).map(|before| tokens[before].tag);
        match token.tag {
            // An amount after a product starts the next name, if there is one.
            Tag::Detail | Tag::Cue(Cue::Number)
                if has_product(&tokens[..length])
                    && is_count(token)
                    && previous != Some(Tag::Cue(Cue::Within))
                    && tokens[at..]
                        .iter()
                        .take(4)
                        .take_while(|it| it.is_name() || is_count(it))
                        .any(|it| it.tag == Tag::Product) =>
            {
                break
            }
            _ if token.is_name() => length = at + 1,
            Tag::Cue(Cue::Number) if length == 0 || length < at => {}
            Tag::Cue(Cue::One) if is_unit(at + 1) && length == 0 => {}
            Tag::Cue(Cue::Within) if at > 0 => {}
            // "2 more lemons" are two lemons.
            Tag::Cue(Cue::Article) if at == 1 && is_count(&tokens[0]) => {}
            Tag::Cue(Cue::Article | Cue::One)
                if matches!(previous, Some(Tag::Cue(Cue::Within | Cue::Number))) => {}
            _ => break,
        }
        if at > MOST_WORDS {
            break;
        }
    }
    length
}

/// A longer run of words is cut into several names, which bounds the work.
const MOST_WORDS: usize = 12;

fn is_count(token: &Token) -> bool {
    token.tag == Tag::Cue(Cue::Number) || token.text.starts_with(char::is_numeric)
}
