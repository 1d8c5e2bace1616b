//! What an import has read.

use super::collect::Collector;
use super::decode::decode;
use super::kind::Format;
use super::known::Known;
use super::report::{LeftOut, Report};
use super::{message, ReadError};
use crate::{Entry, Rate};

/// A file that was read in order to be merged into a list.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Imported {
    /// Its items, in the file's order.
    pub entries: Vec<Entry>,
    /// The text of each item that it gives a price for, with that price.
    pub prices: Vec<(String, Rate)>,
    /// Whether it is one of our own exports, in which an item with no category is meant to have none.
    pub is_export: bool,
    /// Whether its items are the ingredients of a recipe.
    pub is_recipe: bool,
    /// The format that it was read as.
    pub format: Format,
    /// All that it holds beside its items and their headings: lines first, in the file's order.
    pub left_out: Vec<LeftOut>,
}

impl Imported {
    /// What `read` gathers. It gives the format that it has read.
    pub fn gather(
        known: Known,
        read: impl FnOnce(&mut Collector) -> Result<Format, ReadError>,
    ) -> Result<Self, ReadError> {
        let mut out = Collector::new(known, Some(Report::default()));
        let format = read(&mut out)?;
        Ok(Self {
            prices: out.take_prices(),
            left_out: out.take_left_out(),
            is_recipe: format == Format::Recipe || out.is_recipe == Some(true),
            entries: out.finish(),
            is_export: false,
            format,
        })
    }
}

/// Reads the things that a chat message asks for.
pub(crate) fn read_message(bytes: &[u8], known: Known) -> Result<Imported, ReadError> {
    let text = decode(bytes, known.language())?;
    Imported::gather(known, |out| {
        message::read(&text, out).map(|()| Format::Message)
    })
}
