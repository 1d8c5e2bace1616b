//! `FlatModel`: the open list's header and item rows, and the calls on one item.

#[cxx_qt::bridge]
pub mod qobject {
    unsafe extern "C++Qt" {
        include!(<QtCore/QAbstractListModel>);
        #[qobject]
        type QAbstractListModel;
    }

    unsafe extern "C++" {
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
        fn keep_flat_model(model: Pin<&mut FlatModel>);

        include!("asteroid-shopper/member.h");
        #[namespace = "shopper"]
        fn member(object: &QVariant, name: &QString) -> QVariant;
    }

    #[auto_cxx_name]
    extern "RustQt" {
        #[qobject]
        #[base = QAbstractListModel]
        #[qml_element]
        #[qml_singleton]
        type FlatModel = super::FlatModelRust;

        #[qsignal]
        fn about_to_rearrange(self: Pin<&mut FlatModel>);
        #[qsignal]
        fn rearranged(self: Pin<&mut FlatModel>);
        #[qsignal]
        fn opened(self: Pin<&mut FlatModel>);

        #[cxx_override]
        fn data(self: &FlatModel, index: &QModelIndex, role: i32) -> QVariant;
        #[cxx_override]
        fn role_names(self: &FlatModel) -> QHash_i32_QByteArray;
        #[cxx_override]
        fn row_count(self: &FlatModel, parent: &QModelIndex) -> i32;
        #[qinvokable]
        fn row_key(self: &FlatModel, row: i32) -> QString;
        #[qinvokable]
        fn find_row(self: &FlatModel, row_key: &QString) -> i32;
        #[qinvokable]
        fn find(self: &FlatModel, text: &QString) -> i32;
        #[qinvokable]
        fn item_text(self: &FlatModel, item_id: i32) -> QString;
        #[qinvokable]
        fn item_category(self: &FlatModel, item_id: i32) -> QString;
        #[qinvokable]
        fn price_of(self: &FlatModel, text: &QString) -> QString;
        #[qinvokable]
        fn price_of_all(self: &FlatModel, text: &QString) -> QString;
        #[qinvokable]
        fn keep_row(self: &FlatModel, item_id: i32);
        #[qinvokable]
        fn release_rows(self: &FlatModel);
        #[qinvokable]
        fn set_price(self: &FlatModel, text: &QString, price: &QString) -> bool;
        #[qinvokable]
        fn toggle(self: &FlatModel, item_id: i32) -> bool;
        #[qinvokable]
        fn add(self: &FlatModel, text: &QString, category: &QString) -> bool;
        #[qinvokable]
        fn add_and_file(self: &FlatModel, text: &QString) -> bool;
        #[qinvokable]
        fn add_undoably(self: &FlatModel, text: &QString) -> bool;
        #[qinvokable]
        fn add_all(self: &FlatModel, texts: &QStringList) -> bool;
        #[qinvokable]
        fn needs(self: &FlatModel, text: &QString) -> bool;
        #[qinvokable]
        fn reveal_new(self: &FlatModel) -> i32;
        #[qinvokable]
        fn mark_seen(self: &FlatModel, item_id: i32);
        #[qinvokable]
        fn take_back(self: &FlatModel, text: &QString) -> bool;
        #[qinvokable]
        fn next_to_buy(self: &FlatModel, row: i32) -> i32;
        #[qinvokable]
        fn save(self: &FlatModel, item_id: i32, changes: &QVariant) -> bool;
        #[qinvokable]
        fn set_text(self: &FlatModel, item_id: i32, text: &QString) -> bool;
        #[qinvokable]
        fn set_category(self: &FlatModel, item_id: i32, category: &QString) -> bool;
        #[qinvokable]
        fn move_to(self: &FlatModel, item_id: i32, list_name: &QString) -> bool;
        #[qinvokable]
        fn remove(self: &FlatModel, item_id: i32) -> bool;
    }

    #[auto_cxx_name]
    unsafe extern "RustQt" {
        #[inherit]
        fn begin_insert_rows(
            self: Pin<&mut FlatModel>,
            parent: &QModelIndex,
            first: i32,
            last: i32,
        );
        #[inherit]
        fn end_insert_rows(self: Pin<&mut FlatModel>);
        #[inherit]
        fn begin_remove_rows(
            self: Pin<&mut FlatModel>,
            parent: &QModelIndex,
            first: i32,
            last: i32,
        );
        #[inherit]
        fn end_remove_rows(self: Pin<&mut FlatModel>);
        #[inherit]
        fn begin_move_rows(
            self: Pin<&mut FlatModel>,
            from: &QModelIndex,
            first: i32,
            last: i32,
            to: &QModelIndex,
            before: i32,
        ) -> bool;
        #[inherit]
        fn end_move_rows(self: Pin<&mut FlatModel>);
        #[inherit]
        fn begin_reset_model(self: Pin<&mut FlatModel>);
        #[inherit]
        fn end_reset_model(self: Pin<&mut FlatModel>);
        #[inherit]
        fn index(self: &FlatModel, row: i32, column: i32, parent: &QModelIndex) -> QModelIndex;
        #[inherit]
        #[qsignal]
        fn data_changed(
            self: Pin<&mut FlatModel>,
            first: &QModelIndex,
            last: &QModelIndex,
            roles: &QVector_i32,
        );
    }

    impl cxx_qt::Initialize for FlatModel {}
}

use std::pin::Pin;

use cxx_qt::CxxQtType;
use cxx_qt_lib::{QHash, QHashPair_i32_QByteArray, QModelIndex, QString, QStringList, QVariant};
use shopper_core::{Filing, ItemChanges, ItemId, Price, Row, RowChange};

use crate::hub::{self, Subscription};
use crate::qt::{self, follow_session, int, replay, text, Roles, Value};

const ROLES: Roles<Row> = &[
    ("type", |row| {
        text(row.item_id().map_or("categoryHeader", |_| "item"))
    }),
    ("name", |row| text(row.name())),
    ("amount", |row| text(row.amount().unwrap_or_default())),
    ("checked", |row| Value::Bool(row.checked())),
    ("category", |row| text(row.category())),
    ("categoryColor", |row| text(row.color())),
    ("sortNum", |row| Value::Int(int(row.number()))),
    ("allChecked", |row| Value::Bool(row.remaining() == Some(0))),
    ("remaining", |row| {
        Value::Int(int(row.remaining().unwrap_or(0)))
    }),
    ("folded", |row| Value::Bool(row.folded())),
    ("itemId", |row| Value::Int(row.item_id().map_or(-1, int))),
    ("label", |row| text(row.label())),
    ("note", |row| text(row.note().unwrap_or_default())),
    ("price", |row| text(decimal(row.price()))),
    ("cost", |row| text(decimal(row.cost()))),
    ("isNew", |row| Value::Bool(row.is_new())),
];

fn decimal(price: Option<Price>) -> String {
    price.map(|price| price.to_string()).unwrap_or_default()
}

#[derive(Default)]
pub struct FlatModelRust {
    rows: Vec<Row>,
    subscription: Subscription,
    started: bool,
}

follow_session!(qobject::FlatModel, qobject::keep_flat_model);

/// The id that asks `save` for a new item.
const NEW_ITEM: i32 = -1;

/// No item has the id 0.
fn id(item_id: i32) -> ItemId {
    item_id.try_into().unwrap_or(0)
}

fn edit(item_id: i32, changes: ItemChanges) -> bool {
    hub::attempt(|session| session.edit(id(item_id), &changes))
}

impl qobject::FlatModel {
    fn catch_up(mut self: Pin<&mut Self>) {
        let mut changes = hub::change_quietly(|session| session.take_row_changes());
        if !std::mem::replace(&mut self.as_mut().rust_mut().started, true) {
            changes = vec![RowChange::Reset(hub::read(|session| {
                session.rows().to_vec()
            }))];
        }
        let resets = matches!(changes.first(), Some(RowChange::Reset(_)));
        let shifts = !resets
            && changes
                .iter()
                .any(|c| !matches!(c, RowChange::Change { .. }));
        if shifts {
            self.as_mut().about_to_rearrange();
        }
        for change in changes {
            replay!(self, change);
        }
        if shifts {
            self.rearranged();
        } else if resets {
            self.opened();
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

    fn row_key(&self, row: i32) -> QString {
        let row = usize::try_from(row).ok().and_then(|row| self.rows.get(row));
        row.map(Row::place_key).unwrap_or_default().into()
    }

    fn find_row(&self, row_key: &QString) -> i32 {
        Row::find(&self.rows, &row_key.to_string()).map_or(-1, int)
    }

    fn find(&self, text: &QString) -> i32 {
        hub::read(|session| session.find(&text.to_string())).map_or(-1, int)
    }

    fn item_text(&self, item_id: i32) -> QString {
        let item = hub::read(|session| session.item(id(item_id)));
        item.as_ref().map_or("", Row::text).into()
    }

    fn item_category(&self, item_id: i32) -> QString {
        let item = hub::read(|session| session.item(id(item_id)));
        item.as_ref().map_or("", Row::category).into()
    }

    fn price_of(&self, text: &QString) -> QString {
        decimal(hub::read(|session| session.price_of(&text.to_string()))).into()
    }

    fn price_of_all(&self, text: &QString) -> QString {
        decimal(hub::read(|session| session.price_of_all(&text.to_string()))).into()
    }

    fn keep_row(&self, item_id: i32) {
        hub::change_quietly(|session| session.keep_row(id(item_id)));
    }

    fn release_rows(&self) {
        hub::change(|session| session.release_rows());
    }

    fn set_price(&self, text: &QString, price: &QString) -> bool {
        hub::attempt(|session| session.set_price(&text.to_string(), &price.to_string()))
    }

    fn toggle(&self, item_id: i32) -> bool {
        hub::attempt(|session| session.toggle(id(item_id)))
    }

    fn add(&self, text: &QString, category: &QString) -> bool {
        hub::attempt(|session| session.add(&text.to_string(), &category.to_string(), Filing::Off))
    }

    fn add_and_file(&self, text: &QString) -> bool {
        hub::attempt(|session| session.add(&text.to_string(), "", Filing::Automatic))
    }

    fn add_undoably(&self, text: &QString) -> bool {
        self.add_and_file(text)
    }

    fn add_all(&self, texts: &QStringList) -> bool {
        let texts = Vec::from_iter(texts.iter().map(QString::to_string));
        hub::attempt(|session| session.add_all(&texts))
    }

    fn needs(&self, text: &QString) -> bool {
        hub::read(|session| session.needs(&text.to_string()))
    }

    fn reveal_new(&self) -> i32 {
        let mut row = None;
        hub::change(|session| row = session.reveal_new());
        row.map_or(-1, int)
    }

    fn mark_seen(&self, item_id: i32) {
        hub::change(|session| session.mark_seen(id(item_id)));
    }

    fn take_back(&self, text: &QString) -> bool {
        hub::attempt(|session| session.take_back(&text.to_string()))
    }

    fn next_to_buy(&self, row: i32) -> i32 {
        hub::read(|session| session.next_to_buy(row.try_into().unwrap_or(0))).map_or(-1, int)
    }

    fn save(&self, item_id: i32, changes: &QVariant) -> bool {
        let member = |name: &str| {
            let value = qobject::member(changes, &name.into());
            let text = value.value::<QString>();
            text.map(|text| text.to_string())
        };
        let [text, category, list, price] = ["text", "category", "list", "price"].map(member);
        let edit = ItemChanges {
            refiles: false,
            text,
            category,
            list,
            price,
            price_is_for_all: member("priceFor").is_some_and(|it| it == "all"),
        };
        hub::attempt(|session| match item_id {
            NEW_ITEM => session.add_edited(&edit),
            _ => session.edit(id(item_id), &edit),
        })
    }

    fn set_text(&self, item_id: i32, text: &QString) -> bool {
        edit(
            item_id,
            ItemChanges {
                text: Some(text.to_string()),
                ..ItemChanges::default()
            },
        )
    }

    fn set_category(&self, item_id: i32, category: &QString) -> bool {
        edit(
            item_id,
            ItemChanges {
                category: Some(category.to_string()),
                ..ItemChanges::default()
            },
        )
    }

    fn move_to(&self, item_id: i32, list_name: &QString) -> bool {
        edit(
            item_id,
            ItemChanges {
                list: Some(list_name.to_string()),
                ..ItemChanges::default()
            },
        )
    }

    fn remove(&self, item_id: i32) -> bool {
        hub::attempt(|session| session.remove(id(item_id)))
    }
}
