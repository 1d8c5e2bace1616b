//! Runs `shopper sync` for the app, which links no network code and never waits for the network.

use std::collections::{BTreeMap, BTreeSet};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::PathBuf;
use std::process::{Command, Stdio};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::failure::{Failure, FailureKind};
use super::status::{self, Status};
use crate::disk::folder::Folder;

/// How long after one sync of the open list the next one starts.
const EVERY: Duration = Duration::from_secs(10);
/// Lets the app draw a list before a new process competes with it.
const AFTER_OPENING: Duration = Duration::from_millis(300);

/// Who wants a sync. Only a person may have a refused secret tried again.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Asker {
    App,
    Person,
    /// A person who also vouches for the network that the watch is on.
    TrustingPerson,
}

#[derive(Default)]
struct State {
    /// The `shopper` command. Nothing is run until it is known.
    program: Option<PathBuf>,
    open_list: String,
    /// The open list's, if it is linked.
    status: Option<Status>,
    is_status_stale: bool,
    /// When the open list is synced next, unless something asks for it sooner.
    due: Option<Instant>,
    wanted: BTreeMap<String, Asker>,
    running: BTreeSet<String>,
    to_unlink: Vec<String>,
    /// What went wrong here, where no sync could store it.
    own_failure: Option<Failure>,
    is_stopping: bool,
    /// Started for the first linked list, so that others pay nothing.
    thread: Option<JoinHandle<()>>,
}

struct Shared {
    folder: Folder,
    /// Tells the app that the status has changed.
    wake: Box<dyn Fn() + Send + Sync>,
    state: Mutex<State>,
    changed: Condvar,
}

/// A handle that any thread may use.
#[derive(Clone)]
pub(crate) struct Runner(Arc<Shared>);

impl Runner {
    pub(crate) fn new(folder: &Folder, wake: Box<dyn Fn() + Send + Sync>) -> Self {
        let (state, changed) = Default::default();
        Self(Arc::new(Shared {
            folder: folder.clone(),
            wake,
            state,
            changed,
        }))
    }

    pub(crate) fn use_program(&self, program: PathBuf) {
        self.state().program = Some(program);
    }

    /// Says which list is open. While that is linked, it is synced every so often.
    pub(crate) fn show(&self, list: &str) {
        let is_linked = status::is_linked(&self.0.folder, list);
        let mut state = self.state();
        if state.open_list != list || state.status.is_some() != is_linked {
            list.clone_into(&mut state.open_list);
            state.status = (is_linked && state.program.is_some()).then(Status::default);
            state.due = state
                .status
                .as_ref()
                .map(|_| Instant::now() + AFTER_OPENING);
            state.own_failure = None;
            if is_linked {
                self.notify(state);
            }
        }
    }

    /// Has `list` synced as soon as possible, if it is linked.
    pub(crate) fn sync(&self, list: &str, asker: Asker) {
        if status::is_linked(&self.0.folder, list) {
            let mut state = self.state();
            let wanted = state.wanted.entry(list.to_owned()).or_insert(asker);
            *wanted = asker.max(*wanted);
            self.notify(state);
        }
    }

    pub(crate) fn unlink(&self, list: &str) {
        let mut state = self.state();
        state.to_unlink.push(list.to_owned());
        self.notify(state);
    }

    /// How the open list stands, if it is linked.
    pub(crate) fn status(&self) -> Option<Status> {
        self.state().status.clone()
    }

    /// Starts the syncs that are still wanted, and leaves them running.
    pub(crate) fn stop(&self) {
        let mut state = self.state();
        state.is_stopping = true;
        let thread = state.thread.take();
        drop(state);
        self.0.changed.notify_all();
        let _ = thread.map(JoinHandle::join);
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Has the thread look at the state, and read the status again.
    fn notify(&self, mut state: MutexGuard<State>) {
        state.is_status_stale = true;
        let is_alive = state.thread.as_ref().is_some_and(|it| !it.is_finished());
        if !is_alive && state.program.is_some() && !state.is_stopping {
            let runner = self.clone();
            let thread = thread::Builder::new().name("shopper-sync".into());
            let thread = thread.spawn(move || while runner.work() {});
            state.thread = thread
                .inspect_err(|error| log::warn!("nothing is synced: {error}"))
                .ok();
        }
        self.0.changed.notify_all();
    }

    /// Does what is due, or else waits. The state is never locked while a file is touched, since
    /// the UI thread reads it. Returns whether to go on.
    fn work(&self) -> bool {
        let mut state = self.state();
        if state.due.take_if(|due| *due <= Instant::now()).is_some() {
            let list = state.open_list.clone();
            state.wanted.entry(list).or_insert(Asker::App);
        }
        // A list's next sync waits for the one before it, unless the app will be gone by then.
        let can_start = |list: &&String| state.is_stopping || !state.running.contains(*list);
        let ready = state.wanted.keys().find(can_start).cloned();
        if let Some(list) = state.to_unlink.pop() {
            drop(state);
            let failure = status::unlink(&self.0.folder, &list)
                .err()
                .map(Failure::from);
            self.finish(&list, failure);
        } else if std::mem::take(&mut state.is_status_stale) && !state.is_stopping {
            let list = state.open_list.clone();
            drop(state);
            self.read_status(&list);
        } else if let Some((list, asker)) = ready.and_then(|list| state.wanted.remove_entry(&list))
        {
            let program = state.program.clone().unwrap_or_default();
            state.running.insert(list.clone());
            drop(state);
            self.start(program, list, asker);
        } else if state.is_stopping {
            return false;
        } else {
            // With nothing due there is no timer, so an idle app never wakes.
            match state
                .due
                .map(|due| due.saturating_duration_since(Instant::now()))
            {
                Some(time) => drop(self.0.changed.wait_timeout(state, time)),
                None => drop(self.0.changed.wait(state)),
            }
        }
        true
    }

    fn read_status(&self, list: &str) {
        let folder = &self.0.folder;
        let entries = status::is_linked(folder, list).then(|| status::entries(folder, list));
        let mut status =
            entries.and_then(|it| status::status(folder, list, &it.unwrap_or_default()));
        let mut state = self.state();
        if let Some((status, failure)) = status.as_mut().zip(state.own_failure.clone()) {
            status.failure = Some(failure);
        }
        if state.open_list == list && state.status != status {
            state.due = state.due.filter(|_| status.is_some());
            state.status = status;
            drop(state);
            (self.0.wake)();
        }
    }

    fn start(&self, program: PathBuf, list: String, asker: Asker) {
        let mut command = Command::new(&program);
        command
            .arg("--data-dir")
            .arg(&self.0.folder.path)
            .arg("sync");
        command
            .args(match asker {
                Asker::App => Some("--background"),
                Asker::Person => None,
                Asker::TrustingPerson => Some("--trust-network"),
            })
            .args(["--", &list]);
        command
            .stdin(Stdio::null())
            .stdout(Stdio::null())
            .stderr(Stdio::null());
        let (runner, name) = (self.clone(), list.clone());
        // In a group of its own, it outlasts a signal that ends the app.
        let started = command.process_group(0).spawn().and_then(|mut child| {
            thread::Builder::new().spawn(move || {
                // It stores its own outcome, which the status then shows, unless it is killed.
                let was_killed = child.wait().is_ok_and(|exit| exit.signal().is_some());
                runner.state().running.remove(&name);
                runner.finish(&name, was_killed.then(Failure::unfinished));
            })
        });
        if let Err(error) = started {
            let message = format!("{}: {error}", program.display());
            self.state().running.remove(&list);
            self.finish(&list, Some(Failure::new(FailureKind::Local, message)));
        }
    }

    fn finish(&self, list: &str, failure: Option<Failure>) {
        let mut state = self.state();
        if state.open_list == list {
            state.own_failure = failure;
            state.due = state.status.as_ref().map(|_| Instant::now() + EVERY);
        }
        self.notify(state);
    }
}
