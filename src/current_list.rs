//! `CurrentList`: the open list as a whole.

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
        #[qproperty(QString, name, READ, NOTIFY)]
        #[qproperty(QString, title, READ, NOTIFY)]
        #[qproperty(i32, item_count, READ, NOTIFY)]
        #[qproperty(i32, checked_count, READ, NOTIFY)]
        #[qproperty(i32, new_count, READ, NOTIFY)]
        #[qproperty(QString, total, READ, NOTIFY)]
        #[qproperty(QString, checked_total, READ, NOTIFY)]
        #[qproperty(i32, unpriced, READ, NOTIFY)]
        #[qproperty(QString, basket, READ, NOTIFY)]
        #[qproperty(QString, trip_total, READ, NOTIFY)]
        #[qproperty(i32, trip_unpriced, READ, NOTIFY)]
        #[qproperty(i32, unsorted, READ, NOTIFY)]
        #[qproperty(bool, has_other_lists, READ, NOTIFY)]
        #[qproperty(bool, may_find_bought, READ, NOTIFY)]
        #[qproperty(bool, is_starter_pack, READ, NOTIFY)]
        #[qproperty(QString, problem, READ, NOTIFY)]
        #[qproperty(QString, last_change, READ = last_change, NOTIFY)]
        #[qproperty(f64, last_change_id, READ, NOTIFY)]
        #[qproperty(QString, kept, READ, NOTIFY)]
        type CurrentList = super::CurrentListRust;

        #[qsignal]
        fn undo_offered(self: Pin<&mut CurrentList>);
        #[qsignal]
        fn news_arrived(self: Pin<&mut CurrentList>);

        fn last_change(self: &CurrentList) -> QString;

        #[qinvokable]
        fn move_rest(self: &CurrentList, list_name: &QString) -> bool;
        #[qinvokable]
        fn find_bought(self: &CurrentList) -> QString;
        #[qinvokable]
        fn open(self: &CurrentList, name: &QString) -> bool;
        #[qinvokable]
        fn reload(self: &CurrentList);
        #[qinvokable]
        fn prepare_editing(self: &CurrentList);
        #[qinvokable]
        fn set_all_checked(self: &CurrentList, checked: bool) -> bool;
        #[qinvokable]
        fn clear_checked(self: &CurrentList) -> bool;
        #[qinvokable]
        fn clear(self: &CurrentList) -> bool;
        #[qinvokable]
        fn file_uncategorised(self: &CurrentList) -> i32;
        #[qinvokable]
        fn add_from(self: &CurrentList, list_name: &QString) -> bool;
        #[qinvokable]
        fn undo(self: &CurrentList) -> bool;
        #[qinvokable]
        fn undo_change(self: &CurrentList, id: f64) -> bool;
        #[qinvokable]
        fn set_folded(self: &CurrentList, category: &QString, folded: bool);
        #[qinvokable]
        fn set_scroll(self: &CurrentList, row: i32, offset: i32);
        #[qinvokable]
        fn scroll_row(self: &CurrentList) -> i32;
        #[qinvokable]
        fn scroll_offset(self: &CurrentList) -> i32;
    }

    impl cxx_qt::Initialize for CurrentList {}
}

use std::pin::Pin;

use cxx_qt::CxxQtType;
use cxx_qt_lib::QString;
use shopper_core::Session;

use crate::hub::{self, Subscription};
use crate::qt::{follow_session, int, set_properties};
use crate::wording;

#[derive(Default)]
pub struct CurrentListRust {
    name: QString,
    title: QString,
    item_count: i32,
    checked_count: i32,
    new_count: i32,
    total: QString,
    checked_total: QString,
    unpriced: i32,
    basket: QString,
    trip_total: QString,
    trip_unpriced: i32,
    unsorted: i32,
    has_other_lists: bool,
    may_find_bought: bool,
    is_starter_pack: bool,
    problem: QString,
    last_change_id: f64,
    kept: QString,
    /// The session that was last seen, and how often it had offered an undo.
    seen: Option<(u32, u32)>,
    subscription: Subscription,
}

follow_session!(qobject::CurrentList);

impl qobject::CurrentList {
    fn catch_up(mut self: Pin<&mut Self>) {
        let Some(list) = hub::read(|session| Some(session.current())) else {
            return;
        };
        let last_change_id = hub::read(Session::last_change_id).map_or(0.0, |id| id as f64);
        let is_other_change = last_change_id != self.last_change_id;
        let trip = hub::read(Session::trip_totals);
        let totals = hub::read(Session::totals);
        let new_count = int(hub::read(Session::new_count));
        let has_news = new_count > self.new_count
            && self.name == QString::from(&list.name)
            && self.seen.is_some_and(|seen| seen.0 == hub::generation());
        set_properties! { self,
            name, name_changed: QString::from(&list.name);
            title, title_changed: QString::from(&list.title);
            item_count, item_count_changed: int(list.total);
            checked_count, checked_count_changed: int(list.checked);
            new_count, new_count_changed: new_count;
            total, total_changed: QString::from(totals.total.to_string());
            checked_total, checked_total_changed: QString::from(totals.checked.to_string());
            unpriced, unpriced_changed: int(totals.unpriced);
            basket, basket_changed: QString::from(trip.map(|it| it.checked.to_string()).unwrap_or_default());
            trip_total, trip_total_changed: QString::from(trip.map(|it| it.total.to_string()).unwrap_or_default());
            trip_unpriced, trip_unpriced_changed: trip.map_or(0, |it| int(it.unpriced));
            unsorted, unsorted_changed: int(hub::read(Session::unsorted));
            has_other_lists, has_other_lists_changed: hub::read(Session::has_other_lists);
            may_find_bought, may_find_bought_changed: hub::read(Session::may_find_bought);
            is_starter_pack, is_starter_pack_changed: hub::read(|s| s.is_starter_pack());
            problem, problem_changed: wording::error(list.problem.as_ref());
            last_change_id, last_change_id_changed: last_change_id;
            kept, kept_changed: wording::sentence(hub::read(Session::kept_message));
        }
        if is_other_change {
            self.as_mut().last_change_changed();
        }
        let (session, offers) = (hub::generation(), hub::read(Session::undo_offers));
        let seen = self.as_mut().rust_mut().seen.replace((session, offers));
        if seen.is_some_and(|seen| seen.0 == session && seen.1 != offers) {
            self.as_mut().undo_offered();
        }
        if has_news {
            self.news_arrived();
        }
    }

    /// A step can be large, so its file is read only for a page that shows this.
    fn last_change(&self) -> QString {
        let step = hub::read(Session::last_change);
        step.map(|it| it.sentence(wording::text))
            .unwrap_or_default()
            .into()
    }

    fn move_rest(&self, list_name: &QString) -> bool {
        hub::attempt(|session| session.move_rest(&list_name.to_string()))
    }

    fn find_bought(&self) -> QString {
        let mut found = None;
        hub::change(|session| found = session.find_bought());
        found.unwrap_or_default().into()
    }

    fn open(&self, name: &QString) -> bool {
        hub::attempt(|session| session.open_list(&name.to_string()))
    }

    fn prepare_editing(&self) {
        hub::read(|session| {
            session.prepare_lists();
            session.prepare_suggestions();
        });
    }

    fn reload(&self) {
        hub::change(Session::reload);
    }

    fn set_all_checked(&self, checked: bool) -> bool {
        hub::attempt(|session| session.set_all_checked(checked))
    }

    fn clear_checked(&self) -> bool {
        hub::attempt(|session| session.clear_list(&session.current().name, true))
    }

    fn clear(&self) -> bool {
        hub::attempt(|session| session.clear_list(&session.current().name, false))
    }

    fn file_uncategorised(&self) -> i32 {
        let mut filed = -1;
        hub::attempt(|session| session.file_uncategorised().map(|count| filed = int(count)));
        filed
    }

    fn add_from(&self, list_name: &QString) -> bool {
        hub::attempt(|session| session.add_from_list(&list_name.to_string()))
    }

    fn undo(&self) -> bool {
        hub::attempt(|session| {
            session
                .last_change()
                .map_or(Ok(()), |step| session.undo(step.id))
        })
    }

    fn undo_change(&self, id: f64) -> bool {
        hub::attempt(|session| session.undo(id as u64))
    }

    fn set_folded(&self, category: &QString, folded: bool) {
        hub::change(|session| session.set_folded(&category.to_string(), folded));
    }

    fn set_scroll(&self, row: i32, offset: i32) {
        let position = usize::try_from(row).ok().map(|row| (row, offset));
        hub::change_quietly(|session| session.set_scroll(position));
    }

    fn scroll_row(&self) -> i32 {
        hub::read(|session| session.scroll()).map_or(-1, |(row, _)| int(row))
    }

    fn scroll_offset(&self) -> i32 {
        hub::read(|session| session.scroll()).map_or(0, |(_, offset)| offset)
    }
}
