//! A pack's words, which `build/words.rs` has packed from a file of `core/data/`.

use std::iter::repeat_n;
use std::sync::OnceLock;

use crate::language::builtin::Builtin;
use crate::language::text::normalise;

/// The rank of the least common words that are suggested.
pub(crate) const RAREST: u8 = 5;

/// What a word says about the item whose name it is in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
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
    fn numbered(number: u8) -> Self {
        const MARKED: [fn(Builtin) -> Role; 5] = [
            Role::Product,
            Role::Flavour,
            Role::Hint,
            Role::Brand,
            Role::Decider,
        ];
        const BARE: [Role; 5] = [
            Role::Preserved,
            Role::Prepared,
            Role::Link,
            Role::Filler,
            Role::Other,
        ];
        let (category, mark) = (usize::from(number / 5), usize::from(number % 5));
        (Builtin::ALL.get(category)).map_or(BARE[mark], |&it| MARKED[mark](it))
    }

    pub(crate) fn category(self) -> Option<Builtin> {
        match self {
            Self::Product(it) | Self::Flavour(it) | Self::Decider(it) => Some(it),
            Self::Hint(it) | Self::Brand(it) => Some(it),
            _ => None,
        }
    }
}

/// A line of a data file.
#[derive(Clone, Copy, Debug)]
pub struct Word {
    pub name: &'static str,
    pub(crate) normalised: &'static str,
    /// 1 for the commonest. Above [`RAREST`] if it is never suggested.
    pub(crate) rank: u8,
    pub role: Role,
}

impl Word {
    /// Whether it names something to buy by itself, as "nappies" does and "frozen" does not.
    pub fn is_product(self) -> bool {
        match self.role {
            Role::Decider(_) => self.rank <= RAREST,
            role => role.category().is_some(),
        }
    }
}

/// The words of one language, commonest first. They are unpacked when they are first needed.
pub(crate) struct WordList {
    /// Up to 256 pieces of text, with tabs between them.
    pieces: &'static str,
    /// The numbers of the pieces that spell the names, one to a line.
    codes: &'static [u8],
    roles: &'static [u8],
    /// How many words have each rank.
    counts: [usize; RAREST as usize + 1],
    unpacked: OnceLock<Unpacked>,
}

struct Unpacked {
    /// Each name, followed by its normalised form.
    text: String,
    entries: Vec<Stored>,
}

/// A [`Word`] in a third of the room.
struct Stored {
    start: u32,
    name_bytes: u8,
    normalised_bytes: u16,
    rank: u8,
    role: Role,
}

impl WordList {
    pub(super) const fn new(
        pieces: &'static str,
        codes: &'static [u8],
        roles: &'static [u8],
        counts: [usize; RAREST as usize + 1],
    ) -> Self {
        Self {
            pieces,
            codes,
            roles,
            counts,
            unpacked: OnceLock::new(),
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.roles.is_empty()
    }

    pub(crate) fn all(&'static self) -> impl ExactSizeIterator<Item = Word> {
        let unpacked = self.unpacked();
        unpacked.entries.iter().map(|entry| unpacked.word(entry))
    }

    /// The word at this place in [`WordList::all`].
    pub(crate) fn get(&'static self, at: usize) -> Word {
        let unpacked = self.unpacked();
        unpacked.word(&unpacked.entries[at])
    }

    fn unpacked(&self) -> &Unpacked {
        self.unpacked.get_or_init(|| {
            let pieces = Vec::from_iter(self.pieces.split('\t'));
            let names: String =
                (self.codes.iter().map(|&code| pieces[usize::from(code)])).collect();
            let ranks = (1..)
                .zip(self.counts)
                .flat_map(|(rank, count)| repeat_n(rank, count));
            let mut text = String::with_capacity(2 * names.len());
            let mut entries = Vec::with_capacity(self.roles.len());
            for ((name, rank), &role) in names.lines().zip(ranks).zip(self.roles) {
                let normalised = normalise(name);
                entries.push(Stored {
                    start: text.len() as u32,
                    name_bytes: name.len() as u8,
                    normalised_bytes: normalised.len() as u16,
                    rank,
                    role: Role::numbered(role),
                });
                text.extend([name, &normalised]);
            }
            text.shrink_to_fit();
            Unpacked { text, entries }
        })
    }
}

impl Unpacked {
    fn word(&'static self, entry: &Stored) -> Word {
        let (name, rest) = self.text[entry.start as usize..].split_at(entry.name_bytes.into());
        Word {
            name,
            normalised: &rest[..entry.normalised_bytes.into()],
            rank: entry.rank,
            role: entry.role,
        }
    }
}
