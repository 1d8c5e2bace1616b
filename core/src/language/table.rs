//! The two shapes in which the build script writes a pack's words. Neither holds a pointer for
//! each word, so they are small and cost nothing at the start.

/// Words or phrases, with `|` between them.
#[derive(Clone, Copy)]
pub(crate) struct Phrases(pub(super) &'static str);

impl Phrases {
    pub(crate) fn iter(self) -> impl Iterator<Item = &'static str> {
        self.0.split_terminator('|')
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
