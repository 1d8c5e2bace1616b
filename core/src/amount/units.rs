//! The units that amounts are written in.

use std::collections::HashMap;
use std::sync::LazyLock;

use super::strip_word;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    /// Grams and millilitres, bought by the hundred.
    Small,
    /// Centilitres, decagrams and ounces, bought by the ten.
    Medium,
    /// Kilograms, litres and pounds, bought by the half.
    Large,
    /// Pieces and spoons, whose word is the same for one and for many.
    Piece,
    /// Something that holds the item, in the singular and the plural.
    Container(&'static str, &'static str),
}

const INVARIABLE: [(Unit, &str); 4] = [
    (Unit::Small, "g gr gm gram grams gramm gramme grammes mg ml"),
    (Unit::Medium, "cl dag oz ounce ounces"),
    (
        Unit::Large,
        "kg kgs kilo kilos kilogram kilograms kilogramm kilogramme kilogrammes l lt ltr litre \
        litres liter liters dl lb lbs pound pounds pfund pfd gal gallon gallons qt quart quarts pt",
    ),
    (
        Unit::Piece,
        "pc pcs pk pkg ct count dozen doz tbsp tsp stück stueck stk st stck pck pkt päckchen \
        becher beutel bund dutzend el tl paar netz sack kasten pce pces cs cc càs càc",
    ),
];

const CONTAINERS: &str = "can/cans tin/tins jar/jars bottle/bottles pack/packs packet/packets \
    package/packages box/boxes bag/bags carton/cartons tub/tubs tube/tubes pot/pots bunch/bunches \
    head/heads loaf/loaves slice/slices piece/pieces roll/rolls bar/bars pint/pints cup/cups \
    clove/cloves stick/sticks punnet/punnets case/cases crate/crates block/blocks pair/pairs \
    tablespoon/tablespoons teaspoon/teaspoons dose/dosen flasche/flaschen packung/packungen \
    paket/pakete glas/gläser tüte/tüten kiste/kisten scheibe/scheiben rolle/rollen tafel/tafeln \
    stange/stangen kopf/köpfe zehe/zehen knolle/knollen schale/schalen prise/prisen tasse/tassen \
    boîte/boîtes boite/boites bouteille/bouteilles paquet/paquets sachet/sachets botte/bottes \
    tranche/tranches brique/briques barquette/barquettes bocal/bocaux pièce/pièces \
    gousse/gousses rouleau/rouleaux canette/canettes douzaine/douzaines plaquette/plaquettes \
    bouquet/bouquets pincée/pincées";

static BY_NAME: LazyLock<HashMap<&str, Unit>> = LazyLock::new(|| {
    let pairs = CONTAINERS.split(' ').filter_map(|c| c.split_once('/'));
    let containers =
        pairs.flat_map(|(one, many)| [one, many].map(|name| (name, Unit::Container(one, many))));
    let invariable = (INVARIABLE.iter())
        .flat_map(|&(unit, names)| names.split(' ').map(move |name| (name, unit)));
    containers.chain(invariable).collect()
});

impl Unit {
    pub(super) fn named(word: &str) -> Option<Self> {
        BY_NAME.get(word.to_lowercase().as_str()).copied()
    }
}

/// Whether `name` can be what a container holds. A "can opener" is not a can of openers.
pub(super) fn is_content(name: &str) -> bool {
    let others = [
        "opener", "brush", "liner", "cutter", "noodle", "roast", "choi", "clip", "for ", "für ",
        "pour ", "à ",
    ];
    !name.is_empty() && !others.iter().any(|word| strip_word(name, word).is_some())
}
