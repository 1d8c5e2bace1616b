//! The core's errors and changes as translated sentences.

use cxx_qt_lib::QString;
use shopper_core::sharing::Failure;
use shopper_core::Error;

use crate::shell::translate;

/// Why something failed, or `""` if nothing did.
pub fn error(error: Option<&Error>) -> QString {
    sentence(error.map(Error::message))
}

/// Why the last sync did not succeed and what to do about it, or `""` if it did.
pub fn sync_failure(failure: Option<&Failure>) -> QString {
    let other = |it: &Failure| ("id-error-other", it.message.clone());
    sentence(failure.map(|it| it.sentence().unwrap_or_else(|| other(it))))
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
