//! `Fonts`: has another thread find the installed fonts.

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
    /// If no thread can be started, Qt finds the fonts when the first text needs them.
    fn prepare(&self) {
        let thread = thread::Builder::new().name("shopper-fonts".into());
        self.search.get_or_init(|| thread.spawn(shell::find_fonts));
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
