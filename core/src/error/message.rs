//! Which translated sentence tells of each error.

use std::io::ErrorKind;

use super::read::ReadError;
use super::refusal::Error;

impl Error {
    /// The id of its sentence in the translations, and what takes the place of `%1` there.
    pub fn message(&self) -> (&'static str, String) {
        let id = match self {
            Self::NameEmpty => "id-error-name-empty",
            Self::NameTaken => "id-error-name-taken",
            Self::NameReserved => "id-error-name-reserved",
            Self::ListNameSlash => "id-error-name-slash",
            Self::ListNameDot => "id-error-name-dot",
            Self::ListNameCharacter => "id-error-name-character",
            Self::ListNameTooLong => "id-error-name-long",
            Self::CategoryColon => "id-error-name-colon",
            Self::TextTooLong => "id-error-text-long",
            Self::ListFull => "id-error-list-full",
            Self::NoSuchList(_) => "id-error-list-gone",
            Self::NoSuchItem(_) | Self::ItemGone => "id-error-item-gone",
            Self::NothingToAdd => "id-error-nothing-to-add",
            Self::NoSuchCategory(_) => "id-error-category-gone",
            Self::Busy(_) => "id-error-busy",
            Self::SettingsDamaged => "id-error-settings-damaged",
            Self::SettingIgnored(place) => return ("id-error-setting", place.clone()),
            Self::UndoLost | Self::NothingToUndo => "id-error-undo-lost",
            Self::ChangesLost => "id-error-changes-lost",
            Self::Internal => "id-error-internal",
            Self::SettingsNewer => "id-error-settings-newer",
            Self::BadPrice { .. } => "id-error-price",
            Self::PricesDamaged => "id-error-prices-damaged",
            Self::PricesNewer => "id-error-prices-newer",
            Self::PricesFull => "id-error-prices-full",
            Self::Unreadable { cause, .. } | Self::NotRead(cause) => match cause {
                ReadError::TooLarge => "id-error-file-large",
                ReadError::TooManyItems => "id-error-file-many",
                ReadError::ItemTooLong { .. } => "id-error-file-line",
                ReadError::UnknownEncoding => "id-error-file-encoding",
                ReadError::NeedsImport { .. } => "id-error-file-import",
                ReadError::NotText => "id-error-file-binary",
                ReadError::AsksForNothing => "id-message-asks-nothing",
                ReadError::NoRecipe => "id-error-file-no-recipe",
                ReadError::UnreadRecipe { .. } => "id-error-file-recipe",
                ReadError::BrokenJson { line, .. }
                | ReadError::BrokenYaml { line }
                | ReadError::BrokenCalendar { line }
                | ReadError::UnclosedQuote { line }
                | ReadError::TooManyCells { line } => {
                    return ("id-error-file-broken", line.to_string())
                }
                _ => "id-error-file-no-list",
            },
            Self::Io { kind, message, .. } => match kind {
                ErrorKind::StorageFull => "id-error-disk-full",
                ErrorKind::ReadOnlyFilesystem => "id-error-read-only",
                ErrorKind::PermissionDenied => "id-error-permission",
                _ => return ("id-error-other", message.clone()),
            },
            other => return ("id-error-other", other.to_string()),
        };
        (id, String::new())
    }
}
