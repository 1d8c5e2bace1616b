//! Takes three tables from `encoding_rs`. Linking it would bring in all its others, 150 kB of them.

use encoding_rs::{WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

/// A Rust expression for the characters of the bytes from 128 on, in the order of `CodePage`.
pub(crate) fn tables() -> String {
    let bytes = Vec::from_iter(128..=u8::MAX);
    let tables = [WINDOWS_1252, WINDOWS_1250, WINDOWS_1251]
        .map(|page| Vec::from_iter(page.decode_without_bom_handling(&bytes).0.chars()));
    format!("{tables:?}")
}
