//! `Inbox`: the phone's current messages, and what they ask for.
//!
//! Messages are private. They are held by this object alone, which a page makes and ends with it.

#[cxx_qt::bridge]
mod qobject {
    unsafe extern "C++" {
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
        include!("cxx-qt-lib/qstringlist.h");
        type QStringList = cxx_qt_lib::QStringList;

        include!("asteroid-shopper/notifications.h");
        #[namespace = "shopper"]
        #[cxx_name = "askWhetherAvailable"]
        fn ask_whether_available(inbox: Pin<&mut Inbox>);
        #[namespace = "shopper"]
        #[cxx_name = "askForMessages"]
        fn ask_for_messages(inbox: Pin<&mut Inbox>);
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[qml_element]
        #[qproperty(bool, available, READ, NOTIFY)]
        #[qproperty(QString, state, READ, NOTIFY)]
        #[qproperty(i32, count, READ, NOTIFY)]
        #[qproperty(i32, asking_count, READ, NOTIFY)]
        type Inbox = super::InboxRust;

        #[qinvokable]
        fn check(self: Pin<&mut Inbox>);
        #[qinvokable]
        fn read(self: Pin<&mut Inbox>);
        #[qinvokable]
        fn sender_of(self: &Inbox, index: i32) -> QString;
        #[qinvokable]
        fn body_of(self: &Inbox, index: i32) -> QString;
        #[qinvokable]
        fn items_of(self: &Inbox, index: i32) -> QStringList;
        #[qinvokable]
        fn may_be_cut(self: &Inbox, index: i32) -> bool;

        fn note_available(self: Pin<&mut Inbox>, available: bool);
        fn note_message(
            self: Pin<&mut Inbox>,
            sender: &QString,
            body: &QString,
            time: i64,
            id: u32,
        );
        fn note_end(self: Pin<&mut Inbox>, is_read: bool);
    }
}

use std::cmp::Reverse;
use std::pin::Pin;

use cxx_qt::CxxQtType;
use cxx_qt_lib::{QString, QStringList};
use shopper_core::format::Wanted;

use crate::hub;
use crate::qt::{int, set_properties, strings};

/// These bound the work on the UI thread, whatever the service sends.
const MOST_MESSAGES: usize = 30;
const MOST_CHARS: usize = 2000;

struct Message {
    /// Its time and its id.
    age: Reverse<(i64, u32)>,
    sender: String,
    body: String,
    is_shortened: bool,
    wanted: Wanted,
}

#[derive(Default)]
pub struct InboxRust {
    available: bool,
    state: QString,
    count: i32,
    asking_count: i32,
    arriving: Vec<Message>,
    messages: Vec<Message>,
}

impl qobject::Inbox {
    fn check(self: Pin<&mut Self>) {
        qobject::ask_whether_available(self);
    }

    fn read(mut self: Pin<&mut Self>) {
        set_properties! { self, state, state_changed: QString::from("reading"); }
        qobject::ask_for_messages(self);
    }

    fn note_available(mut self: Pin<&mut Self>, available: bool) {
        set_properties! { self, available, available_changed: available; }
    }

    fn note_message(self: Pin<&mut Self>, sender: &QString, body: &QString, time: i64, id: u32) {
        let start = |text: &QString| String::from_iter(text.to_string().chars().take(MOST_CHARS));
        let body = start(body);
        self.rust_mut().get_mut().arriving.push(Message {
            age: Reverse((time, id)),
            sender: start(sender),
            is_shortened: body.chars().count() == MOST_CHARS,
            body,
            wanted: Wanted::default(),
        });
    }

    fn note_end(mut self: Pin<&mut Self>, is_read: bool) {
        let mut messages = std::mem::take(&mut self.as_mut().rust_mut().get_mut().arriving);
        messages.sort_by_key(|it| it.age);
        messages.truncate(MOST_MESSAGES);
        for message in &mut messages {
            message.wanted = hub::read(|session| session.read_message(&message.body));
        }
        // One that takes an item off the list asks for something too.
        let asks = |it: &Message| {
            let is_needed = |text: &String| hub::read(|session| session.needs(text));
            !it.wanted.items.is_empty() || it.wanted.unwanted.iter().any(is_needed)
        };
        messages.sort_by_cached_key(|it| !asks(it));
        let asking = messages.partition_point(asks);
        let count = messages.len();
        self.as_mut().rust_mut().messages = messages;
        set_properties! { self,
            count, count_changed: int(count);
            asking_count, asking_count_changed: int(asking);
            state, state_changed: QString::from(if is_read { "read" } else { "failed" });
        }
    }

    fn message(&self, index: i32) -> Option<&Message> {
        self.messages.get(usize::try_from(index).ok()?)
    }

    fn sender_of(&self, index: i32) -> QString {
        self.message(index).map_or("", |it| &it.sender).into()
    }

    fn body_of(&self, index: i32) -> QString {
        self.message(index).map_or("", |it| &it.body).into()
    }

    fn items_of(&self, index: i32) -> QStringList {
        strings(
            self.message(index)
                .into_iter()
                .flat_map(|it| it.wanted.items.clone()),
        )
    }

    fn may_be_cut(&self, index: i32) -> bool {
        (self.message(index)).is_some_and(|it| it.wanted.may_be_cut || it.is_shortened)
    }
}
