//! The core's errors and changes as translated sentences.

use cxx_qt_lib::QString;
use shopper_core::sharing::{Failure, FailureKind};
use shopper_core::{Error, LastChange, Undoable};

use crate::shell::translate;

/// Why something failed, or `""` if nothing did.
pub fn error(error: Option<&Error>) -> QString {
    match error.map(Error::message) {
        None => QString::default(),
        Some((id, detail)) if detail.is_empty() => translate(id),
        Some((id, detail)) => translate(id).arg(&detail.into()),
    }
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
