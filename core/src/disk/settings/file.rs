//! `settings.json`, and the changes that wait to go into it.

use std::time::Duration;

use super::glance::{self, Glance};
use super::parse::{self, Condition};
use super::values::Settings;
use crate::disk::file::{Lock, Snapshot};
use crate::disk::folder::{Folder, SETTINGS_FILE};
use crate::disk::{backup, state};
use crate::error::{Error, Result};
use crate::list::category::Categories;

/// A change that can be made again to the settings as the file holds them by then.
pub(crate) type SettingsChange = Box<dyn Fn(&mut Settings) + Send + Sync>;

pub(crate) struct SettingsFile {
    folder: Folder,
    /// As last read, with every change since.
    current: Settings,
    unsaved: Vec<SettingsChange>,
    /// Those of them that came from a glance.
    glances: Vec<Glance>,
}

impl SettingsFile {
    /// Reads the settings. If something is wrong with the file, that comes back beside the best
    /// settings that could be had.
    pub(crate) fn open(folder: &Folder) -> (Self, Option<Error>) {
        let (current, problem) = match read(folder) {
            Ok((settings, condition)) => (settings, condition.problem()),
            Err(error) => (Settings::fallback(), Some(error)),
        };
        let file = Self {
            folder: folder.clone(),
            current,
            unsaved: Vec::new(),
            glances: Vec::new(),
        };
        (file, problem)
    }

    pub(crate) fn get(&self) -> &Settings {
        &self.current
    }

    /// The categories to read the folder's lists with.
    pub(crate) fn categories(&self) -> Categories {
        self.current.categories(self.folder.language)
    }

    pub(crate) fn change(&mut self, change: SettingsChange) {
        change(&mut self.current);
        self.unsaved.push(change);
    }

    pub(crate) fn note(&mut self, glance: Glance) {
        self.glances.push(glance.clone());
        self.change(Box::new(move |settings| settings.note(&glance)));
    }

    pub(crate) fn has_unsaved(&self) -> bool {
        !self.unsaved.is_empty()
    }

    /// Takes in what another program has saved. Gives `None` if the file cannot be used, and
    /// otherwise what was wrong with it, if anything.
    pub(crate) fn reread(&mut self) -> Option<Option<Error>> {
        let (mut settings, condition) = read(&self.folder).ok()?;
        matches!(condition, Condition::Sound | Condition::Repaired(_)).then(|| {
            self.unsaved.iter().for_each(|change| change(&mut settings));
            self.current = settings;
            condition.problem()
        })
    }

    /// Makes the waiting changes to the file as it is now, so that other programs' changes stay.
    /// A damaged file is set aside first, one with a bad value is backed up, and one from a newer version is left alone.
    pub(crate) fn save(&mut self, _lock: &Lock) -> Result<()> {
        let noted = || {
            state::path(&self.folder, glance::FILE)
                .metadata()
                .map_or(0, |it| it.len())
        };
        if self.unsaved.len() > self.glances.len()
            || (self.has_unsaved() && noted() > glance::MOST_BYTES)
        {
            self.write()?;
        } else if self.has_unsaved() {
            state::append(&self.folder, glance::FILE, &self.glances).or_else(|_| self.write())?;
        }
        (self.unsaved, self.glances) = Default::default();
        Ok(())
    }

    fn write(&mut self) -> Result<()> {
        let (files, path) = (&self.folder.files, self.folder.path.join(SETTINGS_FILE));
        let file = self.folder.read_settled(&path, Duration::ZERO);
        let (mut settings, condition) = parse(&self.folder, file.as_ref().map(Option::as_ref))?;
        let mut seen = file.ok().flatten();
        match condition {
            Condition::Sound => self.unsaved.iter().for_each(|change| change(&mut settings)),
            Condition::Repaired(_) => {
                seen.iter()
                    .try_for_each(|old| backup::copy(files, &path, &old.bytes))?;
                self.unsaved.iter().for_each(|change| change(&mut settings));
            }
            Condition::Missing => settings = self.current.clone(),
            Condition::Damaged => {
                log::warn!("{}", Error::SettingsDamaged);
                backup::take(files, &path, backup::Kind::Routine)?;
                (settings, seen) = (self.current.clone(), None);
            }
            Condition::Newer => {
                log::warn!("{}", Error::SettingsNewer);
                return Ok(());
            }
        }
        let bytes = parse::VERSION.write(&settings);
        if seen.as_ref().is_none_or(|old| old.bytes != bytes) {
            files.replace(&path, seen.as_ref(), &bytes)?;
        }
        self.current = settings;
        // The settings are saved by now, so calling this failed would change them twice.
        state::remove(&self.folder, glance::FILE).unwrap_or_else(|error| log::warn!("{error}"));
        Ok(())
    }
}

fn read(folder: &Folder) -> Result<(Settings, Condition)> {
    let file = folder.files.read(&folder.path.join(SETTINGS_FILE));
    parse(folder, file.as_ref().map(Option::as_ref))
}

fn parse(
    folder: &Folder,
    file: std::result::Result<Option<&Snapshot>, &Error>,
) -> Result<(Settings, Condition)> {
    let (mut settings, condition) = match file {
        Ok(Some(file)) => parse::parse(&file.bytes),
        Ok(None) => (Settings::default(), Condition::Missing),
        Err(Error::Unreadable { .. }) => (Settings::fallback(), Condition::Damaged),
        Err(error) => return Err(error.clone()),
    };
    state::lines(folder, glance::FILE)
        .iter()
        .for_each(|glance| settings.note(glance));
    Ok((settings, condition))
}
