//! What is pasted on a page, and what the user has changed in its review.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::change::add::{self, Source};
use crate::error::{Error, Result};
use crate::format::plain::line;
use crate::format::{self, decode::decode, Imported, LeftOut, ReadError};
use crate::list::{items::Items, reuse};
use crate::{Addition, Entry, Review, Store};

/// Reads a file in any format, given its name if it has one.
pub type Reader = fn(&Store, &[u8], Option<&str>) -> std::result::Result<Imported, ReadError>;

/// A text or a file to read items from.
#[derive(Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Pasted {
    #[serde(with = "in_base64")]
    bytes: Vec<u8>,
    file_name: Option<String>,
    /// The items of the last trip, which take the place of the bytes.
    last_time: Option<Vec<String>>,
    /// Whether it is a chat message, if the user has said so.
    is_message: Option<bool>,
    /// Whether its amounts are added up, if the user has said so.
    sums: Option<bool>,
    /// Lines that were left out, and that come after its items after all.
    taken: Vec<String>,
    /// As in an [`Addition`].
    corrections: Vec<(usize, Option<String>)>,
    /// Those of [`Preview::removable`] that are to go.
    removals: Vec<String>,
}

/// What a paste would do.
#[derive(Default)]
pub struct Preview {
    /// It has a line for each item and each taken line, and then one for each removal.
    pub review: Review,
    /// The text of each item and taken line, before it is corrected or added to another.
    pub texts: Vec<String>,
    /// Whether the text is read as a message.
    pub is_message: bool,
    /// Whether its amounts are added up.
    pub sums: bool,
    /// The lines that gave no item, each as it would be taken.
    pub unread: Vec<String>,
    /// The open items that a message says are not needed.
    pub removable: Vec<String>,
}

impl Pasted {
    /// What there is to add to `list`, and a preview that has yet to get its review.
    pub(super) fn read(
        self,
        store: &Store,
        reader: Reader,
        list: &str,
    ) -> Result<(Addition, Preview)> {
        let (known, mut preview) = (store.vocabulary(), Preview::default());
        let entries =
            |texts: &[String]| Vec::from_iter(texts.iter().map(|it| Entry::new(it, None, false)));
        let text = decode(&self.bytes, known.language()).map_err(Error::NotRead)?;
        let corrections = BTreeMap::from_iter(self.corrections);
        let seems_message = || self.file_name.is_none() && format::is_request(&text, known);
        preview.is_message = self.is_message.unwrap_or_else(seems_message);
        let mut addition = if let Some(texts) = &self.last_time {
            let dropped =
                (corrections.iter().filter(|it| it.1.is_none())).filter_map(|it| texts.get(*it.0));
            Addition {
                dropped: Some((list.to_owned(), reuse::bounded(dropped.map(String::as_str)))),
                ..Addition::of(entries(texts), Source::LastTime)
            }
        } else if preview.is_message {
            let (wanted, board) = (format::wanted(&text, known), store.read(list)?);
            for name in &wanted.unwanted {
                let ids = (board.names().find(&add::as_on_list(&board, name)).next())
                    .map(|it| it.ids.to_vec());
                let open = ids.into_iter().flatten().filter_map(|id| board.get(id));
                (preview.removable).extend(open.filter(|it| !it.checked).map(|it| it.text.clone()));
            }
            preview.removable.sort();
            preview.removable.dedup();
            preview.unread = wanted.unread;
            Addition::of(entries(&wanted.items), Source::Message)
        } else {
            let mut file =
                reader(store, &self.bytes, self.file_name.as_deref()).map_err(Error::NotRead)?;
            preview.unread = take_lines(&mut file.left_out, &text);
            Addition::from(file)
        };
        addition.entries.extend(entries(&self.taken));
        addition.sums = self.sums.unwrap_or(addition.sums);
        (addition.corrections, addition.removals) = (corrections, self.removals);
        preview.texts = Vec::from_iter(addition.entries.iter().map(|it| it.text.clone()));
        preview.sums = addition.sums;
        Ok((addition, preview))
    }
}

/// Takes from `left_out` the lines of `file` that have words, whole and without their marks.
fn take_lines(left_out: &mut Vec<LeftOut>, file: &str) -> Vec<String> {
    let (lines, mut taken) = (BTreeMap::from_iter(line::lines(file)), Vec::new());
    left_out.retain(|part| match part {
        LeftOut::Lines { first, last, text }
            if first == last && text.contains(char::is_alphabetic) =>
        {
            let is_whole = |it: &&&str| {
                text.strip_suffix('…')
                    .is_some_and(|start| it.starts_with(start))
            };
            let whole = lines
                .get(first)
                .filter(is_whole)
                .map_or(text.as_str(), |it| it);
            let body = line::strip_marks(whole).map_or(whole, |it| it.0);
            taken.push(body.trim_start_matches(['#', ' ']).to_owned());
            false
        }
        _ => true,
    });
    taken
}

mod in_base64 {
    use base64::prelude::{Engine, BASE64_STANDARD};
    use serde::{de::Error, Deserialize, Deserializer};

    pub(super) fn deserialize<'de, D: Deserializer<'de>>(from: D) -> Result<Vec<u8>, D::Error> {
        (BASE64_STANDARD.decode(String::deserialize(from)?)).map_err(D::Error::custom)
    }
}
