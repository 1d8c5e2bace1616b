//! The formats that a list can be imported from.

use std::fmt;

/// The format that a file was read as. It is displayed as its name, such as "CSV".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    /// A list file, a typed list, Markdown or a copied chat.
    Text,
    /// An outline of Emacs's Org mode.
    Org,
    /// A table with a header row.
    Csv,
    /// A list in JSON.
    Json,
    /// A list in YAML, such as Home Assistant's answer to `todo.get_items`.
    Yaml,
    /// The tasks of an iCalendar file.
    ICalendar,
    /// A list of woefe's ShoppingList.
    Woefe,
    /// A todo.txt file.
    TodoTxt,
    /// The ingredients that a web page lists for search engines, in the terms of schema.org.
    Recipe,
    /// A chat message that asks for things.
    Message,
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Self::Text => "text",
            Self::Org => "Org mode",
            Self::Csv => "CSV",
            Self::Json => "JSON",
            Self::Yaml => "YAML",
            Self::ICalendar => "iCalendar",
            Self::Woefe => "woefe ShoppingList",
            Self::TodoTxt => "todo.txt",
            Self::Recipe => "a recipe",
            Self::Message => "a message",
        })
    }
}
