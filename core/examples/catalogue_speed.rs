//! Times loading the catalogue and suggesting from it, and counts its memory.
//!
//! ```text
//! cargo run --release -p shopper-core --example catalogue_speed -- LANGUAGE
//! ```
//!
//! A catalogue loads once in a process, so repeat the command for a median of that figure.

use std::alloc::{GlobalAlloc, Layout, System};
use std::error::Error;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::Duration;

use rustix::time::{clock_gettime, ClockId};
use shopper_core::{Entry, Filing, Language, Session, Store};

/// As many names as the history holds.
const HISTORY: usize = 600;

static HEAP_BYTES: AtomicUsize = AtomicUsize::new(0);

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: both calls go to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HEAP_BYTES.fetch_add(layout.size(), Relaxed);
        System.alloc(layout)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HEAP_BYTES.fetch_sub(layout.size(), Relaxed);
        System.dealloc(pointer, layout);
    }
}

fn main() -> Result<(), Box<dyn Error>> {
    let code = std::env::args().nth(1).unwrap_or_default();
    let language = Language::from_locale(&code).ok_or("usage: catalogue_speed LANGUAGE")?;
    let folder = tempfile::tempdir()?;
    let open = || Store::open(Some(folder.path().into()), language);

    let session = Session::open(Some(folder.path().into()), language, || {})?;
    let before = HEAP_BYTES.load(Relaxed);
    let load = time(|| session.prepare_suggestions());
    let kilobytes = HEAP_BYTES.load(Relaxed).saturating_sub(before) / 1000;
    println!("load: {load:.2?}, {kilobytes} kB of heap");
    drop(session);

    let mut store = open()?;
    let names = names(&store);
    println!("a letter, no history: {}", letters(&store, &names));
    let entries = Vec::from_iter(names.iter().map(|name| Entry::new(name, None, false)));
    store.add("Everything", &entries, Filing::Off)?;
    println!("a letter, full history: {}", letters(&open()?, &names));
    Ok(())
}

/// Catalogue words from all over the alphabet.
fn names(store: &Store) -> Vec<String> {
    let pairs = ('a'..='z').flat_map(|a| ('a'..='z').map(move |b| format!("{a}{b}")));
    let mut names: Vec<_> = pairs.flat_map(|typed| store.suggest(&typed)).collect();
    names.sort();
    names.dedup();
    fastrand::Rng::with_seed(1).shuffle(&mut names);
    names.truncate(HISTORY);
    names
}

/// Types each name letter by letter.
fn letters(store: &Store, names: &[String]) -> String {
    let mut times = Vec::new();
    for name in names {
        for (at, letter) in name.char_indices() {
            let typed = &name[..at + letter.len_utf8()];
            times.push(time(|| store.suggest(typed)));
        }
    }
    times.sort();
    let [median, slow] = [50, 99].map(|percent| times[times.len() * percent / 100]);
    format!("median {median:.0?}, 99th percentile {slow:.0?}")
}

fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = cpu_time();
    black_box(work());
    cpu_time() - start
}

/// This thread's own time, which leaves out what other processes take.
fn cpu_time() -> Duration {
    let now = clock_gettime(ClockId::ThreadCPUTime);
    Duration::new(now.tv_sec as u64, now.tv_nsec as u32)
}
