//! No bytes make `read` panic, and what it reads survives being written and read again. A line of
//! our own keeps its text at the end of any list.

#![no_main]

use shopper_core::format::{self, ReadError};
use shopper_core::{Entry, Language, Store};

fn read(bytes: &[u8]) -> Result<Vec<Entry>, ReadError> {
    thread_local! {
        static STORE: Store = Store::open(Some("no such folder".into()), Language::ENGLISH).unwrap();
    }
    STORE.with(|store| store.read_list(bytes))
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(entries) = read(bytes) else {
        return;
    };
    if let Ok(text) = std::str::from_utf8(bytes) {
        // Control bytes could make the two files differ in their encoding.
        if !text.contains(|c: char| c.is_control() && c != '\n') {
            let longer = format!("{text}\n-Aisle 1: 2 ~~pegs~~\n");
            let last = read(longer.as_bytes()).map(|mut all| all.pop());
            let own = Entry::new("2 ~~pegs~~", Some("Aisle 1"), false);
            assert_eq!(last, Ok(Some(own)));
        }
    }
    let file = format::write(&entries);
    assert_eq!(read(file.as_bytes()), Ok(entries), "{file}");
});
