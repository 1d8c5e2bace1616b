//! Where the secret of a link that is not encrypted may go. A private address is someone else's
//! device on any other network, so the link keeps to the networks that it trusts.

use shopper_core::sharing::{Failure, FailureKind, Home, Link};

use crate::net::address::{Address, Origin};
use crate::net::gate::Gate;
use crate::{Caller, Result};

/// Whether the link needs a trusted network, and has yet to learn one.
pub(crate) fn is_unknown(link: &Link, home: &Home) -> bool {
    home.networks.is_empty() && !link.remote.address.starts_with("https:")
}

/// One sync's dealings with whatever answers at the link's address.
pub(crate) struct Visit {
    pub(crate) address: Address,
    pub(crate) gate: Gate,
    home: Home,
    is_vouched_for: bool,
    /// Set once a request without the secret has shown the right kind of server.
    is_recognised: bool,
    greeting: Option<String>,
}

impl Visit {
    pub(crate) fn new(link: &Link, home: Home, caller: Caller) -> Result<Self> {
        let gate = match caller {
            Caller::TrustingPerson => Gate::open(),
            _ if !home.networks.is_empty() => Gate::only(home.networks.clone()),
            Caller::Person => Gate::open(),
            Caller::Background => Gate::all_but(home.refused_on.clone()),
        };
        Ok(Self {
            address: Address::parse(&link.remote.address)?,
            gate,
            home,
            is_vouched_for: caller == Caller::TrustingPerson,
            is_recognised: false,
            greeting: None,
        })
    }

    /// Notes that the server is Home Assistant, as it should be.
    pub(crate) fn recognise(&mut self) {
        self.is_recognised = true;
    }

    /// Fails unless a CalDAV server asks for its password as it did before. Any device can ask for
    /// a password, so with nothing to compare, `is_caldav` has to find another sign.
    pub(crate) fn compare(
        &mut self,
        greeting: String,
        is_caldav: impl FnOnce() -> bool,
    ) -> Result<()> {
        let origin = &self.address.origin;
        match &self.home.greeting {
            Some(known) if *known != greeting => {
                let message = format!(
                    "{origin} asks for another login than when it was linked, and was not sent \
                     the password; if that is your server, run shopper link again"
                );
                return Err(Failure::new(FailureKind::WrongServer, message));
            }
            None if !self.is_vouched_for && !is_caldav() => {
                return Err(origin.is_on_other_network())
            }
            _ => (self.is_recognised, self.greeting) = (true, Some(greeting)),
        }
        Ok(())
    }

    /// The sync's outcome as its user should hear it, and what the link knows by now.
    pub(crate) fn end<T>(mut self, outcome: Result<T>) -> (Result<T>, Home) {
        use FailureKind::{NotKept, OtherNetwork, Refused, WrongSecret};
        let is_new = |network: &String| !self.home.networks.contains(network);
        let Some(network) = self.gate.network().filter(is_new) else {
            return (outcome, self.home);
        };
        let origin = &self.address.origin;
        let was_refused = self.home.refused_on.contains(&network);
        let outcome = match outcome.as_ref().err().map(|it| it.kind) {
            None | Some(Refused | NotKept) => {
                self.home.networks.push(network);
                (self.home.greeting, self.home.refused_on) = (self.greeting, Vec::new());
                outcome
            }
            Some(OtherNetwork) if was_refused => Err(origin.refuses_secret()),
            Some(OtherNetwork) => outcome,
            Some(WrongSecret) if self.home.networks.is_empty() => {
                self.home
                    .refused_on
                    .extend((!was_refused).then_some(network));
                outcome
            }
            Some(kind) if self.is_recognised && kind != WrongSecret => outcome,
            Some(_) => outcome.map_err(|cause| stranger(origin, cause)),
        };
        (outcome, self.home)
    }
}

fn stranger(origin: &Origin, cause: Failure) -> Failure {
    let message = format!(
        "what answers at {origin} on this network does not seem to be the linked server: {cause}"
    );
    match cause.kind.is_offline() {
        true => cause,
        false => Failure::new(FailureKind::Unreachable, message),
    }
}
