//! No bytes make `import` panic, what it leaves out is reported in plain lines, and what it reads
//! survives export and import in each format. Nor do they as a message, in any language.

#![no_main]

use shopper_core::format::{self, LeftOut};
use shopper_core::{Language, Store};
use shopper_formats::{write_as, Export, Formats};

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
    let read = |bytes: &[u8], name| STORES.with(|stores| stores[0].read_any(bytes, name));
    // The length picks the name, so that a corpus file is an ordinary list.
    let file_name = NAMES.get(bytes.len() % 10).copied();
    let Ok(imported) = read(bytes, file_name) else {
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
        let file = write_as(list_name, &entries, format, &|_| None, Language::ENGLISH);
        for file_name in [None, Some(file_name)] {
            let again = read(file.as_bytes(), file_name).unwrap();
            // Our own form counts as an export only in the order of a watch's screen.
            assert!(again.is_export || format == Export::Shopper, "{file}");
            assert_eq!(again.entries, entries, "{file_name:?}\n{file}");
        }
    }
});
