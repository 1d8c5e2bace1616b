//! The two shapes in which the build script writes a pack's words. Neither holds a pointer for
//! each word, so they are small and cost nothing at the start.

/// Words or phrases, with `|` between them.
#[derive(Clone, Copy)]
pub(crate) struct Phrases(pub(super) &'static str);

impl Phrases {
    pub(crate) fn iter(self) -> impl Iterator<Item = &'static str> {
        // For pieces this short, `split` takes several times as long.
        let mut rest = self.0;
        std::iter::from_fn(move || {
            let end = rest.bytes().position(|byte| byte == b'|');
            let phrase = &rest[..end.unwrap_or(rest.len())];
            rest = rest.get(phrase.len() + 1..).unwrap_or("");
            (!phrase.is_empty()).then_some(phrase)
        })
    }
}

/// Numbers by word.
pub(crate) struct Table {
    pub(super) text: &'static str,
    /// Where a word starts and ends in `text`, and its number, in the order of the words.
    pub(super) rows: &'static [[u16; 3]],
}

impl Table {
    /// The numbers that go with `word`, the least first.
    pub(crate) fn get<'a>(&'a self, word: &'a str) -> impl Iterator<Item = u16> + 'a {
        let key = |&[start, end, _]: &[u16; 3]| &self.text.as_bytes()[start.into()..end.into()];
        let first = self.rows.partition_point(|row| key(row) < word.as_bytes());
        (self.rows[first..].iter())
            .take_while(move |row| key(row) == word.as_bytes())
            .map(|&[.., number]| number)
    }
}
