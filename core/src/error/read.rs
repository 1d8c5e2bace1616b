use crate::limits::{FILE_BYTES, ITEMS, ITEM_CHARS};

/// Why some bytes could not be read as a list. Lines are counted from 1.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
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
    #[error("the file is not plain text, or is UTF-16 with no byte-order mark; save the list as UTF-8 text, CSV or JSON")]
    NotText,
    /// The file is text in an encoding that would be read as the wrong letters.
    #[error("the file is damaged, or its encoding cannot be told; save it as UTF-8")]
    UnknownEncoding,
    /// The file stands in for a list, but is in a format that only an import can read.
    #[error("the file is {format}, not a text list; bring its items in with `shopper import`")]
    NeedsImport {
        /// The name of its format, such as "JSON".
        format: &'static str,
    },
    /// The file is meant as JSON, but breaks its syntax.
    #[error("the JSON is damaged or cut short at line {line}, column {column}")]
    BrokenJson {
        /// The line of the fault.
        line: usize,
        /// The place of the fault on its line.
        column: usize,
    },
    /// The file is JSON, but not of a list.
    #[error(
        "no list found in the JSON: looked for Google Keep's \"listContent\" or \"textContent\", \
         and for an array, alone or under \"items\", of strings or of objects that each have a \
         \"text\", \"name\", \"item\", \"summary\", \"content\" or \"title\""
    )]
    UnknownJson,
    /// The file is meant as YAML, but breaks its syntax or uses a part of it that is not read.
    #[error("the YAML is damaged or cannot be understood at line {line}")]
    BrokenYaml {
        /// The line of the fault.
        line: usize,
    },
    /// The file is YAML, but not of a list.
    #[error(
        "no list found in the YAML: looked for a sequence, alone or under \"items\", of entries \
         that each have a \"summary\", \"name\", \"item\", \"text\" or \"title\""
    )]
    UnknownYaml,
    /// A task or another part of an iCalendar file has no end.
    #[error("the calendar is damaged or cut short: what begins on line {line} never ends")]
    BrokenCalendar {
        /// Where that part begins.
        line: usize,
    },
    /// The file is a recipe in a format that is not read.
    #[error("the file is a {format} recipe, which cannot be read; copy its ingredients into a text file")]
    UnreadRecipe {
        /// The name of its format, such as "Cooklang".
        format: &'static str,
    },
    /// The file is a web page that lists no ingredients for search engines.
    #[error("the page has no recipe data; copy its ingredients and paste them as text")]
    NoRecipe,
    /// The text was read as a chat message, and names nothing to buy.
    #[error("the message asks for nothing to buy")]
    AsksForNothing,
    /// The file is a calendar of events.
    #[error("the calendar has events but no tasks; export the task list instead")]
    NoTasks,
    /// The file is CSV, but no header says which column holds the items.
    #[error(
        "no list found in the CSV: looked for a header row with a column called Item, Name, Text, \
         Product, Content, Task or Title; Category, Done, Quantity and Unit are optional"
    )]
    UnknownCsv,
    /// A CSV file has rows, but none of them names an item.
    #[error("no items found in the CSV: their column is empty under the header on line {line}")]
    EmptyColumn {
        /// Where the header is.
        line: usize,
    },
    /// A CSV cell opens a quote and never closes it.
    #[error("the quote that opens on line {line} of the CSV is never closed")]
    UnclosedQuote {
        /// Where the quote opens.
        line: usize,
    },
    /// A CSV row has more cells than its header, so its columns cannot be trusted.
    #[error(
        "line {line} of the CSV has more cells than the header; \
         put quotes around text that contains the separator"
    )]
    TooManyCells {
        /// Where the row starts.
        line: usize,
    },
}

/// A number below a million, with a thousands separator.
fn grouped(number: usize) -> String {
    format!("{},{:03}", number / 1000, number % 1000)
}
