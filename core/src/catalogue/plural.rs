//! Recognising a singular and its plural, in whichever language they are.

/// Endings of a singular and its plural, and the fewest letters that must come before them.
const ENDINGS: &[(&str, &str, usize)] = &[
    ("", "s", 3),
    ("o", "oes", 3),
    ("h", "hes", 3),
    ("x", "xes", 2),
    ("ss", "sses", 2),
    ("y", "ies", 2),
    ("f", "ves", 3),
    ("fe", "ves", 3),
    ("u", "ux", 2),
    ("al", "aux", 3),
    ("e", "en", 3),
    ("el", "eln", 3),
    ("er", "ern", 3),
    ("", "e", 4),
    ("", "en", 5),
    ("a", "en", 4),
    ("ei", "eier", 0),
    ("tuch", "tucher", 0),
    ("glas", "glaser", 0),
    ("kraut", "krauter", 0),
    ("blatt", "blatter", 0),
];

/// Words that only look like a singular and its plural: pâté is not pasta.
const STRANGERS: &[(&str, &str)] = &[("pate", "pates"), ("glass", "glasses"), ("port", "porte")];

/// The same for whole names only: a red pepper is one of the red peppers, but pepper is a spice.
const STRANGERS_ALONE: &[(&str, &str)] = &[
    ("pepper", "peppers"),
    ("mint", "mints"),
    ("rose", "roses"),
    ("rose", "rosen"),
];

/// Whether two folded names are the same but for the number of their words.
pub(crate) fn same_thing(a: &str, b: &str) -> bool {
    if a.bytes().next() != b.bytes().next() {
        return false;
    }
    let mut others = b.split([' ', '-']);
    a.split([' ', '-']).all(|word| {
        let other = others.next();
        other.is_some_and(|other| word == other || is_plural(word, other) || is_plural(other, word))
    }) && others.next().is_none()
        && !STRANGERS_ALONE.contains(&(a.min(b), a.max(b)))
}

fn is_plural(one: &str, many: &str) -> bool {
    many.len() > one.len()
        && one.as_bytes().get(..2) == many.as_bytes().get(..2)
        && ENDINGS.iter().any(|&(singular, plural, least)| {
            let stem = many.strip_suffix(plural).filter(|stem| stem.len() >= least);
            stem.is_some() && stem == one.strip_suffix(singular)
        })
        && !STRANGERS.contains(&(one, many))
}
