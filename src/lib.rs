//! The watch app: a window, and the QML module `org.asteroid.shopper`.
//!
//! The objects here only translate between Qt and `shopper-core`. This is a library so that the
//! UI tests can link the same objects; it has no stable Rust interface.

mod categories;
mod current_list;
mod file_helper;
mod flags;
mod flat_model;
#[doc(hidden)]
pub mod hub;
mod lists_model;
mod preferences;
mod qt;
mod sharing;
mod shell;
mod status;
mod suggestions;
mod upgrader;
mod wording;

use std::env;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;
use shopper_core::Language;

/// Makes `org.asteroid.shopper` and the built-in pages known to Qt.
#[doc(hidden)]
pub fn register_types() {
    cxx_qt::init_crate!(asteroid_shopper);
    cxx_qt::init_qml_module!("org.asteroid.shopper");
}

/// Ends the session if there is one, and has the next open in `folder`.
#[doc(hidden)]
pub fn start_session(folder: Option<PathBuf>, language: Language) {
    hub::start(folder, language, shell::wake);
}

/// Runs the app until it is closed and everything is saved.
#[doc(hidden)]
pub fn run() -> ExitCode {
    let flags = flags::Flags::parse();
    env_logger::init();

    let is_set = |name: &str| env::var_os(name).is_some_and(|value| !value.is_empty());
    let has_display = ["DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"].map(is_set);
    if cfg!(feature = "desktop") && !has_display.contains(&true) {
        if flags.screenshot.is_none() {
            eprintln!("asteroid-shopper: there is no display; try --screenshot shopper.png");
            return ExitCode::FAILURE;
        }
        env::set_var("QT_QPA_PLATFORM", "offscreen");
    }
    if env::var("QT_QPA_PLATFORM").is_ok_and(|name| name == "offscreen") {
        env::set_var("QT_QUICK_BACKEND", "software");
    }

    let language = Language::from_env();
    start_session(flags.data_dir.clone(), language);
    register_types();
    let status = shell::show(&flags, language);
    ExitCode::from(u8::try_from(status).unwrap_or(u8::MAX))
}
