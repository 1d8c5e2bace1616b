//! `Preferences`: the options on the list menu.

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
        #[qproperty(bool, hide_checked, READ, WRITE = set_hide_checked, NOTIFY)]
        #[qproperty(bool, keep_display_on, READ, WRITE = set_keep_display_on, NOTIFY)]
        #[qproperty(bool, use_keys, READ, WRITE = set_use_keys, NOTIFY)]
        #[qproperty(bool, familiar_keys, READ, WRITE = set_familiar_keys, NOTIFY)]
        #[qproperty(bool, own_aisle_order, READ, WRITE = set_own_aisle_order, NOTIFY)]
        #[qproperty(bool, learn_route, READ, WRITE = set_learn_route, NOTIFY)]
        #[qproperty(bool, offers_route, READ, NOTIFY)]
        #[qproperty(QString, language, READ, WRITE = set_language, NOTIFY)]
        #[qproperty(bool, right_to_left, READ, NOTIFY)]
        type Preferences = super::PreferencesRust;

        #[qinvokable]
        fn set_hide_checked(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn set_keep_display_on(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn set_use_keys(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn set_familiar_keys(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn set_own_aisle_order(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn set_learn_route(self: Pin<&mut Preferences>, on: bool);
        #[qinvokable]
        fn mark_route_offered(self: &Preferences);
        #[qinvokable]
        fn set_language(self: Pin<&mut Preferences>, code: QString);
        #[qinvokable]
        fn languages(self: &Preferences) -> QStringList;
        #[qinvokable]
        fn language_name(self: &Preferences, code: &QString) -> QString;
    }

    impl cxx_qt::Initialize for Preferences {}
}

use std::pin::Pin;

use cxx_qt_lib::{QString, QStringList};
use shopper_core::language::order::sort_key;
use shopper_core::{Language, Preference, Session};

use crate::hub::{self, Subscription};
use crate::qt::{follow_session, set_properties, strings};

#[derive(Default)]
pub struct PreferencesRust {
    hide_checked: bool,
    keep_display_on: bool,
    use_keys: bool,
    familiar_keys: bool,
    own_aisle_order: bool,
    learn_route: bool,
    offers_route: bool,
    language: QString,
    right_to_left: bool,
    subscription: Subscription,
}

follow_session!(qobject::Preferences);

fn set(preference: Preference, on: bool) {
    hub::change(|session| session.set_preference(preference, on));
}

impl qobject::Preferences {
    fn catch_up(mut self: Pin<&mut Self>) {
        let get = |preference| hub::read(|session| session.preference(preference));
        set_properties! { self,
            hide_checked, hide_checked_changed: get(Preference::HideChecked);
            keep_display_on, keep_display_on_changed: get(Preference::KeepDisplayOn);
            use_keys, use_keys_changed: get(Preference::UseKeys);
            familiar_keys, familiar_keys_changed: get(Preference::FamiliarKeys);
            own_aisle_order, own_aisle_order_changed: get(Preference::OwnAisleOrder);
            learn_route, learn_route_changed: get(Preference::LearnRoute);
            offers_route, offers_route_changed: hub::read(Session::offers_route);
            language, language_changed: hub::read(|it| QString::from(it.chosen_language()));
            right_to_left, right_to_left_changed: hub::read(|it| it.language().is_right_to_left());
        }
    }

    fn set_hide_checked(self: Pin<&mut Self>, on: bool) {
        set(Preference::HideChecked, on);
    }

    fn set_keep_display_on(self: Pin<&mut Self>, on: bool) {
        set(Preference::KeepDisplayOn, on);
    }

    fn set_use_keys(self: Pin<&mut Self>, on: bool) {
        set(Preference::UseKeys, on);
    }

    fn set_familiar_keys(self: Pin<&mut Self>, on: bool) {
        set(Preference::FamiliarKeys, on);
    }

    fn set_own_aisle_order(self: Pin<&mut Self>, on: bool) {
        set(Preference::OwnAisleOrder, on);
    }

    fn set_learn_route(self: Pin<&mut Self>, on: bool) {
        set(Preference::LearnRoute, on);
    }

    fn set_language(self: Pin<&mut Self>, code: QString) {
        if hub::attempt(|session| session.choose_language(&code.to_string())) {
            hub::reopen();
        }
    }

    fn languages(&self) -> QStringList {
        let mut all = Vec::from_iter(Language::choices());
        all.sort_by_cached_key(|it| sort_key(&it.name(), Language::ENGLISH));
        strings(all.iter().map(|it| it.shopping_code().to_owned()))
    }

    fn language_name(&self, code: &QString) -> QString {
        let language = Language::from_locale(&code.to_string());
        language.map(Language::name).unwrap_or_default().into()
    }

    fn mark_route_offered(&self) {
        hub::change(Session::mark_route_offered);
    }
}
