//! The samples here are model-labelled.

use std::collections::HashSet;

use super::*;
use crate::item::{amount, same};
use crate::language::builtin::Builtin;
use crate::language::text::normalise_with_accents;
use crate::Language;
use Builtin::*;

fn assert_categories(code: &str, cases: &[(Builtin, &str)]) {
    let language = Language::from_locale(code).unwrap();
    let mut wrong = Vec::new();
    for &(category, texts) in cases {
        let filed = texts
            .split('|')
            .map(|text| (text, categorise(text, language)));
        wrong.extend(filed.filter(|&(_, filed)| filed != Some(category)));
    }
    assert_eq!(wrong, []);
}

fn catalogues() -> impl Iterator<Item = (&'static Catalogue, Language)> {
    Language::all().filter_map(|language| Some((Catalogue::own(language)?, language)))
}

#[test]
fn each_data_file_has_enough_distinct_words_in_form() {
    for (source, language) in catalogues() {
        let path = format!(
            "{}/data/{}.txt",
            env!("CARGO_MANIFEST_DIR"),
            language.code()
        );
        let file = std::fs::read_to_string(path).unwrap();
        assert!(file.lines().next().unwrap().contains("model-labelled"));
        let lines = file
            .lines()
            .filter(|it| !it.is_empty() && !it.starts_with(['#', '[']));
        let names = HashSet::<_>::from_iter(source.words().all().map(|word| word.name));
        for line in lines {
            let name = line.split_once(' ').unwrap_or_default().1;
            assert!(
                names.contains(name) || names.contains(line),
                "{line} is lost"
            );
        }
        let mut seen = HashSet::new();
        for word in source.words().all() {
            assert_eq!(word.name, crate::language::text::clean(word.name));
            assert!(!word.name.contains(':'), "{}", word.name);
            assert!(
                seen.insert(normalise_with_accents(word.name)),
                "{} is there twice",
                word.name
            );
        }
        let suggested: Vec<_> = source.commonest().collect();
        assert!(suggested.len() >= 1500, "{}", language.code());
        for word in suggested {
            assert_eq!(
                amount::split(word.name, language).amount,
                None,
                "{}",
                word.name
            );
        }
    }
}

#[test]
fn every_suggested_word_is_filed_under_its_own_section() {
    let mut wrong = Vec::new();
    for (source, language) in catalogues() {
        let words = source.commonest();
        let misfiled = words.filter(|word| categorise(word.name, language) != word.role.category());
        wrong.extend(misfiled.map(|word| word.name));
    }
    assert_eq!(wrong, [""; 0]);
}

/// Accents are ignored, so a rare "Poiré" in the catalogue would make every pear a drink.
#[test]
fn the_singular_of_a_common_word_is_filed_like_its_plural() {
    let mut wrong = Vec::new();
    for (source, language) in catalogues() {
        let ending = match language.code() {
            "de" => 'n',
            "en" | "es" | "fr" | "pt" => 's',
            // No one letter makes their plurals.
            _ => continue,
        };
        for word in source.commonest().filter(|word| word.rank <= 3) {
            let singular = word.name.strip_suffix(ending).unwrap_or(word.name);
            if !singular.ends_with(ending)
                && same::are_one(singular, word.name, language)
                && categorise(singular, language) != word.role.category()
            {
                wrong.push(singular);
            }
        }
    }
    // "Sweet" is far more often an adjective.
    assert_eq!(wrong, ["Sweet"]);
}

#[test]
fn number_case_accents_amounts_and_emoji_do_not_matter() {
    assert_categories("en", &[(Produce, "tomato|CHERRY|🍌 banana|2 kg potato")]);
    assert_categories("de", &[(Produce, "Apfel|Aepfel|Zwiebel"), (Dairy, "6 Ei")]);
    assert_categories("fr", &[(Produce, "poireau|peche"), (Dairy, "oeuf")]);
}

#[test]
fn irregular_plurals_are_filed_like_their_singulars() {
    assert_categories(
        "en",
        &[(Produce, "raspberry|radish|mangoes"), (Bakery, "loaves")],
    );
    assert_categories("de", &[(Produce, "Rübe|Pilz"), (Household, "Taschentuch")]);
    assert_categories(
        "fr",
        &[(Produce, "choux"), (Bakery, "gâteaux"), (Baby, "animal")],
    );
}

#[test]
fn the_head_noun_decides() {
    assert_categories(
        "en",
        &[
            (Drinks, "apple juice|pear juice|ginger tea with lemon"),
            (Pantry, "chicken soup|tuna in spring water"),
            (Dairy, "strawberry yogurt|Greek yogurt strawberry"),
            (Household, "coconut milk shampoo"),
        ],
    );
    assert_categories(
        "fr",
        &[
            (Drinks, "jus de pomme|jus de poire"),
            (Dairy, "yaourt à la fraise|fromage tartiflette"),
            (Bakery, "tarte aux poireaux"),
            (
                Pantry,
                "sauce au poivre|pâtes au pesto|pâte|pâte de gingembre",
            ),
            (Meat, "pâté|pâté de lapin"),
        ],
    );
}

#[test]
fn a_german_compound_is_filed_by_its_last_noun() {
    assert_categories(
        "de",
        &[
            (Drinks, "Birnensaft"),
            (
                Pantry,
                "Traubenkernöl|Hähnchengewürz|Kokosnuss-Milch|indischer Reis",
            ),
            (Meat, "Putengeschnetzeltes|Käsewurst|Süßwasserfische"),
            (Dairy, "Käsescheiben|Joghurt Kirsche"),
            (Frozen, "Mangoeis"),
        ],
    );
}

#[test]
fn frozen_canned_and_pet_words_move_an_item() {
    let (frozen, canned) = ("frozen mango|salmon (frozen)", "canned peas|dried basil");
    assert_categories("en", &[(Frozen, frozen), (Pantry, canned)]);
    assert_categories("en", &[(Baby, "chicken dog food"), (Meat, "beef hot dogs")]);
    assert_categories("de", &[(Frozen, "Lachs TK|Tiefkühlhimbeeren")]);
    assert_categories("de", &[(Pantry, "Dosenpfirsiche"), (Baby, "Katzenwurst")]);
    assert_categories("fr", &[(Frozen, "framboises surgelées")]);
    assert_categories("fr", &[(Pantry, "champignons en boîte")]);
}

#[test]
fn grinding_and_drying_move_a_vegetable_but_not_meat() {
    assert_categories("en", &[(Pantry, "ground fennel"), (Meat, "ground lamb")]);
    assert_categories(
        "de",
        &[(Pantry, "Ingwer gemahlen"), (Meat, "getrockneter Schinken")],
    );
    assert_categories("fr", &[(Pantry, "coriandre moulue"), (Meat, "bœuf moulu")]);
}

#[test]
fn stewed_peeled_and_drained_food_is_in_the_pantry() {
    assert_categories("en", &[(Pantry, "stewed plums")]);
    assert_categories("de", &[(Pantry, "Birnen in eigenem Saft")]);
    assert_categories("fr", &[(Pantry, "asperges pelées|champignons égouttés")]);
}

#[test]
fn a_compound_is_not_taken_for_the_word_it_happens_to_hold() {
    assert_categories(
        "de",
        &[(Pantry, "Senf mittelscharf"), (Snacks, "Osterhase")],
    );
}

#[test]
fn a_fruit_among_unknown_words_is_unsure() {
    assert_eq!(categorise("Glimmo Sparkle lemon", Language::ENGLISH), None);
    assert_categories("en", &[(Produce, "Amalfi lemons|6 large ripe lemons")]);
}

#[test]
fn a_brand_outweighs_a_flavour_but_not_a_product() {
    assert_categories(
        "en",
        &[(Drinks, "Twinings lemon"), (Pantry, "Knorr chicken")],
    );
    assert_categories(
        "de",
        &[(Drinks, "Granini Karotte"), (Dairy, "Zott Kirsche")],
    );
    assert_categories(
        "fr",
        &[(Pantry, "Bonduelle carottes"), (Frozen, "Milka glace")],
    );
}

#[test]
fn other_languages_are_filed_too_but_the_users_own_comes_first() {
    assert_categories(
        "en",
        &[
            (Drinks, "jus d'orange|Birnensaft"),
            (Household, "Spülmittel|papier toilette"),
            (Pantry, "raisins|sauce tomate"),
            (Meat, "ham cubes"),
        ],
    );
    assert_categories("fr", &[(Produce, "raisins")]);
}

#[test]
fn a_long_word_survives_one_slip() {
    assert_categories("en", &[(Produce, "brocolli|cucmuber|cucmubers|asparagas")]);
}

#[test]
fn what_is_unsure_stays_unfiled() {
    let long = "ß".repeat(2000);
    let texts = "|🙂|12|Meet at 10:30|call the plumber|organic|potato peeler|Käsereibe|Preis";
    for text in texts.split('|').chain([long.as_str()]) {
        assert_eq!(categorise(text, Language::ENGLISH), None, "{text}");
    }
}

#[test]
fn a_plural_is_the_same_thing_and_a_lookalike_is_not() {
    let language = Language::ENGLISH;
    for (one, many) in [
        ("berry", "berries"),
        ("ei", "eier"),
        ("chou vert", "choux verts"),
        ("red pepper", "red peppers"),
    ] {
        assert!(same::are_one(one, many, language) && same::are_one(many, one, language));
    }
    for (a, b) in [
        ("ei", "eis"),
        ("pate", "pates"),
        ("corn", "corn flakes"),
        ("pepper", "peppers"),
    ] {
        assert!(!same::are_one(a, b, language) && !same::are_one(b, a, language));
    }
}

#[test]
fn no_suggested_word_hides_another() {
    let mut twins = Vec::new();
    for (source, language) in catalogues() {
        let mut words: Vec<_> = source.commonest().collect();
        words.sort_by_key(|word| word.normalised);
        for alike in words.chunk_by(|a, b| {
            a.normalised
                .chars()
                .take(2)
                .eq(b.normalised.chars().take(2))
        }) {
            for (at, word) in alike.iter().enumerate() {
                let hidden = (alike[..at].iter()).filter(|other| {
                    same::may_be_alike(word.normalised, other.normalised, language)
                        && same::are_one(word.name, other.name, language)
                });
                twins.extend(hidden.map(|other| (other.name, word.name)));
            }
        }
    }
    assert_eq!(twins, []);
}

#[test]
fn a_note_counts_only_if_it_says_how_the_thing_is_kept() {
    let fresh =
        "Avocados (ripe ones please)|2 apples (for the dog)|Plums (not frozen)|Lemons (for tea) x2";
    assert_categories("en", &[(Produce, fresh), (Dairy, "Milk (for the cat)")]);
    assert_categories("en", &[(Frozen, "Plums (frozen)|Plums (big bag, frozen)")]);
    assert_categories("en", &[(Pantry, "Tomatoes (tinned)|Basil (dried)")]);
    assert_categories(
        "de",
        &[(Dairy, "Milch (für die Katze)"), (Frozen, "Kirschen (TK)")],
    );
    assert_categories("de", &[(Pantry, "Tomaten (Dose)")]);
    assert_categories(
        "fr",
        &[
            (Dairy, "Lait (pour le chat)"),
            (Pantry, "Tomates (en boîte)"),
        ],
    );
    assert_categories(
        "es",
        &[
            (Dairy, "leche (para el gato)"),
            (Frozen, "fresas (congeladas)"),
        ],
    );
    assert_categories(
        "it",
        &[
            (Produce, "fragole (non surgelate)"),
            (Frozen, "fragole (surgelate)"),
        ],
    );
    assert_categories(
        "ru",
        &[
            (Dairy, "молоко (для кошки)"),
            (Frozen, "клубника (замороженная)"),
        ],
    );
    assert_eq!(
        categorise("Zqxv (next to the milk)", Language::ENGLISH),
        None
    );
}

/// Another model wrote each list, before the word list or without seeing it. Do not tune on them:
/// a failure says only how many items were right.
#[test]
fn each_language_files_most_of_a_second_writers_list() {
    for (_, language) in catalogues() {
        let code = language.code();
        let path = format!("{}/tests/filing/{code}.tsv", env!("CARGO_MANIFEST_DIR"));
        // A new language needs no such list.
        let Ok(list) = std::fs::read_to_string(path) else {
            continue;
        };
        let samples = Vec::from_iter(list.lines().filter_map(|line| line.split_once('\t')));
        let is_right = |(text, labels): &&(&str, &str)| {
            let filed = categorise(text, language).map(|it| it.name(Language::ENGLISH));
            labels.split('|').any(|label| Some(label) == filed)
        };
        let right = samples.iter().filter(is_right).count();
        assert!(
            right * 100 >= samples.len() * 85,
            "{code}: {right} of {}",
            samples.len()
        );
    }
}

#[test]
fn a_slavic_name_is_filed_alike_in_either_order() {
    let oils = "масло подсолнечное|подсолнечное масло|кокосовое масло|масло кокосовое";
    assert_categories("ru", &[(Pantry, oils), (Dairy, "сливочное масло")]);
    assert_categories("pl", &[(Drinks, "herbata mrożona|mrożona herbata")]);
}
