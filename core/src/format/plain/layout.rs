//! What the way that a whole file is laid out says about one of its lines. Each is worked out when
//! it is first asked for.

use std::cell::OnceCell;
use std::collections::HashSet;

use super::line;
use crate::item::amount;
use crate::Language;

/// No heading has more words.
const MOST_WORDS: usize = 4;

pub(super) struct Layout<'a> {
    file: &'a str,
    has_plus_bullets: OnceCell<bool>,
    /// Where the lines start that open a paragraph of items.
    openers: OnceCell<HashSet<usize>>,
}

impl<'a> Layout<'a> {
    pub(super) fn new(file: &'a str) -> Self {
        Self {
            file,
            has_plus_bullets: OnceCell::new(),
            openers: OnceCell::new(),
        }
    }

    /// Whether a plus is Markdown's bullet. It can only be a tick where a minus stands for none.
    pub(super) fn has_plus_bullets(&self) -> bool {
        let is_signed = |(_, it): &(usize, &str)| it.starts_with(['+', '-']) && !line::is_rule(it);
        let mut signed = line::lines(self.file).filter(is_signed);
        *(self.has_plus_bullets).get_or_init(|| signed.all(|(_, it)| it.starts_with("+ ")))
    }

    /// Whether `text`, a line of the file, opens a paragraph of bullets or of indented lines, and
    /// another line does the same. One alone could be a title, or an item that lacks its bullet.
    pub(super) fn sets_apart(&self, text: &str, language: Language) -> bool {
        let file = self.file;
        let openers = self.openers.get_or_init(|| {
            let lines = || line::lines(file);
            let above = [0].into_iter().chain(lines().map(|(number, _)| number + 1));
            let opens = |((number, name), (next, item)): ((usize, &str), (usize, &str))| {
                let is_item = match line::is_marked(item) {
                    true => line::strip_own_marker(item).is_none() && !line::is_rule(item),
                    false => line::indent(file, item) > line::indent(file, name),
                };
                let is_name = || {
                    name.split(' ').nth(MOST_WORDS).is_none()
                        && !name.contains([':', '|', ','])
                        && amount::split(name, language).amount.is_none()
                };
                (next == number + 1 && is_item && !line::is_marked(name) && is_name())
                    .then(|| line::offset(file, name))
            };
            let pairs = lines().zip(lines().skip(1)).zip(above);
            pairs
                .filter(|(((number, _), _), above)| number != above)
                .filter_map(|(pair, _)| opens(pair))
                .collect()
        });
        openers.len() > 1 && openers.contains(&line::offset(file, text))
    }
}
