//! French.

use crate::language::grammar::{Endings, Grammar};
use crate::language::pack::{AmountWords, Pack, Plural, Scale, WordList};

pub(super) static PACK: Pack = Pack {
    code: "fr",
    words: WordList::new(include_str!("../../../data/fr.txt")),
    grammar: Grammar {
        head_first: true,
        endings: &[Endings {
            swaps: &[("eaux", "eau"), ("aux", "al"), ("s", ""), ("x", "")],
            least: 3,
        }],
        ..Grammar::PLAIN
    },
    plurals: &[Plural::new("u", "ux", 2), Plural::new("al", "aux", 3)],
    plural_accents: &[],
    amounts: AmountWords {
        small: "gramme grammes",
        medium: "",
        large: "kilogramme kilogrammes",
        pieces: "pce pces cs cc càs càc",
        containers: "boîte/boîtes boite/boites bouteille/bouteilles paquet/paquets sachet/sachets \
            botte/bottes tranche/tranches brique/briques barquette/barquettes bocal/bocaux \
            pièce/pièces gousse/gousses rouleau/rouleaux canette/canettes douzaine/douzaines \
            plaquette/plaquettes bouquet/bouquets pincée/pincées",
        scales: &[
            Scale::new("gramme grammes", 1.0, "g"),
            Scale::new("kilogramme kilogrammes", 1000.0, "g"),
            Scale::new("pce pces pièce pièces", 1.0, ""),
            Scale::new("douzaine douzaines", 12.0, ""),
        ],
        descriptions: "en mois",
        roughly: &["env", "environ", "à peu près"],
        links: &["de ", "d'", "d’"],
        not_contents: &["pour ", "à "],
        numbered_names: &[
            "3 monts",
            "3 fromages",
            "4 fromages",
            "4 épices",
            "4 epices",
            "4 saisons",
            "4 quarts",
            "5 baies",
            "5 épices",
        ],
    },
};
