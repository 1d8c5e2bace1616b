//! Why a link or a sync failed.

use std::io::ErrorKind;

use serde::{Deserialize, Serialize};

use crate::Error;

/// What root runs to mend that. A stock watch lacks the group, and a new one counts only after a restart.
pub const JOIN_INET: &str = "groupadd -f -g 3003 inet && usermod -aG 3003 ceres && reboot";

/// A failure as it is stored, so that the app can show that of a background sync.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[error("{message}")]
pub struct Failure {
    /// For the app to translate.
    pub kind: FailureKind,
    /// What happened and what to do, in English. It never holds a secret.
    pub message: String,
}

/// The kinds of failure. Their names are stored, and printed by `shopper links --json`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum FailureKind {
    /// The watch is on no network.
    NoNetwork,
    /// The kernel refuses this user any use of the network.
    NoSockets,
    /// The server cannot be reached from this network.
    Unreachable,
    /// Something answers at the server's address, but on a network that the link does not trust.
    OtherNetwork,
    /// The server took too long.
    TimedOut,
    /// The token or password was refused.
    WrongSecret,
    /// The server has no such list.
    NoSuchList,
    /// It is neither Home Assistant nor a CalDAV server.
    WrongServer,
    /// The address cannot be used.
    BadAddress,
    /// The server's certificate is not trusted.
    Untrusted,
    /// By the watch's clock, the certificate is not valid yet or has expired.
    WrongClock,
    /// The server points to another one.
    Redirected,
    /// The reply was not a whole list.
    BadReply,
    /// The server has an error of its own.
    ServerFault,
    /// The server refused a change.
    Refused,
    /// The server accepted a change, and does not show it.
    NotKept,
    /// The list is not linked.
    NotLinked,
    /// The link's files are from a newer Shopper.
    Newer,
    /// The list, the link's files or the input could not be read or written on the watch.
    #[serde(other)]
    Local,
}

impl FailureKind {
    /// Whether this is what happens in any shop, and so no error to a shopper.
    pub fn is_offline(self) -> bool {
        matches!(
            self,
            Self::NoNetwork | Self::Unreachable | Self::OtherNetwork
        )
    }
}

impl Failure {
    /// A failure of this kind.
    pub fn new(kind: FailureKind, message: impl Into<String>) -> Self {
        let message = message.into();
        Self { kind, message }
    }

    /// The id of the translation that explains it and what takes the place of `%1`, if it has one.
    pub fn sentence(&self) -> Option<(&'static str, String)> {
        use FailureKind::*;
        let id = match self.kind {
            NoNetwork | Unreachable => "id-sync-offline",
            OtherNetwork => "id-sync-other-network",
            TimedOut | ServerFault | BadReply => "id-sync-server",
            WrongSecret => "id-sync-secret",
            NoSuchList => "id-sync-no-list",
            WrongServer | BadAddress | Redirected => "id-sync-address",
            Untrusted => "id-sync-untrusted",
            WrongClock => "id-sync-clock",
            Refused | NotKept => "id-sync-refused",
            NoSockets => return Some(("id-no-sockets", format!("\n{JOIN_INET}"))),
            NotLinked | Newer | Local => return None,
        };
        Some((id, String::new()))
    }

    pub(super) fn unfinished() -> Self {
        let message = "the last sync did not finish; it was stopped, or the disk is full";
        Self::new(FailureKind::Local, message)
    }

    pub(super) fn not_linked(list: &str) -> Self {
        let message = format!("\"{list}\" is not linked; shopper link does that");
        Self::new(FailureKind::NotLinked, message)
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let kind = match error {
            Error::Io {
                kind: ErrorKind::Unsupported,
                ..
            } => FailureKind::Newer,
            _ => FailureKind::Local,
        };
        Self::new(kind, error.to_string())
    }
}
