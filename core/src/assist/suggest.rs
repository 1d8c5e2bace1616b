//! What to offer while an item is being added.

use super::catalogue::search::Place;
use super::catalogue::Catalogue;
use crate::assist::history::{Added, History};
use crate::item::amount;
use crate::item::same;
use crate::language::text::{clean, may_spell_umlaut, normalise, spell_umlauts};
use crate::language::words::Word;
use crate::Language;

/// How many suggestions the watch shows for typed text.
pub(crate) const SHOWN: usize = 4;

/// An item that one tap adds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Suggestion {
    pub(crate) text: String,
    /// Whether it comes from the history, and so can be forgotten.
    pub(crate) remembered: bool,
}

/// Completions of `typed`, best first: from the history, then the catalogue. An amount is kept.
pub(crate) fn suggest(
    history: &History,
    language: Language,
    typed: &str,
    now: u64,
    limit: usize,
) -> Vec<Suggestion> {
    let typed = clean(typed);
    let name = amount::split(&typed).name;
    let mut found = complete(history, language, name, now, limit);
    for suggestion in &mut found {
        suggestion.text = amount::with_name(&typed, &suggestion.text);
    }
    if found.is_empty() && name != typed {
        // The number was the start of a name, as in "5 sp".
        return complete(history, language, &typed, now, limit);
    }
    found
}

/// What the user adds most often and most recently, then what most people do, less what is
/// `on_list`.
pub(crate) fn usual(
    history: &History,
    language: Language,
    now: u64,
    on_list: &dyn Fn(&str) -> bool,
    limit: usize,
) -> Vec<Suggestion> {
    let remembered = history.ranked(now, |_| true);
    let remembered = remembered.iter().map(Candidate::remembered);
    let common = std::iter::once(language)
        .flat_map(|language| Catalogue::of(language).commonest())
        .map(Candidate::common);
    // Twins are dropped first: with the user's "Banana" on the list, "Bananas" is not offered.
    distinct(remembered.chain(common))
        .filter(|suggestion| !on_list(&suggestion.text))
        .take(limit)
        .collect()
}

fn complete(
    history: &History,
    language: Language,
    letters: &str,
    now: u64,
    limit: usize,
) -> Vec<Suggestion> {
    let typed = normalise(letters);
    if typed.is_empty() {
        return Vec::new();
    }
    let may_spell_umlaut = may_spell_umlaut(&typed);
    let place = |name: &str, normalised: &str| {
        let spelled = || spell_umlauts(name);
        Place::of(&typed, normalised)
            .or_else(|| Place::of(&typed, &may_spell_umlaut.then(spelled)??))
    };
    let (starting, inside): (Vec<_>, Vec<_>) = history
        .ranked(now, |it| place(it.name, it.normalised).is_some())
        .into_iter()
        .partition(|it| place(it.name, it.normalised) < Some(Place::End));
    // A letter or two are inside most names, which would crowd out those that start with them.
    let (early, late) = match typed.chars().count() {
        1 => (Vec::new(), inside),
        2 => inside
            .into_iter()
            .partition(|it| place(it.name, it.normalised) == Some(Place::End)),
        _ => (inside, Vec::new()),
    };
    let first = starting.iter().chain(&early);
    let catalogue = Catalogue::of(language).search(letters).map(|word| {
        match late
            .iter()
            .find(|it| Candidate::remembered(it).is_one_with(&Candidate::common(word)))
        {
            Some(it) => Candidate::remembered(it),
            None => Candidate::common(word),
        }
    });
    let candidates = (first.map(Candidate::remembered))
        .chain(catalogue)
        .chain(late.iter().map(Candidate::remembered));
    distinct(candidates).take(limit).collect()
}

/// A name that may be offered.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    name: &'a str,
    normalised: &'a str,
    remembered: bool,
}

impl<'a> Candidate<'a> {
    fn remembered(added: &Added<'a>) -> Self {
        Self {
            name: added.name,
            normalised: added.normalised,
            remembered: true,
        }
    }

    fn is_one_with(&self, other: &Self) -> bool {
        same::may_be_alike(self.normalised, other.normalised)
            && same::are_one(self.name, other.name)
    }

    fn common(word: Word) -> Self {
        Self {
            name: word.name,
            normalised: word.normalised,
            remembered: false,
        }
    }
}

/// Leaves out a name that has come before, in the singular or the plural.
fn distinct<'a>(
    candidates: impl Iterator<Item = Candidate<'a>> + 'a,
) -> impl Iterator<Item = Suggestion> + 'a {
    let mut seen: Vec<Candidate> = Vec::new();
    candidates.filter_map(move |candidate| {
        if seen.iter().any(|other| other.is_one_with(&candidate)) {
            return None;
        }
        seen.push(candidate);
        Some(Suggestion {
            text: candidate.name.to_owned(),
            remembered: candidate.remembered,
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn history_of(texts: &[&str]) -> History {
        let mut history = History::default();
        texts.iter().for_each(|text| history.record(text, 0));
        history
    }

    fn offered(added: &[&str], code: &str, typed: &str) -> Vec<String> {
        let language = Language::from_locale(code).unwrap();
        let found = suggest(&history_of(added), language, typed, 0, 4);
        found.into_iter().map(|it| it.text).collect()
    }

    #[test]
    fn the_first_letter_offers_the_history_and_then_the_commonest() {
        let found = suggest(&history_of(&["Miso"]), Language::ENGLISH, "m", 0, 2);
        let found: Vec<_> = found.iter().map(|it| (&*it.text, it.remembered)).collect();
        assert_eq!(found, [("Miso", true), ("Milk", false)]);
    }

    #[test]
    fn one_letter_inside_remembered_names_does_not_crowd_out_the_rest() {
        let added = ["Ham", "Jam", "Lemons", "Cream"];
        assert_eq!(offered(&added, "en", "m")[0], "Milk");
    }

    #[test]
    fn letters_match_inside_words_however_the_umlaut_is_typed() {
        for typed in ["öl", "OL", "oel"] {
            assert!(offered(&[], "de", typed).contains(&"Olivenöl".to_owned()));
            assert_eq!(offered(&["Chiliöl"], "de", typed)[0], "Chiliöl");
        }
    }

    #[test]
    fn a_typed_accent_is_meant_but_none_is_needed() {
        let has = |typed, name: &str| offered(&[], "fr", typed).contains(&name.to_owned());
        assert!(has("cre", "Crevettes") && has("cre", "Crème fraîche"));
        assert!(!has("CRÈ", "Crevettes") && has("CRÈ", "Crème fraîche"));
        assert!(has("crévet", "Crevettes"));
    }

    #[test]
    fn a_space_and_a_hyphen_match_each_other() {
        assert_eq!(offered(&[], "fr", "chou fl")[0], "Chou-fleur");
        assert_eq!(offered(&[], "de", "h m")[0], "H-Milch");
        assert_eq!(offered(&[], "en", "ice-cr")[0], "Ice cream");
    }

    #[test]
    fn each_word_can_be_shortened_and_small_ones_left_out() {
        for (code, typed, name) in [
            ("fr", "vin bal", "Vinaigre balsamique"),
            ("fr", "hui ar", "Huile d'arachide"),
            ("fr", "jus orange", "Jus d'orange"),
            ("fr", "2 po ch", "2 Pois chiches"),
            ("en", "fro bro", "Frozen broccoli"),
            ("de", "gruen bo", "Grüne Bohnen"),
        ] {
            assert_eq!(offered(&[], code, typed)[0], name);
        }
        assert_eq!(
            offered(&["Gran's plum jam"], "en", "g j")[0],
            "Gran's plum jam"
        );
        assert_eq!(offered(&[], "fr", "bal vin"), [""; 0]);
        assert_eq!(offered(&[], "en", "fro - bro")[0], "Frozen broccoli");
    }

    #[test]
    fn a_name_typed_out_comes_before_those_that_it_shortens() {
        assert_eq!(offered(&[], "fr", "lait e")[0], "Lait entier");
        assert_eq!(offered(&[], "fr", "pain de s")[0], "Pain de seigle");
    }

    #[test]
    fn a_remembered_singular_hides_the_catalogues_plural() {
        let found = offered(&["banana"], "en", "ban");
        assert_eq!(found[0], "banana");
        assert!(!found.contains(&"Bananas".to_owned()));
    }

    #[test]
    fn a_lookalike_of_a_plural_is_offered_beside_it() {
        assert_eq!(
            offered(&["Peppers"], "en", "pepper")[..2],
            ["Peppers", "Pepper"]
        );
        assert!(offered(&[], "fr", "rose").contains(&"Roses".to_owned()));
    }

    #[test]
    fn a_typed_amount_is_kept() {
        assert_eq!(offered(&[], "en", "2 mil")[0], "2 Milk");
        assert_eq!(offered(&[], "en", "mil x2")[0], "Milk x2");
        assert_eq!(offered(&[], "fr", "500 g de far")[0], "500 g de Farine");
    }

    #[test]
    fn nothing_is_offered_for_blanks_or_unknown_letters() {
        for typed in ["", "  ", "qqq"] {
            assert_eq!(offered(&[], "en", typed), [""; 0]);
        }
    }

    #[test]
    fn usual_items_skip_the_list_and_are_topped_up_from_the_catalogue() {
        let history = history_of(&["Kefir", "Tofu", "Tofu", "Banana"]);
        let found = usual(&history, Language::ENGLISH, 0, &|it| it == "Banana", 3);
        let found: Vec<_> = found.iter().map(|it| (&*it.text, it.remembered)).collect();
        assert_eq!(found, [("Tofu", true), ("Kefir", true), ("Milk", false)]);
    }

    /// The samples are model-labelled.
    #[test]
    fn three_letters_find_nine_in_ten_everyday_items() {
        let samples = [
            "en:Milk,Bread,Eggs,Butter,Cheese,Chicken,Carrots,Coffee,Rice,Pasta,Onions,Yogurt,\
            Toilet paper,Cereal,Bacon,Peppers,Shampoo,Sugar,Cucumber,Orange juice",
            "de:Milch,Brot,Eier,Butter,Käse,Schinken,Karotten,Kaffee,Reis,Nudeln,Zwiebeln,Joghurt,\
            Toilettenpapier,Müsli,Sahne,Paprika,Shampoo,Zucker,Gurke,Schokolade",
            "fr:Lait,Pain,Œufs,Beurre,Fromage,Poulet,Carottes,Café,Riz,Pâtes,Oignons,Yaourts,\
            Papier toilette,Céréales,Lardons,Poivrons,Shampoing,Sucre,Concombre,Chocolat",
        ];
        for (code, items) in samples.map(|sample| sample.split_once(':').unwrap()) {
            let missed = items.split(',').filter(|item| {
                let typed: String = item.chars().take(3).collect();
                !offered(&[], code, &typed).iter().any(|text| text == item)
            });
            let missed: Vec<_> = missed.collect();
            assert!(missed.len() <= 2, "{missed:?}");
        }
    }
}
