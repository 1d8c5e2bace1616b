//! Makes chosen file operations fail, for tests.

use std::io;
use std::ops::Range;
use std::sync::{Arc, Mutex};

#[derive(Clone, Debug, Default)]
pub(crate) struct Faults(Arc<Mutex<State>>);

#[derive(Debug, Default)]
struct State {
    done: Vec<&'static str>,
    failing: Range<usize>,
}

impl Faults {
    /// Counts operations from zero again, and fails those in `failing` as a full disk would.
    /// With no end, that leaves the folder as a process that died there would.
    pub(crate) fn fail(&self, failing: Range<usize>) {
        let done = Vec::new();
        *self.0.lock().unwrap() = State { done, failing };
    }

    /// The operations tried since `fail`.
    pub(crate) fn operations(&self) -> Vec<&'static str> {
        self.0.lock().unwrap().done.clone()
    }

    pub(super) fn before(&self, operation: &'static str) -> io::Result<()> {
        let mut state = self.0.lock().unwrap();
        let fails = state.failing.contains(&state.done.len());
        state.done.push(operation);
        match fails {
            true => Err(io::Error::from_raw_os_error(libc::ENOSPC)),
            false => Ok(()),
        }
    }
}
