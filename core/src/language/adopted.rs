//! The language for the released calls that cannot be given one. Nothing else may read it.

use std::cell::Cell;
use std::sync::Mutex;

use super::Language;

static IN_PROCESS: Mutex<Language> = Mutex::new(Language::ENGLISH);

thread_local! {
    static ON_THREAD: Cell<Option<Language>> = const { Cell::new(None) };
}

/// Notes that a store or a session is opened with `language`.
pub(crate) fn note(language: Language) {
    ON_THREAD.set(Some(language));
    let _ = IN_PROCESS.lock().map(|mut last| *last = language);
}

/// The language that was last noted on this thread, or else in this process.
#[deprecated = "take the language as an argument"]
pub(crate) fn language() -> Language {
    let in_process = || IN_PROCESS.lock().map_or(Language::ENGLISH, |last| *last);
    ON_THREAD.get().unwrap_or_else(in_process)
}
