//! Every public item of each release, with its type. This file stops compiling if one changes.

#![allow(clippy::type_complexity, deprecated)]
// Rust 1.84 does not count a use in a constant with no name.
#![allow(dead_code)]

use std::path::{Path, PathBuf};

use shopper_core::format::{self, Export, Format, Imported, LeftOut, ReadError};
use shopper_core::{
    limits, AddOptions, AddReport, Added, Entry, Error, Filing, ItemChanges, ItemId, Language,
    LastChange, ListSummary, NewAmount, Preference, Price, Row, RowChange, Session, Store, Totals,
    Undoable,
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

// 242ba50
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

// 1a2fb44
has_type! {
    fn(&[u8], Option<&str>, Known) -> Result<Imported, ReadError> = Imported::read;
    fn(&str) -> Done<Price> = str::parse;
    fn(&Price) -> String = Price::to_string;
    fn(&Format) -> String = Format::to_string;
    fn(&LeftOut) -> String = LeftOut::to_string;
    fn(Filing) -> AddOptions = AddOptions::from;
    fn() -> ItemChanges = ItemChanges::default;

    fn(&Row) -> &str = Row::label;
    fn(&Row) -> Option<&str> = Row::note;
    fn(&Row) -> Option<Price> = Row::price, Row::cost;
    fn(&Row) -> String = Row::place_key;
    fn(&[Row], &str) -> Option<usize> = Row::find;

    fn(&Store) -> Option<&Error> = Store::settings_problem;
    fn(&Store) -> Option<Error> = Store::prices_problem;
    fn(&Store, &str, Export) -> Done<String> = Store::export;
    fn(&mut Store, &str, Option<Price>) -> Done<Option<Price>> = Store::set_price;
    fn(&mut Store, &str, &[Entry], AddOptions) -> Done<AddReport> = Store::add_with;
    fn(&mut Store, &str, &Imported, AddOptions) -> Done<AddReport> = Store::import_with;

    fn(&Path, Option<PathBuf>, Language, fn()) -> Done<Session> = Session::open_as;
    fn(&Session) = Session::prepare_lists;
    fn(&Session) -> bool = Session::offers_route;
    fn(&Session) -> Option<LastChange> = Session::last_change;
    fn(&Session) -> Totals = Session::totals;
    fn(&Session, bool) -> Vec<String> = Session::key_layers;
    fn(&Session, &str) -> usize = Session::category_place;
    fn(&Session, &str) -> Option<Price> = Session::price_of;
    fn(&Session, &str, &[(f32, f32)]) -> Vec<String> = Session::suggest_touched;
    for<'a> fn(&'a Session, &str) -> &'a str = Session::draft;
    fn(&mut Session) = Session::mark_route_offered;
    fn(&mut Session, fn(&mut Session) -> u8) -> Done<u8> = Session::guarded;
    fn(&mut Session, &ItemChanges) -> Done = Session::add_edited;
    fn(&mut Session, ItemId, &ItemChanges) -> Done = Session::edit;
    fn(&mut Session, &str, bool) -> Done = Session::clear_list;
    fn(&mut Session, &str, &str) = Session::set_draft;
    fn(&mut Session, &str, &str) -> Done = Session::remove_from, Session::set_price;
    fn(&str) -> Option<&str> = Session::note_of;
    fn(&str, &str) -> String = Session::with_note;

    fn(AddOptions) -> (Filing, [bool; 2]) = |it| (it.filing, [it.sum, it.dry_run]);
    fn(AddReport) -> (Added, Vec<NewAmount>, Vec<(String, Price, Price)>, Option<Vec<Entry>>) =
        |it| (it.counts, it.new_amounts, it.new_prices, it.preview);
    fn(Imported) -> (Vec<Entry>, Vec<(String, Price)>, bool, Format, Vec<LeftOut>) =
        |it| (it.entries, it.prices, it.is_export, it.format, it.left_out);
    fn(ItemChanges) -> [Option<String>; 4] = |it| [it.text, it.category, it.list, it.price];
    fn(LastChange) -> (u64, Undoable, Option<String>, Option<NewAmount>) =
        |it| (it.number, it.kind, it.checked, it.new_amount);
    fn(NewAmount) -> [String; 2] = |it| [it.before, it.after];
    fn(Totals) -> ([Price; 2], usize) = |it| ([it.total, it.checked], it.unpriced);
    Format = Format::Text, Format::Org, Format::Csv, Format::Json, Format::Yaml, Format::ICalendar,
        Format::Woefe, Format::TodoTxt;
    Preference = Preference::FamiliarKeys, Preference::LearnRoute;
    Undoable = Undoable::DeleteCategory, Undoable::Check, Undoable::NewAmount;
    fn(String) -> LeftOut = LeftOut::Column, LeftOut::Field, |_| LeftOut::MoreFields(1),
        |_| LeftOut::Detail(""), |text| LeftOut::Lines { first: 1, last: 1, text },
        |item| LeftOut::Price { item, error: Error::PricesFull };
    fn(String) -> Error = Error::SettingIgnored, |text| Error::BadPrice { text, reason: "" };
    Error = Error::UndoLost, Error::Internal, Error::PricesDamaged, Error::PricesNewer;
    ReadError = ReadError::NeedsImport { format: "" }, ReadError::BrokenYaml { line: 1 },
        ReadError::UnknownYaml, ReadError::BrokenCalendar { line: 1 }, ReadError::NoTasks;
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
