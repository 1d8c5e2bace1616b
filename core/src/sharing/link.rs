//! Where a link leads, and how its last sync went, as its files hold them.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::failure::{Failure, FailureKind};
use crate::disk::link::files::LinkFiles;

pub(super) const LINK: &str = "link.json";
pub(super) const SECRET: &str = "secret.json";
pub(super) const HOME: &str = "home.json";
pub(super) const LAST_SYNC: &str = "last-sync.json";
/// An empty file, which even a full disk has room for. It lasts until a sync has stored its outcome.
pub(super) const SYNCING: &str = "syncing";

/// All that is needed to reach a server's list, but for the secret.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Link {
    /// The server's list.
    pub remote: RemoteList,
    /// Certificates in PEM form, to trust in place of the system's.
    pub authority: Option<String>,
}

/// Where the secret of a link that is not encrypted may be sent.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Home {
    /// The networks that are trusted, oldest first. With none, the next success teaches one.
    pub networks: Vec<String>,
    /// How a CalDAV server asks for its password: the scheme and the realm, or else empty.
    pub greeting: Option<String>,
    /// While no network is trusted, those on which the secret was refused.
    pub refused_on: Vec<String>,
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
    /// What tells it from the other lists of its server.
    fn key(&self) -> &str {
        match &self.server {
            Server::HomeAssistant { entity, .. } => entity,
            Server::CalDav { .. } => {
                let path = self.address.trim_end_matches('/');
                path.rsplit('/').next().unwrap_or(path)
            }
        }
    }

    /// Whether the two are one list on one server.
    pub(super) fn is(&self, other: &Self) -> bool {
        let origins = [self, other].map(|it| it.address.split('/').nth(2));
        self.key() == other.key() && origins[0] == origins[1]
    }

    /// Whether the two could be one list, whose records then hold for both.
    pub(super) fn may_be(&self, other: &Self) -> bool {
        self.key() == other.key() || self.name == other.name
    }

    /// What has happened if a link to this list now leads to one that it [may be](Self::may_be).
    pub(super) fn moved_to(&self, new: &Self, has_same_secret: bool) -> Option<Move> {
        let has_same_path = (self.address.split('/').skip(3)).eq(new.address.split('/').skip(3));
        if self.address == new.address && self.key() == new.key() {
            None
        } else if has_same_secret && has_same_path && self.server == new.server {
            Some(Move::Sure)
        } else {
            Some(Move::Unsure)
        }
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
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) settled: Option<Settled>,
    /// It lasts from a change of the link's address until a sync has read the list there.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) moved: Option<Move>,
}

/// Whether a new address leads to the same list. Of two moves in a row, the greater counts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub(super) enum Move {
    /// Only the host differs, and it takes the same secret.
    Sure,
    /// Only the list's items can tell.
    Unsure,
}

/// Both lists when they were last in step.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct Settled {
    /// The server's own mark for its list.
    pub(super) mark: String,
    /// The digest of the watch's.
    pub(super) digest: u64,
}

impl LastSync {
    pub(super) fn read(files: &LinkFiles) -> Result<Self, Failure> {
        let mut last: Self = files.read_or_forget(LAST_SYNC)?.unwrap_or_default();
        // An earlier Shopper stored a portal's 403 as a wrong secret, which stops automatic syncs.
        (last.failure)
            .take_if(|it| it.kind == FailureKind::WrongSecret && it.message.contains("(HTTP 403)"));
        Ok(last)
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
