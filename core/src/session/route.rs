//! Keeps the open list's route in step with its ticks. The rules are in `list/route/`.

use super::workspace::Workspace;
use crate::change::World;
use crate::disk::settings::{self, Glance};
use crate::list::edit::Edit;
use crate::list::route::{Cause, Route};

impl Workspace {
    /// Comes after every change to the open list. `lone` is its edit, if it had just one.
    pub(super) fn follow_trip(&mut self, cause: Cause, lone: Option<&Edit>) {
        let before = self.settings().route(&self.open.name);
        // Once the offer has been made, a list that does not learn notes no new trip.
        let is_wanted = !self.settings().route_offered
            || before.is_some_and(|route| route.order().is_some() || route.has_ticks());
        let (true, Ok(list)) = (is_wanted, self.open.writable()) else {
            return;
        };
        let blank = Route::default();
        let before = before.unwrap_or(&blank);
        let mut route = before.clone();
        route.follow(cause, lone, list, settings::now());
        if route == *before || (route.is_blank() && before.is_blank()) {
            return;
        }
        let is_reordered = route.order() != before.order();
        let progress = route.progress_since(before).into();
        self.note(Glance::Route(self.open.name.clone(), progress));
        if is_reordered {
            self.follow_settings();
        }
    }

    /// For a moment at which no finger is on the rows, and the items have not changed.
    pub(super) fn rest(&mut self) {
        if self.settings().route(&self.open.name).is_some() {
            self.follow_trip(Cause::User, None);
        }
    }
}

impl Drop for Workspace {
    /// A trip that the last tap has ended gives its order now.
    fn drop(&mut self) {
        if !std::thread::panicking() {
            self.rest();
            self.keep_seen();
        }
    }
}
