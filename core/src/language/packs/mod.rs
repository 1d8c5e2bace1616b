//! One pack for each language that Shopper has words for.

mod de;
mod en;
mod fr;

use super::pack::Pack;
use super::Language;

/// English comes first, and serves the languages that have no pack.
pub(crate) static ALL: [&Pack; 3] = [&en::PACK, &de::PACK, &fr::PACK];

/// Where the pack of `language` is in [`ALL`], if it has one.
pub(crate) fn position(language: Language) -> Option<usize> {
    let code = language.code().split('_').next();
    ALL.iter().position(|pack| Some(pack.code) == code)
}
