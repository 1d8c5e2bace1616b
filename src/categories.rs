//! `Categories`: the user's categories, by the names that are shown.

#[cxx_qt::bridge]
mod qobject {
    unsafe extern "C++" {
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
        include!("cxx-qt-lib/qstringlist.h");
        type QStringList = cxx_qt_lib::QStringList;
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[qml_element]
        #[qml_singleton]
        #[qproperty(QStringList, names, READ, NOTIFY)]
        #[qproperty(QStringList, colors, READ, NOTIFY)]
        #[qproperty(QStringList, palette, READ, CONSTANT)]
        type Categories = super::CategoriesRust;

        #[qinvokable]
        fn color_of(self: &Categories, name: &QString) -> QString;
        #[qinvokable]
        fn place_of(self: &Categories, name: &QString) -> i32;
        #[qinvokable]
        fn guess(self: &Categories, text: &QString) -> QString;
        #[qinvokable]
        fn save(
            self: &Categories,
            old_name: &QString,
            name: &QString,
            color: &QString,
            place: i32,
        ) -> bool;
        #[qinvokable]
        fn remove(self: &Categories, name: &QString) -> bool;
    }

    impl cxx_qt::Initialize for Categories {}
}

use std::pin::Pin;

use cxx_qt_lib::{QString, QStringList};
use shopper_core::Session;

use crate::hub::{self, Subscription};
use crate::qt::{follow_session, int, set_properties, strings};

pub struct CategoriesRust {
    names: QStringList,
    colors: QStringList,
    palette: QStringList,
    subscription: Subscription,
}

impl Default for CategoriesRust {
    fn default() -> Self {
        Self {
            names: QStringList::default(),
            colors: QStringList::default(),
            palette: strings(Session::category_colors()),
            subscription: Subscription::default(),
        }
    }
}

follow_session!(qobject::Categories);

impl qobject::Categories {
    fn catch_up(mut self: Pin<&mut Self>) {
        let known = hub::read(|session| session.category_names());
        set_properties! { self,
            names, names_changed: strings(&known);
            colors, colors_changed: hub::read(|s| strings(known.iter().map(|n| s.category_color(n))));
        }
    }

    fn color_of(&self, name: &QString) -> QString {
        hub::read(|session| session.category_color(&name.to_string()).into())
    }

    fn place_of(&self, name: &QString) -> i32 {
        int(hub::read(|session| {
            session.category_place(&name.to_string())
        }))
    }

    fn guess(&self, text: &QString) -> QString {
        hub::read(|session| session.category_for(&text.to_string())).into()
    }

    fn save(&self, old_name: &QString, name: &QString, color: &QString, place: i32) -> bool {
        let [old_name, name, color] = [old_name, name, color].map(QString::to_string);
        let place = usize::try_from(place).unwrap_or(0);
        hub::attempt(|session| session.save_category(&old_name, &name, &color, place))
    }

    fn remove(&self, name: &QString) -> bool {
        hub::attempt(|session| session.delete_category(&name.to_string()))
    }
}
