//! The product in what an ingredient line has beside its amount.

use shopper_core::format::Known;
use shopper_core::language::builtin::Builtin;
use shopper_core::language::words::Role;
use shopper_core::language::{cues, labels};

/// The most words in a phrase such as "at room temperature".
const PHRASE_WORDS: usize = 3;

pub(super) struct Product {
    pub(super) name: String,
    /// What helps in the shop: how the thing is kept, or its variety.
    pub(super) note: Option<String>,
    /// Further products, as in "salt, pepper".
    pub(super) others: Vec<String>,
}

/// Only a line with no amount `may_be_several`. In a tin, "chopped" tells what to buy.
pub(super) fn read(
    text: &str,
    may_be_several: bool,
    is_tinned: bool,
    known: Known,
) -> Option<Product> {
    let (outside, brackets) = without_brackets(text);
    let outside = [" - ", " – ", " — ", " + ", "; ", ": "]
        .iter()
        .fold(outside, |text, sign| text.replace(sign, ", "));
    let mut pieces = Vec::from_iter(
        outside
            .split(", ")
            .map(|it| it.trim_matches([' ', ',', ';']))
            .filter(|it| !it.is_empty()),
    );
    let mut name = String::new();
    while !pieces.is_empty() {
        let found = name_in(pieces.remove(0), is_tinned, known);
        name = [name, found]
            .into_iter()
            .filter(|it| !it.is_empty())
            .collect::<Vec<_>>()
            .join(", ");
        // "Boneless, skinless chicken" has its product after the comma.
        let is_ahead = pieces
            .first()
            .is_some_and(|it| known.names_product(&name_in(it, false, known)));
        if !name.is_empty()
            && (known.names_product(&name) || name.split(' ').count() > 2 || !is_ahead)
        {
            break;
        }
    }
    name.contains(char::is_alphabetic).then_some(())?;
    let entry = |text: &str| known.entry(text, known.language());
    let is_other = |it: &&str| {
        may_be_several
            && entry(it).is_some_and(|it| matches!(it.role, Role::Product(_) | Role::Flavour(_)))
    };
    let others = Vec::from_iter(
        pieces
            .iter()
            .copied()
            .take_while(is_other)
            .map(str::to_owned),
    );
    let keeps = |it: &&str| {
        entry(it).is_some_and(|it| {
            matches!(
                it.role,
                Role::Preserved | Role::Prepared | Role::Decider(Builtin::Frozen)
            )
        })
    };
    let is_variety = |it: &&str| others.is_empty() && !it.contains(' ') && entry(it).is_some();
    let is_no_work = |it: &&str| name_in(it, false, known) == **it && !is_remark(&[it], known);
    let all = pieces.iter().copied().chain(brackets);
    let note = (all
        .filter(keeps)
        .chain(pieces.first().copied().filter(is_variety)))
    .find(is_no_work);
    Some(Product {
        name,
        note: note.map(str::to_owned),
        others,
    })
}

/// `text` without what it has in brackets, and that by itself.
fn without_brackets(text: &str) -> (String, Vec<&str>) {
    let (mut outside, mut inside, mut depth, mut start) = (String::new(), Vec::new(), 0_usize, 0);
    for (at, c) in text.char_indices() {
        match c {
            '(' | '[' => (depth, start) = (depth + 1, at + 1),
            ')' | ']' => {
                inside.extend((depth > 0).then(|| text[start..at].trim()));
                (depth, start) = (depth.saturating_sub(1), at + 1);
            }
            _ if depth == 0 => outside.push(c),
            _ => {}
        }
    }
    (outside, inside)
}

/// The words of `piece` that name what is bought.
fn name_in(piece: &str, is_tinned: bool, known: Known) -> String {
    let language = known.language();
    let words = Vec::from_iter(piece.split_whitespace());
    let is = |kind, at: usize| {
        words
            .get(at)
            .is_some_and(|it| labels::has_stem(kind, &labels::spelled(it), language))
    };
    // "Petits pois" and "minced beef" are sold so.
    let is_sold_so = |at: usize| {
        let phrases = [(at, 2), (at, 3), (at.wrapping_sub(1), 2)]
            .map(|(start, length)| words.get(start..start.saturating_add(length)));
        let mut entries = phrases
            .into_iter()
            .flatten()
            .filter_map(|it| known.entry(&it.join(" "), language));
        entries.any(|it| it.is_product() && it.name.contains([' ', '-']))
    };
    let (mut kept, mut has_product, mut follows_manner) = (Vec::<&str>::new(), false, false);
    for (at, &word) in words.iter().enumerate() {
        let is_manner = labels::has(labels::MANNERS, &labels::spelled(word), language);
        let is_product = known
            .entry(word, language)
            .is_some_and(|it| it.is_product());
        let is_work = is(labels::PREPARATIONS, at) || is(labels::CUTS, at);
        let is_last = at + 1 == words.len();
        let is_done = std::mem::replace(&mut follows_manner, is_manner)
            && (is_work || !(is_product || is_last));
        let is_dropped = is_done
            || ((is_manner || is(labels::SIZES, at) || (is_work && !is_tinned)) && !is_sold_so(at));
        let opens_remark =
            is_remark(&words[at..], known) && !is_sold_so(at) && (at > 0 || !is_product);
        let opens_work = is_dropped
            && !is(labels::SIZES, at)
            && (has_product || (!kept.is_empty() && is(labels::CUTS, at)));
        // "Yeast or 5 g of sourdough" goes on with something else.
        let opens_other =
            has_product && word.starts_with(char::is_numeric) && is_joint(words[at - 1], known);
        if opens_remark || opens_work || opens_other {
            break;
        } else if !(is_dropped || (kept.is_empty() && at > 0 && is_joint(word, known))) {
            kept.push(word);
            has_product |= is_product;
        }
    }
    while kept.len() > 1
        && kept
            .last()
            .is_some_and(|it| is_joint(it, known) && *it != "%")
    {
        kept.pop();
    }
    kept.join(" ").trim_end_matches(['.', ':', '!']).to_owned()
}

/// Whether `word` only links others, as "and", "or" and "of" do.
fn is_joint(word: &str, known: Known) -> bool {
    cues::is_joint(word, known.language())
}

fn is_remark(words: &[&str], known: Known) -> bool {
    let mut phrases =
        (1..=PHRASE_WORDS.min(words.len())).map(|count| labels::spelled(&words[..count].concat()));
    phrases.any(|it| labels::has(labels::REMARKS, &it, known.language()))
}
