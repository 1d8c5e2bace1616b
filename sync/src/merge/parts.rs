//! An item as three parts that change on their own: its title, its note and its tick.

use shopper_core::sharing::{text, Line, Part, Sent};
use shopper_core::Language;

use crate::Item;

/// How many reads may miss a write before it counts as lost.
pub(super) const PATIENCE: u8 = 3;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Parts {
    title: String,
    note: String,
    pub(super) checked: bool,
    language: Language,
}

impl Parts {
    pub(super) fn of(line: &Line, language: Language) -> Self {
        Self {
            title: text::title(&line.text, language),
            note: language.note_of(&line.text).unwrap_or_default().to_owned(),
            checked: line.checked,
            language,
        }
    }

    fn each(&self) -> [Part; 3] {
        [
            Part::Title(self.title.clone()),
            Part::Note(self.note.clone()),
            Part::Checked(self.checked),
        ]
    }

    pub(super) fn with(mut self, part: &Part) -> Self {
        match part.clone() {
            Part::Title(title) => self.title = title,
            Part::Note(note) => self.note = note,
            Part::Checked(checked) => self.checked = checked,
        }
        self
    }

    /// The parts of `self` that `other` does not have.
    pub(super) fn beyond(&self, other: &Self) -> Vec<Part> {
        let others = other.each();
        (self
            .each()
            .into_iter()
            .filter(|part| !others.contains(part)))
        .collect()
    }

    /// Whether the two ask for the same, whatever their capitals and spaces.
    pub(super) fn has_words_of(&self, other: &Self) -> bool {
        let are_alike = |a: &str, b: &str| a == b || text::normalise(a) == text::normalise(b);
        are_alike(&self.title, &other.title) && are_alike(&self.note, &other.note)
    }

    /// Whether this was unticked or reworded since `base`, which keeps an item on the list when
    /// the other side has removed it.
    pub(super) fn is_wanted_since(&self, base: &Self) -> bool {
        (base.checked && !self.checked) || self.title != base.title || self.note != base.note
    }

    /// The line with these parts. It keeps the spacing of one of `like` that has the same words.
    pub(super) fn line(&self, like: &[&Line]) -> Line {
        let has_same_words = |line: &&&Line| {
            let other = Self::of(line, self.language);
            other.title == self.title && other.note == self.note
        };
        Line {
            text: match like.iter().find(has_same_words) {
                Some(line) => line.text.clone(),
                None => text::join(&self.title, &self.note, self.language),
            },
            checked: self.checked,
        }
    }

    /// Both sides' changes since `self`, or `None` if they changed one part in different ways.
    pub(super) fn merge(&self, mine: &Self, theirs: &Self) -> Option<Self> {
        let mut merged = theirs.clone();
        let changes = theirs.beyond(self);
        for part in mine.beyond(self) {
            if changes
                .iter()
                .any(|other| is_rival(other, &part) && *other != part)
            {
                return None;
            }
            merged = merged.with(&part);
        }
        // A tick holds for the words that were ticked.
        if merged.checked && mine.checked != theirs.checked {
            merged.checked = merged.has_words_of(if mine.checked { mine } else { theirs });
        }
        Some(merged)
    }

    /// Moves this base on by those of our writes that `item` shows, so that they do not pass for
    /// someone else's changes. The others stay in `sent` for a few more reads.
    pub(super) fn catch_up(mut self, sent: &mut Vec<Sent>, item: &Item, theirs: &Self) -> Self {
        let changed = theirs.beyond(&self);
        for mut write in std::mem::take(sent) {
            // A new version shows that an accepted write was made, whatever came after it. A
            // server with no versions may have dropped it, so it must have shown that it did not,
            // or else its words must at least be ours.
            let is_sure = item.version.is_empty()
                && write.is_made
                && (matches!(write.part, Part::Checked(_))
                    || changed.iter().any(|it| is_rival(it, &write.part)));
            let is_reworded = matches!(&write.part, Part::Title(title)
                if theirs.title != self.title && text::are_one(title, &theirs.title, self.language));
            let is_overtaken = (write.accepted_over.as_ref())
                .is_some_and(|version| *version != item.version || is_sure || is_reworded);
            write.misses = write.misses.saturating_add(1);
            if changed.contains(&write.part) || is_overtaken {
                self = self.with(&write.part);
            } else if write.misses <= PATIENCE {
                sent.push(write);
            }
        }
        self
    }
}

/// The one line that covers two wordings of an item, or `None` if they need two. What is open
/// counts before what is ticked, and then the larger amount. Otherwise the words are `theirs`.
pub(super) fn one_line(mine: &Line, theirs: &Line, language: Language) -> Option<Line> {
    if mine.text != theirs.text && !text::are_one(&mine.text, &theirs.text, language) {
        return None;
    }
    let text = match (mine.checked, theirs.checked) {
        (true, _) => &theirs.text,
        (false, true) => &mine.text,
        (false, false) => text::larger(&theirs.text, &mine.text, language)?,
    };
    Some(Line {
        text: text.to_owned(),
        checked: mine.checked && theirs.checked,
    })
}

fn is_rival(a: &Part, b: &Part) -> bool {
    std::mem::discriminant(a) == std::mem::discriminant(b)
}
