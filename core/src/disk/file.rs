//! Single file operations that are safe beside other programs and against a crash.

use std::fs::{self, DirBuilder, File, Metadata, OpenOptions, Permissions};
use std::io::{self, ErrorKind, Read, Write};
use std::os::fd::AsRawFd;
use std::os::unix::fs::{
    fchown, DirBuilderExt, FileExt, MetadataExt, OpenOptionsExt, PermissionsExt,
};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, UNIX_EPOCH};

use rustix::fs::{flock, renameat_with, FlockOperation, RenameFlags, CWD};
use rustix::io::Errno;
use rustix::process::geteuid;

use crate::error::{Error, ReadError, Result};
use crate::limits;

const TEMPORARY_PREFIX: &str = ".shopper-";
const TEMPORARY_SUFFIX: &str = ".tmp";
/// In a file of more bytes than this, a change to one byte is made in place.
const PATCHED_FROM: usize = 1024;
/// What Shopper makes is for its user alone.
const PRIVATE_FILE: u32 = 0o600;
const PRIVATE_FOLDER: u32 = 0o700;

/// Holds off every other Shopper process until dropped.
pub(crate) struct Lock(#[allow(dead_code)] File);

/// A file as it was read.
pub(crate) struct Snapshot {
    pub(crate) bytes: Vec<u8>,
    file: File,
    metadata: Metadata,
}

impl Snapshot {
    /// Whether a program is still writing the file.
    ///
    /// The kernel refuses a read lease exactly then. It grants none at all on another user's
    /// file, which counts as being written until it has been left alone for `quiet`.
    pub(crate) fn is_being_written(&self, quiet: Duration) -> bool {
        // rustix has no calls for leases, and the libc crate lacks this number for glibc. It is
        // the same on every Linux processor that Qt runs on.
        const F_SETSIG: libc::c_int = 10;
        let fd = self.file.as_raw_fd();
        // SAFETY: these calls take integers alone, and `fd` is open.
        let lease = unsafe {
            // A writer that arrives during the lease raises a signal; this one is ignored.
            libc::fcntl(fd, F_SETSIG, libc::SIGURG);
            match libc::fcntl(fd, libc::F_SETLEASE, libc::F_RDLCK) {
                0 => Ok(libc::fcntl(fd, libc::F_SETLEASE, libc::F_UNLCK)),
                _ => Err(io::Error::last_os_error().kind()),
            }
        };
        match lease {
            Ok(_) => false,
            Err(ErrorKind::WouldBlock) => true,
            Err(_) => {
                let changed = Duration::new(
                    self.metadata.ctime().try_into().unwrap_or(0),
                    self.metadata.ctime_nsec().try_into().unwrap_or(0),
                );
                let age = (UNIX_EPOCH + changed).elapsed();
                let recent = age.is_ok_and(|age| age < quiet);
                recent && self.metadata.uid() != geteuid().as_raw()
            }
        }
    }

    /// Whether `path` is this file, with no change made or under way since it was read.
    pub(crate) fn is_at(&self, path: &Path) -> bool {
        !self.is_being_written(Duration::ZERO) && fs::metadata(path).is_ok_and(|now| self.is(&now))
    }

    fn is(&self, other: &Metadata) -> bool {
        let stamp = |m: &Metadata| (m.ino(), m.len(), m.mtime(), m.mtime_nsec());
        stamp(other) == stamp(&self.metadata)
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Files {
    /// The name of this writer's temporary file, by which it knows its own saves.
    pub(crate) temporary: String,
    patched: Arc<Mutex<Vec<PathBuf>>>,
    #[cfg(test)]
    pub(crate) faults: super::faults::Faults,
}

impl Files {
    pub(crate) fn new() -> Self {
        static WRITERS: AtomicU32 = AtomicU32::new(0);
        let (process, writer) = (std::process::id(), WRITERS.fetch_add(1, Ordering::Relaxed));
        Self {
            temporary: format!("{TEMPORARY_PREFIX}{process}-{writer}{TEMPORARY_SUFFIX}"),
            patched: Arc::default(),
            #[cfg(test)]
            faults: Default::default(),
        }
    }

    /// For writing without the lock, when a second thread may be using the temporary file.
    pub(crate) fn another(&self) -> Self {
        let mut other = self.clone();
        other.temporary = Self::new().temporary;
        other
    }

    /// For a link's files. They are written under the lock, so one name serves every writer, and
    /// a crash leaves at most one temporary file with a secret in it.
    pub(crate) fn with_temporary(&self, name: &str) -> Self {
        let mut other = self.clone();
        name.clone_into(&mut other.temporary);
        other
    }

    /// Every operation passes through here, so that tests can fail each in turn.
    fn run<T>(&self, name: &'static str, action: impl FnOnce() -> io::Result<T>) -> io::Result<T> {
        log::trace!("file operation: {name}");
        #[cfg(test)]
        self.faults.before(name)?;
        action()
    }

    /// Locks the folder itself, which needs no lock file and no right to write.
    pub(crate) fn lock(&self, folder: &Path, patience: Duration) -> Result<Lock> {
        self.make_folder(folder)?;
        let file = (self.run("lock", || File::open(folder))).map_err(Error::at(folder))?;
        let start = Instant::now();
        while let Err(error) = flock(&file, FlockOperation::NonBlockingLockExclusive) {
            if error != Errno::WOULDBLOCK {
                log::warn!("{} cannot be locked: {error}", folder.display());
                break;
            }
            if start.elapsed() > patience {
                return Err(Error::Busy(folder.to_owned()));
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        Ok(Lock(file))
    }

    pub(crate) fn make_folder(&self, folder: &Path) -> Result<()> {
        if folder.is_dir() || folder.as_os_str().is_empty() {
            return Ok(());
        }
        let parent = folder.parent().unwrap_or(folder);
        self.make_folder(parent)?;
        let make = || DirBuilder::new().mode(PRIVATE_FOLDER).create(folder);
        match self.run("make folder", make) {
            Err(_) if folder.is_dir() => Ok(()),
            Err(error) => Err(Error::at(folder)(error)),
            Ok(()) => {
                File::open(folder).iter().for_each(|f| hand_over(f, parent));
                Ok(())
            }
        }
    }

    /// As [`Files::make_folder`], for a folder that is Shopper's alone. If others can look into
    /// it, they no longer can.
    pub(crate) fn make_own_folder(&self, folder: &Path) -> Result<()> {
        match fs::symlink_metadata(folder) {
            Ok(found) if found.is_dir() && found.mode() & 0o077 != 0 => {
                let closed = Permissions::from_mode(found.mode() & PRIVATE_FOLDER);
                if let Err(error) = fs::set_permissions(folder, closed) {
                    log::warn!("{} stays open to others: {error}", folder.display());
                }
                Ok(())
            }
            Ok(found) if found.is_dir() => Ok(()),
            _ => self.make_folder(folder),
        }
    }

    /// Reads a whole file within the size limit, or `None` if there is none.
    pub(crate) fn read(&self, path: &Path) -> Result<Option<Snapshot>> {
        let refuse = |cause| {
            let path = path.to_owned();
            Err(Error::Unreadable { path, cause })
        };
        let mut options = OpenOptions::new();
        // Opening a named pipe would otherwise wait for ever.
        options.read(true).custom_flags(libc::O_NONBLOCK);
        let file = match self.run("open", || options.open(path)) {
            Err(error) if error.kind() == ErrorKind::NotFound && !path.is_symlink() => {
                return Ok(None)
            }
            other => other.map_err(Error::at(path))?,
        };
        let metadata = file.metadata().map_err(Error::at(path))?;
        let most = limits::FILE_BYTES as u64;
        if !metadata.is_file() {
            return refuse(ReadError::NotText);
        } else if metadata.len() > most {
            return refuse(ReadError::TooLarge);
        }
        let mut bytes = Vec::with_capacity(metadata.len() as usize);
        self.run("read", || (&file).take(most + 1).read_to_end(&mut bytes))
            .map_err(Error::at(path))?;
        Ok(Some(Snapshot {
            bytes,
            file,
            metadata,
        }))
    }

    /// Puts `bytes` at `path` whole or not at all, provided that `path` still is as `seen`.
    pub(crate) fn replace(&self, path: &Path, seen: Option<&Snapshot>, bytes: &[u8]) -> Result<()> {
        self.replace_as(PRIVATE_FILE, path, seen, bytes)
    }

    fn replace_as(
        &self,
        mode: u32,
        path: &Path,
        seen: Option<&Snapshot>,
        bytes: &[u8],
    ) -> Result<()> {
        // A link to a file elsewhere stays a link.
        let target = match path.is_symlink() {
            true => fs::canonicalize(path).map_err(Error::at(path))?,
            false => path.to_owned(),
        };
        let temporary = target.with_file_name(&self.temporary);
        let written = self.write_new(&temporary, mode, bytes);
        let result = written.map_err(Error::at(path)).and_then(|()| match seen {
            Some(seen) => self.swap(&temporary, &target, seen),
            None => self.rename(&temporary, &target),
        });
        if result.is_err() {
            // If this fails too, the next writer clears it.
            let _ = self.remove(&temporary);
        }
        result
    }

    /// As [`Files::replace`], for a list, which keeps its permissions. A tick in a long one writes
    /// only its own byte, to spare the watch's flash memory. One byte cannot be half written.
    pub(crate) fn patch(&self, path: &Path, seen: &Snapshot, bytes: &[u8]) -> Result<()> {
        let mode = (seen.metadata.mode() | PRIVATE_FILE) & 0o666;
        let mut changed = (0..bytes.len()).filter(|&at| seen.bytes.get(at) != Some(&bytes[at]));
        let is_plain =
            bytes.len() == seen.bytes.len() && seen.metadata.nlink() == 1 && !path.is_symlink();
        let (Some(at), None, true) = (
            changed.next(),
            changed.next(),
            is_plain && bytes.len() > PATCHED_FROM,
        ) else {
            return self.replace_as(mode, path, Some(seen), bytes);
        };
        let written = self.run("patch", || {
            let opened = seen
                .is_at(path)
                .then(|| OpenOptions::new().write(true).open(path).ok());
            let Some(file) = opened.flatten() else {
                return Ok(false);
            };
            self.patched().push(path.to_owned());
            if !seen.is(&file.metadata()?) {
                return Ok(false);
            }
            file.write_all_at(&bytes[at..=at], at as u64)?;
            file.sync_data().map(|()| true)
        });
        match written.map_err(Error::at(path))? {
            true => Ok(()),
            false => self.replace_as(mode, path, Some(seen), bytes),
        }
    }

    /// The files that this writer has changed in place, until its watcher has seen them closed.
    pub(super) fn patched(&self) -> MutexGuard<'_, Vec<PathBuf>> {
        self.patched.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Adds to the end of a file. A crash may lose that, or cut it short.
    pub(crate) fn append(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        let append = || {
            let mut options = OpenOptions::new();
            let mut file = options
                .append(true)
                .create(true)
                .mode(PRIVATE_FILE)
                .open(path)?;
            hand_over(&file, path.parent().unwrap_or(path));
            file.write_all(bytes)
        };
        self.run("append", append).map_err(Error::at(path))
    }

    /// Puts `bytes` at `path` whole or not at all, for a file that no other program writes.
    pub(crate) fn overwrite(&self, path: &Path, bytes: &[u8]) -> Result<()> {
        let temporary = path.with_file_name(&self.temporary);
        (self.write_new(&temporary, PRIVATE_FILE, bytes)).map_err(Error::at(path))?;
        self.rename_over(&temporary, path)
    }

    /// Renames a file or a folder of our own, in the place of any file at `to`.
    pub(crate) fn rename_over(&self, from: &Path, to: &Path) -> Result<()> {
        (self.run("rename", || fs::rename(from, to))).map_err(Error::at(to))?;
        self.sync_folder_of(to);
        Ok(())
    }

    fn write_new(&self, path: &Path, mode: u32, bytes: &[u8]) -> io::Result<()> {
        let mut options = OpenOptions::new();
        options.write(true).create_new(true).mode(mode);
        let mut file = self.run("create", || match options.open(path) {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                fs::remove_file(path).and_then(|()| options.open(path))
            }
            other => other,
        })?;
        hand_over(&file, path.parent().unwrap_or(path));
        self.run("write", || file.write_all(bytes))?;
        self.run("sync", || file.sync_all())
    }

    /// Puts `new` in the place of `seen`. The two are exchanged, so that the old file can go
    /// back if a program that takes no lock got to it at the last moment.
    fn swap(&self, new: &Path, target: &Path, seen: &Snapshot) -> Result<()> {
        let busy = || Err(Error::Busy(target.to_owned()));
        if !seen.is_at(target) {
            return busy();
        }
        let exchanged = match self.run("rename", || rename_with(new, target, RenameFlags::EXCHANGE))
        {
            Err(error) if error.kind() == ErrorKind::NotFound => return busy(),
            other => other.map_err(Error::at(target))?,
        };
        if exchanged {
            if !seen.is_at(new) {
                (self.run("put back", || fs::rename(new, target))).map_err(Error::at(target))?;
                return busy();
            }
            // If this fails, the next writer clears it.
            let _ = self.remove(new);
        }
        self.sync_folder_of(target);
        Ok(())
    }

    /// Renames a file, unless `to` is taken.
    pub(crate) fn rename(&self, from: &Path, to: &Path) -> Result<()> {
        let renamed = self.run("rename", || match to.symlink_metadata() {
            Ok(_) => Err(ErrorKind::AlreadyExists.into()),
            Err(_) => rename_with(from, to, RenameFlags::NOREPLACE),
        });
        match renamed {
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                return Err(Error::Busy(to.to_owned()))
            }
            other => other.map_err(Error::at(to))?,
        };
        self.sync_folder_of(to);
        Ok(())
    }

    /// The rename has happened by now, so calling it failed would make the same change twice.
    fn sync_folder_of(&self, path: &Path) {
        let folder = path.parent().unwrap_or(path);
        if let Err(error) = self.run("sync folder", || File::open(folder)?.sync_all()) {
            log::warn!("{} was not synced: {error}", folder.display());
        }
    }

    pub(crate) fn remove(&self, path: &Path) -> Result<()> {
        (self.run("remove", || fs::remove_file(path))).map_err(Error::at(path))
    }

    pub(crate) fn remove_folder(&self, path: &Path) -> Result<()> {
        (self.run("remove", || fs::remove_dir_all(path))).map_err(Error::at(path))
    }

    /// Lists and settings are written under the lock, so what its holder finds is stale.
    pub(crate) fn clear_stale(&self, _lock: &Lock, folder: &Path) {
        for file in fs::read_dir(folder).into_iter().flatten().flatten() {
            let name = file.file_name();
            let name = name.to_string_lossy();
            if name.starts_with(TEMPORARY_PREFIX) && name.ends_with(TEMPORARY_SUFFIX) {
                if let Err(error) = self.remove(&file.path()) {
                    log::info!("a stale temporary file stays: {error}");
                }
            }
        }
    }
}

/// Renames with one of `renameat2`'s flags, and says whether it was heeded: kernels before 3.15
/// and some file systems have only the plain rename.
fn rename_with(from: &Path, to: &Path, flag: RenameFlags) -> io::Result<bool> {
    match renameat_with(CWD, from, CWD, to, flag) {
        Ok(()) => Ok(true),
        Err(Errno::NOSYS | Errno::INVAL | Errno::OPNOTSUPP) => fs::rename(from, to).map(|()| false),
        Err(error) => Err(error.into()),
    }
}

/// Gives what root makes to the owner of the folder, so that the watch's user can change it.
fn hand_over(file: &File, folder: &Path) {
    if geteuid().is_root() {
        if let Ok(owner) = fs::metadata(folder) {
            // Some file systems have no owners, and the file serves as it is.
            let _ = fchown(file, Some(owner.uid()), Some(owner.gid()));
        }
    }
}
