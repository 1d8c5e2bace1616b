//! Keeps the open list's route in step with its ticks. The rules are in `list/route/`.

use super::workspace::Workspace;
use crate::disk::settings;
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
        let mut route = before.cloned().unwrap_or_default();
        route.follow(cause, lone, list, settings::now());
        if before.map_or(route.is_blank(), |before| *before == route) {
            return;
        }
        let is_reordered = route.order() != before.and_then(Route::order);
        let (list, is_learning) = (self.open.name.clone(), route.order().is_some());
        let change = move |settings: &mut settings::Settings| settings.set_route(&list, &route);
        match is_reordered {
            true => self.change_layout(change),
            false if is_learning => self.change_settings(change),
            // These ticks only decide whether learning is offered, so a crash may lose them.
            false => self.postpone(Box::new(change)),
        }
    }

    /// For a moment at which no finger is on the rows, and the items have not changed.
    pub(super) fn rest(&mut self) {
        if self.settings().route(&self.open.name).is_some() {
            self.follow_trip(Cause::User, None);
        }
        self.save_postponed();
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
