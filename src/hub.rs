//! The one session that all Qt objects share, and how they learn that it changed.

use std::cell::{Cell, RefCell};
use std::panic::{catch_unwind, AssertUnwindSafe};
use std::path::{Path, PathBuf};
use std::pin::Pin;
use std::process::Command;
use std::rc::{Rc, Weak};

use shopper_core::{Error, Language, Session};

/// What it takes to open the session.
#[derive(Clone)]
struct Opening {
    program: PathBuf,
    folder: Option<PathBuf>,
    /// The watch's own, whichever the user shops in.
    language: Language,
    wake: fn(),
}

#[derive(Default)]
struct Hub {
    opening: RefCell<Option<Opening>>,
    /// Set until the session is first needed.
    is_unopened: Cell<bool>,
    session: RefCell<Option<Session>>,
    refusal: RefCell<Option<Error>>,
    listeners: RefCell<Vec<Weak<dyn Fn()>>>,
    generation: Cell<u32>,
    publishing: Cell<bool>,
    unpublished: Cell<bool>,
}

thread_local! {
    static HUB: Hub = Hub::default();
}

/// Says where the session is to open. The objects follow, if there are any yet.
///
/// `wake` is called on another thread, and must have the UI thread call [`poll`].
pub(crate) fn start(program: PathBuf, folder: Option<PathBuf>, language: Language, wake: fn()) {
    let opening = Opening {
        program,
        folder,
        language,
        wake,
    };
    HUB.with(|hub| hub.opening.replace(Some(opening)));
    reopen();
}

/// Saves everything, and goes on in a new session.
pub(crate) fn reopen() {
    stop();
    HUB.with(|hub| {
        hub.is_unopened.set(true);
        hub.refusal.take();
        hub.generation.set(hub.generation.get() + 1);
    });
    publish();
}

/// Ends the session, and returns when it has saved everything.
pub fn stop() {
    HUB.with(|hub| drop((hub.is_unopened.take(), hub.session.take())));
}

/// Returns when every change so far has been tried on disk.
pub fn flush() {
    change(Session::flush);
}

pub(crate) fn poll() {
    change(Session::poll);
}

/// Differs from one session to the next.
pub(crate) fn generation() -> u32 {
    HUB.with(|hub| hub.generation.get())
}

/// Why the last call that can be refused was refused, if it was.
pub(crate) fn refusal() -> Option<Error> {
    HUB.with(|hub| hub.refusal.borrow().clone())
}

/// The `shopper` command, on the session's folder and in its language.
pub(crate) fn shopper() -> Command {
    let Some(opening) = HUB.with(|hub| hub.opening.borrow().clone()) else {
        return Command::new("shopper");
    };
    let mut command = Command::new(shopper_command(&opening.program));
    command.env("LANGUAGE", opening.language.variable());
    if let Some(folder) = opening.folder {
        command.arg("--data-dir").arg(folder);
    }
    command
}

/// The command that syncs and serves: the one beside `program`, or else the one on the path.
fn shopper_command(program: &Path) -> PathBuf {
    let beside = Some(program.with_file_name("shopper")).filter(|it| it.is_file());
    beside.unwrap_or_else(|| "shopper".into())
}

/// Gives the session to `action`, and opens it first if need be. The result is `None` if there
/// is no session, or after a panic.
fn with_session<T>(action: impl FnOnce(&mut Session) -> T) -> Option<T> {
    let result = HUB.with(|hub| {
        catch_unwind(AssertUnwindSafe(|| {
            let opening = hub.is_unopened.take().then(|| hub.opening.borrow().clone());
            if let Some(opening) = opening.flatten() {
                let program = &opening.program;
                match Session::open_as(program, opening.folder, opening.language, opening.wake) {
                    Ok(mut session) => {
                        session.sync_with(shopper_command(program));
                        *hub.session.borrow_mut() = Some(session);
                    }
                    Err(error) => {
                        log::error!("{error}");
                        *hub.refusal.borrow_mut() = Some(error);
                    }
                }
            }
            hub.session.borrow_mut().as_mut().map(action)
        }))
    });
    result.ok().flatten()
}

/// Asks the session something. With no session, or after a panic, the answer is the default.
pub(crate) fn read<T: Default>(question: impl FnOnce(&Session) -> T) -> T {
    with_session(|session| question(session)).unwrap_or_default()
}

/// As [`read`], for a call that changes the session in a way that no other object shows.
pub(crate) fn change_quietly<T: Default>(action: impl FnOnce(&mut Session) -> T) -> T {
    let result = with_session(|session| session.guarded(action).ok());
    result.flatten().unwrap_or_default()
}

/// Changes the session, and has every object catch up.
pub(crate) fn change(action: impl FnOnce(&mut Session)) {
    change_quietly(action);
    publish();
}

/// As [`change`], for what can be refused. The reason is kept for `Status.refusal`.
pub fn attempt(action: impl FnOnce(&mut Session) -> Result<(), Error>) -> bool {
    let Some(outcome) = with_session(|session| session.guarded(action)?) else {
        return false;
    };
    let done = outcome.is_ok();
    HUB.with(|hub| *hub.refusal.borrow_mut() = outcome.err());
    publish();
    done
}

fn publish() {
    HUB.with(|hub| {
        hub.unpublished.set(true);
        // A signal handler may change the session again. That waits for the next round, so that
        // a model never starts one change in the middle of another.
        if hub.publishing.replace(true) {
            return;
        }
        while hub.unpublished.take() {
            hub.listeners.borrow_mut().retain(|l| l.strong_count() > 0);
            let listeners = hub.listeners.borrow().clone();
            for listener in listeners.iter().filter_map(Weak::upgrade) {
                if catch_unwind(AssertUnwindSafe(|| listener())).is_err() {
                    log::error!("the screen may be out of date");
                }
            }
        }
        hub.publishing.set(false);
    });
}

/// Keeps an object up to date until it is dropped.
#[derive(Default)]
pub(crate) struct Subscription(#[allow(dead_code)] Option<Rc<dyn Fn()>>);

/// Calls `catch_up` on `object` now, and after each change to the session.
///
/// # Safety
/// `object` must own the subscription, so that the two end together.
pub(crate) unsafe fn subscribe<T: 'static>(
    mut object: Pin<&mut T>,
    catch_up: fn(Pin<&mut T>),
) -> Subscription {
    catch_up(object.as_mut());
    let object: *mut T = object.get_unchecked_mut();
    // SAFETY: a QObject never moves, and the listener is called only while the object holds it.
    let listener: Rc<dyn Fn()> =
        Rc::new(move || catch_up(unsafe { Pin::new_unchecked(&mut *object) }));
    HUB.with(|hub| hub.listeners.borrow_mut().push(Rc::downgrade(&listener)));
    Subscription(Some(listener))
}
