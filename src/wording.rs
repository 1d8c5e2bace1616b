//! The core's errors and changes as translated sentences.

use std::io::ErrorKind;

use cxx_qt_lib::QString;
use shopper_core::format::ReadError;
use shopper_core::sharing::{Failure, FailureKind};
use shopper_core::{Error, LastChange, Undoable};

use crate::shell::translate;

/// Why something failed, or `""` if nothing did.
pub fn error(error: Option<&Error>) -> QString {
    let Some(error) = error else {
        return QString::default();
    };
    let id = match error {
        Error::NameEmpty => "id-error-name-empty",
        Error::NameTaken => "id-error-name-taken",
        Error::NameReserved => "id-error-name-reserved",
        Error::ListNameSlash => "id-error-name-slash",
        Error::ListNameDot => "id-error-name-dot",
        Error::ListNameCharacter => "id-error-name-character",
        Error::ListNameTooLong => "id-error-name-long",
        Error::CategoryColon => "id-error-name-colon",
        Error::TextTooLong => "id-error-text-long",
        Error::ListFull => "id-error-list-full",
        Error::NoSuchList(_) => "id-error-list-gone",
        Error::NoSuchItem(_) | Error::ItemGone => "id-error-item-gone",
        Error::NothingToAdd => "id-error-nothing-to-add",
        Error::NoSuchCategory(_) => "id-error-category-gone",
        Error::Busy(_) => "id-error-busy",
        Error::SettingsDamaged => "id-error-settings-damaged",
        Error::SettingIgnored(place) => return translate("id-error-setting").arg(&place.into()),
        Error::UndoLost => "id-error-undo-lost",
        Error::Internal => "id-error-internal",
        Error::SettingsNewer => "id-error-settings-newer",
        Error::BadPrice { .. } => "id-error-price",
        Error::PricesDamaged => "id-error-prices-damaged",
        Error::PricesNewer => "id-error-prices-newer",
        Error::PricesFull => "id-error-prices-full",
        Error::Unreadable { cause, .. } => match cause {
            ReadError::TooLarge => "id-error-file-large",
            ReadError::TooManyItems => "id-error-file-many",
            ReadError::ItemTooLong { .. } => "id-error-file-line",
            ReadError::UnknownEncoding => "id-error-file-encoding",
            ReadError::NeedsImport { .. } => "id-error-file-import",
            _ => "id-error-file-binary",
        },
        Error::Io { kind, message, .. } => match kind {
            ErrorKind::StorageFull => "id-error-disk-full",
            ErrorKind::ReadOnlyFilesystem => "id-error-read-only",
            ErrorKind::PermissionDenied => "id-error-permission",
            _ => return translate("id-error-other").arg(&message.into()),
        },
        other => return translate("id-error-other").arg(&other.to_string().into()),
    };
    translate(id)
}

/// Why the last sync did not succeed and what to do about it, or `""` if it did.
pub fn sync_failure(failure: Option<&Failure>) -> QString {
    let Some(failure) = failure else {
        return QString::default();
    };
    translate(match failure.kind {
        FailureKind::NoNetwork | FailureKind::Unreachable => "id-sync-offline",
        FailureKind::TimedOut | FailureKind::ServerFault | FailureKind::BadReply => {
            "id-sync-server"
        }
        FailureKind::WrongSecret => "id-sync-secret",
        FailureKind::NoSuchList => "id-sync-no-list",
        FailureKind::WrongServer | FailureKind::BadAddress | FailureKind::Redirected => {
            "id-sync-address"
        }
        FailureKind::Untrusted => "id-sync-untrusted",
        FailureKind::WrongClock => "id-sync-clock",
        FailureKind::Refused | FailureKind::NotKept => "id-sync-refused",
        _ => return translate("id-error-other").arg(&(&failure.message).into()),
    })
}

/// What a change that can be undone did, or `""` if there is none.
pub fn change(change: Option<&LastChange>) -> QString {
    let Some(change) = change else {
        return QString::default();
    };
    if let Some(amount) = &change.new_amount {
        return format!("{} → {}", amount.before, amount.after).into();
    }
    translate(match change.kind {
        Undoable::Check => {
            let item = change.checked.as_deref().unwrap_or_default();
            return translate("id-done-check").arg(&item.into());
        }
        Undoable::Add => {
            let item = change.added.as_deref().unwrap_or_default();
            return translate("id-done-add").arg(&item.into());
        }
        Undoable::AddAll => "id-done-add-all",
        Undoable::Delete => "id-done-delete",
        Undoable::DeleteCategory => "id-done-delete-category",
        Undoable::DeleteList => "id-done-delete-list",
        Undoable::Move => "id-done-move",
        Undoable::CheckAll => "id-done-check-all",
        Undoable::UncheckAll => "id-done-uncheck-all",
        Undoable::File => "id-done-file",
        Undoable::NewAmount => "id-amount",
        _ => "id-done-clear",
    })
}
