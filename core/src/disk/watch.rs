//! Tells of other programs' changes to the data folder, through inotify.

use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use inotify::{EventMask, Inotify, WatchDescriptor, WatchMask, Watches};

use super::file::Files;
use super::folder::{list_of, Folder, CHANGE_FILE, SETTINGS_FILE};
use super::prices;

#[derive(Debug)]
pub(crate) enum Seen {
    /// Whether a program is in the middle of writing this list.
    Writing(String, bool),
    /// This list has arrived, changed or gone.
    List(String),
    Settings,
    Prices,
    /// Another program is making a change, or has made one.
    Journal,
    /// The folder itself changed, or events were lost.
    Everything,
}

/// Watches until dropped.
pub(crate) struct Watcher(Arc<Shared>);

struct Shared {
    folder: PathBuf,
    watch: Mutex<(Watches, Option<WatchDescriptor>)>,
    stopped: AtomicBool,
}

impl Shared {
    /// Watches the folder or, while that is missing, the nearest one above it. Returns whether
    /// it is the folder itself.
    fn aim(&self) -> io::Result<bool> {
        let events = WatchMask::CREATE
            | WatchMask::MODIFY
            | WatchMask::CLOSE_WRITE
            | WatchMask::ATTRIB
            | WatchMask::MOVE
            | WatchMask::DELETE
            | WatchMask::MOVE_SELF
            | WatchMask::DELETE_SELF;
        let nearest = || self.folder.ancestors().find(|path| path.is_dir());
        let (watches, current) = &mut *self.watch.lock().unwrap_or_else(PoisonError::into_inner);
        loop {
            let target = nearest().unwrap_or(Path::new("/"));
            let new = watches.add(target, events)?;
            if let Some(old) = current.replace(new.clone()).filter(|old| *old != new) {
                // The kernel has already dropped the watch on a folder that is gone.
                let _ = watches.remove(old);
            }
            if nearest().is_none_or(|now| now == target) {
                return Ok(target == self.folder);
            }
        }
    }
}

impl Watcher {
    pub(crate) fn start(folder: &Folder, tell: impl Fn(Seen) + Send + 'static) -> io::Result<Self> {
        let inotify = Inotify::init()?;
        let shared = Arc::new(Shared {
            folder: folder.path.clone(),
            watch: Mutex::new((inotify.watches(), None)),
            stopped: AtomicBool::new(false),
        });
        let inside = shared.aim()?;
        let (own, thread_shared) = (folder.files.clone(), shared.clone());
        let thread = std::thread::Builder::new().name("shopper-watch".into());
        thread.spawn(move || {
            if let Err(error) = listen(inotify, &thread_shared, inside, &own, &tell) {
                log::warn!("changes from outside are no longer noticed: {error}");
            }
        })?;
        Ok(Self(shared))
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.0.stopped.store(true, Ordering::SeqCst);
        let (watches, current) = &mut *self.0.watch.lock().unwrap_or_else(PoisonError::into_inner);
        // Removing a watch is itself an event, which wakes the thread.
        let _ = current.take().map(|watch| watches.remove(watch));
    }
}

fn listen(
    mut inotify: Inotify,
    shared: &Shared,
    mut inside: bool,
    own: &Files,
    tell: &dyn Fn(Seen),
) -> io::Result<()> {
    let mut buffer = [0; 4096];
    let (mut own_save, mut is_own_change) = (None, false);
    while !shared.stopped.load(Ordering::SeqCst) {
        let events = match inotify.read_events_blocking(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            other => other?,
        };
        for event in events {
            let Some(name) = event.name.filter(|_| inside) else {
                let was_inside = std::mem::replace(&mut inside, shared.aim()?);
                own.patched().clear();
                if inside || was_inside {
                    tell(Seen::Everything);
                }
                continue;
            };
            let name = name.to_string_lossy();
            let writing = event.mask.contains(EventMask::MODIFY);
            let patch = own.patched().iter().position(|it| it.ends_with(&*name));
            if let Some(at) =
                patch.filter(|_| writing || event.mask.contains(EventMask::CLOSE_WRITE))
            {
                (!writing).then(|| own.patched().remove(at));
            } else if name == CHANGE_FILE {
                if event.mask.contains(EventMask::MOVED_TO) {
                    is_own_change = own_save.take() == Some(event.cookie);
                }
                if !is_own_change {
                    tell(Seen::Journal);
                }
            } else if name == own.temporary {
                own_save = Some(event.cookie);
            } else if event.mask.contains(EventMask::MOVED_TO) && own_save == Some(event.cookie) {
                own_save = None;
            } else if event.mask.contains(EventMask::MOVED_FROM)
                && shared.folder.join(&*name).exists()
            {
                // A save exchanged two files. The one that took this name has its own event.
            } else if name == SETTINGS_FILE && !writing {
                tell(Seen::Settings);
            } else if name == prices::FILE && !writing {
                tell(Seen::Prices);
            } else if let Some(list) = list_of(&name).map(str::to_owned) {
                if writing || event.mask.contains(EventMask::CREATE) {
                    tell(Seen::Writing(list.clone(), true));
                } else if !event.mask.contains(EventMask::ATTRIB) {
                    tell(Seen::Writing(list.clone(), false));
                }
                if !writing {
                    tell(Seen::List(list));
                }
            }
        }
    }
    Ok(())
}
