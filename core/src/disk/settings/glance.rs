//! What a mere glance changes in the settings. Each is a line in a file of its own, until the
//! settings are next written whole.

use serde::{Deserialize, Serialize};

use super::values::Settings;
use crate::list::route::Progress;
use crate::list::scroll::Scroll;
use crate::list::trolley::Event;

pub(super) const FILE: &str = "glances.json";
/// Once the file has grown past this, its lines go into the settings.
pub(super) const MOST_BYTES: u64 = 128 * 1024;

#[derive(Clone, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(crate) enum Glance {
    Scroll(String, Option<Scroll>),
    Route(String, Box<Progress>),
    Trolley(String, Event),
}

impl Settings {
    pub(crate) fn note(&mut self, glance: &Glance) {
        match glance {
            Glance::Scroll(list, scroll) => self.list_mut(list).scroll.clone_from(scroll),
            Glance::Route(list, progress) => self.list_mut(list).route.advance(progress),
            Glance::Trolley(list, event) => {
                let own = self.list_mut(list);
                own.trolley.follow(event);
                if let Event::Ticked(texts, _) | Event::Unticked(texts) = event {
                    own.reuse
                        .note_bought(texts, matches!(event, Event::Ticked(..)));
                }
            }
        }
    }
}
