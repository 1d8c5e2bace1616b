//! The core's errors and changes as translated sentences.

use cxx_qt_lib::QString;
use shopper_core::sharing::{Failure, FailureKind, JOIN_INET};
use shopper_core::Error;

use crate::shell::translate;

/// Why something failed, or `""` if nothing did.
pub fn error(error: Option<&Error>) -> QString {
    sentence(error.map(Error::message))
}

/// Why the last sync did not succeed and what to do about it, or `""` if it did.
pub fn sync_failure(failure: Option<&Failure>) -> QString {
    let Some(failure) = failure else {
        return QString::default();
    };
    translate(match failure.kind {
        FailureKind::NoNetwork | FailureKind::Unreachable => "id-sync-offline",
        FailureKind::OtherNetwork => "id-sync-other-network",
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
        FailureKind::NoSockets => {
            return translate("id-no-sockets").arg(&format!("\n{JOIN_INET}").as_str().into())
        }
        _ => return translate("id-error-other").arg(&(&failure.message).into()),
    })
}

/// A message of the core's, given as its id and what takes the place of `%1`. `None` gives `""`.
pub fn sentence(message: Option<(&str, String)>) -> QString {
    let Some((id, detail)) = message else {
        return QString::default();
    };
    text(id).replace("%1", &detail).into()
}

/// The translation with this id.
pub fn text(id: &str) -> String {
    translate(id).to_string()
}
