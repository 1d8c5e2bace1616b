//! The limits on a whole list.

use super::edit::Edit;
use crate::error::{Error, Result};
use crate::format::line_bytes;
use crate::{limits, Entry};

/// How much of the limits a list takes up.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Size {
    items: usize,
    bytes: usize,
}

impl Size {
    pub(crate) fn of<'a>(entries: impl IntoIterator<Item = &'a Entry>) -> Self {
        entries.into_iter().fold(Self::default(), Self::with)
    }

    pub(crate) fn with(self, entry: &Entry) -> Self {
        Self {
            items: self.items + 1,
            bytes: self.bytes + line_bytes(entry),
        }
    }

    pub(crate) fn without(self, entry: &Entry) -> Self {
        Self {
            items: self.items - 1,
            bytes: self.bytes - line_bytes(entry),
        }
    }

    pub(crate) fn after(self, edit: &Edit) -> Self {
        let grown = edit.to.iter().fold(self, Self::with);
        edit.from.iter().fold(grown, Self::without)
    }

    /// Refuses a list that could not be read again once written.
    pub(crate) fn check(self) -> Result<()> {
        match self.items <= limits::ITEMS && self.bytes <= limits::FILE_BYTES {
            true => Ok(()),
            false => Err(Error::ListFull),
        }
    }
}
