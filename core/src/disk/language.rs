//! `language.json`, which holds the language that the user has chosen to shop in.
//!
//! It is apart from the settings, because every other file is read in that language. Only a user
//! who has chosen one has the file.

use std::path::Path;

use serde::{Deserialize, Serialize};

use super::file::{Files, Lock};
use super::json::{Stored, Version};
use crate::error::{Error, Result};

const FILE: &str = "language.json";
const VERSION: Version = Version(1);

#[derive(Serialize, Deserialize)]
struct Choice {
    language: String,
}

/// The code that is chosen in `folder`, or `""` for the watch's own language.
pub(super) fn read(files: &Files, folder: &Path) -> String {
    let file = files.read(&folder.join(FILE)).ok().flatten();
    match file.map(|it| VERSION.read(&it.bytes)) {
        Some(Stored::Current(Choice { language }) | Stored::Newer(Some(Choice { language }))) => {
            language
        }
        Some(_) => {
            log::warn!("{FILE} cannot be read, so the watch's language is used");
            String::new()
        }
        None => String::new(),
    }
}

pub(super) fn write(files: &Files, folder: &Path, _lock: &Lock, code: &str) -> Result<()> {
    let path = folder.join(FILE);
    let seen = files.read(&path)?;
    if let Some(Stored::Newer(_)) = seen.as_ref().map(|it| VERSION.read::<Choice>(&it.bytes)) {
        return Err(Error::SettingsNewer);
    }
    let language = code.to_owned();
    files.replace(&path, seen.as_ref(), &VERSION.write(Choice { language }))
}
