//! Times loading the catalogue, suggesting from it and filing by it, and counts its memory.
//!
//! ```text
//! cargo run --release -p shopper-core --example catalogue_speed -- LANGUAGE
//! ```
//!
//! A catalogue loads once in a process, so repeat the command for a median of the first figures.

use std::alloc::{GlobalAlloc, Layout, System};
use std::error::Error;
use std::hint::black_box;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::thread;
use std::time::Duration;

use rustix::time::{clock_gettime, ClockId};
use shopper_core::{Addition, Entry, Filing, Language, Session, Store};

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

    let mut session = Session::open(Some(folder.path().into()), language, || {})?;
    let (before, start) = (HEAP_BYTES.load(Relaxed), cpu_time(ClockId::ProcessCPUTime));
    session.prepare_suggestions();
    // The catalogue loads on a thread, while the user reaches for the first key.
    thread::sleep(Duration::from_secs(1));
    let load = cpu_time(ClockId::ProcessCPUTime) - start;
    let kilobytes = HEAP_BYTES.load(Relaxed).saturating_sub(before) / 1000;
    println!("load: {load:.2?} on its own thread, {kilobytes} kB of heap");

    let keys = Vec::from_iter(session.key_layers(false)[0].replace(' ', "").chars());
    let letter = time(|| session.suggest(&keys[0].to_string()));
    let unknown = String::from_iter(keys.iter().rev().take(9)) + " glimmo";
    let add = time(|| session.add(&unknown, "", Filing::Automatic));
    println!("first letter: {letter:.0?}, first add, of an unknown name: {add:.0?}");
    drop(session);

    let mut store = open()?;
    let names = names(&store, &keys);
    let slipped = Vec::from_iter(names.iter().map(|name| with_slip(name, &keys)));
    let report = |history: &str, store: &Store| {
        println!("a letter, {history}: {}", letters(store, &names));
        println!("the same after a slip: {}", letters(store, &slipped));
    };
    report("no history", &store);
    let entries = Vec::from_iter(names.iter().map(|name| Entry::new(name, None, false)));
    store.add("Everything", Addition::typed(entries))?;
    report("full history", &open()?);
    Ok(())
}

/// Catalogue words from all over the alphabet.
fn names(store: &Store, keys: &[char]) -> Vec<String> {
    let pairs = (keys.iter()).flat_map(|a| keys.iter().map(move |b| format!("{a}{b}")));
    let mut names: Vec<_> = pairs.flat_map(|typed| store.suggest(&typed)).collect();
    names.sort();
    names.dedup();
    fastrand::Rng::with_seed(1).shuffle(&mut names);
    names.truncate(HISTORY);
    names
}

/// `name` with some other letter for its second.
fn with_slip(name: &str, keys: &[char]) -> String {
    let letter = |(at, own)| {
        if at == 1 {
            keys[name.len() % keys.len()]
        } else {
            own
        }
    };
    name.chars().enumerate().map(letter).collect()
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
    let [median, slow, worst] = [50, 99, 100].map(|it| times[(times.len() - 1) * it / 100]);
    format!("median {median:.0?}, 99th percentile {slow:.0?}, worst {worst:.0?}")
}

/// This thread's own time, which leaves out what other processes take.
fn time<T>(work: impl FnOnce() -> T) -> Duration {
    let start = cpu_time(ClockId::ThreadCPUTime);
    black_box(work());
    cpu_time(ClockId::ThreadCPUTime) - start
}

fn cpu_time(clock: ClockId) -> Duration {
    let now = clock_gettime(clock);
    Duration::new(now.tv_sec as u64, now.tv_nsec as u32)
}
