//! German.

use crate::language::grammar::{Endings, Grammar};
use crate::language::pack::{AmountWords, Pack, Plural, Scale, WordList};

pub(super) static PACK: Pack = Pack {
    code: "de",
    words: WordList::new(include_str!("../../../data/de.txt")),
    grammar: Grammar {
        compounds: true,
        is_adjective,
        endings: &[Endings {
            swaps: &[
                ("eier", "ei"),
                ("tucher", "tuch"),
                ("eln", "el"),
                ("ern", "er"),
                ("ss", "ss"),
                ("eis", "eis"),
                ("en", ""),
                ("en", "e"),
                ("e", ""),
                ("s", ""),
            ],
            least: 4,
        }],
        spellings: &[("ae", "a"), ("oe", "o"), ("ue", "u")],
        ..Grammar::PLAIN
    },
    plurals: &[
        Plural::new("e", "en", 3),
        Plural::new("el", "eln", 3),
        Plural::new("er", "ern", 3),
        Plural::new("", "e", 4),
        Plural::new("", "en", 5),
        Plural::new("a", "en", 4),
        Plural::new("ei", "eier", 0),
        Plural::new("tuch", "tucher", 0),
        Plural::new("glas", "glaser", 0),
        Plural::new("kraut", "krauter", 0),
        Plural::new("blatt", "blatter", 0),
    ],
    plural_accents: &['\u{308}'],
    amounts: AmountWords {
        small: "gramm",
        medium: "",
        large: "kilogramm pfund pfd",
        pieces: "stück stueck stk st stck pck pkt päckchen becher beutel bund dutzend el tl paar \
            netz sack kasten",
        containers: "dose/dosen flasche/flaschen packung/packungen paket/pakete glas/gläser \
            tüte/tüten kiste/kisten scheibe/scheiben rolle/rollen tafel/tafeln stange/stangen \
            kopf/köpfe zehe/zehen knolle/knollen schale/schalen prise/prisen tasse/tassen",
        scales: &[
            Scale::new("gramm", 1.0, "g"),
            Scale::new("pfund pfd", 500.0, "g"),
            Scale::new("kilogramm", 1000.0, "g"),
            Scale::new("stück stueck stk st stck", 1.0, ""),
            Scale::new("dutzend", 12.0, ""),
        ],
        descriptions: "prozent zoll lagig korn minuten monate",
        roughly: &["etwa", "ungefähr", "zirka"],
        links: &[],
        not_contents: &["für "],
        numbered_names: &["3 glocken", "3 wetter", "5 gewürze", "7 kräuter"],
    },
};

/// Whether a word is like "persischer", which has no "Schere" in it.
fn is_adjective(word: &str) -> bool {
    let root = word
        .trim_end_matches(['n', 'r', 's', 'm'])
        .strip_suffix("ische");
    root.is_some_and(|root| !root.ends_with('f'))
}
