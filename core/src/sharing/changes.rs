//! Tells when a link's status may have changed, through inotify.

use std::path::PathBuf;
use std::{fs, io, thread};

use inotify::{EventMask, Inotify, WatchMask};

use super::links::Links;

impl Links {
    /// From now until the process ends, calls `changed` on another thread when a link is made or
    /// removed, or a sync has stored something.
    pub fn watch(&self, changed: impl Fn() + Send + 'static) -> io::Result<()> {
        let (mut inotify, data, own) = (
            Inotify::init()?,
            self.data_folder().to_owned(),
            self.own_folder(),
        );
        // Watching a folder again does no harm, and one that is missing is found when it comes.
        let aim = move |inotify: &Inotify| {
            let links = fs::read_dir(&own)
                .into_iter()
                .flatten()
                .flatten()
                .map(|it| it.path());
            let folders: Vec<PathBuf> = links.chain([own.clone()]).collect();
            for folder in folders {
                let _ = inotify.watches().add(
                    folder,
                    WatchMask::CLOSE_WRITE
                        | WatchMask::MOVE
                        | WatchMask::CREATE
                        | WatchMask::DELETE,
                );
            }
            inotify.watches().add(&data, WatchMask::CREATE).ok()
        };
        let top = aim(&inotify);
        let listen = move || {
            let mut buffer = [0; 4096];
            while let Ok(events) = inotify.read_events_blocking(&mut buffer) {
                let masks = Vec::from_iter(
                    events
                        .filter(|it| {
                            Some(&it.wd) != top.as_ref() || it.mask.contains(EventMask::ISDIR)
                        })
                        .map(|it| it.mask),
                );
                if masks.iter().any(|it| it.contains(EventMask::ISDIR)) {
                    aim(&inotify);
                }
                if !masks.is_empty() {
                    changed();
                }
            }
        };
        thread::Builder::new().spawn(listen).map(drop)
    }
}
