//! The sizes past which input is refused.

/// Bytes in a list file or an imported file.
pub const FILE_BYTES: usize = 4 * 1024 * 1024;
/// Items in a list.
pub const ITEMS: usize = 50_000;
/// Characters in an item's text, and in a category's name.
pub const ITEM_CHARS: usize = 2_000;
/// Bytes in a list's name.
pub const LIST_NAME_BYTES: usize = 200;
