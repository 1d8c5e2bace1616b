//! Compares the time to import a 4 MiB file of each format with the time for a tenth of it.
//!
//! ```text
//! cargo run --release -p shopper-formats --example import_speed
//! ```
//!
//! The two sizes take turns, and each figure is the median of its turns in the thread's CPU time.
//! The exit status is 1 if a large file costs more than twelve times its tenth.

use std::hint::black_box;
use std::process::ExitCode;
use std::time::Duration;

use rustix::time::{clock_gettime, ClockId};
use shopper_core::limits::{FILE_BYTES, ITEMS};
use shopper_core::{Error, Language, Store};
use shopper_formats::Formats;

const TURNS: usize = 9;
const WORST_RATIO: f64 = 12.0;

/// Each kind of file as its name, its opening, and the part that is repeated. That part has an
/// item at most, and each `¤` in it is filled with words until it is long enough for the limit
/// on items.
#[rustfmt::skip]
const KINDS: [(&str, &str, &str); 14] = [
    ("Own form", "", "-Dairy:2 l milk ¤\n"),
    ("Markdown markup", "# Week\n", "## 🧀 Dairy\n- [ ] ~~**Milk** [oat](https://a.example) ¤~~ 📅 2026-03-20\n"),
    ("Quotes and callouts", "", "> [!todo] Dairy\n> > - [x] Leeks: 3 large ¤\n"),
    ("Markdown table", "| To get | Qty | Note |\n|---|---|---|\n", "| **Milk** | 2 l | ¤ |\n"),
    ("Chat", "", "[04/02/2026, 17:41:09] Me: 2 mangoes ¤\n"),
    ("Org mode", "#+TITLE: Week\n", "* Dairy\n** TODO /Milk/ ¤ :shop:\n:PROPERTIES:\n:ID: 1\n:END:\n"),
    ("CSV with notes", "Item,Qty needed,Note,Price\n", "Milk,2,¤,1.20\n"),
    ("YAML", "todo.week:\n  items:\n", "    - summary: 'Milk'\n      description: >-\n        ¤\n      uid: 1\n"),
    ("iCalendar", "BEGIN:VCALENDAR\r\n", "BEGIN:VTODO\r\nUID:1\r\nSUMMARY:Milk\\, oat\r\n ¤\r\nEND:VTODO\r\n"),
    ("Recipe", "Ingredients\n", "- 2 large onions (about 300 g), finely chopped ¤\n"),
    ("Paragraphs", "", "Shed\n* 2 pegs ¤\n\n"),
    ("Unclosed markup", "", "- [a](b [[c **d ~~e <f (g:: [a](b [[c **d ~~e <f (g:: [a](b [[c **d ~~e <f (g:: [a](b\n"),
    ("Only lines left out", "", "---\n```\n"),
    ("Only empty headings", "", "# a\n"),
];

fn main() -> Result<ExitCode, Error> {
    let mut worst = 0.0;
    println!("| File | 4 MiB | A tenth | Ratio |\n|---|---|---|---|");
    for (name, opening, part) in KINDS {
        let missing = (FILE_BYTES / ITEMS + 2).saturating_sub(part.len() - '¤'.len_utf8());
        let part = part.replace('¤', &"fresh ".repeat(missing / 6 + 1));
        let tenth = (FILE_BYTES - opening.len()) / part.len() / 10;
        let files = [10 * tenth, tenth].map(|count| opening.to_owned() + &part.repeat(count));
        let mut times = [Vec::new(), Vec::new()];
        for _ in 0..TURNS {
            for (file, times) in files.iter().zip(&mut times) {
                times.push(time(file)?);
            }
        }
        let [large, small] = times.map(|mut times| {
            times.sort();
            times[TURNS / 2]
        });
        let ratio = large.div_duration_f64(small);
        println!("| {name} | {large:.0?} | {small:.1?} | {ratio:.1} |");
        worst = ratio.max(worst);
    }
    Ok(ExitCode::from(u8::from(worst > WORST_RATIO)))
}

fn time(file: &str) -> Result<Duration, Error> {
    let store = Store::open(Some("no such folder".into()), Language::ENGLISH)?;
    let start = cpu_time();
    black_box(
        store
            .read_any(file.as_bytes(), None)
            .map_err(Error::NotRead)?,
    );
    Ok(cpu_time() - start)
}

/// This thread's own time, which leaves out what other processes take.
fn cpu_time() -> Duration {
    let now = clock_gettime(ClockId::ThreadCPUTime);
    Duration::new(now.tv_sec as u64, now.tv_nsec as u32)
}
