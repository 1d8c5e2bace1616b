//! `Status`: what went wrong, and what this watch can do.

#[cxx_qt::bridge]
pub mod qobject {
    unsafe extern "C++" {
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[qml_element]
        #[qml_singleton]
        #[qproperty(QString, refusal, READ, NOTIFY)]
        #[qproperty(QString, save_problem, READ, NOTIFY)]
        #[qproperty(QString, settings_problem, READ, NOTIFY)]
        #[qproperty(bool, has_handwriting, READ, CONSTANT)]
        type Status = super::StatusRust;
    }

    impl cxx_qt::Initialize for Status {}
}

use std::pin::Pin;

use cxx_qt_lib::QString;

use crate::hub::{self, Subscription};
use crate::qt::{follow_session, set_properties};
use crate::wording;

pub struct StatusRust {
    refusal: QString,
    save_problem: QString,
    settings_problem: QString,
    has_handwriting: bool,
    subscription: Subscription,
}

#[allow(clippy::derivable_impls, reason = "only on Qt 6")]
impl Default for StatusRust {
    fn default() -> Self {
        Self {
            refusal: QString::default(),
            save_problem: QString::default(),
            settings_problem: QString::default(),
            // Qt 6 has the writing pad, but nothing that recognises what is written on it.
            has_handwriting: cfg!(cxxqt_qt_version_major = "5"),
            subscription: Subscription::default(),
        }
    }
}

follow_session!(qobject::Status);

impl qobject::Status {
    fn catch_up(mut self: Pin<&mut Self>) {
        set_properties! { self,
            save_problem, save_problem_changed: hub::read(|s| wording::error(s.save_problem()));
            settings_problem, settings_problem_changed: hub::read(|s| wording::error(s.settings_problem()));
            refusal, refusal_changed: wording::error(hub::refusal().as_ref());
        }
    }
}
