//! Qt Quick Test, with the app's real objects and a `Fixture` for files and restarts.
//!
//! It takes `qmltestrunner`'s arguments. `SHOPPER_SCREEN` names the watch, as `--screen` does.

#[cxx_qt::bridge(namespace = "shopper::tests")]
mod ffi {
    unsafe extern "C++" {
        include!("shopper-ui-tests/fixture.h");

        fn run(arguments: Vec<String>) -> i32;
    }

    extern "Rust" {
        fn start_session(folder: &str, locale: &str);
        fn stop_session();
        fn flush_session();
        fn panic_in_call() -> bool;
    }
}

use std::process::ExitCode;

use asteroid_shopper::hub::{self, flush as flush_session, stop as stop_session};
use shopper_core::Language;

/// An empty `folder` is the user's own data folder.
fn start_session(folder: &str, locale: &str) {
    let folder = Some(folder).filter(|folder| !folder.is_empty());
    let language = Language::from_locale(locale).unwrap_or(Language::ENGLISH);
    asteroid_shopper::start_session(folder.map(Into::into), language);
}

fn panic_in_call() -> bool {
    hub::attempt(|_| panic!("a test asked for this"))
}

fn main() -> ExitCode {
    asteroid_shopper::register_types();
    match ffi::run(std::env::args().collect()) {
        0 => ExitCode::SUCCESS,
        _ => ExitCode::FAILURE,
    }
}
