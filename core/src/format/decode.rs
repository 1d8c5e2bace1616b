//! Turns a file's bytes into text, or says why they are none.

use std::borrow::Cow;
use std::str;

use super::ReadError;
use crate::language::pack::{CodePage, Pack};
use crate::language::packs;
use crate::limits::FILE_BYTES;
use crate::Language;

/// The openings of documents that are made of printable bytes, yet are not plain text.
const DOCUMENTS: [&[u8]; 2] = [b"%PDF-", b"{\\rtf"];

/// Makes a unit of UTF-16 from its two bytes.
type ByteOrder = fn([u8; 2]) -> u16;

pub(crate) fn decode(bytes: &[u8], language: Language) -> Result<Cow<'_, str>, ReadError> {
    if bytes.len() > FILE_BYTES {
        return Err(ReadError::TooLarge);
    }
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(ReadError::UnknownEncoding); // UTF-32
    }
    match bytes {
        [0xEF, 0xBB, 0xBF, rest @ ..] => eight_bit(rest, language),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if DOCUMENTS.iter().any(|start| bytes.starts_with(start)) => Err(ReadError::NotText),
        _ if is_binary(bytes) => utf16(bytes, byte_order(bytes).ok_or(ReadError::NotText)?),
        _ => eight_bit_text(bytes, language),
    }
}

/// Whether there is a zero byte, or more control bytes than a stray one here and there.
fn is_binary(bytes: &[u8]) -> bool {
    // Summed in bytes, a block at a time, which the compiler does with vector instructions.
    let is_control = |byte: u8| u8::from(byte < b' ' && !(b'\t'..=b'\r').contains(&byte));
    let in_block = |block: &[u8]| block.iter().map(|&byte| is_control(byte)).sum::<u8>();
    let controls: usize = bytes.chunks(128).map(in_block).map(usize::from).sum();
    controls > 0 && (controls > 1 + bytes.len() / 32 || bytes.contains(&0))
}

/// The byte order in which `bytes` look like UTF-16 text, if there is one.
fn byte_order(bytes: &[u8]) -> Option<ByteOrder> {
    let score = |unit_from: ByteOrder| {
        let (mut alphabetic, mut breaks) = (0, 0);
        for pair in bytes.chunks_exact(2) {
            match unit_from([pair[0], pair[1]]) {
                0x0A | 0x0D => breaks += 1,
                0x09 | 0x20..=0x7E | 0xA0..=0x0E7F => alphabetic += 1,
                0x00..=0x1F | 0xFFFE.. => return None,
                _ => {}
            }
        }
        // Any two bytes are likely to be some ideograph, so those need line ends to vouch for them.
        let units = bytes.len() / 2;
        // A stray zero beside one line end of an eight-bit file does not vouch for the others.
        let line_feeds = bytes.iter().filter(|&&byte| byte == b'\n').count();
        let has_lines = breaks * 64 >= units && breaks * 2 >= line_feeds;
        (alphabetic * 4 >= units || has_lines).then_some((breaks, alphabetic))
    };
    let (little, big) = (score(u16::from_le_bytes), score(u16::from_be_bytes));
    little.or(big)?;
    Some(match little >= big {
        true => u16::from_le_bytes,
        false => u16::from_be_bytes,
    })
}

fn utf16(bytes: &[u8], unit_from: ByteOrder) -> Result<Cow<'_, str>, ReadError> {
    let units = (bytes.chunks_exact(2)).map(|pair| unit_from([pair[0], pair[1]]));
    let text: Result<String, _> = char::decode_utf16(units).collect();
    text.ok()
        .filter(|text| bytes.len() % 2 == 0 && !is_binary(text.as_bytes()))
        .map(Cow::Owned)
        .ok_or(ReadError::NotText)
}

fn eight_bit(bytes: &[u8], language: Language) -> Result<Cow<'_, str>, ReadError> {
    match is_binary(bytes) {
        true => Err(ReadError::NotText),
        false => eight_bit_text(bytes, language),
    }
}

/// UTF-8 or a Windows code page. A file that two programs have added to can hold both.
fn eight_bit_text(bytes: &[u8], language: Language) -> Result<Cow<'_, str>, ReadError> {
    if let Ok(text) = str::from_utf8(bytes) {
        return Ok(Cow::Borrowed(text));
    }
    let own = in_own_code_page(bytes, language.pack());
    match own {
        Some(text) if language.pack().code_page == CodePage::Cyrillic => Ok(Cow::Owned(text)),
        _ if is_other_script(bytes) => Err(ReadError::UnknownEncoding),
        Some(text) => Ok(Cow::Owned(text)),
        None => western(bytes).map(Cow::Owned),
    }
}

fn western(bytes: &[u8]) -> Result<String, ReadError> {
    if !(bytes.utf8_chunks()).any(|chunk| is_surely_utf8(chunk.valid())) {
        return windows_1252(bytes);
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.push_str(&windows_1252(chunk.invalid())?);
    }
    Ok(text)
}

/// `bytes` in the code page of the user's language, unless that is Windows-1252, or they make
/// more sense in it: "Crème" is not "Crčme" or "Crиme".
fn in_own_code_page(bytes: &[u8], pack: &Pack) -> Option<String> {
    if pack.code_page == CodePage::Western {
        return None;
    }
    let is_letter_of = |letters: &str, page: CodePage| -> [bool; 128] {
        std::array::from_fn(|low| {
            let byte = [0x80 | low as u8];
            letters.contains(&String::from_iter(page.decode(&byte)).to_lowercase())
        })
    };
    let is_own = is_letter_of(pack.alphabet, pack.code_page);
    let is_western = is_letter_of(packs::ALL[0].keys.accents, CodePage::Western);

    let (mut text, mut own, mut western) = (String::with_capacity(bytes.len()), 0, 0);
    for line in bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r')) {
        if let Some(line) = str::from_utf8(line).ok().filter(|it| is_surely_utf8(it)) {
            text.push_str(line);
            continue;
        }
        text.extend(pack.code_page.decode(line));
        for (at, byte) in line.iter().enumerate().filter(|(_, byte)| !byte.is_ascii()) {
            let around = &line[at.saturating_sub(1)..line.len().min(at + 2)];
            let is_in_latin = around.iter().any(u8::is_ascii_alphabetic);
            let is_astray = is_in_latin && pack.code_page == CodePage::Cyrillic;
            own += usize::from(is_own[usize::from(byte & 0x7F)] && !is_astray);
            western += usize::from(is_western[usize::from(byte & 0x7F)] && is_in_latin);
        }
    }
    // A byte that the code page has no character for comes out as one of these.
    let is_garbled = text.contains(|c| matches!(c, '\u{80}'..='\u{9F}'));
    (own >= western && !is_garbled).then_some(text)
}

/// Latin words have an accent here and there. Whole words of them are another script.
fn is_other_script(bytes: &[u8]) -> bool {
    let (mut accented, mut in_runs) = (0, 0);
    let lines = bytes.split(|byte| matches!(byte, b'\n' | b'\r'));
    for line in lines.filter(|line| str::from_utf8(line).is_err()) {
        for run in line.split(|&byte| byte < 0x80 || byte == 0xA0) {
            accented += run.len();
            if run.len() >= 4 && run.iter().any(|&byte| byte != run[0]) {
                in_runs += run.len();
            }
        }
    }
    in_runs >= 10 && in_runs * 2 > accented
}

/// Windows-1252 can be valid UTF-8 by chance, as `É` before a no-break space is. It is not by
/// chance a Western letter, a symbol, an emoji or two characters in a row.
fn is_surely_utf8(text: &str) -> bool {
    let is_telling = |c| matches!(c, '\u{A0}'..='\u{17F}' | '\u{300}'..='\u{33F}' | '\u{2000}'..='\u{2BFF}' | '\u{1F000}'..='\u{1FAFF}');
    text.contains(is_telling)
        || (text.split(|c: char| c.is_ascii())).any(|run| run.chars().nth(1).is_some())
}

fn windows_1252(bytes: &[u8]) -> Result<String, ReadError> {
    let is_unassigned = |byte: &u8| matches!(byte, 0x81 | 0x8D | 0x8F | 0x90 | 0x9D);
    // Shift JIS has half of its bytes in ASCII, but each kana starts with what would be `‚` or `ƒ`.
    let is_kana = |five: &[u8]| five.iter().step_by(2).all(|b| matches!(b, 0x82 | 0x83));
    match bytes.iter().any(is_unassigned) || bytes.windows(5).any(is_kana) {
        true => Err(ReadError::UnknownEncoding),
        false => Ok(CodePage::Western.decode(bytes).collect()),
    }
}
