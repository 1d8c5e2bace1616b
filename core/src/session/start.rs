//! Opening a session: the folders, the Starter Pack and the first list.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

use super::workspace::Workspace;
use crate::change::{Action, World};
use crate::disk::folder::{Folder, APP};
use crate::disk::prices::PricesFile;
use crate::error::{Error, Result};
use crate::list::{name::STARTER, starter};
use crate::saving::{Listeners, UnsavedFile, Writer};
use crate::sharing::runner::{Asker, Runner};
use crate::Language;

/// Where a session looks for things.
pub(super) struct Places {
    pub(super) folder: Folder,
    /// Where the C++ Shopper may have left lists. `None` skips the upgrade.
    pub(super) home: Option<PathBuf>,
    /// Where unsaved changes can wait if the data folder takes no file.
    pub(super) spare_folders: Vec<PathBuf>,
    /// Differs from one installation of the program to the next.
    pub(super) installation: String,
}

impl Places {
    pub(super) fn find(
        program: &Path,
        folder: Option<PathBuf>,
        language: Language,
    ) -> Result<Self> {
        let user = folder.is_none().then(directories::BaseDirs::new).flatten();
        let spare_folders = (user.iter())
            .flat_map(|user| [Some(user.cache_dir()), user.runtime_dir()])
            .filter_map(|base| Some(base?.join(APP)));
        // A package keeps its files' modification times, but the time of their creation is new.
        let program = program.metadata();
        Ok(Self {
            folder: Folder::find(folder, language)?,
            home: user.as_ref().map(|user| user.home_dir().to_owned()),
            spare_folders: spare_folders.collect(),
            installation: program.map_or(0, |file| file.ctime()).to_string(),
        })
    }
}

impl Workspace {
    pub(super) fn start(places: Places, wake: Box<dyn Fn() + Send>) -> Result<Self> {
        let folder = places.folder;
        let folders = [folder.path.clone()]
            .into_iter()
            .chain(places.spare_folders);
        let unsaved = UnsavedFile::open(folders.collect());
        let (is_resuming, has_lost) = (!unsaved.jobs().is_empty(), unsaved.has_lost);
        // Two threads can have news, and `wake` need not be fit for both at once.
        let wake = Arc::new(Mutex::new(wake));
        let wake = move || wake.lock().unwrap_or_else(PoisonError::into_inner)();
        let syncs = Runner::new(&folder, Box::new(wake.clone()));
        let runner = syncs.clone();
        let listeners = Listeners {
            wake: Box::new(wake),
            saved: Box::new(move |list| runner.sync(list, Asker::App)),
        };
        let started = Writer::start(&folder, unsaved, listeners)?;
        let mut workspace = Self::new(folder, started.writer, started.settings, syncs);
        workspace.settings_problem = started.settings_problem;
        workspace.replace_prices(PricesFile::read(&workspace.folder));

        // Skip the upgrade and the Starter Pack while settings cannot be saved, or they would
        // be repeated at every start.
        let can_save_settings = matches!(
            workspace.settings_problem,
            None | Some(Error::SettingsDamaged | Error::SettingIgnored(_))
        );
        if let Some(home) = places.home.filter(|_| can_save_settings) {
            workspace.copy_old_lists(&Folder::at(&home, workspace.language()));
        }
        match workspace.folder.lists(workspace.settings()) {
            Ok(names) => names
                .into_iter()
                .for_each(|list| workspace.cache.note(list)),
            Err(error) => workspace.settings_problem = Some(error),
        }
        if let Some(Error::SettingIgnored(_)) = workspace.settings_problem {
            // Saving takes the bad value out, so that the warning comes only once.
            workspace.change_settings(|_| {});
        }
        if is_resuming || workspace.folder.change_path().exists() {
            workspace.flush();
        }
        if can_save_settings {
            workspace.supply_starter_pack(places.installation);
        }
        if has_lost {
            workspace.settings_problem = Some(Error::ChangesLost);
        }
        workspace.open_likeliest();
        Ok(workspace)
    }

    /// Each installation fills the Starter Pack once, if that is missing or empty.
    fn supply_starter_pack(&mut self, installation: String) {
        if self.settings().starter_from.as_ref() == Some(&installation) {
            return;
        }
        if self.entries(STARTER) == Ok(Vec::new()) {
            let entries = starter::entries(self.categories(), self.language());
            if let Err(error) = self.change(STARTER, Action::Create(entries)) {
                log::warn!("no Starter Pack: {error}");
            }
        }
        self.change_settings(move |settings| settings.starter_from = Some(installation.clone()));
    }
}
