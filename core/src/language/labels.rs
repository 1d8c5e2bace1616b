//! The words that imported files use to label things, such as the columns of a table.
//!
//! They are in the packs' `[labels]`, each spelled as [`spelled`] gives it.

use super::{text, Language};

/// A kind of label. Its number is the place of its key in `build/pack.rs`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Kind(u16);

/// Labels for the item's column that could hardly be an item themselves.
pub(crate) const ITEM: Kind = Kind(0);
/// As [`ITEM`], but they give way to those.
pub(crate) const NAME: Kind = Kind(1);
/// Labels for the item's column that could also be an item or a title.
pub(crate) const LOOSE_ITEM: Kind = Kind(2);
/// Labels for a column that holds notes, or the items if no other column does.
pub(crate) const DESCRIPTION: Kind = Kind(3);
pub(crate) const NOTE: Kind = Kind(4);
pub(crate) const CATEGORY: Kind = Kind(5);
pub(crate) const CHECKED: Kind = Kind(6);
pub(crate) const QUANTITY: Kind = Kind(7);
/// Labels for a quantity that tables of money or of readings use too.
pub(crate) const LOOSE_QUANTITY: Kind = Kind(8);
pub(crate) const UNIT: Kind = Kind(9);
pub(crate) const PRICE: Kind = Kind(10);
/// Labels of columns that a list has no place for. They show that a row is a header.
pub(crate) const OTHER: Kind = Kind(11);
/// Words that make a quantity something other than how much to buy, as in "Qty in stock".
pub(crate) const IN_STOCK: Kind = Kind(12);
/// Words that leave a label's meaning as it is, as in "Qty needed" and "Nom du produit".
pub(crate) const FILLERS: Kind = Kind(13);
/// What a cell says of an item that is ticked.
pub(crate) const YES: Kind = Kind(14);
/// What a spreadsheet saves for a tick box, ticked or not.
pub(crate) const BOX_VALUES: Kind = Kind(15);
pub(crate) const TOTALS: Kind = Kind(16);
/// What other apps call having no category.
pub(crate) const NO_CATEGORY: Kind = Kind(17);
/// Words that make a line above a table its title.
pub(crate) const TITLES: Kind = Kind(18);
/// Places that people sort a list by. Before a colon, such a word is a category and not an item.
pub(crate) const PLACES: Kind = Kind(19);
/// What a chat program puts in the place of a message that was taken back.
pub(crate) const DELETED_MESSAGES: Kind = Kind(20);
/// The heading above what a recipe needs.
pub(crate) const INGREDIENTS: Kind = Kind(21);
/// The heading above a recipe's steps.
pub(crate) const METHOD: Kind = Kind(22);
/// Labels for what a whole row costs.
pub(crate) const ROW_TOTAL: Kind = Kind(23);
/// As [`ROW_TOTAL`], but believed only where the row's price bears it out.
pub(crate) const LOOSE_ROW_TOTAL: Kind = Kind(24);
/// What says that a price is for one of the item.
pub(crate) const EACH: Kind = Kind(25);
/// Words that make the sum after them a part of the name, as in "Wine under €10".
pub(crate) const LIMITS: Kind = Kind(26);
/// Words of the line that says how many a recipe feeds.
pub(crate) const SERVINGS: Kind = Kind(27);
/// What stands in an ingredient in place of an amount: "a little".
pub const SOME: Kind = Kind(28);
/// How large a thing or a spoonful is. This and the two kinds for preparing may lack their endings.
pub const SIZES: Kind = Kind(29);
/// How something is done, which makes the next word a preparation: "finely".
pub const MANNERS: Kind = Kind(30);
/// What the cook does to an ingredient: "chopped".
pub const PREPARATIONS: Kind = Kind(31);
/// As [`PREPARATIONS`], but no product is sold so, and so the words after it name no product.
pub const CUTS: Kind = Kind(32);
/// What opens a remark on an ingredient, or a heading above some: "for", "to taste".
pub const REMARKS: Kind = Kind(33);
/// Units that can follow the product, as in "2 garlic cloves".
pub const PARTS: Kind = Kind(34);

/// `name` as these words are spelled: `Item name (required)` is `itemname`. Long text gives `""`.
pub fn spelled(name: &str) -> String {
    let mut label = normalised(name);
    label.retain(char::is_alphanumeric);
    label
}

/// The words of `name`, each spelled as by [`spelled`].
pub(crate) fn words(name: &str) -> Vec<String> {
    let name = normalised(name);
    let words = name.split(|c: char| !c.is_alphanumeric());
    (words.filter(|word| !word.is_empty()).map(str::to_owned)).collect()
}

fn normalised(name: &str) -> String {
    match name.trim_matches(text::is_blank) {
        name if name.len() > 64 => String::new(),
        name => text::normalise(name.split('(').next().unwrap_or(name)),
    }
}

/// One thing that a word is a label for. The least is the likeliest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Meaning {
    /// The words of the user's own language come before those that every watch knows.
    is_shared: bool,
    pub(crate) kind: Kind,
    /// Among the labels of its kind, which the packs give best first.
    pub(crate) place: usize,
}

/// All that `word` can mean on a watch that is set to `language`.
pub(crate) fn meanings(word: &str, language: Language) -> impl Iterator<Item = Meaning> + '_ {
    language.packs().enumerate().flat_map(move |(at, pack)| {
        pack.labels.get(word).map(move |value| Meaning {
            is_shared: pack.everywhere,
            kind: Kind(value >> 8),
            place: at << 8 | usize::from(value & 0xFF),
        })
    })
}

/// Whether `word` is a label of this kind.
pub fn has(kind: Kind, word: &str, language: Language) -> bool {
    meanings(word, language).any(|meaning| meaning.kind == kind)
}

/// As [`has`], for a word that may have an ending which the label lacks: "picad" finds "picadas".
pub fn has_stem(kind: Kind, word: &str, language: Language) -> bool {
    const ENDING: usize = 3;
    const LEAST_STEM: usize = 5;
    let ends = word.char_indices().map(|(at, _)| at).skip(LEAST_STEM);
    let stems = Vec::from_iter(ends)
        .into_iter()
        .rev()
        .take(ENDING)
        .map(|end| &word[..end]);
    [word]
        .into_iter()
        .chain(stems)
        .any(|it| has(kind, it, language))
}

#[cfg(test)]
mod tests {
    use super::*;

    const EN: Language = Language::ENGLISH;

    #[test]
    fn each_key_of_a_pack_fills_its_own_kind() {
        let kinds = [
            ITEM,
            NAME,
            LOOSE_ITEM,
            DESCRIPTION,
            NOTE,
            CATEGORY,
            CHECKED,
            QUANTITY,
            LOOSE_QUANTITY,
            UNIT,
            PRICE,
            OTHER,
            IN_STOCK,
            FILLERS,
            YES,
            BOX_VALUES,
            TOTALS,
            NO_CATEGORY,
            TITLES,
            PLACES,
            DELETED_MESSAGES,
            INGREDIENTS,
            METHOD,
            ROW_TOTAL,
            LOOSE_ROW_TOTAL,
            EACH,
            LIMITS,
        ];
        let words = "Zutat|Libellé|To buy|Beschreibung|Memo|Abteilung|Abgehakt|Qté|Amt|Einheit|\
            Unit price|Brand|Vorrat|Our|Oui|Falsch|Grand total|Uncategorised|Woche|Küche|\
            You deleted this message.|You will need|Zubereitung|Line total|Betrag|Apiece|Under";
        for (kind, word) in kinds.into_iter().zip(words.split('|')) {
            let found = Vec::from_iter(meanings(&spelled(word), EN).map(|it| it.kind));
            assert_eq!(found, [kind], "{word}");
        }
    }
}
