//! The bridge to `shell.cpp`, which does what cxx-qt-lib has no bindings for.

#[cxx_qt::bridge(namespace = "shopper")]
mod ffi {
    #[namespace = ""]
    unsafe extern "C++" {
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
    }

    unsafe extern "C++" {
        include!("asteroid-shopper/shell.h");

        fn show(
            running: &QString,
            language: &QString,
            screen: &QString,
            qml: &QString,
            screenshot: &QString,
        ) -> i32;
        #[cxx_name = "findFonts"]
        fn find_fonts();
        #[cxx_name = "useFontSize"]
        fn use_font_size(pixels: i32);
        fn translate(id: &str) -> QString;
        fn wake();
    }

    extern "Rust" {
        fn flush();
        fn poll();
        fn stop();
    }
}

use std::path::{Path, PathBuf};

use cxx_qt_lib::QString;
use shopper_core::Language;

pub use ffi::{find_fonts, translate, use_font_size, wake};

use crate::flags::Flags;
use crate::hub::{flush, poll, stop};

/// Opens the window, and returns the exit status once it has closed.
pub fn show(flags: &Flags, language: Language, running: &Path) -> i32 {
    let path = |path: &Option<PathBuf>| match path {
        Some(path) => QString::from(path.to_string_lossy().as_ref()),
        None => QString::default(),
    };
    ffi::show(
        &path(&Some(running.into())),
        &language.code().into(),
        &flags.screen.as_deref().unwrap_or_default().into(),
        &path(&flags.qml),
        &path(&flags.screenshot),
    )
}
