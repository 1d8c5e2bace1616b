//! How the open list is shown: options, folding and the scroll position.

use super::Session;
use crate::settings::Scroll;
use crate::text;

/// An option that is on or off. All start off, and are kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Preference {
    /// Ticked items, and headers with no others, have no rows.
    HideChecked,
    /// The display stays on while items remain.
    KeepDisplayOn,
    /// Text is entered with the app's keys, not by handwriting.
    UseKeys,
    /// The open list has an aisle order of its own.
    OwnAisleOrder,
}

impl Session {
    /// Whether an option is on.
    pub fn preference(&self, preference: Preference) -> bool {
        match preference {
            Preference::HideChecked => self.settings.hide_ticked,
            Preference::KeepDisplayOn => self.settings.keep_display_on,
            Preference::UseKeys => self.settings.use_keys,
            Preference::OwnAisleOrder => {
                let own = self.settings.lists.get(&self.current);
                own.is_some_and(|own| own.aisle_order.is_some())
            }
        }
    }

    /// Turns an option on or off.
    pub fn set_preference(&mut self, preference: Preference, on: bool) {
        if self.preference(preference) == on {
            return;
        }
        let list = self.current.clone();
        let order: Vec<String> = self.categories().iter().map(|c| c.stored.clone()).collect();
        self.rearrange(move |settings| match preference {
            Preference::HideChecked => settings.hide_ticked = on,
            Preference::KeepDisplayOn => settings.keep_display_on = on,
            Preference::UseKeys => settings.use_keys = on,
            Preference::OwnAisleOrder => {
                settings.list_mut(&list).aisle_order = on.then(|| order.clone());
            }
        });
    }

    /// Folds a category's items away in the open list, or brings them back.
    pub fn set_folded(&mut self, category: &str, folded: bool) {
        let list = self.current.clone();
        let stored = self.categories().stored(category).to_owned();
        self.rearrange(move |settings| {
            let names = &mut settings.list_mut(&list).folded;
            names.retain(|name| text::fold(name) != text::fold(&stored));
            names.extend(folded.then(|| stored.clone()));
        });
    }

    /// Notes that `row` is `offset` pixels from the top of the screen, or with `None`, that the
    /// list is at its start.
    pub fn set_scroll(&mut self, position: Option<(usize, i32)>) {
        if position == self.scroll() {
            return;
        }
        let scroll = position.and_then(|(row, offset)| {
            let text = self.rows().get(row)?.text().to_owned();
            Some(Scroll { row, text, offset })
        });
        let list = self.current.clone();
        self.change_settings(move |settings| settings.list_mut(&list).scroll.clone_from(&scroll));
    }

    /// Where the open list was left: the same row as then if it is still there, or else the one
    /// that has taken its place.
    pub fn scroll(&self) -> Option<(usize, i32)> {
        let scroll = self.settings.lists.get(&self.current)?.scroll.as_ref()?;
        let rows = self.rows();
        let same = |at: &usize| rows.get(*at).is_some_and(|row| row.text() == scroll.text);
        let nearest = || {
            (0..rows.len())
                .filter(same)
                .min_by_key(|at| at.abs_diff(scroll.row))
        };
        let row = Some(scroll.row).filter(same).or_else(nearest);
        let last = rows.len().checked_sub(1)?;
        Some((row.unwrap_or(scroll.row.min(last)), scroll.offset))
    }
}
