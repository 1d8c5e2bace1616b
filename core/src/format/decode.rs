//! Turns a file's bytes into text, or says why they are none.

use std::borrow::Cow;

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, UTF_8};

use super::ReadError;
use crate::limits::FILE_BYTES;
use crate::Language;

/// The openings of documents that are made of printable bytes, yet are not plain text.
const DOCUMENTS: [&str; 2] = ["%PDF-", "{\\rtf"];

pub fn decode(bytes: &[u8], language: Language) -> Result<Cow<'_, str>, ReadError> {
    if bytes.len() > FILE_BYTES {
        return Err(ReadError::TooLarge);
    }
    let bytes = without_cut_letter(bytes);
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (guess(bytes, language), 0));
    let (text, is_damaged) = encoding.decode_without_bom_handling(&bytes[mark..]);
    if is_binary(text.as_bytes()) || DOCUMENTS.iter().any(|start| text.starts_with(start)) {
        return Err(ReadError::NotText);
    }
    (!is_damaged)
        .then_some(text)
        .ok_or(ReadError::UnknownEncoding)
}

/// A copy of a list can break off within a letter, which would make all its other letters look wrong.
fn without_cut_letter(bytes: &[u8]) -> &[u8] {
    let cut = std::str::from_utf8(bytes)
        .err()
        .filter(|it| it.error_len().is_none());
    let whole = cut.map(|it| &bytes[..it.valid_up_to()]);
    whole.filter(|it| !it.is_ascii()).unwrap_or(bytes)
}

fn guess(bytes: &[u8], language: Language) -> &'static Encoding {
    // The detector would say the same, but every start of the app would wait for it.
    if std::str::from_utf8(bytes).is_ok() {
        return UTF_8;
    }
    let mut detector = EncodingDetector::new();
    detector.feed(bytes, true);
    detector.guess(Some(&language.country()), true)
}

/// Whether there is a zero byte, or more control bytes than a stray one here and there.
fn is_binary(bytes: &[u8]) -> bool {
    // Summed in bytes, a block at a time, which the compiler does with vector instructions.
    let is_control = |byte: u8| u8::from(byte < b' ' && !(b'\t'..=b'\r').contains(&byte));
    let in_block = |block: &[u8]| block.iter().map(|&byte| is_control(byte)).sum::<u8>();
    let controls: usize = bytes.chunks(128).map(in_block).map(usize::from).sum();
    controls > 0 && (controls > 1 + bytes.len() / 32 || bytes.contains(&0))
}
