//! Killing a sync at any point. Every file operation is logged before it is made, so a logger
//! can stop the sync there. It unwinds, but nothing on that path tidies up.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local!(static STEPS_LEFT: Cell<Option<usize>> = const { Cell::new(None) });

struct Killed;

struct Killer;

impl log::Log for Killer {
    fn enabled(&self, _: &log::Metadata) -> bool {
        true
    }

    fn log(&self, record: &log::Record) {
        if record.args().to_string().starts_with("file operation") {
            point();
        }
    }

    fn flush(&self) {}
}

/// A point at which this thread's sync can die.
pub fn point() {
    match STEPS_LEFT.get() {
        Some(0) => panic::resume_unwind(Box::new(Killed)),
        left => STEPS_LEFT.set(left.map(|left| left - 1)),
    }
}

/// Runs `work`, and kills it if it passes more than so many points.
pub fn after(steps: Option<usize>, work: impl FnOnce()) {
    // It is set already for all but the first call.
    let _ = log::set_logger(&Killer);
    log::set_max_level(log::LevelFilter::Trace);
    STEPS_LEFT.set(steps);
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    STEPS_LEFT.set(None);
    match outcome {
        Err(cause) if !cause.is::<Killed>() => panic::resume_unwind(cause),
        _ => {}
    }
}

#[test]
fn a_file_operation_is_a_point_to_be_killed_at() {
    let folder = tempfile::tempdir().unwrap();
    let mut has_survived = false;

    after(Some(0), || {
        let _ =
            shopper_core::Store::open(Some(folder.path().into()), shopper_core::Language::ENGLISH);
        has_survived = true;
    });

    assert!(!has_survived);
}
