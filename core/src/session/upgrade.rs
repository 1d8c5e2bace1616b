//! The upgrade from the C++ Shopper. Its lists are copied at the start, and its settings follow
//! once a page has read them from dconf.

use super::workspace::Workspace;
use crate::change::World;
use crate::disk::folder::Folder;
use crate::disk::settings::Upgrade;
use crate::disk::upgrade;

impl Workspace {
    pub(super) fn copy_old_lists(&mut self, home: &Folder) {
        if self.settings().upgrade() != Upgrade::NotStarted {
            return;
        }
        match upgrade::copy_lists(home, &self.folder) {
            Ok(empty) => self.change_settings(move |settings| settings.note_lists_copied(&empty)),
            Err(error) => log::warn!("the upgrade waits for the next start: {error}"),
        }
    }

    pub(super) fn upgrade_pending(&self) -> bool {
        self.settings().upgrade() == Upgrade::ListsCopied
    }

    pub(super) fn finish_upgrade(&mut self, lists: &str, last_list: &str, categories: &str) {
        if !self.upgrade_pending() {
            return;
        }
        let kept = upgrade::list_names(lists);
        for list in &kept {
            if *list != self.open.name && self.folder.is_leftover(list, self.settings()) {
                self.cache.note(list.clone());
            }
        }
        let categories = categories.to_owned();
        self.change_layout(move |settings| settings.finish_upgrade(&kept, &categories));
        if let Err(error) = self.open_list(last_list) {
            log::debug!("the C++ Shopper's last list was not opened: {error}");
        }
    }
}
