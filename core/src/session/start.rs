//! Opening a session: settings, the upgrade, the Starter Pack and the first list.

use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;

use super::{Session, Shelved};
use crate::builtin::Builtin;
use crate::disk::folder::{Folder, APP};
use crate::disk::{queue::Edits, rescue::Rescue, writer::Writer};
use crate::error::{Error, Result};
use crate::list::{board::Board, edit::Edit, layout::Layout, name::STARTER};
use crate::settings::{Condition, Settings, Upgrade};
use crate::{upgrade, Entry, Language};

/// Where a session looks for things.
pub(super) struct Places {
    pub(super) folder: Folder,
    /// Where the C++ Shopper may have left lists. `None` skips the upgrade.
    pub(super) home: Option<PathBuf>,
    /// Where unsaved changes can wait if the data folder takes no file.
    pub(super) refuges: Vec<PathBuf>,
    /// Differs from one installation of the program to the next.
    pub(super) installation: String,
}

impl Places {
    pub(super) fn find(folder: Option<PathBuf>) -> Result<Self> {
        let user = folder.is_none().then(directories::BaseDirs::new).flatten();
        let refuges = (user.iter())
            .flat_map(|user| [Some(user.cache_dir()), user.runtime_dir()])
            .filter_map(|base| Some(base?.join(APP)));
        // A package keeps its files' modification times, but the time of their creation is new.
        let program = std::env::current_exe().and_then(std::fs::metadata);
        Ok(Self {
            folder: Folder::find(folder)?,
            home: user.as_ref().map(|user| user.home_dir().to_owned()),
            refuges: refuges.collect(),
            installation: program.map_or(0, |file| file.ctime()).to_string(),
        })
    }
}

impl Session {
    /// Opens the list that was open last, in `folder` or else the user's own data folder. Given
    /// a `folder`, the session reads and writes nothing outside it.
    ///
    /// `wake` is called on another thread when [`Session::poll`] has something to do.
    pub fn open(
        folder: Option<PathBuf>,
        language: Language,
        wake: impl Fn() + Send + 'static,
    ) -> Result<Self> {
        Self::open_in(Places::find(folder)?, language, Box::new(wake))
    }

    pub(super) fn open_in(
        places: Places,
        language: Language,
        wake: Box<dyn Fn() + Send>,
    ) -> Result<Self> {
        let folder = places.folder;
        // The watch is set first, so that no change falls between it and the reading.
        let refuges = [folder.path.clone()].into_iter().chain(places.refuges);
        let rescue = Rescue::open(refuges.collect());
        let resuming = !rescue.jobs().is_empty();
        let writer = Writer::start(&folder, rescue, wake)?;
        let (settings, problem) = match folder.settings() {
            Ok((settings, Condition::Sound | Condition::Missing)) => (settings, None),
            Ok((settings, Condition::Damaged)) => (settings, Some(Error::SettingsDamaged)),
            Ok((settings, Condition::Newer)) => (settings, Some(Error::SettingsNewer)),
            Err(error) => (Settings::fallback(), Some(error)),
        };
        // What is done once cannot be done while there is no way to note it.
        let can_note = matches!(problem, None | Some(Error::SettingsDamaged));
        let mut session = Self {
            board: Board::new(Vec::new(), Layout::new(&settings, "", language)),
            current: String::new(),
            current_exists: false,
            current_problem: None,
            shelf: Default::default(),
            told_lists: Vec::new(),
            undo: Vec::new(),
            save_problem: None,
            settings_problem: problem,
            folder,
            language,
            settings,
            writer,
        };

        if let Some(home) = places.home.filter(|_| can_note) {
            session.copy_old_lists(&Folder::at(&home));
        }
        match session.folder.lists(&session.settings) {
            Ok(names) => (session.shelf).extend(names.into_iter().map(|n| (n, Shelved::Unread))),
            Err(error) => session.settings_problem = Some(error),
        }
        if resuming {
            session.flush();
        }
        if can_note && session.settings.starter_from.as_ref() != Some(&places.installation) {
            session.supply_starter_pack();
            session.change_settings(move |s| s.starter_from = Some(places.installation.clone()));
        }
        session.open_likeliest();
        Ok(session)
    }

    fn copy_old_lists(&mut self, home: &Folder) {
        if self.settings.upgrade != Upgrade::NotStarted {
            return;
        }
        match upgrade::copy_lists(home, &self.folder) {
            Ok(empty) => self.change_settings(move |settings| {
                settings.leftovers.clone_from(&empty);
                settings.upgrade = Upgrade::ListsCopied;
            }),
            Err(error) => log::warn!("the upgrade waits for the next start: {error}"),
        }
    }

    fn supply_starter_pack(&mut self) {
        if self.entries(STARTER) != Ok(Vec::new()) {
            return;
        }
        let mut edits = Vec::new();
        for builtin in Builtin::ALL {
            let known = self
                .categories()
                .iter()
                .find(|c| c.builtin == Some(builtin));
            let category = known.map(|known| known.stored.as_str());
            let items = (self.language).message(&format!("id-starter-{}", builtin.key()));
            edits.extend((items.split(',')).map(|i| Edit::Add(Entry::new(i, category, false))));
        }
        if let Err(error) = self.apply(Edits::new(STARTER, edits)) {
            log::warn!("no Starter Pack: {error}");
        }
    }

    /// Whether [`Session::finish_upgrade`] is still to be called.
    pub fn upgrade_pending(&self) -> bool {
        self.settings.upgrade == Upgrade::ListsCopied
    }

    /// Takes over the C++ Shopper's three dconf strings, each `""` if it cannot be had.
    pub fn finish_upgrade(&mut self, lists: &str, last_list: &str, categories: &str) {
        if !self.upgrade_pending() {
            return;
        }
        // An empty file that it still lists is an empty list, not a deleted one.
        let kept = upgrade::list_names(lists);
        for list in &kept {
            if *list != self.current && self.folder.is_leftover(list, &self.settings) {
                self.shelf.entry(list.clone()).or_insert(Shelved::Unread);
            }
        }
        let categories = categories.to_owned();
        self.rearrange(move |settings| {
            settings.leftovers.retain(|list| !kept.contains(list));
            upgrade::adopt_categories(&mut settings.categories, &categories);
            settings.upgrade = Upgrade::Done;
        });
        if let Err(error) = self.open_list(last_list) {
            log::debug!("the C++ Shopper's last list was not opened: {error}");
        }
    }
}
