use std::{io, path::Path, path::PathBuf};

use super::read::ReadError;
use crate::limits;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// Why something was refused or could not be done.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs)] // Each message says what its variant means.
pub enum Error {
    #[error("the name is empty")]
    NameEmpty,
    #[error("that name is taken")]
    NameTaken,
    #[error("that name is reserved for the Starter Pack")]
    NameReserved,
    #[error("a list name cannot contain \"/\"")]
    ListNameSlash,
    #[error("a list name cannot start with a dot")]
    ListNameDot,
    #[error("a list name must be UTF-8 with no control characters")]
    ListNameCharacter,
    #[error("a list name can have at most {} bytes", limits::LIST_NAME_BYTES)]
    ListNameTooLong,
    #[error("a category name cannot contain a colon")]
    CategoryColon,
    #[error("an item or a category can have at most 2,000 characters")]
    TextTooLong,
    #[error("a list can hold at most 50,000 items and 4 MiB")]
    ListFull,
    #[error("there is no list named \"{0}\"")]
    NoSuchList(String),
    #[error("\"{0}\" is not on the list")]
    NoSuchItem(String),
    #[error("the item is no longer on the list")]
    ItemGone,
    #[error("there is nothing to add that the list does not have")]
    NothingToAdd,
    #[error("{0}")]
    NotRead(ReadError),
    #[error("there is no category named \"{0}\"")]
    NoSuchCategory(String),
    #[error("{path}: {cause}")]
    Unreadable { path: PathBuf, cause: ReadError },
    #[error("{0}: another program is still writing there")]
    Busy(PathBuf),
    #[error("{path}: {message}")]
    Io {
        path: PathBuf,
        kind: io::ErrorKind,
        message: String,
    },
    #[error("the settings were damaged and have been set aside")]
    SettingsDamaged,
    #[error("a setting is not valid, and is ignored: {0}")]
    SettingIgnored(String),
    #[error("that change can no longer be undone")]
    UndoLost,
    #[error("there is nothing to undo")]
    NothingToUndo,
    #[error("some changes could not be saved, and are lost")]
    ChangesLost,
    #[error("Shopper ran into a fault of its own")]
    Internal,
    #[error("the settings are from a newer version, and are left as they are")]
    SettingsNewer,
    #[error("\"{text}\" is not a price: {reason}")]
    BadPrice { text: String, reason: &'static str },
    #[error("some of prices.json cannot be read; it goes to backup/ when a price is changed")]
    PricesDamaged,
    #[error("the prices are from a newer version, and are left as they are")]
    PricesNewer,
    #[error("there is no room for more prices: prices.json can hold at most 4 MiB")]
    PricesFull,
    #[error("there is no home folder to keep lists in; name one with --data-dir")]
    NoHome,
}

impl Error {
    /// For `map_err`: an I/O failure at `path`.
    pub(crate) fn at(path: &Path) -> impl Fn(io::Error) -> Self + '_ {
        move |error| Self::Io {
            path: path.to_owned(),
            kind: error.kind(),
            message: error.to_string(),
        }
    }
}
