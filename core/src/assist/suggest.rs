//! What to offer while an item is being added.

use std::collections::HashMap;

use super::catalogue::search::Place;
use super::catalogue::Catalogue;
use super::keys::{Keys, Touch};
use super::slip::{Slips, NEXT_KEY};
use crate::assist::history::{Added, Bought, History};
use crate::item::{amount, note, same};
use crate::language::text::{clean, may_spell_umlaut, normalise, spell_umlauts};
use crate::language::words::{Word, RAREST};
use crate::Language;

/// How many suggestions the watch shows for typed text.
pub(crate) const SHOWN: usize = 4;
/// How many of the catalogue's words count as what most people buy.
const COMMON: usize = 400;

/// An item that one tap adds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Suggestion {
    pub(crate) text: String,
    /// Whether it comes from the history, and so can be forgotten.
    pub(crate) remembered: bool,
}

/// Completions of `typed`, as if it was typed in the middle of the alphabetical keys.
pub(crate) fn suggest(
    history: &History,
    language: Language,
    typed: &str,
    now: u64,
    limit: usize,
) -> Vec<Suggestion> {
    let keys = Keys {
        language,
        familiar: false,
    };
    let sources = Sources {
        history,
        keys,
        now,
        limit,
    };
    sources.suggest(typed, &[])
}

/// The texts of [`suggest`], as many as the watch shows.
pub(crate) fn texts(history: &History, language: Language, typed: &str, now: u64) -> Vec<String> {
    let found = suggest(history, language, typed, now, SHOWN);
    found.into_iter().map(|found| found.text).collect()
}

/// What has been bought on `list`, the most frequent and recent first. Among equals, as after a
/// first trip, what most people buy comes first.
pub(crate) fn bought<'a>(
    history: &'a History,
    list: &str,
    language: Language,
    now: u64,
) -> Vec<Bought<'a>> {
    let mut bought = history.bought_on(list, now);
    if !bought.is_empty() {
        let words = Catalogue::of(language).commonest().take(COMMON);
        let places: HashMap<_, _> = words.map(|word| word.normalised).zip(0..).collect();
        bought.sort_by_cached_key(|it| places.get(it.added.normalised).unwrap_or(&COMMON));
        bought.sort_by(|a, b| b.weight.total_cmp(&a.weight));
    }
    bought
}

/// What has been bought on `list`, then what else the user adds and buys, and then what most
/// people do, less what `is_needed` already.
pub(crate) fn usual(
    history: &History,
    list: &str,
    language: Language,
    now: u64,
    is_needed: &dyn Fn(&str) -> bool,
    limit: usize,
) -> Vec<Suggestion> {
    let (bought, others) = (
        bought(history, list, language, now),
        history.ranked(now, |_| true),
    );
    let remembered = bought.iter().map(|it| &it.added).chain(&others);
    let common = std::iter::once(language)
        .flat_map(|language| Catalogue::of(language).commonest())
        .map(Candidate::common);
    let with_amount = |candidate: Candidate| {
        let own = bought.iter().find(|it| it.added.name == candidate.name);
        Suggestion {
            text: own.map_or(candidate.name, |it| it.text).to_owned(),
            remembered: candidate.remembered,
        }
    };
    // Twins are dropped first: with the user's "Banana" on the list, "Bananas" is not offered.
    distinct(
        remembered.map(Candidate::remembered).chain(common),
        language,
    )
    .filter(|candidate| !is_needed(candidate.name))
    .take(limit)
    .map(with_amount)
    .collect()
}

/// What suggestions are made from, and how many are wanted.
#[derive(Clone, Copy)]
pub(crate) struct Sources<'a> {
    pub(crate) history: &'a History,
    pub(crate) keys: Keys,
    pub(crate) now: u64,
    pub(crate) limit: usize,
}

/// The cost of a remembered name, by how many come before it. See [`super::slip`] for costs.
fn remembered_cost(before: usize) -> f32 {
    0.8 * before as f32 / (before + 3) as f32
}

/// The cost of a catalogue word of this rank: more than any remembered name's.
fn common_cost(rank: u8) -> f32 {
    let rarer = rank.saturating_sub(RAREST);
    0.8 * f32::from(rank - rarer + 1) + 0.1 * f32::from(rarer)
}

/// The most that a name costs if it has the typed letters. It is less than a slip that no touch
/// vouches for, so those only ever get the places that are left.
const DEAREST_MATCH: f32 = NEXT_KEY - 0.1;

impl<'a> Sources<'a> {
    /// Completions of `typed`, likeliest first. An amount is kept. `touches` has one touch for each
    /// character, or fewer.
    pub(crate) fn suggest(self, typed: &str, touches: &[Touch]) -> Vec<Suggestion> {
        let (whole, language) = (clean(typed), self.keys.language);
        let mut name = amount::split(&whole, language).name;
        let mut found = matches(self, name);
        if found.is_empty() && name != whole {
            // The number may be the start of a name, as in "5 sp".
            found = matches(self, &whole);
            name = if found.is_empty() { name } else { &whole };
        }
        let before = typed.find(name).map(|at| typed[..at].chars().count());
        let touches = before.and_then(|count| touches.get(count..));
        found.extend(self.slipped(name, touches.unwrap_or_default(), &found));
        found.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        let found = distinct(found.into_iter(), language).take(self.limit);
        let with_amount = |mut suggestion: Suggestion| {
            if name != whole {
                suggestion.text = amount::with_name(&whole, &suggestion.text, language);
            }
            suggestion
        };
        found.map(Suggestion::from).map(with_amount).collect()
    }

    /// What was probably meant, if the whole of `typed` is no known name but a slip away from one.
    /// Its amount and its note are kept.
    pub(crate) fn spelling(self, typed: &str, touches: &[Touch]) -> Option<String> {
        let language = self.keys.language;
        let whole = clean(typed);
        let bare = note::with_note(&whole, "", language);
        let letters = |text: &str| amount::split(text, language).name.chars().count();
        let found = self.suggest(&bare, touches);
        let is_known = |it: &Suggestion| same::are_one(&it.text, &bare, language);
        // A few letters are a slip away from too many names.
        if letters(&bare) < 4 || found.iter().any(is_known) {
            return None;
        }
        // Suggestions also complete what is typed, and a much longer name is another thing.
        let most = 1 + letters(&bare) / 10;
        let is_near = |it: &&Suggestion| letters(&it.text).abs_diff(letters(&bare)) <= most;
        // In a language with no word list, a word is no slip for being near an English one.
        let is_own = |it: &&Suggestion| it.remembered || Catalogue::own(language).is_some();
        let meant = &found.iter().filter(is_own).find(is_near)?.text;
        let note = note::split(&whole, language).note.unwrap_or_default();
        Some(note::with_note(meant, note, language))
    }

    /// The names that `letters` are a slip away from, and that could get a place beside `matches`.
    fn slipped(
        self,
        letters: &str,
        touches: &[Touch],
        matches: &[Candidate],
    ) -> Vec<Candidate<'a>> {
        let (slips, typed) = (Slips::new(letters, self.keys, touches), normalise(letters));
        // Whoever has typed a whole name has hardly misspelt another.
        let margin = match matches.iter().any(|it| it.normalised == typed) {
            true => DEAREST_MATCH,
            false => slips.margin(),
        };
        let mut most = match matches {
            [] => slips.allowance(),
            _ => slips.allowance().min(margin),
        };
        let last_place = matches.get(self.limit.saturating_sub(1));
        let bar = last_place.map_or(f32::INFINITY, |it| it.cost);

        let mut found = Vec::new();
        let mut weigh = |candidate: Candidate<'a>, costs: [f32; 2]| {
            let cost_at = |place| costs[usize::from(place != Place::Start)];
            let limit = most;
            let fits = slips.costs(candidate.normalised, |at| limit.min(bar - cost_at(at)));
            // With no slip at all it is a match, and has its cost as one.
            let fits = fits.filter(|&(_, slip)| slip > 0.0);
            let fits = fits.map(|(place, slip)| (slip + cost_at(place), slip));
            let best = fits.min_by(|a, b| a.0.total_cmp(&b.0));
            if let Some((cost, slip)) = best {
                most = most.min(slip + margin);
                found.push((Candidate { cost, ..candidate }, slip));
            }
            best.is_some()
        };
        let mut before = 0;
        for added in self.history.ranked(self.now, |_| true) {
            let cost = remembered_cost(before);
            before += usize::from(weigh(Candidate::remembered(&added), [cost, cost + 1.0]));
        }
        let later = Place::LaterWord.handicap(&typed);
        let words = Catalogue::of(self.keys.language).commonest();
        for word in words.take_while(|word| common_cost(word.rank) < bar) {
            let costs = [word.rank, word.rank + later].map(common_cost);
            weigh(Candidate::common(word), costs);
        }
        let likely = found.into_iter().filter(|&(_, slip)| slip <= most);
        likely.map(|(candidate, _)| candidate).collect()
    }
}

/// The best names that have the `letters` as they are: from the history, then the catalogue.
fn matches<'a>(sources: Sources<'a>, letters: &str) -> Vec<Candidate<'a>> {
    let Sources {
        history,
        keys,
        now,
        limit,
    } = sources;
    let (typed, language) = (normalise(letters), keys.language);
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
    let first = (starting.iter().chain(&early).enumerate())
        .map(|(before, it)| Candidate::remembered(it).costing(remembered_cost(before)));
    let late = late.iter().map(Candidate::remembered);
    let catalogue = Catalogue::of(language).search(letters).map(|(word, rank)| {
        let common = Candidate::common(word);
        let twin = late.clone().find(|it| it.is_one_with(&common, language));
        twin.unwrap_or(common).costing(common_cost(rank))
    });
    let candidates = first.chain(catalogue).chain(late.clone());
    distinct(candidates, language).take(limit).collect()
}

/// A name that may be offered.
#[derive(Clone, Copy)]
struct Candidate<'a> {
    name: &'a str,
    normalised: &'a str,
    remembered: bool,
    /// How unlikely it is to be the one that is meant.
    cost: f32,
}

impl From<Candidate<'_>> for Suggestion {
    fn from(candidate: Candidate) -> Self {
        Self {
            text: candidate.name.to_owned(),
            remembered: candidate.remembered,
        }
    }
}

impl<'a> Candidate<'a> {
    fn costing(self, cost: f32) -> Self {
        let cost = cost.min(DEAREST_MATCH);
        Self { cost, ..self }
    }

    fn remembered(added: &Added<'a>) -> Self {
        Self {
            name: added.name,
            normalised: added.normalised,
            remembered: true,
            cost: DEAREST_MATCH,
        }
    }

    fn is_one_with(&self, other: &Self, language: Language) -> bool {
        same::may_be_alike(self.normalised, other.normalised, language)
            && same::are_one(self.name, other.name, language)
    }

    fn common(word: Word) -> Self {
        Self {
            name: word.name,
            normalised: word.normalised,
            remembered: false,
            cost: DEAREST_MATCH,
        }
    }
}

/// Leaves out a name that has come before, in the singular or the plural.
fn distinct<'a>(
    candidates: impl Iterator<Item = Candidate<'a>>,
    language: Language,
) -> impl Iterator<Item = Candidate<'a>> {
    let mut seen: Vec<Candidate> = Vec::new();
    candidates.filter(move |candidate| {
        let is_new = !seen
            .iter()
            .any(|other| other.is_one_with(candidate, language));
        seen.extend(is_new.then_some(*candidate));
        is_new
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    const EN: Language = Language::ENGLISH;

    fn history_of(texts: &[&str]) -> History {
        let mut history = History::default();
        texts.iter().for_each(|text| history.record(text, 0, EN));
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
    fn a_wrong_missing_doubled_or_swapped_letter_is_forgiven() {
        for (code, typed, name) in [
            ("en", "brocoli", "Broccoli"),
            ("en", "tomatos", "Tomatoes"),
            ("en", "bannana", "Bananas"),
            ("en", "cucmu", "Cucumber"),
            ("en", "sinnamon", "Cinnamon"),
            ("en", "nilk", "Milk"),
            ("en", "2 l mikl", "2 l Milk"),
            ("en", "toiletpap", "Toilet paper"),
            ("en", "mozarela", "Mozzarella"),
            ("de", "zwibel", "Zwiebeln"),
            ("fr", "courjet", "Courgettes"),
        ] {
            assert_eq!(offered(&[], code, typed)[0], name);
        }
        let found = offered(&[], "en", "yph");
        assert!(found.contains(&"Yogurt".to_owned()), "{found:?}");
    }

    #[test]
    fn a_slip_finds_the_history_before_the_catalogue() {
        assert_eq!(
            offered(&["Quibbleberry jam"], "en", "qiubb")[0],
            "Quibbleberry jam"
        );
        assert_eq!(
            offered(&["Milkweed"], "en", "mikl")[..2],
            ["Milkweed", "Milk"]
        );
    }

    #[test]
    fn a_whole_name_brings_up_no_misspellings() {
        assert_eq!(offered(&[], "en", "screws"), ["Screws"]);
    }

    fn sources(history: &History, language: Language, familiar: bool) -> Sources<'_> {
        let keys = Keys { language, familiar };
        Sources {
            history,
            keys,
            now: 0,
            limit: SHOWN,
        }
    }

    #[test]
    fn the_place_of_a_touch_tells_which_key_was_meant() {
        let history = History::default();
        let first = |familiar, typed, touches: &[Touch]| {
            let found = sources(&history, Language::ENGLISH, familiar).suggest(typed, touches);
            found[0].text.clone()
        };
        let middle = (0.0, 0.0);
        // In the alphabet's rows, "l" has "m" to its right and "e" above it.
        assert_eq!(first(false, "li", &[(0.48, 0.0)]), "Milk");
        assert_eq!(first(false, "lg", &[(0.0, -0.48)]), "Eggs");
        assert_eq!(
            first(false, " 2 li", &[middle, middle, middle, (0.48, 0.0)]),
            "2 Milk"
        );
        assert!(first(false, "li", &[middle]).starts_with("Li"));
        assert_eq!(first(true, "ni", &[(0.48, 0.0)]), "Milk");
        assert_ne!(first(true, "li", &[(0.48, 0.0)]), "Milk");
    }

    #[test]
    fn a_steady_finger_gets_the_names_that_have_its_letters_first() {
        let history = history_of(&["Milk", "Silken tofu", "Rye bread", "Pears", "Lime"]);
        let mut random = fastrand::Rng::with_seed(3);
        for language in Language::all() {
            let names = Vec::from_iter(Catalogue::of(language).commonest().map(|it| it.normalised));
            for _ in 0..20 {
                let letters = random
                    .choice(&names)
                    .unwrap()
                    .chars()
                    .skip(random.usize(..2));
                let typed = clean(&String::from_iter(letters.take(random.usize(1..7))));
                let sources = sources(&history, language, random.bool());
                let plain = matches(sources, &typed).into_iter().map(Suggestion::from);
                let offered = sources.suggest(&typed, &[]);
                let has_amount = amount::split(&typed, language).amount.is_some();
                assert!(
                    has_amount || offered.starts_with(&Vec::from_iter(plain)),
                    "{typed}"
                );
            }
        }
    }

    #[test]
    fn any_text_and_any_touches_give_at_most_four_names() {
        use proptest::{collection::vec, num::f32::ANY};
        let history = history_of(&["Milk", "ß ß", "-", "牛乳"]);
        let inputs = ("[a-cßﬃé 2x'牛\u{301}-]{0,30}", vec((ANY, ANY), 0..8));
        crate::seeded::check(100, inputs, |(typed, touches)| {
            let found = sources(&history, Language::ENGLISH, true).suggest(&typed, &touches);
            assert!(found.len() <= SHOWN);
        });
    }

    #[test]
    fn usual_items_skip_the_list_and_are_topped_up_from_the_catalogue() {
        let history = history_of(&["Kefir", "Tofu", "Tofu", "Banana"]);
        let found = usual(&history, "", Language::ENGLISH, 0, &|it| it == "Banana", 3);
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
