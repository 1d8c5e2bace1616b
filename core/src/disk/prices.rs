//! `prices.json`: the prices that are for no list, and those of each list.
//!
//! Like a list, it is changed by replaying changes on the file as it is under the lock, so the
//! app and the command never undo each other's prices.

use std::collections::BTreeMap;
use std::path::PathBuf;

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

use super::backup;
use super::file::{Lock, Snapshot};
use super::folder::{Folder, QUIET};
use super::json::{self, Stored, Version};
use crate::error::{Error, Result};
use crate::item::entry::check_text;
use crate::item::price::{Price, PriceChange, Prices, Quote, Rate};
use crate::language::text;
use crate::{limits, Language};

pub(super) const FILE: &str = "prices.json";
const VERSION: Version = Version(2);

/// Prices by name.
#[derive(Default, Serialize, Deserialize)]
struct Page(#[serde(deserialize_with = "json::large_object")] Map<String, Value>);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Content {
    prices: Page,
    /// Version 1 has none of these.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    lists: BTreeMap<String, Page>,
    /// Keys that this version does not know. They are written back as they are.
    #[serde(flatten)]
    unknown: Map<String, Value>,
}

/// The prices that could be read, and what was wrong with the file.
pub(crate) struct PricesFile {
    pub(crate) prices: Prices,
    pub(crate) problem: Option<Error>,
    unknown: Map<String, Value>,
}

fn path(folder: &Folder) -> PathBuf {
    folder.path.join(FILE)
}

impl PricesFile {
    pub(crate) fn read(folder: &Folder) -> Self {
        Self::of(&folder.files.read(&path(folder)), folder.language)
    }

    /// Makes the changes in memory, and gives the price that each one replaced.
    pub(crate) fn change(&mut self, changes: &[PriceChange]) -> Result<Vec<Option<Quote>>> {
        check_writable(self.problem.as_ref())?;
        let change = |change| {
            self.prices.check(change)?;
            Ok(self.prices.change(change))
        };
        changes.iter().map(change).collect()
    }

    /// Makes the changes to the file as it is now.
    /// A damaged file goes to the backup folder first.
    pub(crate) fn save(folder: &Folder, _lock: &Lock, changes: &[PriceChange]) -> Result<()> {
        let (files, path) = (&folder.files, path(folder));
        let seen = folder.read_settled(&path, QUIET);
        let mut file = Self::of(&seen, folder.language);
        let replaced = file.change(changes)?;
        if changes.iter().map(|it| &it.price).eq(&replaced) {
            return Ok(());
        }
        let is_damaged = file.problem.is_some();
        let bytes = file.into_bytes().map_err(|e| Error::at(&path)(e.into()))?;
        if bytes.len() > limits::FILE_BYTES {
            return Err(Error::PricesFull);
        }
        match &seen {
            Ok(Some(old)) if is_damaged => backup::copy(files, &path, &old.bytes)?,
            Ok(_) => {}
            Err(_) => backup::take(files, &path, backup::Kind::Routine)?,
        }
        files.replace(&path, seen.ok().flatten().as_ref(), &bytes)
    }

    fn of(file: &Result<Option<Snapshot>>, language: Language) -> Self {
        let parse = |bytes: &[u8]| Self::parse(bytes, language);
        let (read, problem) = match file {
            Ok(Some(file)) => match VERSION.read_with(&file.bytes, parse) {
                Stored::Current(read) => return read,
                Stored::Newer(read) => (read, Some(Error::PricesNewer)),
                Stored::Damaged => (None, Some(Error::PricesDamaged)),
            },
            Ok(None) => (None, None),
            Err(Error::Unreadable { .. }) => (None, Some(Error::PricesDamaged)),
            Err(error) => (None, Some(error.clone())),
        };
        Self {
            prices: read.map_or(Prices::new(language), |it| it.prices),
            problem,
            unknown: Map::new(),
        }
    }

    /// One bad price costs that price alone.
    fn parse(bytes: &[u8], language: Language) -> Option<Self> {
        let mut stored: Content = serde_json::from_slice(bytes).ok()?;
        stored.unknown.remove("version");
        let mut prices = Prices::new(language);
        let mut is_whole = true;
        for (list, Page(page)) in [(String::new(), stored.prices)]
            .into_iter()
            .chain(stored.lists)
        {
            for (name, value) in page {
                let name = text::clean(&name);
                let plain = |it: &str| Some(Rate::from(it.parse::<Price>().ok()?).into());
                let price = match value {
                    Value::String(price) => plain(&price),
                    Value::Object(_) => Quote::deserialize(value).ok(),
                    other => plain(&other.to_string()),
                };
                match price.is_some() && check_text(&name).is_ok() {
                    true => prices.push(PriceChange {
                        name,
                        list: list.clone(),
                        price,
                        before: None,
                    }),
                    false => is_whole = false,
                }
            }
        }
        Some(Self {
            prices,
            problem: (!is_whole).then_some(Error::PricesDamaged),
            unknown: stored.unknown,
        })
    }

    fn into_bytes(self) -> serde_json::Result<Vec<u8>> {
        let mut content = Content {
            unknown: self.unknown,
            ..Content::default()
        };
        for line in self.prices.iter() {
            let Page(page) = match line.list.as_str() {
                "" => &mut content.prices,
                list => content.lists.entry(list.to_owned()).or_default(),
            };
            page.insert(line.name.clone(), serde_json::to_value(&line.price)?);
        }
        let mut bytes = serde_json::to_vec_pretty(&VERSION.mark(content))?;
        bytes.push(b'\n');
        Ok(bytes)
    }
}

/// Of the files that have a problem, only a damaged one may be replaced.
pub(crate) fn check_writable(problem: Option<&Error>) -> Result<()> {
    match problem {
        None | Some(Error::PricesDamaged) => Ok(()),
        Some(other) => Err(other.clone()),
    }
}
