//! Lists as files in the data folder.

use std::collections::HashSet;
use std::fs;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

use super::backup;
use super::file::{Files, Lock, Snapshot};
use super::link::files::{self as link_files, LinkFiles};
use super::link::{intent::Intent, ledger, ledger::Ledger, record::Line};
use super::trail::Trail;
use crate::disk::settings::Settings;
use crate::error::{Error, Result};
use crate::language::text;
use crate::list::category::Categories;
use crate::list::name;
use crate::{format, limits, Entry, Language};

pub(crate) const APP: &str = "asteroid-shopper";
pub(super) const SETTINGS_FILE: &str = "settings.json";
/// Holds a change while it is being made.
pub(super) const CHANGE_FILE: &str = ".change.json";
const LIST_SUFFIX: &str = "-shopper.txt";

/// How long another user's file must be left alone before it counts as fully copied.
pub(crate) const QUIET: Duration = Duration::from_secs(2);

/// How long the app waits for the lock. The launcher does not wait long for an app to close.
pub(crate) const LOCK_PATIENCE: Duration = Duration::from_secs(2);

/// The list that a file of this name holds, if any.
pub(super) fn list_of(file_name: &str) -> Option<&str> {
    let list = file_name.strip_suffix(LIST_SUFFIX)?;
    (!list.is_empty() && !list.starts_with('.')).then_some(list)
}

/// A list that was read in order to be written again.
#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) entries: Vec<Entry>,
    /// Whether the file's present bytes go to the backup folder first.
    pub(crate) back_up: bool,
    /// The whole of the new file, unless that follows from the entries.
    pub(crate) text: Option<Vec<u8>>,
    /// The records that follow the change, if the list is linked to a server.
    pub(crate) ledger: Option<Ledger>,
    /// What those records are told.
    pub(crate) intent: Intent,
    list: String,
    path: PathBuf,
    seen: Option<Snapshot>,
}

impl Draft {
    pub(crate) fn old_bytes(&self) -> &[u8] {
        self.seen.as_ref().map_or(&[], |file| &file.bytes)
    }

    pub(crate) fn new_bytes(&self) -> Vec<u8> {
        (self.text.clone()).unwrap_or_else(|| format::write(&self.entries).into_bytes())
    }

    /// Whether a linked item is needed again. That is saved even if the list stays as it is.
    pub(crate) fn has_needs(&self) -> bool {
        self.ledger.is_some() && self.intent.has_needs()
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Folder {
    pub(crate) path: PathBuf,
    pub(crate) files: Files,
    /// The user's language. Every thread reads the folder's files in it.
    pub(crate) language: Language,
    /// What that would be if the user had chosen none to shop in.
    pub(crate) watch_language: Language,
    /// The code of the one that they have chosen, or `""`.
    pub(crate) chosen_language: String,
    pub(crate) trail: Trail,
    /// Whether it is the user's own folder, which Shopper has made, and not one that was named.
    is_default: bool,
}

impl Folder {
    pub(crate) fn at(path: &Path, language: Language) -> Self {
        Self {
            path: std::path::absolute(path).unwrap_or_else(|_| path.to_owned()),
            files: Files::new(),
            trail: Trail::default(),
            is_default: false,
            language,
            watch_language: language,
            chosen_language: String::new(),
        }
    }

    /// The folder `path`, or else the user's own under the XDG data folder.
    pub(crate) fn find(path: Option<PathBuf>, language: Language) -> Result<Self> {
        let own = || Some(directories::BaseDirs::new()?.data_dir().join(APP));
        let folder = Self {
            is_default: path.is_none(),
            ..Self::at(&path.or_else(own).ok_or(Error::NoHome)?, language)
        };
        Ok(folder.in_chosen_language())
    }

    /// The same folder, in the language that is chosen for it by now.
    pub(crate) fn in_chosen_language(mut self) -> Self {
        self.chosen_language = super::language::read(&self.files, &self.path);
        self.language = self.watch_language.shopping_in(&self.chosen_language);
        self
    }

    /// Chooses the language for all who open the folder from now on.
    pub(crate) fn choose_language(&self, lock: &Lock, code: &str) -> Result<()> {
        super::language::write(&self.files, &self.path, lock, code)
    }

    pub(crate) fn lock(&self, patience: Duration) -> Result<Lock> {
        if self.is_default {
            self.files.make_own_folder(&self.path)?;
        }
        self.files.lock(&self.path, patience)
    }

    pub(crate) fn clear_stale(&self, lock: &Lock) {
        self.files.clear_stale(lock, &self.path);
        (self.files).clear_stale(lock, &self.path.join(backup::FOLDER));
    }

    pub(crate) fn list_path(&self, list: &str) -> Result<PathBuf> {
        name::check(list)?;
        Ok(self.path.join(format!("{list}{LIST_SUFFIX}")))
    }

    fn metadata(&self, list: &str) -> Option<fs::Metadata> {
        fs::symlink_metadata(self.list_path(list).ok()?).ok()
    }

    pub(crate) fn has_file(&self, list: &str) -> bool {
        self.metadata(list).is_some()
    }

    pub(crate) fn is_empty_file(&self, list: &str) -> bool {
        self.metadata(list).is_some_and(|file| file.len() == 0)
    }

    pub(crate) fn is_leftover(&self, list: &str, settings: &Settings) -> bool {
        settings.is_leftover(list) && self.is_empty_file(list)
    }

    pub(crate) fn modified(&self, list: &str) -> Option<SystemTime> {
        self.metadata(list)?.modified().ok()
    }

    /// The names of the lists, readable or not.
    pub(crate) fn lists(&self, settings: &Settings) -> Result<Vec<String>> {
        let files = match fs::read_dir(&self.path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            other => other.map_err(Error::at(&self.path))?,
        };
        let names = (files.flatten())
            .filter_map(|file| list_of(&file.file_name().to_string_lossy()).map(str::to_owned));
        Ok(names.filter(|n| !self.is_leftover(n, settings)).collect())
    }

    /// The list that `list` means, or else the name to make it under.
    pub(crate) fn existing_or_new(&self, list: &str, settings: &Settings) -> Result<String> {
        name::check(list)?;
        let list = match name::find(&self.lists(settings)?, list, self.language) {
            Some(found) => found.clone(),
            None if name::is_reserved(list, self.language) => name::STARTER.to_owned(),
            None => text::clean(list),
        };
        name::check(&list).map(|()| list)
    }

    /// The files of a link for `list`, which need not exist. The name must have been checked.
    pub(crate) fn link_of(&self, list: &str) -> LinkFiles {
        LinkFiles::of(&self.path, list, &self.files)
    }

    /// The files of the list's link to a server, if it has one.
    pub(crate) fn link_files(&self, list: &str) -> Option<LinkFiles> {
        name::check(list).ok()?;
        Some(self.link_of(list)).filter(LinkFiles::exist)
    }

    /// The texts of the list's open items that someone has asked for through its server.
    pub(crate) fn asked_for_by_others(&self, list: &str) -> HashSet<String> {
        let records = self
            .link_files(list)
            .and_then(|files| ledger::read(&files).ok());
        let wanted = records.into_iter().flatten().filter(|it| it.is_theirs_too);
        wanted.filter_map(|it| Some(it.mine?.text)).collect()
    }

    /// The names of the lists that are linked to a server, in order.
    pub(crate) fn linked_lists(&self) -> Result<Vec<String>> {
        let path = self.path.join(link_files::FOLDER);
        let links = match fs::read_dir(&path) {
            Err(error) if error.kind() == ErrorKind::NotFound => return Ok(Vec::new()),
            other => other.map_err(Error::at(&path))?,
        };
        let names = (links.flatten()).filter_map(|link| link.file_name().into_string().ok());
        let mut names: Vec<_> = names.filter(|n| self.link_files(n).is_some()).collect();
        names.sort_unstable();
        Ok(names)
    }

    pub(crate) fn bytes(&self, list: &str) -> Result<Option<Vec<u8>>> {
        let file = self.files.read(&self.list_path(list)?)?;
        Ok(file.map(|file| file.bytes))
    }

    /// The list's items, or `None` if it has no file.
    pub(crate) fn read(&self, list: &str, categories: &Categories) -> Result<Option<Vec<Entry>>> {
        let bytes = self.bytes(list)?;
        self.trail.read(list, bytes.as_deref().unwrap_or_default());
        bytes
            .map(|it| self.parse(list, &it, categories))
            .transpose()
    }

    /// Whether a program is known to have the list's file open for writing.
    pub(crate) fn is_open(&self, list: &str) -> bool {
        let file = (self.list_path(list)).and_then(|path| self.read_settled(&path, Duration::ZERO));
        matches!(file, Err(Error::Busy(_)))
    }

    /// Reads a file that is about to be replaced, unless it is still being copied in.
    pub(super) fn read_settled(&self, path: &Path, quiet: Duration) -> Result<Option<Snapshot>> {
        match self.files.read(path)? {
            Some(file) if file.is_being_written(quiet) || !file.is_at(path) => {
                Err(Error::Busy(path.to_owned()))
            }
            file => Ok(file),
        }
    }

    pub(crate) fn change_path(&self) -> PathBuf {
        self.path.join(CHANGE_FILE)
    }

    /// With a `quiet` time, a file that is still being copied in is refused.
    pub(crate) fn draft(
        &self,
        list: &str,
        categories: &Categories,
        quiet: Option<Duration>,
    ) -> Result<Draft> {
        let path = self.list_path(list)?;
        let seen =
            quiet.map_or_else(|| self.files.read(&path), |it| self.read_settled(&path, it))?;
        let bytes = seen.as_ref().map_or(&[][..], |file| &file.bytes);
        self.trail.read(list, bytes);
        let entries = self.parse(list, bytes, categories)?;
        Ok(Draft {
            back_up: format::write(&entries).as_bytes() != bytes,
            ledger: self.link_files(list).map(|files| Ledger {
                files,
                lines: Line::all(&entries),
            }),
            entries,
            text: None,
            intent: Intent::default(),
            list: list.to_owned(),
            path,
            seen,
        })
    }

    pub(crate) fn commit(&self, _lock: &Lock, draft: &Draft) -> Result<()> {
        let bytes = draft.new_bytes();
        if draft.entries.len() > limits::ITEMS || bytes.len() > limits::FILE_BYTES {
            return Err(Error::ListFull);
        }
        match &draft.seen {
            Some(old) if old.bytes == bytes && !draft.has_needs() => return Ok(()),
            Some(old) if draft.back_up && !old.bytes.is_empty() => {
                backup::copy(&self.files, &draft.path, &old.bytes)?;
            }
            _ => {}
        }
        let save = || match &draft.seen {
            Some(seen) => self.files.patch(&draft.path, seen, &bytes),
            None => self.files.replace(&draft.path, None, &bytes),
        };
        match &draft.ledger {
            Some(ledger) => ledger.follow(
                &Line::all(&draft.entries),
                &draft.intent,
                self.language,
                save,
            )?,
            None => save()?,
        }
        self.trail.saved(&draft.list, &bytes);
        Ok(())
    }

    /// Puts `entries` in the backup folder, as if they had been the list `name`.
    pub(crate) fn back_up(&self, _lock: &Lock, name: &str, entries: &[Entry]) -> Result<()> {
        let path = self.path.join(format!("{name}{LIST_SUFFIX}"));
        backup::copy(&self.files, &path, format::write(entries).as_bytes())
    }

    /// The list's file as text, if it is a list at all.
    pub(crate) fn text(&self, list: &str, categories: &Categories) -> Option<String> {
        let bytes = self.bytes(list).ok()??;
        let entries = self.parse(list, &bytes, categories).ok()?;
        let plain = String::from_utf8(bytes).ok().filter(|t| !t.contains('\0'));
        Some(plain.unwrap_or_else(|| format::write(&entries)))
    }

    /// What a list's bytes mean. The screen, the writer, the command and a sync all ask here.
    pub(crate) fn parse(
        &self,
        list: &str,
        bytes: &[u8],
        categories: &Categories,
    ) -> Result<Vec<Entry>> {
        let path = self.list_path(list)?;
        let read = format::read_list(bytes, categories);
        let mut entries = read.map_err(|cause| Error::Unreadable { path, cause })?;
        categories.respell(&mut entries);
        Ok(entries)
    }

    /// Renames a list's file, and its link with it. An empty file gives way to it, but no other.
    pub(crate) fn rename(&self, _lock: &Lock, from: &str, to: &str) -> Result<()> {
        let target = self.list_path(to)?;
        self.trail.lose(to);
        if (self.read_settled(&target, QUIET)?).is_some_and(|file| file.bytes.is_empty()) {
            self.files.remove(&target)?;
        }
        // The link of a list that has lost its file would take all its items for removed.
        let link = self.link_of(to);
        if !self.has_file(to) {
            link.delete()?;
        }
        self.files.rename(&self.list_path(from)?, &target)?;
        if let Some(Err(error)) = self.link_files(from).map(|own| own.move_to(&link)) {
            log::warn!("the link stays with the list's old name: {error}");
        }
        Ok(())
    }

    /// Moves a list's file, if it has one, to the backup folder.
    pub(crate) fn discard(&self, _lock: &Lock, list: &str) -> Result<()> {
        match self.has_file(list) {
            true => backup::take(
                &self.files,
                &self.list_path(list)?,
                backup::Kind::DeletedList,
            ),
            false => Ok(()),
        }
    }
}
