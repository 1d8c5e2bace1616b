//! `Fonts`: spares a start some of the work of loading fonts.

#[cxx_qt::bridge]
mod qobject {
    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[qml_element]
        #[qml_singleton]
        type Fonts = super::FontsRust;

        #[qinvokable]
        fn prepare(self: &Fonts);
        #[qinvokable]
        fn use_size(self: &Fonts, pixels: i32);
    }
}

use std::cell::OnceCell;
use std::io;
use std::thread::{self, JoinHandle};

use crate::shell;

#[derive(Default)]
pub struct FontsRust {
    search: OnceCell<io::Result<JoinHandle<()>>>,
}

impl qobject::Fonts {
    /// Without the thread, Qt finds the fonts when the first text needs them. On one core that is quicker.
    fn prepare(&self) {
        if rustix::thread::sched_getaffinity(None).is_ok_and(|cores| cores.count() > 1) {
            let thread = thread::Builder::new().name("shopper-fonts".into());
            self.search.get_or_init(|| thread.spawn(shell::find_fonts));
        }
    }

    fn use_size(&self, pixels: i32) {
        shell::use_font_size(pixels.max(1));
    }
}

impl Drop for FontsRust {
    /// The search uses Qt's application object, which goes soon after this one.
    fn drop(&mut self) {
        if let Some(Ok(search)) = self.search.take() {
            let _ = search.join();
        }
    }
}
