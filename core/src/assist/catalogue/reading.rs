//! Choosing a category from the words that one catalogue knows in a name.

use super::index::Token;
use super::words::Catalogue;
use crate::language::builtin::Builtin;
use crate::language::grammar::Head;
use crate::language::words::{Role, Word};

/// What one catalogue makes of a name.
#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub(super) category: Option<Builtin>,
    /// How many of the name's letters are in words that it knows.
    pub(super) known: usize,
    /// The rank of the word that decided.
    pub(super) rank: u8,
}

/// A catalogue word that was found in a name.
struct Found {
    rank: u8,
    role: Role,
    /// How many links and breaks stand before it.
    clause: usize,
}

/// How good a claim a word has to be the product. Less is better, and the first field counts most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Claim {
    /// As `weakness`, with products and flavours equal: either one beats a hint in any clause.
    kind: u8,
    clause: usize,
    /// 0 for a product, 1 for a flavour, 2 for a hint, and 3 for what only describes a brand.
    weakness: u8,
    /// How far the word is from the end of the name where its language puts the product.
    place: usize,
}

/// What a catalogue finds in a name.
struct Findings {
    words: Vec<Found>,
    /// How many letters they cover.
    known: usize,
    /// How many words of the name, numbers and remarks aside, mean nothing to it.
    strangers: usize,
}

/// No word of a language is longer, so a longer one is not taken apart.
const LONGEST_COMPOUND: usize = 40;

/// Shorter words are often one letter from another real word.
const SHORTEST_MISSPELLING: usize = 7;

/// With this many unknown words beside it, a fruit is more often a flavour than the product.
const STRANGERS_FOR_DOUBT: usize = 2;

impl Catalogue {
    pub(super) fn read(&self, tokens: &[Token]) -> Reading {
        let Findings {
            words: found,
            known,
            strangers,
        } = self.find(tokens);
        let head = self.head(&found);
        let has = |role| found.iter().any(|it| it.role == role);
        let decided = found.iter().filter_map(|it| match it.role {
            Role::Decider(category) => Some(category),
            _ => None,
        });
        let named = head.and_then(|it| it.role.category());
        // Of two deciders the later aisle wins: frozen dog food is with the dog food.
        let category = decided.max().or(match named {
            Some(Builtin::Produce | Builtin::Meat | Builtin::Frozen) if has(Role::Preserved) => {
                Some(Builtin::Pantry)
            }
            Some(Builtin::Produce | Builtin::Frozen) if has(Role::Prepared) => {
                Some(Builtin::Pantry)
            }
            Some(Builtin::Produce) if strangers >= STRANGERS_FOR_DOUBT => None,
            None if head.is_none() && (has(Role::Preserved) || has(Role::Prepared)) => {
                Some(Builtin::Pantry)
            }
            named => named,
        });
        Reading {
            category,
            known,
            rank: head.map_or(u8::MAX, |it| it.rank),
        }
    }

    /// Whether every one of `tokens` is about how a thing is kept, or links such words.
    pub(super) fn tells_keeping(&self, tokens: &[Token]) -> bool {
        let Findings {
            words, strangers, ..
        } = self.find(tokens);
        let keeps = |role| {
            matches!(
                role,
                Role::Decider(Builtin::Frozen) | Role::Preserved | Role::Prepared
            )
        };
        let mut roles = words
            .iter()
            .map(|it| it.role)
            .filter(|it| *it != Role::Link)
            .peekable();
        strangers == 0 && roles.peek().is_some() && roles.all(keeps)
    }

    /// The category of the products that are one slip of the finger from `word`, if they agree.
    pub(super) fn misspelt(&self, word: &str) -> Option<Builtin> {
        if word.chars().count() < SHORTEST_MISSPELLING || self.index().word(word).is_some() {
            return None;
        }
        let close = |it: &Word| one_slip_apart(singular(it.normalised), singular(word));
        let mut categories = self.words().all().filter(close).map(|it| match it.role {
            Role::Product(category) | Role::Flavour(category) => Some(category),
            _ => None,
        });
        let first = categories.next()?;
        first.filter(|_| categories.all(|other| other == first))
    }

    /// The word that names the product.
    fn head<'a>(&self, found: &'a [Found]) -> Option<&'a Found> {
        let branded = found.iter().any(|it| matches!(it.role, Role::Brand(_)));
        let candidates = found.iter().enumerate().filter_map(|(at, it)| {
            let weakness = match it.role {
                Role::Flavour(_) | Role::Product(Builtin::Produce) if branded => 3,
                Role::Product(_) | Role::Other => 0,
                // A flavour that comes first is the product: "fromage tartiflette".
                Role::Flavour(_) => u8::from(self.grammar().head != Head::First),
                Role::Hint(_) | Role::Brand(_) => 2,
                _ => return None,
            };
            let place = match self.grammar().head {
                Head::First | Head::Either => at,
                Head::Last => found.len() - at,
            };
            let claim = Claim {
                kind: weakness.max(1),
                clause: it.clause,
                weakness,
                place,
            };
            Some((claim, it))
        });
        candidates.min_by_key(|&(claim, _)| claim).map(|(_, it)| it)
    }

    /// The known words among `tokens`, in order.
    fn find(&self, tokens: &[Token]) -> Findings {
        let mut found = Vec::new();
        let (mut known, mut strangers) = (0, 0);
        let (mut clause, mut covered, mut is_remark) = (0, 0, false);
        for (at, token) in tokens.iter().enumerate() {
            let known_before = known;
            clause += usize::from(token.after_break && at >= covered);
            let mut push = |entry: usize| {
                let Word { rank, role, .. } = self.words().get(entry);
                clause += usize::from(role == Role::Link);
                found.push(Found { rank, role, clause });
            };
            match self.index().phrase(&tokens[at..]) {
                // Phrases may overlap: "sour cream cheese" has "sour cream" and "cream cheese".
                Some((entry, length)) if at + length > covered => {
                    push(entry);
                    let new = &tokens[at.max(covered)..at + length];
                    known += new.iter().map(|it| it.text.len()).sum::<usize>();
                    covered = at + length;
                }
                None if at >= covered && self.grammar().compounds => {
                    for (entry, letters) in self.compound(token.text).into_iter().flatten() {
                        push(entry);
                        known += letters;
                    }
                }
                _ => {}
            }
            // What follows a comma only describes the product: "pears, peeled and cored".
            is_remark |= token.after_break && !found.is_empty();
            let is_strange = known == known_before && at >= covered && !token.is_number();
            strangers += usize::from(is_strange && !is_remark);
        }
        Findings {
            words: found,
            known,
            strangers,
        }
    }

    /// The entries for the start and the end of a compound, each with its length.
    pub(super) fn compound(&self, word: &str) -> [Option<(usize, usize)>; 2] {
        if word.len() > LONGEST_COMPOUND || !word.is_ascii() || self.grammar().is_adjective(word) {
            return [None, None];
        }
        let entry = |part: &str| {
            let at = self.index().word(part)?;
            (self.words().get(at).role != Role::Link).then_some((at, part.len()))
        };
        for cut in 2..word.len().saturating_sub(1) {
            let (start, end) = word.split_at(cut);
            let Some(last) = entry(end) else { continue };
            // The start may be a compound too: "Traubenkern" in "Traubenkernöl".
            let inner = || (3..cut.saturating_sub(3)).find_map(|at| entry(&start[at..]));
            let first = entry(start).or_else(inner);
            // Short words end many others by chance: "Preis" is no kind of "Reis".
            if first.is_some() || (end.len() >= 4 && cut >= 3) {
                return [first, Some(last)];
            }
        }
        // With an unknown noun, only a start such as "Tiefkühl" or "Puten" tells the aisle.
        let first = (4..word.len()).rev().find_map(|cut| entry(&word[..cut]));
        let tells = |&(at, _): &(usize, usize)| {
            matches!(
                self.words().get(at).role,
                Role::Decider(_)
                    | Role::Flavour(Builtin::Meat)
                    | Role::Hint(_)
                    | Role::Brand(_)
                    | Role::Product(Builtin::Meat | Builtin::Household)
            )
        };
        [first.filter(tells), None]
    }
}

fn singular(word: &str) -> &str {
    word.strip_suffix('s').unwrap_or(word)
}

/// Whether at most one letter, not the first, is added, dropped, changed or swapped with the next.
fn one_slip_apart(a: &str, b: &str) -> bool {
    a.chars().next() == b.chars().next()
        && a.chars().count().abs_diff(b.chars().count()) <= 1
        && strsim::osa_distance(a, b) <= 1
}
