//! All the links of a data folder.

use std::path::{Path, PathBuf};
use std::time::SystemTime;

use serde::de::IgnoredAny;

use super::failure::Failure;
use super::link::{self, Home, LastSync, Link, RemoteList, Secret, HOME, LAST_SYNC, LINK, SECRET};
use super::memory::{MEMORY, PAST, SERVER};
use super::status::{self, Status};
use super::turn::Turn;
use crate::change::{Action, Request};
use crate::disk::folder::Folder;
use crate::disk::link::files::{self, LinkFiles};
use crate::disk::link::record::Line;
use crate::disk::settings::SettingsFile;
use crate::list::name;
use crate::saving::{Clerk, PATIENCE};
use crate::Language;

/// The way in for the `shopper` command. It keeps nothing in memory, so it can live for days.
pub struct Links {
    folder: Folder,
}

impl Links {
    /// Opens `folder`, or the user's own data folder. Writes nothing.
    pub fn open(folder: Option<PathBuf>, language: Language) -> Result<Self, Failure> {
        let folder = Folder::find(folder, language)?;
        Ok(Self { folder })
    }

    /// Where the lists are.
    pub fn data_folder(&self) -> &Path {
        &self.folder.path
    }

    /// Where the links are.
    pub fn own_folder(&self) -> PathBuf {
        self.folder.path.join(files::FOLDER)
    }

    /// The linked lists, whether or not they have a file.
    pub fn names(&self) -> Result<Vec<String>, Failure> {
        Ok(self.folder.linked_lists()?)
    }

    /// The linked list that `list` means.
    pub fn find(&self, list: &str) -> Result<String, Failure> {
        let name = self.name_for(list)?;
        match status::is_linked(&self.folder, &name) {
            true => Ok(name),
            false => Err(Failure::not_linked(list)),
        }
    }

    /// The list that `list` means, or else the name to make it under.
    pub fn name_for(&self, list: &str) -> Result<String, Failure> {
        let (settings, _) = SettingsFile::open(&self.folder);
        let name = self.folder.existing_or_new(list, settings.get())?;
        // A linked list whose file is lost still has its name.
        let lost = name::find(&self.names()?, list, self.folder.language).cloned();
        Ok(lost
            .filter(|_| !self.folder.has_file(&name))
            .unwrap_or(name))
    }

    /// How a list stands, or `None` if it is not linked.
    pub fn status(&self, list: &str) -> Option<Status> {
        let entries = status::entries(&self.folder, list);
        let status = status::status(&self.folder, list, entries.as_deref().unwrap_or_default())?;
        Some(Status {
            failure: entries.err().map(Failure::from).or(status.failure),
            ..status
        })
    }

    /// The lists that are linked to `remote`.
    pub fn linked_to(&self, remote: &RemoteList) -> Result<Vec<String>, Failure> {
        let mut names = self.names()?;
        names.retain(|list| {
            let link = link::require::<Link>(&self.folder.link_of(list), LINK);
            link.is_ok_and(|it| it.remote.is(remote))
        });
        Ok(names)
    }

    /// What a list holds, in the file's order.
    pub fn lines(&self, list: &str) -> Result<Vec<Line>, Failure> {
        Ok(Line::all(&status::entries(&self.folder, list)?))
    }

    /// The language that lists are read in.
    pub fn language(&self) -> Language {
        self.folder.clone().in_chosen_language().language
    }

    /// When the list's file was last written.
    pub fn written(&self, list: &str) -> Option<SystemTime> {
        self.folder.modified(list)
    }

    /// Whether the list has changes to send, or may need its items back from the server.
    pub fn is_behind(&self, list: &str) -> bool {
        let entries = status::entries(&self.folder, list).unwrap_or_default();
        let status = status::status(&self.folder, list, &entries);
        entries.is_empty() || status.is_some_and(|s| s.waiting > 0 || s.failure.is_some())
    }

    /// Links `list`, and makes it if needed. Linking it to the same list again only renews the
    /// address, the secret and the certificates, so changes that wait are still sent as changes.
    pub fn link(&self, list: &str, link: &Link, secret: &str, home: &Home) -> Result<(), Failure> {
        // A sync that is under way must not store its refusal of the old secret afterwards.
        let _turn = self.turn(list);
        let lock = self.folder.lock(PATIENCE)?;
        let (mut settings, _) = SettingsFile::open(&self.folder);
        let create = Request::new(list, Action::Create(Vec::new()));
        Clerk::new(&self.folder, &lock, &mut settings)
            .carry_out(|_| Ok(create))
            .map(drop)?;
        let files = self.folder.link_of(list);
        let write = |files: &LinkFiles| {
            let secret = secret.to_owned();
            // In this order, a crash cannot leave the new secret with the old address.
            files.write(LINK, link)?;
            files.write(HOME, home)?;
            files.write(SECRET, &Secret { secret })
        };
        let old_secret = files.read_or_forget::<Secret>(SECRET)?;
        // A newer Shopper's files are never replaced.
        for name in [HOME, MEMORY, PAST, SERVER] {
            files.read_or_forget::<IgnoredAny>(name)?;
        }
        let mut last = LastSync::read(&files)?;
        match files.read_or_forget::<Link>(LINK)? {
            Some(old) if old.remote.may_be(&link.remote) => {
                let has_same_secret = old_secret.is_some_and(|old| old.secret == secret);
                last.moved = (last.moved).max(old.remote.moved_to(&link.remote, has_same_secret));
                (last.failure, last.settled) = (None, None);
                files.write(LAST_SYNC, &last)?;
                files.remove(SERVER)?;
                Ok(write(&files)?)
            }
            _ => Ok(files.create(write)?),
        }
    }

    /// Forgets a link and its secret. Both sides keep their items.
    pub fn unlink(&self, list: &str) -> Result<(), Failure> {
        match status::unlink(&self.folder, list)? {
            true => Ok(()),
            false => Err(Failure::not_linked(list)),
        }
    }

    /// Waits until no other process syncs the list.
    pub fn turn(&self, list: &str) -> Result<Turn, Failure> {
        Turn::take(self.folder.clone().in_chosen_language(), list)
    }
}
