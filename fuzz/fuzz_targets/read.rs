//! No bytes make `read` panic, and what it reads survives being written and read again. A line of
//! our own keeps its text at the end of any list.

#![no_main]
// The calls that take their categories as an argument need no data folder.
#![allow(deprecated)]

use shopper_core::{format, Entry};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(entries) = format::read(bytes, &|name| name.len() % 4 == 1) else {
        return;
    };
    if let Ok(text) = std::str::from_utf8(bytes) {
        // Control bytes could make the two files differ in their encoding.
        if !text.contains(|c: char| c.is_control() && c != '\n') {
            let longer = format!("{text}\n-Aisle 1: 2 ~~pegs~~\n");
            let last = format::read(longer.as_bytes(), &|_| false).map(|mut all| all.pop());
            let own = Entry::new("2 ~~pegs~~", Some("Aisle 1"), false);
            assert_eq!(last, Ok(Some(own)));
        }
    }
    let file = format::write(&entries);
    for known in [false, true] {
        let again = format::read(file.as_bytes(), &|_| known);
        assert_eq!(again.as_ref(), Ok(&entries), "{file}");
    }
});
