//! `Review`: what a change would do, line by line, while the user drops the lines that they do not want.

#[cxx_qt::bridge]
mod qobject {
    unsafe extern "C++" {
        include!(<QtCore/QAbstractListModel>);
        type QAbstractListModel = crate::flat_model::qobject::QAbstractListModel;

        include!("cxx-qt-lib/qhash.h");
        type QHash_i32_QByteArray = cxx_qt_lib::QHash<cxx_qt_lib::QHashPair_i32_QByteArray>;
        include!("cxx-qt-lib/qmodelindex.h");
        type QModelIndex = cxx_qt_lib::QModelIndex;
        include!("cxx-qt-lib/qstring.h");
        type QString = cxx_qt_lib::QString;
        include!("cxx-qt-lib/qvariant.h");
        type QVariant = cxx_qt_lib::QVariant;
        include!("cxx-qt-lib/qvector.h");
        type QVector_i32 = cxx_qt_lib::QVector<i32>;
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[base = QAbstractListModel]
        #[qml_element]
        #[qproperty(i32, count, READ, NOTIFY)]
        #[qproperty(i32, dropped_count, READ, NOTIFY)]
        #[qproperty(i32, change_count, READ, NOTIFY)]
        #[qproperty(i32, trolley_count, READ, NOTIFY)]
        #[qproperty(i32, removal_count, READ, NOTIFY)]
        type Review = super::ReviewRust;

        #[cxx_override]
        fn data(self: &Review, index: &QModelIndex, role: i32) -> QVariant;
        #[cxx_override]
        fn role_names(self: &Review) -> QHash_i32_QByteArray;
        #[cxx_override]
        fn row_count(self: &Review, parent: &QModelIndex) -> i32;
        #[qinvokable]
        fn of_last_time(self: Pin<&mut Review>) -> bool;
        #[qinvokable]
        fn of_recipe(self: Pin<&mut Review>, list_name: &QString) -> bool;
        #[qinvokable]
        fn of_message(self: Pin<&mut Review>, message: &QString) -> bool;
        #[qinvokable]
        fn of_bought(self: Pin<&mut Review>) -> bool;
        #[qinvokable]
        fn toggle(self: Pin<&mut Review>, row: i32);
        #[qinvokable]
        fn accept(self: Pin<&mut Review>) -> bool;
    }

    #[auto_cxx_name]
    unsafe extern "RustQt" {
        #[inherit]
        fn begin_reset_model(self: Pin<&mut Review>);
        #[inherit]
        fn end_reset_model(self: Pin<&mut Review>);
        #[inherit]
        fn index(self: &Review, row: i32, column: i32, parent: &QModelIndex) -> QModelIndex;
        #[inherit]
        #[qsignal]
        fn data_changed(
            self: Pin<&mut Review>,
            first: &QModelIndex,
            last: &QModelIndex,
            roles: &QVector_i32,
        );
    }

    impl cxx_qt::Initialize for Review {}
}

use std::pin::Pin;

use cxx_qt::CxxQtType;
use cxx_qt_lib::{QHash, QHashPair_i32_QByteArray, QModelIndex, QString, QVariant};
use shopper_core::{Error, Proposal, Proposed, Subject, Verdict};

use crate::hub::{self, Subscription};
use crate::qt::{self, follow_session, int, set_properties, text, Roles, Value};

const ROLES: Roles<Proposed> = &[
    ("asked", |it| text(&it.line.text)),
    ("outcome", |it| {
        text(it.line.to.as_ref().map_or(&it.line.text, |to| &to.text))
    }),
    ("former", |it| {
        let from = it.line.from.as_ref().filter(|from| !from.checked);
        text(from.map_or("", |from| &from.text))
    }),
    ("inTrolley", |it| Value::Bool(it.is_in_trolley)),
    ("removes", |it| {
        Value::Bool(it.line.verdict == Verdict::Removed)
    }),
    ("unread", |it| Value::Bool(it.is_unread)),
    ("dropped", |it| Value::Bool(it.is_dropped)),
];

#[derive(Default)]
pub struct ReviewRust {
    count: i32,
    dropped_count: i32,
    change_count: i32,
    trolley_count: i32,
    removal_count: i32,
    proposal: Option<Proposal>,
    /// From then on, the lines stay as they were shown.
    is_accepted: bool,
    subscription: Subscription,
}

follow_session!(qobject::Review);

impl qobject::Review {
    fn catch_up(mut self: Pin<&mut Self>) {
        let own = self.as_mut().rust_mut().get_mut();
        if let Some(proposal) = own.proposal.as_mut().filter(|_| !own.is_accepted) {
            // If the list cannot be changed any more, accepting says why.
            hub::read(|session| session.renew(proposal).unwrap_or_default());
            self.tell();
        }
    }

    fn lines(&self) -> &[Proposed] {
        self.proposal.as_ref().map_or(&[], |it| &it.lines)
    }

    fn tell(mut self: Pin<&mut Self>) {
        let those = |test: fn(&&Proposed) -> bool| int(self.lines().iter().filter(test).count());
        let (count, dropped) = (those(|_| true), those(|it| it.is_dropped));
        let changes = those(|it| !it.is_dropped && it.line.verdict != Verdict::There);
        let in_trolley = those(|it| it.is_in_trolley);
        let removals = those(|it| !it.is_dropped && it.line.verdict == Verdict::Removed);
        if count > 0 {
            let [first, last] =
                [0, count - 1].map(|row| self.index(row, 0, &QModelIndex::default()));
            self.as_mut()
                .data_changed(&first, &last, &Default::default());
        }
        set_properties! { self,
            count, count_changed: count;
            dropped_count, dropped_count_changed: dropped;
            change_count, change_count_changed: changes;
            trolley_count, trolley_count_changed: in_trolley;
            removal_count, removal_count_changed: removals;
        }
    }

    fn begin(mut self: Pin<&mut Self>, subject: Subject) -> bool {
        let mut proposal = None;
        let is_done =
            hub::attempt(|session| session.propose(subject).map(|it| proposal = Some(it)));
        self.as_mut().begin_reset_model();
        let own = self.as_mut().rust_mut().get_mut();
        (own.proposal, own.is_accepted) = (proposal, false);
        self.as_mut().end_reset_model();
        self.tell();
        is_done
    }

    fn of_last_time(self: Pin<&mut Self>) -> bool {
        self.begin(Subject::LastTime)
    }

    fn of_recipe(self: Pin<&mut Self>, list_name: &QString) -> bool {
        self.begin(Subject::Recipe(list_name.to_string()))
    }

    fn of_message(self: Pin<&mut Self>, message: &QString) -> bool {
        let wanted = hub::read(|session| session.read_message(&message.to_string()));
        self.begin(Subject::Message(wanted))
    }

    fn of_bought(self: Pin<&mut Self>) -> bool {
        self.begin(Subject::Bought)
    }

    fn toggle(mut self: Pin<&mut Self>, row: i32) {
        let lines = self.as_mut().rust_mut().get_mut().proposal.as_mut();
        if let Some(line) = lines.and_then(|it| it.lines.get_mut(usize::try_from(row).ok()?)) {
            line.is_dropped = !line.is_dropped;
            self.tell();
        }
    }

    fn accept(mut self: Pin<&mut Self>) -> bool {
        let was_accepted = std::mem::replace(&mut self.as_mut().rust_mut().is_accepted, true);
        let proposal = self.proposal.clone().filter(|_| !was_accepted);
        let is_done = hub::attempt(|session| session.accept(&proposal.ok_or(Error::NothingToAdd)?));
        self.rust_mut().is_accepted = was_accepted || is_done;
        is_done
    }

    fn data(&self, index: &QModelIndex, role: i32) -> QVariant {
        qt::role_value(ROLES, self.lines(), index.row(), role)
    }

    fn role_names(&self) -> QHash<QHashPair_i32_QByteArray> {
        qt::role_names(ROLES)
    }

    fn row_count(&self, parent: &QModelIndex) -> i32 {
        match parent.is_valid() {
            true => 0,
            false => int(self.lines().len()),
        }
    }
}
