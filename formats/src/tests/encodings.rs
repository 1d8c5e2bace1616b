use shopper_core::format::ReadError;

use super::{known, read};

fn refusal(bytes: &[u8]) -> ReadError {
    super::read_as(bytes, &known).unwrap_err()
}

#[test]
fn utf16_is_read_in_either_byte_order_and_refused_without_its_mark() {
    for text in ["-Crème\r\n+Äpfel", "молоко", "牛乳\n卵\n", "🍌\n🍎\n", "a"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            let marked = format!("\u{FEFF}{text}\n");
            let bytes: Vec<u8> = marked.encode_utf16().flat_map(order).collect();
            assert_eq!(read(&bytes), read(text), "{bytes:x?}");
            assert_eq!(refusal(&bytes[2..]), ReadError::NotText);
        }
    }
}

#[test]
fn line_ends_and_decomposed_accents_make_no_difference() {
    assert_eq!(
        read("\u{FEFF}Cre\u{300}me\rTea\r\nRye\n"),
        ["-Crème", "-Tea", "-Rye"]
    );
}

#[test]
fn a_stray_control_character_does_not_make_a_file_binary() {
    assert_eq!(read("Tea\r\nRye\r\n\x1A"), ["-Tea", "-Rye"]);
}

#[test]
fn a_file_in_another_script_is_read_whatever_the_language() {
    assert_eq!(
        read(b"\xEC\xEE\xEB\xEE\xEA\xEE\n\xF5\xEB\xE5\xE1\n"),
        ["-молоко", "-хлеб"]
    );
}

#[test]
fn utf8_that_breaks_off_within_a_letter_keeps_its_other_letters() {
    assert_eq!(read(b"Cr\xC3\xA8me\nCaf\xC3"), ["-Crème", "-Caf"]);
    assert_eq!(read(b"Tea\nCaf\xE9"), ["-Tea", "-Café"]);
}

#[test]
fn utf16_that_is_cut_within_a_letter_is_refused() {
    assert_eq!(refusal(b"\xFF\xFEa\0b"), ReadError::UnknownEncoding);
}

#[test]
fn files_that_are_not_plain_text_are_refused() {
    for bytes in [
        &b"PK\x03\x04\x14\0\0\0\x08\0"[..],
        b"\xFF\xD8\xFF\xE0\0\x10JFIF\0\x01",
        b"%PDF-1.7\n",
        b"{\\rtf1\\ansi Milk}",
        b"\xFF\xFE\0\0a\0\0\0",
        b"-Milk\n\0\0\0\0\0\0",
        &[0; 64],
    ] {
        assert_eq!(refusal(bytes), ReadError::NotText, "{bytes:x?}");
    }
}

#[test]
fn random_bytes_are_not_taken_for_a_list() {
    let bytes = proptest::collection::vec(proptest::num::u8::ANY, 256..1024);
    crate::seeded::check(500, bytes, |bytes| {
        assert!(super::read_as(&bytes, &known).is_err(), "{bytes:x?}");
    });
}

#[test]
fn windows_1252_that_is_utf8_by_chance_is_not_garbled() {
    assert_eq!(
        read(b"CAF\xC9\xA0!\nCr\xE8me\n"),
        ["-CAFÉ\u{a0}!", "-Crème"]
    );
}

#[test]
fn a_stray_zero_before_a_line_end_does_not_make_a_file_utf16() {
    let refusal = super::read_as(b"Oat milk\0\nRed peppers\nGreen tea\nRye bread\n", &known);
    assert_eq!(refusal, Err(ReadError::NotText));
}
