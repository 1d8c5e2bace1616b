//! `Sharing`: the open list's link to a server.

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
        #[qproperty(bool, linked, READ, NOTIFY)]
        #[qproperty(QString, state, READ, NOTIFY)]
        #[qproperty(QString, server, READ, NOTIFY)]
        #[qproperty(QString, remote_list, READ, NOTIFY)]
        #[qproperty(f64, last_success, READ, NOTIFY)]
        #[qproperty(i32, waiting, READ, NOTIFY)]
        #[qproperty(QString, problem, READ, NOTIFY)]
        #[qproperty(bool, on_other_network, READ, NOTIFY)]
        type Sharing = super::SharingRust;

        #[qinvokable]
        fn sync_now(self: &Sharing);
        #[qinvokable]
        fn trust_network(self: &Sharing);
        #[qinvokable]
        fn unlink(self: &Sharing, list_name: &QString);
    }

    impl cxx_qt::Initialize for Sharing {}
}

use std::pin::Pin;

use cxx_qt_lib::QString;
use shopper_core::sharing::{FailureKind, Standing};
use shopper_core::Session;

use crate::hub::{self, Subscription};
use crate::qt::{follow_session, int, set_properties};
use crate::wording;

#[derive(Default)]
pub struct SharingRust {
    linked: bool,
    state: QString,
    server: QString,
    remote_list: QString,
    last_success: f64,
    waiting: i32,
    problem: QString,
    on_other_network: bool,
    subscription: Subscription,
}

follow_session!(qobject::Sharing);

impl qobject::Sharing {
    fn catch_up(mut self: Pin<&mut Self>) {
        let link = hub::read(Session::sharing);
        if link.is_none() && !self.linked {
            return;
        }
        let standing = link.as_ref().map(|link| link.standing());
        let link = link.unwrap_or_default();
        set_properties! { self,
            linked, linked_changed: standing.is_some();
            state, state_changed: QString::from(match standing {
                Some(Standing::InStep) => "inStep",
                Some(Standing::Waiting) => "waiting",
                Some(Standing::Failed) => "failed",
                None => "",
            });
            server, server_changed: QString::from(&link.server);
            remote_list, remote_list_changed: QString::from(&link.remote);
            last_success, last_success_changed: link.last_success.unwrap_or(0) as f64 * 1000.0;
            waiting, waiting_changed: int(link.waiting);
            problem, problem_changed: wording::sync_failure(link.failure.as_ref());
            on_other_network, on_other_network_changed:
                link.failure.is_some_and(|it| it.kind == FailureKind::OtherNetwork);
        }
    }

    fn sync_now(&self) {
        hub::change(Session::sync_now);
    }

    fn trust_network(&self) {
        hub::change(Session::trust_network);
    }

    fn unlink(&self, list_name: &QString) {
        hub::change(|session| session.unlink(&list_name.to_string()));
    }
}
