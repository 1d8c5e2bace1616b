use crate::limits::{FILE_BYTES, ITEMS, ITEM_CHARS};

/// Why some bytes could not be read as a list. Lines are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// The file is past [`FILE_BYTES`], or its items would be once each has its category.
    #[error("the list is larger than the limit of {} MiB", FILE_BYTES >> 20)]
    TooLarge,
    /// There are more than [`ITEMS`] items.
    #[error("the list has more items than the limit of {}", grouped(ITEMS))]
    TooManyItems,
    /// An item or its category is longer than [`ITEM_CHARS`].
    #[error(
        "the item on line {line} is longer than the limit of {} characters",
        grouped(ITEM_CHARS)
    )]
    ItemTooLong {
        /// Where the item is.
        line: usize,
    },
    /// The file is a picture, an archive, a word processor's document or the like.
    #[error("the file is not plain text; save the list as text, CSV or JSON")]
    NotText,
    /// The file is text in an encoding that would be read as the wrong letters.
    #[error("the file's encoding is not UTF-8, UTF-16 or Windows-1252; save it as UTF-8")]
    UnknownEncoding,
}

/// A number below a million, with a thousands separator.
fn grouped(number: usize) -> String {
    format!("{},{:03}", number / 1000, number % 1000)
}
