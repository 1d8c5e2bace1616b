//! `ListsModel`: every list, and the calls that open, make, rename and delete one.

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
        include!("cxx-qt-lib/qstringlist.h");
        type QStringList = cxx_qt_lib::QStringList;
        include!("cxx-qt-lib/qvariant.h");
        type QVariant = cxx_qt_lib::QVariant;
        include!("cxx-qt-lib/qvector.h");
        type QVector_i32 = cxx_qt_lib::QVector<i32>;

        include!("asteroid-shopper/ownership.h");
        #[namespace = "shopper"]
        #[cxx_name = "outliveViews"]
        fn keep_lists_model(model: Pin<&mut ListsModel>);
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[base = QAbstractListModel]
        #[qml_element]
        #[qml_singleton]
        type ListsModel = super::ListsModelRust;

        #[cxx_override]
        fn data(self: &ListsModel, index: &QModelIndex, role: i32) -> QVariant;
        #[cxx_override]
        fn role_names(self: &ListsModel) -> QHash_i32_QByteArray;
        #[cxx_override]
        fn row_count(self: &ListsModel, parent: &QModelIndex) -> i32;
        #[qinvokable]
        fn title_of(self: &ListsModel, name: &QString) -> QString;
        #[qinvokable]
        fn move_targets(self: &ListsModel) -> QStringList;
        #[qinvokable]
        fn create(self: &ListsModel, name: &QString) -> bool;
        #[qinvokable]
        fn rename(self: &ListsModel, name: &QString, new_name: &QString) -> bool;
        #[qinvokable]
        fn remove(self: &ListsModel, name: &QString) -> bool;
        #[qinvokable]
        fn clear(self: &ListsModel, name: &QString, only_checked: bool) -> bool;
        #[qinvokable]
        fn remove_item(self: &ListsModel, name: &QString, text: &QString) -> bool;
    }

    #[auto_cxx_name]
    unsafe extern "RustQt" {
        #[inherit]
        fn begin_insert_rows(
            self: Pin<&mut ListsModel>,
            parent: &QModelIndex,
            first: i32,
            last: i32,
        );
        #[inherit]
        fn end_insert_rows(self: Pin<&mut ListsModel>);
        #[inherit]
        fn begin_remove_rows(
            self: Pin<&mut ListsModel>,
            parent: &QModelIndex,
            first: i32,
            last: i32,
        );
        #[inherit]
        fn end_remove_rows(self: Pin<&mut ListsModel>);
        #[inherit]
        fn begin_move_rows(
            self: Pin<&mut ListsModel>,
            from: &QModelIndex,
            first: i32,
            last: i32,
            to: &QModelIndex,
            before: i32,
        ) -> bool;
        #[inherit]
        fn end_move_rows(self: Pin<&mut ListsModel>);
        #[inherit]
        fn begin_reset_model(self: Pin<&mut ListsModel>);
        #[inherit]
        fn end_reset_model(self: Pin<&mut ListsModel>);
        #[inherit]
        fn index(self: &ListsModel, row: i32, column: i32, parent: &QModelIndex) -> QModelIndex;
        #[inherit]
        #[qsignal]
        fn data_changed(
            self: Pin<&mut ListsModel>,
            first: &QModelIndex,
            last: &QModelIndex,
            roles: &QVector_i32,
        );
    }

    impl cxx_qt::Initialize for ListsModel {}
}

use std::pin::Pin;

use cxx_qt::CxxQtType;
use cxx_qt_lib::{QHash, QHashPair_i32_QByteArray, QModelIndex, QString, QStringList, QVariant};
use shopper_core::{ListSummary, RowChange, Session};

use crate::hub::{self, Subscription};
use crate::qt::{self, follow_session, int, replay, text, Roles, Value};
use crate::wording;

const ROLES: Roles<ListSummary> = &[
    ("name", |list| text(&list.name)),
    ("title", |list| text(&list.title)),
    ("itemCount", |list| Value::Int(int(list.total))),
    ("checkedCount", |list| Value::Int(int(list.checked))),
    ("problem", |list| {
        text(wording::error(list.problem.as_ref()).to_string())
    }),
];

#[derive(Default)]
pub struct ListsModelRust {
    rows: Vec<ListSummary>,
    subscription: Subscription,
    generation: Option<u32>,
}

follow_session!(qobject::ListsModel, qobject::keep_lists_model);

impl qobject::ListsModel {
    fn catch_up(mut self: Pin<&mut Self>) {
        let mut changes = hub::change_quietly(Session::take_list_changes);
        let generation = hub::generation();
        if self.as_mut().rust_mut().generation.replace(generation) != Some(generation) {
            changes = vec![RowChange::Reset(hub::change_quietly(Session::lists))];
        }
        for change in changes {
            replay!(self, change);
        }
    }

    fn data(&self, index: &QModelIndex, role: i32) -> QVariant {
        qt::role_value(ROLES, &self.rows, index.row(), role)
    }

    fn role_names(&self) -> QHash<QHashPair_i32_QByteArray> {
        qt::role_names(ROLES)
    }

    fn row_count(&self, parent: &QModelIndex) -> i32 {
        match parent.is_valid() {
            true => 0,
            false => int(self.rows.len()),
        }
    }

    fn title_of(&self, name: &QString) -> QString {
        let name = name.to_string();
        let list = self.rows.iter().find(|list| list.name == name);
        list.map_or(&name, |list| &list.title).into()
    }

    fn move_targets(&self) -> QStringList {
        qt::strings(
            hub::change_quietly(Session::move_targets)
                .iter()
                .map(|list| &list.name),
        )
    }

    fn create(&self, name: &QString) -> bool {
        hub::attempt(|session| session.create_list(&name.to_string()))
    }

    fn rename(&self, name: &QString, new_name: &QString) -> bool {
        hub::attempt(|session| session.rename_list(&name.to_string(), &new_name.to_string()))
    }

    fn remove(&self, name: &QString) -> bool {
        hub::attempt(|session| session.delete_list(&name.to_string()))
    }

    fn clear(&self, name: &QString, only_checked: bool) -> bool {
        hub::attempt(|session| session.clear_list(&name.to_string(), only_checked))
    }

    fn remove_item(&self, name: &QString, text: &QString) -> bool {
        hub::attempt(|session| session.remove_from(&name.to_string(), &text.to_string()))
    }
}
