//! No bytes make `read` panic, and what it reads survives being written and read again.

#![no_main]

use shopper_core::format;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(entries) = format::read(bytes, &|name| name.len() % 2 == 1) else {
        return;
    };
    let file = format::write(&entries);
    for known in [false, true] {
        let again = format::read(file.as_bytes(), &|_| known);
        assert_eq!(again.as_ref(), Ok(&entries), "{file}");
    }
});
