//! `Suggestions`: help with an item's text, from the history and the catalogue.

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
        type Suggestions = super::SuggestionsRust;

        #[qinvokable]
        fn usual(self: &Suggestions) -> QStringList;
        #[qinvokable]
        fn last_trip(self: &Suggestions) -> QStringList;
        #[qinvokable]
        fn has_last_trip(self: &Suggestions) -> bool;
        #[qinvokable]
        fn needed(self: &Suggestions) -> QStringList;
        #[qinvokable]
        fn count_of(self: &Suggestions, text: &QString) -> i32;
        #[qinvokable]
        fn matching(self: &Suggestions, typed: &QString) -> QStringList;
        #[qinvokable]
        fn matching_touches(self: &Suggestions, typed: &QString, touches: &QString) -> QStringList;
        #[qinvokable]
        fn spelling(self: &Suggestions, typed: &QString, touches: &QString) -> QString;
        #[qinvokable]
        fn key_layers(self: &Suggestions, familiar: bool) -> QStringList;
        #[qinvokable]
        fn capitals(self: &Suggestions, text: &QString) -> QString;
        #[qinvokable]
        fn is_mark(self: &Suggestions, key: &QString) -> bool;
        #[qinvokable]
        fn phone_language(self: &Suggestions) -> QString;
        #[qinvokable]
        fn remembers(self: &Suggestions, text: &QString) -> bool;
        #[qinvokable]
        fn forget(self: &Suggestions, text: &QString);
        #[qinvokable]
        fn amount_of(self: &Suggestions, text: &QString) -> QString;
        #[qinvokable]
        fn step_amount(self: &Suggestions, text: &QString, up: bool) -> QString;
        #[qinvokable]
        fn note_of(self: &Suggestions, text: &QString) -> QString;
        #[qinvokable]
        fn with_note(self: &Suggestions, text: &QString, note: &QString) -> QString;
        #[qinvokable]
        fn draft(self: &Suggestions, field: &QString) -> QString;
        #[qinvokable]
        fn set_draft(self: &Suggestions, field: &QString, text: &QString);
    }
}

use cxx_qt_lib::{QString, QStringList};
use shopper_core::{language::text, Language};

use crate::hub;
use crate::qt::{int, strings};

#[derive(Default)]
pub struct SuggestionsRust;

/// Touches come as text, because a list of numbers does not cross from QML in every Qt.
fn pairs(touches: &QString) -> Vec<(f32, f32)> {
    let touches = touches.to_string();
    let numbers = touches
        .split(',')
        .map(|it| it.trim().parse().unwrap_or(0.0));
    let numbers = Vec::from_iter(numbers);
    numbers.chunks_exact(2).map(|it| (it[0], it[1])).collect()
}

impl qobject::Suggestions {
    fn usual(&self) -> QStringList {
        hub::read(|session| {
            // Whoever asks for these is about to add something.
            session.prepare_suggestions();
            strings(session.usual())
        })
    }

    fn last_trip(&self) -> QStringList {
        hub::read(|session| strings(session.last_trip()))
    }

    fn has_last_trip(&self) -> bool {
        hub::read(|session| !session.last_purchases().is_empty())
    }

    fn needed(&self) -> QStringList {
        hub::read(|session| strings(session.needed()))
    }

    fn count_of(&self, text: &QString) -> i32 {
        int(hub::read(|session| session.count_of(&text.to_string())))
    }

    fn matching(&self, typed: &QString) -> QStringList {
        hub::read(|session| strings(session.suggest(&typed.to_string())))
    }

    fn matching_touches(&self, typed: &QString, touches: &QString) -> QStringList {
        hub::read(|session| strings(session.suggest_touched(&typed.to_string(), &pairs(touches))))
    }

    fn spelling(&self, typed: &QString, touches: &QString) -> QString {
        let meant = hub::read(|session| session.spelling(&typed.to_string(), &pairs(touches)));
        meant.unwrap_or_default().into()
    }

    fn key_layers(&self, familiar: bool) -> QStringList {
        hub::read(|session| strings(session.key_layers(familiar)))
    }

    fn capitals(&self, text: &QString) -> QString {
        hub::read(|it| it.language().capitals(&text.to_string())).into()
    }

    fn is_mark(&self, key: &QString) -> bool {
        key.to_string().starts_with(text::is_mark)
    }

    fn phone_language(&self) -> QString {
        let language = hub::read(|it| Some(it.language()).filter(|it| it.needs_phone()));
        language.map(Language::name).unwrap_or_default().into()
    }

    fn remembers(&self, text: &QString) -> bool {
        hub::read(|session| session.remembers(&text.to_string()))
    }

    fn forget(&self, text: &QString) {
        hub::change(|session| session.forget(&text.to_string()));
    }

    fn amount_of(&self, text: &QString) -> QString {
        hub::read(|session| {
            session
                .language()
                .amount_of(&text.to_string())
                .unwrap_or_default()
                .into()
        })
    }

    fn step_amount(&self, text: &QString, up: bool) -> QString {
        hub::read(|it| it.language().step_amount(&text.to_string(), up)).into()
    }

    fn note_of(&self, text: &QString) -> QString {
        hub::read(|session| {
            session
                .language()
                .note_of(&text.to_string())
                .unwrap_or_default()
                .into()
        })
    }

    fn with_note(&self, text: &QString, note: &QString) -> QString {
        let (text, note) = (text.to_string(), note.to_string());
        hub::read(|it| it.language().with_note(&text, &note)).into()
    }

    fn draft(&self, field: &QString) -> QString {
        hub::read(|session| session.draft(&field.to_string()).into())
    }

    fn set_draft(&self, field: &QString, text: &QString) {
        hub::change_quietly(|session| session.set_draft(&field.to_string(), &text.to_string()));
    }
}
