//! The networks on which a client may send anything that is not encrypted.

use std::net::SocketAddr;
use std::sync::{Arc, OnceLock};
use std::{fmt, io};

use super::network;

/// Its clones share the first network that any of them meets, and admit no other after that.
#[derive(Clone, Debug)]
pub(crate) struct Gate {
    networks: Vec<String>,
    /// Whether those are the ones to admit, or the ones to keep out.
    admits_them: bool,
    first: Arc<OnceLock<String>>,
}

/// The cause of the error when a gate stays shut.
#[derive(Debug)]
pub(super) struct Shut;

impl Gate {
    pub(crate) fn open() -> Self {
        Self::all_but(Vec::new())
    }

    pub(crate) fn all_but(networks: Vec<String>) -> Self {
        Self {
            networks,
            admits_them: false,
            first: Arc::default(),
        }
    }

    pub(crate) fn only(networks: Vec<String>) -> Self {
        Self {
            admits_them: true,
            ..Self::all_but(networks)
        }
    }

    /// The network that it has met, whether or not it let anything through.
    pub(crate) fn network(&self) -> Option<String> {
        self.first.get().cloned()
    }

    /// Fails unless something may be sent to `peer` now. A watch can doze off in one home and
    /// wake in another, so this is asked each time.
    pub(super) fn pass(&self, peer: SocketAddr) -> io::Result<()> {
        let network = network::towards(peer)?;
        let is_first = *self.first.get_or_init(|| network.clone()) == network;
        match is_first && self.networks.contains(&network) == self.admits_them {
            true => Ok(()),
            false => Err(io::Error::other(Shut)),
        }
    }
}

impl fmt::Display for Shut {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("this network is not trusted")
    }
}

impl std::error::Error for Shut {}
