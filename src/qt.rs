//! Conversions and boilerplate that the Qt objects share.

use std::borrow::Cow;

use cxx_qt_lib::{
    QByteArray, QHash, QHashPair_i32_QByteArray, QString, QStringList, QVariant, QVector,
};

/// `Qt::UserRole`, where a model's own roles start.
const FIRST_ROLE: i32 = 0x100;

/// A model's roles: each one's name, and its value for a row.
pub type Roles<Row> = &'static [(&'static str, fn(&Row) -> Value)];

/// A tick compares every role of two rows, which this makes cheaper than a `QVariant` would.
#[derive(PartialEq)]
pub enum Value<'a> {
    Text(Cow<'a, str>),
    Int(i32),
    Bool(bool),
}

pub fn role_names<Row>(roles: Roles<Row>) -> QHash<QHashPair_i32_QByteArray> {
    let mut names = QHash::default();
    for (role, (name, _)) in (FIRST_ROLE..).zip(roles) {
        names.insert(role, QByteArray::from(*name));
    }
    names
}

pub fn role_value<Row>(roles: Roles<Row>, rows: &[Row], row: i32, role: i32) -> QVariant {
    let value = || {
        let (_, value) = roles.get(usize::try_from(role.checked_sub(FIRST_ROLE)?).ok()?)?;
        Some(match value(rows.get(usize::try_from(row).ok()?)?) {
            Value::Text(text) => QVariant::from(&QString::from(&*text)),
            Value::Int(number) => QVariant::from(&number),
            Value::Bool(flag) => QVariant::from(&flag),
        })
    };
    value().unwrap_or_default()
}

/// The roles in which two rows differ.
pub fn changed_roles<Row>(roles: Roles<Row>, old: &Row, new: &Row) -> QVector<i32> {
    let mut changed = QVector::default();
    for (role, (_, value)) in (FIRST_ROLE..).zip(roles) {
        if value(old) != value(new) {
            changed.append(role);
        }
    }
    changed
}

pub fn int(number: impl TryInto<i32>) -> i32 {
    number.try_into().unwrap_or(i32::MAX)
}

pub fn text<'a>(text: impl Into<Cow<'a, str>>) -> Value<'a> {
    Value::Text(text.into())
}

pub fn strings(texts: impl IntoIterator<Item = impl AsRef<str>>) -> QStringList {
    let mut list = cxx_qt_lib::QList::<QString>::default();
    for text in texts {
        list.append(QString::from(text.as_ref()));
    }
    QStringList::from(&list)
}

/// Has the object's `catch_up` called after every change to the session, and `prepare` before all.
macro_rules! follow_session {
    ($object:ty $(, $prepare:path)?) => {
        impl cxx_qt::Initialize for $object {
            fn initialize(mut self: std::pin::Pin<&mut Self>) {
                $($prepare(self.as_mut());)?
                // SAFETY: the subscription goes into the object itself.
                let subscription = unsafe { $crate::hub::subscribe(self.as_mut(), Self::catch_up) };
                cxx_qt::CxxQtType::rust_mut(self).subscription = subscription;
            }
        }
    };
}

/// Sets read-only properties, and then signals those that changed.
macro_rules! set_properties {
    ($object:ident, $($field:ident, $signal:ident: $value:expr;)+) => {
        $(let $field = {
            let value = $value;
            let changed = $object.$field != value;
            cxx_qt::CxxQtType::rust_mut($object.as_mut()).$field = value;
            changed
        };)+
        $(if $field {
            $object.as_mut().$signal();
        })+
    };
}

/// Makes one of the core's row changes to a model's `rows`, with the signals that Qt expects.
macro_rules! replay {
    ($model:ident, $change:expr) => {{
        use shopper_core::RowChange;
        use $crate::qt::int;

        let change = $change;
        let root = cxx_qt_lib::QModelIndex::default();
        macro_rules! apply {
            () => {
                change.apply(&mut cxx_qt::CxxQtType::rust_mut($model.as_mut()).rows)
            };
        }
        match change {
            RowChange::Reset(_) => {
                $model.as_mut().begin_reset_model();
                apply!();
                $model.as_mut().end_reset_model();
            }
            RowChange::Insert { at, ref rows } => {
                let last = int(at + rows.len() - 1);
                $model.as_mut().begin_insert_rows(&root, int(at), last);
                apply!();
                $model.as_mut().end_insert_rows();
            }
            RowChange::Remove { at, count } => {
                let last = int(at + count - 1);
                $model.as_mut().begin_remove_rows(&root, int(at), last);
                apply!();
                $model.as_mut().end_remove_rows();
            }
            RowChange::Move { from, to } => {
                // Qt names the row that it goes in front of, counted before the move.
                let (row, before) = (int(from), int(to + usize::from(to > from)));
                $model
                    .as_mut()
                    .begin_move_rows(&root, row, row, &root, before);
                apply!();
                $model.as_mut().end_move_rows();
            }
            RowChange::Change { at, ref rows } => {
                let first = $model.index(int(at), 0, &root);
                let last = $model.index(int(at + rows.len() - 1), 0, &root);
                // Naming no role names them all.
                let roles = match rows.as_slice() {
                    [row] => $crate::qt::changed_roles(ROLES, &$model.rows[at], row),
                    _ => Default::default(),
                };
                apply!();
                $model.as_mut().data_changed(&first, &last, &roles);
            }
        }
    }};
}

pub(crate) use {follow_session, replay, set_properties};
