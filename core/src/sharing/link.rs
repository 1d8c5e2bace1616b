//! Where a link leads, and how its last sync went, as its files hold them.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::failure::{Failure, FailureKind};
use crate::disk::link::files::LinkFiles;

pub(super) const LINK: &str = "link.json";
pub(super) const SECRET: &str = "secret.json";
pub(super) const LAST_SYNC: &str = "last-sync.json";

/// All that is needed to reach a server's list, but for the secret.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    /// The server's list.
    pub remote: RemoteList,
    /// Certificates in PEM form, to trust in place of the system's.
    pub authority: Option<String>,
}

/// A list on a server.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RemoteList {
    /// Its name when it was linked.
    pub name: String,
    /// Home Assistant's root, or the calendar's own address.
    pub address: String,
    /// What depends on the kind of server.
    pub server: Server,
}

/// The kinds of server.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(
    tag = "kind",
    rename_all = "camelCase",
    rename_all_fields = "camelCase"
)]
pub enum Server {
    /// The secret is a token.
    HomeAssistant {
        /// Such as `todo.shopping_list`.
        entity: String,
        /// Whether the list's items can have descriptions.
        has_descriptions: bool,
    },
    /// The secret is a password.
    #[serde(rename = "caldav")]
    CalDav {
        /// Whose password it is.
        user: String,
    },
}

impl RemoteList {
    /// Whether the two are one list, whose records hold for both.
    pub(super) fn is(&self, other: &Self) -> bool {
        let entity = |list: &Self| match &list.server {
            Server::HomeAssistant { entity, .. } => Some(entity.clone()),
            Server::CalDav { .. } => None,
        };
        self.address == other.address && entity(self) == entity(other)
    }
}

#[derive(Serialize, Deserialize)]
pub(super) struct Secret {
    pub(super) secret: String,
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) struct LastSync {
    pub(super) last_success: Option<u64>,
    pub(super) failure: Option<Failure>,
}

impl LastSync {
    pub(super) fn read(files: &LinkFiles) -> Result<Self, Failure> {
        Ok(files.read_or_forget(LAST_SYNC)?.unwrap_or_default())
    }
}

/// Reads a file that a link cannot do without.
pub(super) fn require<T: DeserializeOwned>(files: &LinkFiles, name: &str) -> Result<T, Failure> {
    files.read(name)?.ok_or_else(|| {
        let path = files.path.join(name);
        let message = format!("{} is missing; link the list again", path.display());
        Failure::new(FailureKind::Local, message)
    })
}
