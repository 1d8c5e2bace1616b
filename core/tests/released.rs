//! Every public item of 242ba50, with its type. This file stops compiling if one changes.

#![allow(clippy::type_complexity, deprecated)]
// Rust 1.84 does not count a use in a constant with no name.
#![allow(dead_code)]

use std::path::PathBuf;

use shopper_core::format::{self, Export, ReadError};
use shopper_core::{
    limits, Added, Entry, Error, Filing, ItemId, Language, ListSummary, Preference, Row, RowChange,
    Session, Store, Undoable,
};

type Done<T = ()> = Result<T, Error>;
type Read = Result<Vec<Entry>, ReadError>;
type Known<'a> = &'a dyn Fn(&str) -> bool;

/// Has the compiler check the type of each function.
macro_rules! has_type {
    ($($type:ty = $($function:expr),+;)+) => {
        $($(const _: $type = $function;)+)+
    };
}

has_type! {
    fn(&str, Option<&str>, bool) -> Entry = Entry::new;
    fn(&str) -> Option<Language> = Language::from_locale;
    fn() -> Language = Language::from_env;
    fn(Language) -> &'static str = Language::code;

    fn(&[u8], Known) -> Read = format::read;
    fn(&[u8], Option<&str>, Known) -> Read = format::import;
    fn(&str, Known) -> Option<Entry> = format::read_item;
    fn(&[Entry]) -> String = format::write;
    fn(&str, &[Entry], Export) -> String = format::export;
    fn(&[u8], &[Entry]) -> bool = format::is_export;

    fn(&Row) -> Option<ItemId> = Row::item_id;
    fn(&Row) -> &str = Row::text, Row::name, Row::category, Row::color;
    fn(&Row) -> Option<&str> = Row::amount;
    fn(&Row) -> bool = Row::checked, Row::folded;
    fn(&Row) -> usize = Row::number;
    fn(&Row) -> Option<usize> = Row::remaining;
    fn(RowChange<Row>, &mut Vec<Row>) = RowChange::apply;

    fn(Option<PathBuf>, Language) -> Done<Store> = Store::open;
    fn(&Store, &str) -> bool = Store::knows_category;
    fn(&Store) -> Done<Vec<ListSummary>> = Store::lists;
    fn(&Store, &str) -> Done<Vec<Entry>> = Store::show;
    fn(&mut Store, &str, &[Entry], Filing) -> Done<Added> = Store::add, Store::import;
    fn(&mut Store, &str, &[String], bool) -> Done<usize> = Store::set_checked;
    fn(&mut Store, &str, &[String]) -> Done<usize> = Store::remove;
    fn(&Store, &str) -> Vec<String> = Store::suggest;

    fn(Option<PathBuf>, Language, fn()) -> Done<Session> = Session::open;
    fn(&Session) = Session::prepare_suggestions;
    fn(&Session) -> &[Row] = Session::rows;
    fn(&Session) -> bool = Session::is_starter_pack, Session::upgrade_pending;
    fn(&Session) -> ListSummary = Session::current;
    fn(&Session) -> Option<&Error> = Session::save_problem, Session::settings_problem;
    fn(&Session) -> Option<(usize, i32)> = Session::scroll;
    fn(&Session) -> Option<Undoable> = Session::undoable;
    fn(&Session) -> Vec<String> = Session::category_names, Session::usual;
    fn(&Session, &str) -> bool = Session::has_list, Session::remembers;
    fn(&Session, &str) -> Option<ItemId> = Session::find;
    fn(&Session, &str) -> Option<String> = Session::read_file;
    fn(&Session, &str) -> String = Session::category_for;
    fn(&Session, &str) -> Vec<String> = Session::suggest;
    for<'a> fn(&'a Session, &str) -> &'a str = Session::category_color;
    fn(&Session, ItemId) -> Option<Row> = Session::item;
    fn(&Session, Preference) -> bool = Session::preference;
    fn(&mut Session) = Session::poll, Session::reload, Session::flush;
    fn(&mut Session) -> Done = Session::clear, Session::clear_checked, Session::undo;
    fn(&mut Session) -> Done<usize> = Session::file_uncategorised;
    fn(&mut Session) -> Vec<ListSummary> = Session::lists, Session::move_targets;
    fn(&mut Session) -> Vec<RowChange<ListSummary>> = Session::take_list_changes;
    fn(&mut Session) -> Vec<RowChange<Row>> = Session::take_row_changes;
    fn(&mut Session, bool) -> Done = Session::set_all_checked;
    fn(&mut Session, ItemId) -> Done = Session::toggle, Session::remove;
    fn(&mut Session, ItemId, &str) -> Done = Session::set_text, Session::set_category, Session::move_item;
    fn(&mut Session, Option<(usize, i32)>) = Session::set_scroll;
    fn(&mut Session, Preference, bool) = Session::set_preference;
    fn(&mut Session, &str) = Session::forget;
    fn(&mut Session, &str) -> Done =
        Session::open_list, Session::create_list, Session::delete_list, Session::delete_category;
    fn(&mut Session, &str, bool) = Session::set_folded;
    fn(&mut Session, &str, &str) -> Done = Session::rename_list, Session::write_file;
    fn(&mut Session, &str, &str, Filing) -> Done = Session::add;
    fn(&mut Session, &str, &str, &str) = Session::finish_upgrade;
    fn(&mut Session, &str, &str, &str, usize) -> Done = Session::save_category;
    fn() -> Vec<&'static str> = Session::category_colors;
    fn(&str) -> Option<&str> = Session::amount_of;
    fn(&str, bool) -> String = Session::step_amount;

    fn(Added) -> [usize; 2] = |it| [it.added, it.present];
    fn(Entry) -> (String, Option<String>, bool) = |it| (it.text, it.category, it.checked);
    fn(ListSummary) -> ([String; 2], [usize; 2], Option<Error>) =
        |it| ([it.name, it.title], [it.total, it.checked], it.problem);
    fn(Filing) -> bool = |it| match it { Filing::Automatic => true, Filing::Off => false };
    Export = Export::Shopper, Export::Markdown, Export::Csv, Export::Json;
    Preference = Preference::HideChecked, Preference::KeepDisplayOn, Preference::UseKeys,
        Preference::OwnAisleOrder;
    Undoable = Undoable::Delete, Undoable::DeleteList, Undoable::Clear, Undoable::Move,
        Undoable::CheckAll, Undoable::UncheckAll, Undoable::File;
    Error = Error::NameEmpty, Error::NameTaken, Error::NameReserved, Error::ListNameSlash,
        Error::ListNameDot, Error::ListNameCharacter, Error::ListNameTooLong, Error::CategoryColon,
        Error::TextTooLong, Error::ListFull, Error::ItemGone, Error::SettingsDamaged,
        Error::SettingsNewer, Error::NoHome;
    fn(String) -> Error = Error::NoSuchList, Error::NoSuchItem, Error::NoSuchCategory;
    fn(PathBuf) -> Error = Error::Busy,
        |path| Error::Unreadable { path, cause: ReadError::TooLarge },
        |path| Error::Io { path, kind: std::io::ErrorKind::Other, message: String::new() };
    ReadError = ReadError::TooManyItems, ReadError::ItemTooLong { line: 1 }, ReadError::NotText,
        ReadError::UnknownEncoding, ReadError::BrokenJson { line: 1, column: 1 },
        ReadError::UnknownJson, ReadError::UnknownCsv, ReadError::EmptyColumn { line: 1 },
        ReadError::UnclosedQuote { line: 1 }, ReadError::TooManyCells { line: 1 };
}

/// Programs may move a store to another thread, and copy an outcome.
const _: fn(Store, Added) -> (Box<dyn Send + Sync>, [Added; 2]) =
    |store, added| (Box::new(store), [added; 2]);

#[test]
fn the_limits_have_not_shrunk() {
    let then = [4 << 20, 50_000, 2_000, 200];
    let now = [
        limits::FILE_BYTES,
        limits::ITEMS,
        limits::ITEM_CHARS,
        limits::LIST_NAME_BYTES,
    ];

    assert!(now.iter().zip(then).all(|(now, then)| *now >= then));
    assert_eq!(Language::ENGLISH.code(), "en");
}
