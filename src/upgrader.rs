//! `Upgrader`: takes over the settings of the C++ Shopper.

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
        type Upgrader = super::UpgraderRust;

        #[qinvokable]
        fn is_pending(self: &Upgrader) -> bool;
        #[qinvokable]
        fn finish(self: &Upgrader, lists: &QString, last_list: &QString, categories: &QString);
    }
}

use cxx_qt_lib::QString;
use shopper_core::Session;

use crate::hub;

#[derive(Default)]
pub struct UpgraderRust;

impl qobject::Upgrader {
    fn is_pending(&self) -> bool {
        hub::read(Session::upgrade_pending)
    }

    fn finish(&self, lists: &QString, last_list: &QString, categories: &QString) {
        let [lists, last_list, categories] = [lists, last_list, categories].map(QString::to_string);
        hub::change(|session| session.finish_upgrade(&lists, &last_list, &categories));
    }
}
