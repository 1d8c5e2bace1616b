//! Finding a user's task lists from any address on their server.

use shopper_core::sharing::{FailureKind, RemoteList, Server};

use super::dav::{self, Depth, Resource};
use super::greeting::Greeting;
use crate::net::address::Address;
use crate::net::http::{Client, Reply};
use crate::net::login::Login;
use crate::Result;

/// Where the server may be, the likeliest first. Nextcloud in a sub-folder often has no
/// well-known address, so its own is tried too.
fn places(pasted: &Address) -> Vec<Address> {
    let around = |folder: Address| {
        ["", ".well-known/caldav", "remote.php/dav/"].map(|rest| folder.below(rest))
    };
    pasted.ancestors().into_iter().flat_map(around).collect()
}

/// Whether there seems to be a CalDAV server, as far as that shows without a password.
pub(crate) fn is_there(client: &Client, pasted: &Address) -> bool {
    let answers = |place: &Address| {
        let reply = dav::describe(client, place, Depth::Itself);
        reply.is_ok_and(|reply| reply.status == 207 || reply.challenges().greeting().is_some())
    };
    places(pasted).iter().any(answers)
}

/// The user's task lists, or `None` if there is no CalDAV server at or above `pasted`.
pub(crate) fn discover(
    client: &Client,
    pasted: &Address,
    user: &str,
    password: &str,
) -> Result<Option<Vec<RemoteList>>> {
    let search = |place: &Address, is_pasted: bool| {
        let mut login = Login::password(user, password);
        if !place.origin.is_secure {
            if let Err(reply) = Greeting::at(client, place, &mut login)? {
                return check(&reply).map(|()| None);
            }
        }
        let client = &client.with(login);
        Search { client, user }.starting_at(place, is_pasted)
    };
    let mut first_failure = None;
    for (tried, place) in places(pasted).iter().enumerate() {
        match search(place, tried == 0) {
            Ok(None) => {}
            // One odd page does not mean that the next place fails too.
            Err(failure)
                if matches!(
                    failure.kind,
                    FailureKind::Redirected | FailureKind::ServerFault
                ) =>
            {
                first_failure.get_or_insert(failure);
            }
            outcome => return outcome,
        }
    }
    first_failure.map_or(Ok(None), Err)
}

/// Fails for a reply that says more than that there is no CalDAV server at its address.
fn check(reply: &Reply) -> Result<()> {
    match reply.status {
        401 | 429 | 500 | 502.. => Err(reply.unexpected()),
        _ => Ok(()),
    }
}

struct Search<'a> {
    client: &'a Client,
    user: &'a str,
}

impl Search<'_> {
    /// With `is_pasted`, a calendar at `place` is the one that the user means.
    fn starting_at(&self, place: &Address, is_pasted: bool) -> Result<Option<Vec<RemoteList>>> {
        let reply = dav::describe(self.client, place, Depth::Itself)?;
        check(&reply)?;
        let Some(here) = dav::resources(&reply).and_then(|all| all.into_iter().next()) else {
            return Ok(None);
        };
        if here.is_calendar && is_pasted {
            return Ok(Some(Vec::from_iter(self.offer(&reply.address, &here))));
        }
        let mut homes = here.homes;
        if homes.is_empty() && !here.principal.is_empty() {
            let principal = self.list(&reply.address.join(&here.principal)?, Depth::Itself)?;
            homes.extend(principal.into_iter().flat_map(|found| found.homes));
        }
        let mut lists = Vec::new();
        for home in &homes {
            let home = reply.address.join(home)?;
            for member in self.list(&home, Depth::Members)? {
                lists.extend(self.offer(&home.join(&member.href)?, &member));
            }
        }
        Ok((!homes.is_empty()).then_some(lists))
    }

    fn list(&self, address: &Address, depth: Depth) -> Result<Vec<Resource>> {
        let reply = dav::describe(self.client, address, depth)?;
        dav::resources(&reply).ok_or_else(|| reply.unexpected())
    }

    fn offer(&self, address: &Address, found: &Resource) -> Option<RemoteList> {
        (found.is_calendar && !found.refuses_tasks).then(|| RemoteList {
            name: match found.name.as_str() {
                "" => address.name(),
                name => name.to_owned(),
            },
            address: address.below("").to_string(),
            server: Server::CalDav {
                user: self.user.to_owned(),
            },
        })
    }
}
