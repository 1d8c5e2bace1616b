//! Importing into a store, and exporting from it.

use shopper_core::format::{Imported, ReadError};
use shopper_core::{Error, Store};

use crate::export::{write_as, Export};
use crate::import;

/// What this crate adds to a [`Store`].
pub trait Formats {
    /// Reads a list in any format. The content decides the format, and `name`, the file's, settles
    /// what the content leaves open.
    fn read_any(&self, bytes: &[u8], name: Option<&str>) -> Result<Imported, ReadError>;

    /// A list with its prices. [`Export::Shopper`] names the categories as the list's file does,
    /// and the other formats as they are shown.
    fn export(&self, list: &str, format: Export) -> Result<String, Error>;
}

impl Formats for Store {
    fn read_any(&self, bytes: &[u8], name: Option<&str>) -> Result<Imported, ReadError> {
        import::read_any(bytes, name, self.vocabulary())
    }

    fn export(&self, list: &str, format: Export) -> Result<String, Error> {
        let entries = match format {
            Export::Shopper => self.stored(list)?,
            _ => self.show(list)?,
        };
        let language = self.vocabulary().language();
        Ok(write_as(
            list,
            &entries,
            format,
            &self.rates(list)?,
            language,
        ))
    }
}
