//! `FileHelper`: list files as text, by list name.

#[cxx_qt::bridge]
mod qobject {
    unsafe extern "C++" {
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[qml_element]
        #[qml_singleton]
        type FileHelper = super::FileHelperRust;

        #[qinvokable]
        fn exists(self: &FileHelper, list_name: &QString) -> bool;
        #[qinvokable]
        fn read_file(self: &FileHelper, list_name: &QString) -> QString;
        #[qinvokable]
        fn write_file(self: &FileHelper, list_name: &QString, content: &QString) -> bool;
    }
}

use cxx_qt_lib::QString;

use crate::hub;

#[derive(Default)]
pub struct FileHelperRust;

impl qobject::FileHelper {
    fn exists(&self, list_name: &QString) -> bool {
        hub::read(|session| session.has_list(&list_name.to_string()))
    }

    fn read_file(&self, list_name: &QString) -> QString {
        let text = hub::read(|session| session.read_file(&list_name.to_string()));
        text.unwrap_or_default().into()
    }

    fn write_file(&self, list_name: &QString, content: &QString) -> bool {
        hub::attempt(|session| session.write_file(&list_name.to_string(), &content.to_string()))
    }
}
