//! Reading a file of `core/data/`. Its format is in `docs/catalogue.md`.

use crate::language::builtin::Builtin;
use crate::language::text::{normalise, spell_umlauts};

/// The rank of the least common words that are suggested.
pub(crate) const RAREST: u8 = 5;

/// What a word says about the item whose name it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// It names a product.
    Product(Builtin),
    /// It names a product, or the flavour of another: "strawberry".
    Flavour(Builtin),
    /// It counts only if no product is named: "fillets".
    Hint(Builtin),
    /// A hint that also makes a fruit or a flavour describe it: "Twinings lemon".
    Brand(Builtin),
    /// It settles the category wherever it stands: "frozen", "dog".
    Decider(Builtin),
    /// It moves fresh food to the pantry: "canned".
    Preserved,
    /// It moves fruit and vegetables to the pantry, but not meat: "ground", "dried".
    Prepared,
    /// What follows it only describes the product: "with".
    Link,
    /// It says nothing: "organic".
    Filler,
    /// It names something that has no category here: "book".
    Other,
}

impl Role {
    pub(crate) fn category(self) -> Option<Builtin> {
        match self {
            Self::Product(it) | Self::Flavour(it) | Self::Decider(it) => Some(it),
            Self::Hint(it) | Self::Brand(it) => Some(it),
            _ => None,
        }
    }
}

/// A line of a data file.
#[derive(Debug)]
pub(crate) struct Word {
    pub(crate) name: &'static str,
    pub(crate) normalised: Box<str>,
    /// Normalised with its umlauts spelled out, if it has any.
    pub(crate) spelled: Option<Box<str>>,
    /// 1 for the commonest. Above [`RAREST`] if it is never suggested.
    pub(crate) rank: u8,
    /// Its place among the words of its section and rank, which breaks ties.
    place: u16,
    pub(crate) role: Role,
}

/// The words of a data file, commonest first. A line that is not in form gives an `Err` with it.
pub(crate) fn parse(file: &'static str) -> Result<Vec<Word>, &'static str> {
    let mut words = Vec::with_capacity(file.lines().count());
    let mut section = "";
    let mut category = None;
    // How many words of each rank this section has had.
    let mut places = [0_u16; RAREST as usize + 2];
    for line in file.lines() {
        if line.is_empty() || line.starts_with('#') {
            continue;
        }
        if let Some(name) = line.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
            section = name;
            category = Builtin::ALL.into_iter().find(|it| it.key() == name);
            places.fill(0);
            continue;
        }
        let (name, rank, role) = read_line(line, section, category).ok_or(line)?;
        places[usize::from(rank)] += 1;
        let word = Word {
            name,
            normalised: normalise(name).into(),
            spelled: spell_umlauts(name).map(Box::from),
            rank,
            place: places[usize::from(rank)],
            role,
        };
        words.push(word);
    }
    words.sort_by_key(|word| (word.rank, word.place));
    Ok(words)
}

fn read_line<'a>(
    line: &'a str,
    section: &str,
    category: Option<Builtin>,
) -> Option<(&'a str, u8, Role)> {
    let Some(category) = category else {
        let role = match section {
            "preserved" => Role::Preserved,
            "prepared" => Role::Prepared,
            "links" => Role::Link,
            "fillers" => Role::Filler,
            "other" => Role::Other,
            _ => return None,
        };
        return Some((line, RAREST + 1, role));
    };
    let (marks, name) = line.split_once(' ')?;
    let (rank, mark) = marks.split_at_checked(1)?;
    let rank = match rank {
        "-" => RAREST + 1,
        _ => rank.parse().ok().filter(|n| (1..=RAREST).contains(n))?,
    };
    let role = match mark {
        "" => Role::Product(category),
        "~" => Role::Flavour(category),
        "?" => Role::Hint(category),
        "@" => Role::Brand(category),
        "!" => Role::Decider(category),
        _ => return None,
    };
    Some((name, rank, role))
}
