//! The letters on the app's keys, and which of them a touch may have been meant for.

use crate::language::text;
use crate::Language;

/// How many places the layer of accents has.
const ACCENTS: usize = 20;

/// Where a finger landed, in widths and heights of its key, right of and below the key's middle.
pub(crate) type Touch = (f32, f32);

/// The keys of one language in one layout.
#[derive(Clone, Copy)]
pub(crate) struct Keys {
    pub(crate) language: Language,
    /// Whether the layout is the one that people know, and not the alphabetical one.
    pub(crate) familiar: bool,
}

impl Keys {
    /// The layers of the language's own letters. Each has spaces between its rows.
    fn own(self) -> impl Iterator<Item = &'static str> {
        let alphabet = self.language.alphabet();
        match self.familiar {
            true => alphabet.familiar.split('|'),
            false => alphabet.alphabetical.split('|'),
        }
    }

    /// The language's own layers, and then the Latin letters if it has others.
    pub(crate) fn layers(self) -> impl Iterator<Item = &'static str> {
        let language = Language::ENGLISH;
        let latin = Self { language, ..self }.own();
        self.own()
            .chain(latin.filter(move |_| !self.language.alphabet().is_latin()))
    }

    /// The language's own accented letters, and as many of the English ones as there is room for.
    pub(crate) fn accents(self) -> String {
        let own = self.language.alphabet();
        let is_new = |c: &char| !own.accents.contains(*c) && !own.alphabetical.contains(*c);
        let others = Language::ENGLISH.alphabet().accents.chars().filter(is_new);
        own.accents.chars().chain(others).take(ACCENTS).collect()
    }

    /// The other keys, each with how much further it is from a `touch` on `letter` than that
    /// letter's own key, as a difference of squares.
    pub(crate) fn others(self, letter: char, touch: Touch) -> impl Iterator<Item = (char, f32)> {
        let on_key = |part: f32| {
            if part.is_nan() {
                0.0
            } else {
                part.clamp(-0.5, 0.5)
            }
        };
        let (right, down) = (on_key(touch.0), on_key(touch.1));
        let layer = self.layers().find(|layer| layer.contains(letter));
        // An alphabet is in order for those who read it.
        let is_turned = !self.familiar && text::is_right_to_left(letter);
        let places = move |layer| places(layer, is_turned);
        let own = layer.and_then(|layer| places(layer).find(|(key, _)| *key == letter));
        let (x, y) = own.map_or((0.0, 0.0), |(_, (x, y))| (x + right, y + down));
        let keys = own.and(layer).into_iter().flat_map(places);
        keys.filter(move |(key, _)| *key != letter)
            .map(move |(key, (key_x, key_y))| {
                let square = (key_x - x).powi(2) + (key_y - y).powi(2);
                (key, square - right.powi(2) - down.powi(2))
            })
    }
}

/// The middle of each key, measured in keys. Rows are centred, and backspace ends the last one.
fn places(layer: &str, is_turned: bool) -> impl Iterator<Item = (char, (f32, f32))> + '_ {
    let last = layer.matches(' ').count();
    layer.split(' ').enumerate().flat_map(move |(row, keys)| {
        let letters = keys.chars().count();
        let count = letters + usize::from(row == last);
        let place = move |at: usize| {
            let at = if is_turned { letters - 1 - at } else { at };
            (at as f32 - count as f32 / 2.0, row as f32)
        };
        (keys.chars().enumerate()).map(move |(at, key)| (key, place(at)))
    })
}

#[cfg(test)]
mod tests {
    use unicode_normalization::UnicodeNormalization;

    use super::*;
    use crate::assist::catalogue::Catalogue;

    #[test]
    fn every_language_can_type_its_alphabet_and_find_its_names() {
        for language in Language::choices() {
            for familiar in [false, true] {
                let keys = Keys { language, familiar };
                let letters = String::from_iter(keys.layers()) + &keys.accents();
                // A key with a tone mark joins the letter before it.
                let pairs = letters
                    .chars()
                    .flat_map(|a| letters.chars().map(move |b| [a, b]));
                let typed = String::from_iter(pairs.flatten().nfc());
                let names = Catalogue::of(language).commonest().map(|it| it.normalised);
                let wanted = names
                    .chain([language.alphabet().letters])
                    .flat_map(str::chars);
                let lacking = wanted.filter(|&c| c.is_alphabetic() && !typed.contains(c));
                assert_eq!(String::from_iter(lacking), "", "{language:?}");
            }
        }
    }

    #[test]
    fn a_touch_at_the_edge_of_a_key_is_as_near_to_the_next() {
        let nearest = |code, familiar, letter, touch| {
            let language = Language::from_locale(code).unwrap();
            let others = Keys { language, familiar }.others(letter, touch);
            others.min_by(|a, b| a.1.total_cmp(&b.1))
        };
        assert_eq!(nearest("en", false, 'b', (0.5, 0.0)), Some(('c', 0.0)));
        assert_eq!(nearest("en", false, 'b', (0.0, 9.0)), Some(('i', 0.0)));
        assert_eq!(nearest("en", true, 't', (0.5, f32::NAN)), Some(('y', 0.0)));
        assert_eq!(nearest("de", true, 't', (0.5, 0.0)), Some(('z', 0.0)));
        assert_eq!(nearest("fr", true, 'z', (-0.5, 0.0)), Some(('a', 0.0)));
        assert_eq!(nearest("he", false, 'ב', (0.5, 0.0)), Some(('א', 0.0)));
        assert_eq!(nearest("he", true, 'ק', (0.5, 0.0)), Some(('ר', 0.0)));
        assert_eq!(nearest("en", true, 'é', (0.5, 0.0)), None);
        assert_eq!(nearest("en", true, ' ', (0.5, 0.0)), None);
    }
}
