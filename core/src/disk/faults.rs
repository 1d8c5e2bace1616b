//! Makes chosen file operations fail, for tests.

use std::ops::Range;
use std::sync::{Arc, Mutex};
use std::thread::{self, ThreadId};
use std::{fmt, io};

#[derive(Clone, Default)]
pub(crate) struct Faults(Arc<Mutex<State>>);

#[derive(Default)]
struct State {
    done: Vec<(&'static str, ThreadId)>,
    failing: Range<usize>,
    /// Whether the failing operations panic.
    panics: bool,
    meanwhile: Option<(usize, Box<dyn FnOnce() + Send>)>,
}

impl Faults {
    /// Counts operations from zero again, and fails those in `failing` as a full disk would.
    /// With no end, that leaves the folder as a process that died there would.
    pub(crate) fn fail(&self, failing: Range<usize>) {
        *self.0.lock().unwrap() = State {
            failing,
            ..State::default()
        };
    }

    /// As [`Faults::fail`], but the operations panic, as a mistake in our own code would.
    pub(crate) fn panic(&self, failing: Range<usize>) {
        self.fail(failing);
        self.0.lock().unwrap().panics = true;
    }

    /// Counts from zero again, and does `action` as another program might, just before an operation.
    pub(crate) fn meanwhile(&self, operation: usize, action: impl FnOnce() + Send + 'static) {
        *self.0.lock().unwrap() = State {
            meanwhile: Some((operation, Box::new(action))),
            ..State::default()
        };
    }

    /// The operations tried since the count began.
    pub(crate) fn operations(&self) -> Vec<&'static str> {
        self.matching(|_| true)
    }

    /// Those of them that this thread tried.
    pub(crate) fn operations_here(&self) -> Vec<&'static str> {
        self.matching(|by| by == thread::current().id())
    }

    fn matching(&self, wanted: impl Fn(ThreadId) -> bool) -> Vec<&'static str> {
        let state = self.0.lock().unwrap();
        let done = state.done.iter().filter(|(_, by)| wanted(*by));
        done.map(|(operation, _)| *operation).collect()
    }

    pub(super) fn before(&self, operation: &'static str) -> io::Result<()> {
        let mut state = self.0.lock().unwrap();
        let number = state.done.len();
        state.done.push((operation, thread::current().id()));
        if let Some((_, action)) = state.meanwhile.take_if(|(at, _)| *at == number) {
            action();
        }
        match state.failing.contains(&number) {
            true if state.panics => {
                drop(state);
                panic!("a test asked for this");
            }
            true => Err(io::Error::from_raw_os_error(libc::ENOSPC)),
            false => Ok(()),
        }
    }
}

impl fmt::Debug for Faults {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("Faults")
    }
}
