//! The watch app: a window, and the QML module `org.asteroid.shopper`.
//!
//! The objects here only translate between Qt and `shopper-core`. This is a library so that the
//! UI tests can link the same objects; it has no stable Rust interface.

mod categories;
mod current_list;
mod file_helper;
mod flags;
mod flat_model;
mod fonts;
#[doc(hidden)]
pub mod hub;
mod inbox;
mod lists_model;
mod phone_server;
mod preferences;
mod qt;
mod review;
mod serving;
mod sharing;
mod shell;
mod status;
mod suggestions;
mod upgrader;
mod wording;

use std::env;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::Parser;
use shopper_core::Language;

use crate::flags::Flags;

/// Makes `org.asteroid.shopper` and the built-in pages known to Qt.
#[doc(hidden)]
pub fn register_types() {
    cxx_qt::init_crate!(asteroid_shopper);
    cxx_qt::init_qml_module!("org.asteroid.shopper");
}

/// Ends the session if there is one, and has the next open in `folder`.
#[doc(hidden)]
pub fn start_session(folder: Option<PathBuf>, language: Language) {
    let program = env::current_exe().unwrap_or_default();
    hub::start(program, folder, language, shell::wake);
}

/// Runs the app until it is closed and everything is saved.
#[doc(hidden)]
pub fn run() -> ExitCode {
    let flags = Flags::parse();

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

    let program = env::current_exe().unwrap_or_default();
    ExitCode::from(show(&flags, &program, &program))
}

/// As [`run`], in a booster's process. The first argument is the library's path.
#[doc(hidden)]
pub fn run_as_library(arguments: Vec<OsString>) -> u8 {
    // Left to itself, clap would call `exit`, which runs the booster's destructors.
    let flags = match Flags::try_parse_from(&arguments) {
        Ok(flags) => flags,
        Err(message) => {
            let _ = message.print();
            return u8::try_from(message.exit_code()).unwrap_or(u8::MAX);
        }
    };
    let library = PathBuf::from(arguments.first().cloned().unwrap_or_default());
    let program = library.with_file_name("../bin/asteroid-shopper");
    show(&flags, &program, &library)
}

/// `program` is the installed `asteroid-shopper`, and `running` the file that this code came from.
fn show(flags: &Flags, program: &Path, running: &Path) -> u8 {
    env_logger::init();
    let language = Language::from_env();
    hub::start(
        program.into(),
        flags.data_dir.clone(),
        language,
        shell::wake,
    );
    register_types();
    u8::try_from(shell::show(flags, language, running)).unwrap_or(u8::MAX)
}
