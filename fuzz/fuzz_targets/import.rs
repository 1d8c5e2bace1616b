//! No bytes make `import` panic, what it leaves out is reported in plain lines, and what it reads
//! survives export and import in each format. Nor do they as a message, in any language.

#![no_main]
// The calls that take their categories as an argument need no data folder.
#![allow(deprecated)]

use shopper_core::format::{self, Export, Imported, LeftOut};
use shopper_core::{Language, Store};

const LANGUAGES: [&str; 10] = ["en", "de", "es", "fr", "it", "nl", "pl", "pt", "ru", "sv"];
const NAMES: [&str; 6] = ["a.csv", "a.json", "a.lst", "todo.txt", "a.org", "a.yaml"];
const FORMATS: [(Export, &str); 4] = [
    (Export::Shopper, "a.txt"),
    (Export::Markdown, "a.md"),
    (Export::Csv, "a.csv"),
    (Export::Json, "a.json"),
];

thread_local! {
    static STORES: [Store; 10] = LANGUAGES.map(|code| {
        Store::open(Some("no such folder".into()), Language::from_locale(code).unwrap()).unwrap()
    });
}

/// What a message asks for is a list like any other.
fn check_message(bytes: &[u8]) {
    STORES.with(|stores| {
        let store = &stores[bytes.last().map_or(0, |&byte| usize::from(byte)) % stores.len()];
        if let Ok(message) = store.read_message(bytes) {
            let file = format::write(&message.entries);
            assert_eq!(
                store.read_list(file.as_bytes()),
                Ok(message.entries),
                "{file}"
            );
        }
    });
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    check_message(bytes);
    let known = |name: &str| name.len() % 4 == 1;
    // The length picks the name, so that a corpus file is an ordinary list.
    let file_name = NAMES.get(bytes.len() % 10).copied();
    let Ok(imported) = Imported::read(bytes, file_name, &known) else {
        return;
    };
    for part in &imported.left_out {
        assert!(!part.to_string().contains(char::is_control), "{part:?}");
        if let LeftOut::Lines { first, last, .. } = part {
            assert!(
                1 <= *first && first <= last && *last <= bytes.len(),
                "{part:?}"
            );
        }
    }
    let entries = imported.entries;
    let list_name = entries.last().map_or("", |entry| &entry.text);
    for (format, file_name) in FORMATS {
        let file = format::export(list_name, &entries, format);
        assert!(format::is_export(file.as_bytes(), &entries), "{file}");
        for file_name in [None, Some(file_name)] {
            let again = format::import(file.as_bytes(), file_name, &known);
            assert_eq!(again.as_ref(), Ok(&entries), "{file_name:?}\n{file}");
        }
    }
});
