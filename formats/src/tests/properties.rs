use crate::Export;
use proptest::collection::vec;
use proptest::prelude::*;
use shopper_core::format;
use shopper_core::Entry;

/// Pieces that mean something to one reader or another.
#[rustfmt::skip]
const PIECES: &[&str] = &[
    "-", "+", "--", ":", "//", " ", "\u{a0}", "\u{200A}", "\u{FEFF}", "\n", "\r", "\t", "\0", "#", "# ",
    " #", " ##", "[", "]", "[x]", "[ ]", "x ", "(A) ", "2026-03-01 ", "* ", "**", "•", "✓", "☐",
    "\u{FE0F}", "1", "1. ", ",", ";", "|", "\"", "'", "=", "@", "{", "}", "{\"text\":", "\\", "e",
    "\u{301}", "Ã©", "ÿþ", "Dairy", "name", "item", "done", "qty", "text,category,checked",
    "```", "---", ":**", "[v]", "\u{200E}", "Total", "Uncategorized", "title:",
    "~~", "*", "_", "`", "[[", "]]", "](a.b)", "> ", "🥕", " 📅 2026-03-01", " ^abcd", "TODO ", "(", ")",
    "[due:: 1]", "<s>", "</s>", "\u{336}", "#+A", "- name: ", "[1/2/26, 17:41] A: ", "|-|",
];

const FORMATS: [(Export, &str); 4] = [
    (Export::Shopper, "a.txt"),
    (Export::Markdown, "a.md"),
    (Export::Csv, "a.csv"),
    (Export::Json, "a.json"),
];

fn text(pieces: usize) -> impl Strategy<Value = String> {
    let piece = prop_oneof![
        8 => proptest::sample::select(PIECES).prop_map(str::to_owned),
        1 => any::<char>().prop_map(String::from),
    ];
    vec(piece, 0..=pieces).prop_map(|pieces| pieces.concat())
}

fn entries() -> impl Strategy<Value = Vec<Entry>> {
    let entry = (text(5), proptest::option::of(text(3)), any::<bool>())
        .prop_map(|(text, category, checked)| Entry::new(&text, category.as_deref(), checked));
    vec(entry, 0..6).prop_map(|mut entries| {
        entries.retain(|entry| !entry.text.is_empty());
        entries
    })
}

fn check<S: Strategy>(strategy: S, property: impl Fn(S::Value)) {
    crate::seeded::check(1000, strategy, property);
}

#[test]
fn write_then_read_changes_no_item() {
    check((entries(), any::<bool>()), |(entries, known)| {
        let file = format::write(&entries);
        assert_eq!(super::read_as(file.as_bytes(), &|_| known), Ok(entries));
    });
}

#[test]
fn what_we_write_splits_correctly_under_the_cpp_shoppers_rule() {
    check(entries(), |entries| {
        let file = format::write(&entries);
        assert_eq!(file.lines().count(), entries.len());
        for (line, entry) in file.lines().zip(&entries) {
            let (marker, rest) = line.trim().split_at(1);
            let (category, text) = rest.split_once(':').unwrap_or(("", rest));
            assert_eq!(marker, if entry.checked { "+" } else { "-" });
            assert_eq!(category.trim(), entry.category.as_deref().unwrap_or(""));
            assert_eq!(text.trim(), entry.text);
        }
    });
}

#[test]
fn export_then_import_gives_the_same_list_in_each_format() {
    check(
        (text(4), entries(), any::<bool>()),
        |(name, entries, known)| {
            for (format, file_name) in FORMATS {
                let file = super::export(&name, &entries, format);
                // Our own form counts as an export only in the order of a watch's screen.
                assert!(
                    format == Export::Shopper || super::is_export(file.as_bytes(), &entries),
                    "{file}"
                );
                for file_name in [None, Some(file_name)] {
                    let imported = super::entries(file.as_bytes(), file_name, &|_| known);
                    assert_eq!(imported.as_ref(), Ok(&entries), "{file_name:?}\n{file}");
                }
            }
        },
    );
}

#[test]
fn no_exported_cell_starts_like_a_formula() {
    check(entries(), |entries| {
        let file = super::export("", &entries, Export::Csv);
        for separator in [b',', b';'] {
            let mut reader = csv::ReaderBuilder::new();
            reader.delimiter(separator).flexible(true);
            for row in reader.from_reader(file.as_bytes()).records() {
                for cell in &row.unwrap() {
                    assert!(
                        !cell.trim_start().starts_with(['=', '+', '-', '@']),
                        "{file}"
                    );
                }
            }
        }
    });
}

#[test]
fn any_bytes_give_a_refusal_or_entries_that_can_be_saved() {
    let bytes = prop_oneof![
        vec(any::<u8>(), 0..40),
        text(30).prop_map(String::into_bytes)
    ];
    check(bytes, |bytes| {
        let names = [
            None,
            Some("a.csv"),
            Some("a.json"),
            Some("a.lst"),
            Some("todo.txt"),
            Some("a.org"),
            Some("a.yaml"),
        ];
        let imported = names.map(|name| super::entries(&bytes, name, &super::known));
        let read = super::read_as(&bytes, &super::known);
        for entries in imported.into_iter().chain([read]).flatten() {
            let file = format::write(&entries);
            assert_eq!(super::read_as(file.as_bytes(), &super::known), Ok(entries));
        }
    });
}
