//! `PhoneServer`: serves the page for a phone, for as long as the object exists.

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
        #[qproperty(QString, state, READ, NOTIFY)]
        #[qproperty(QString, address, READ, NOTIFY)]
        #[qproperty(i32, changes, READ, NOTIFY)]
        #[qproperty(QString, problem, READ, NOTIFY)]
        #[qproperty(bool, over_usb, READ, NOTIFY)]
        type PhoneServer = super::PhoneServerRust;

        #[qinvokable]
        fn start(self: Pin<&mut PhoneServer>);
        #[qinvokable]
        fn use_next_network(self: Pin<&mut PhoneServer>);
        #[qinvokable]
        fn follow_networks(self: Pin<&mut PhoneServer>);
        #[qinvokable]
        fn code(self: &PhoneServer, text: &QString) -> QStringList;
    }

    impl cxx_qt::Threading for PhoneServer {}
}

use std::pin::Pin;
use std::process::ChildStdin;

use cxx_qt::{CxxQtType, Threading};
use cxx_qt_lib::{QString, QStringList};
use shopper_core::sharing::check_sockets;

use crate::qt::{set_properties, strings};
use crate::serving::{self, Network, News};
use crate::{hub, wording};

#[derive(Default)]
pub struct PhoneServerRust {
    state: QString,
    address: QString,
    changes: i32,
    problem: QString,
    over_usb: bool,
    /// The watch's addresses when it was started, and which of them is used.
    networks: Vec<Network>,
    network: usize,
    /// Tells the running server's news from an earlier one's.
    run: u32,
    server: Option<ChildStdin>,
}

impl qobject::PhoneServer {
    fn start(mut self: Pin<&mut Self>) {
        let own = self.as_mut().rust_mut().get_mut();
        (own.server, own.run) = (None, own.run + 1);
        own.networks = serving::networks();
        let (run, chosen) = (
            own.run,
            own.networks.iter().cycle().nth(own.network).copied(),
        );
        if let Err(failure) = check_sockets() {
            return self.take_in(
                run,
                News::Ended(wording::sync_failure(Some(&failure)).into()),
            );
        }
        set_properties! { self,
            address, address_changed: QString::default();
            changes, changes_changed: 0;
            problem, problem_changed: QString::default();
            over_usb, over_usb_changed: chosen.is_some_and(|it| it.is_usb);
            state, state_changed: QString::from(if chosen.is_some() { "starting" } else { "noNetwork" });
        }
        let Some(network) = chosen else {
            return;
        };
        let thread = self.qt_thread();
        // This fails only if the object has gone.
        let tell = move |news| drop(thread.queue(move |it| it.take_in(run, news)));
        let list = hub::read(|session| session.current().name);
        match serving::start(hub::shopper(), network, &list, tell) {
            Ok(server) => self.rust_mut().server = server,
            Err(error) => self.take_in(run, News::Ended(format!("shopper: {error}"))),
        }
    }

    fn use_next_network(mut self: Pin<&mut Self>) {
        if serving::networks().len() > 1 {
            self.as_mut().rust_mut().network += 1;
            self.start();
        }
    }

    fn follow_networks(mut self: Pin<&mut Self>) {
        if self.networks != serving::networks() {
            self.as_mut().rust_mut().network = 0;
            self.start();
        }
    }

    fn code(&self, text: &QString) -> QStringList {
        strings(serving::code(&text.to_string()))
    }

    fn take_in(mut self: Pin<&mut Self>, run: u32, news: News) {
        let state = match news {
            _ if run != self.run => return,
            News::Address(address) => {
                set_properties! { self, address, address_changed: QString::from(address); }
                "waiting"
            }
            News::Connected => "connected",
            News::Changes(count) => {
                set_properties! { self, changes, changes_changed: count; }
                "connected"
            }
            News::Ended(problem) => {
                set_properties! { self,
                    address, address_changed: QString::default();
                    problem, problem_changed: QString::from(problem);
                }
                "ended"
            }
        };
        set_properties! { self, state, state_changed: QString::from(state); }
    }
}
