//! English, with the symbols of units that every language uses.

use crate::language::grammar::{Endings, Grammar};
use crate::language::pack::{AmountWords, Pack, Plural, Scale, WordList};

pub(super) static PACK: Pack = Pack {
    code: "en",
    words: WordList::new(include_str!("../../../data/en.txt")),
    grammar: Grammar {
        endings: &[
            Endings {
                swaps: &[("ss", "ss"), ("sses", "ss"), ("s", "")],
                least: 3,
            },
            Endings {
                swaps: &[
                    ("ie", "y"),
                    ("i", "y"),
                    ("oe", "o"),
                    ("che", "ch"),
                    ("she", "sh"),
                    ("xe", "x"),
                    ("ave", "af"),
                    ("lve", "lf"),
                ],
                least: 3,
            },
        ],
        ..Grammar::PLAIN
    },
    plurals: &[
        Plural::new("", "s", 3),
        Plural::new("o", "oes", 3),
        Plural::new("h", "hes", 3),
        Plural::new("x", "xes", 2),
        Plural::new("ss", "sses", 2),
        Plural::new("y", "ies", 2),
        Plural::new("f", "ves", 3),
        Plural::new("fe", "ves", 3),
    ],
    plural_accents: &[],
    amounts: AmountWords {
        small: "g gr gm gram grams mg ml",
        medium: "cl dag oz ounce ounces",
        large: "kg kgs kilo kilos kilogram kilograms l lt ltr litre litres liter liters dl lb lbs \
            pound pounds gal gallon gallons qt quart quarts pt",
        pieces: "pc pcs pk pkg ct count dozen doz tbsp tsp",
        containers: "can/cans tin/tins jar/jars bottle/bottles pack/packs packet/packets \
            package/packages box/boxes bag/bags carton/cartons tub/tubs tube/tubes pot/pots \
            bunch/bunches head/heads loaf/loaves slice/slices piece/pieces roll/rolls bar/bars \
            pint/pints cup/cups clove/cloves stick/sticks punnet/punnets case/cases crate/crates \
            block/blocks pair/pairs tablespoon/tablespoons teaspoon/teaspoons",
        scales: &[
            Scale::new("mg", 0.001, "g"),
            Scale::new("g gr gm gram grams", 1.0, "g"),
            Scale::new("dag", 10.0, "g"),
            Scale::new("kg kgs kilo kilos kilogram kilograms", 1000.0, "g"),
            Scale::new("ml", 1.0, "ml"),
            Scale::new("cl", 10.0, "ml"),
            Scale::new("dl", 100.0, "ml"),
            Scale::new("l lt ltr litre litres liter liters", 1000.0, "ml"),
            Scale::new("oz ounce ounces", 1.0, "oz"),
            Scale::new("lb lbs pound pounds", 16.0, "oz"),
            Scale::new("qt quart quarts", 1.0, "qt"),
            Scale::new("gal gallon gallons", 4.0, "qt"),
            Scale::new("tsp teaspoon teaspoons", 1.0, "tsp"),
            Scale::new("tbsp tablespoon tablespoons", 1.0, "tbsp"),
            Scale::new("pc pcs piece pieces ct count", 1.0, ""),
            Scale::new("dozen doz", 12.0, ""),
        ],
        descriptions: "% percent up in volt v watt w mm cm inch ply grain minute hour year month \
            star",
        roughly: &[
            "~",
            "≈",
            "about",
            "approx",
            "approximately",
            "around",
            "roughly",
            "ca",
            "circa",
        ],
        links: &["of "],
        not_contents: &[
            "opener", "brush", "liner", "cutter", "noodle", "roast", "choi", "clip", "for ",
        ],
        numbered_names: &[
            "3 musketeers",
            "3 bean",
            "3 cheese ",
            "4 cheese ",
            "5 spice",
            "7 spice",
        ],
    },
};
