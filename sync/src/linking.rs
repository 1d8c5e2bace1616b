//! Making a link: finding the server's list and checking the secret.

use serde::Serialize;
use shopper_core::sharing::{
    now, text, Failure, FailureKind, Home, Line, Link, Links, Memory, Past, RemoteList, Server,
};

use crate::home::Visit;
use crate::merge::{merge, Listing, Merged, Sides};
use crate::net::address::Address;
use crate::net::gate::Gate;
use crate::net::http::Client;
use crate::rounds::new_id;
use crate::{exposure, servers, Caller, Change, Exposure, Result, Write};

const NO_LISTS: &str = "there is no to-do list at that address; make one on the server first";

/// What a person says in order to link a list.
#[derive(Clone, Copy, Debug)]
pub struct Invitation<'a> {
    /// The watch's list. It is made if there is none.
    pub list: &'a str,
    /// Any address on the server.
    pub address: &'a str,
    /// The CalDAV user.
    pub user: Option<&'a str>,
    /// The server's list, by its name or entity id.
    pub remote: Option<&'a str>,
    /// Certificates in PEM form, to trust in place of the system's.
    pub authority: Option<&'a str>,
    /// Whether the secret may cross the internet unencrypted.
    pub allows_http: bool,
}

/// Links a list, and returns its name as it is stored and the server's list. It does not sync.
/// `ask_secret` is called once all that can be checked without the server has been.
pub fn link(
    links: &Links,
    invitation: &Invitation,
    ask_secret: impl FnOnce() -> Result<String>,
) -> Result<(String, RemoteList)> {
    let list = links.name_for(invitation.list)?;
    let ready = Ready::new(invitation, ask_secret)?;
    ready.link(links, &list)?;
    Ok((list, ready.link.remote))
}

/// A link that its server has accepted, and that has yet to be stored.
pub struct Ready {
    link: Link,
    secret: String,
    home: Home,
}

/// The items that a first sync would add to or change on each side.
#[derive(Debug, Default, Serialize)]
pub struct Foreseen {
    watch: Vec<Line>,
    server: Vec<Line>,
}

impl Ready {
    /// `ask_secret` is called once all that can be checked without the server has been.
    pub fn new(
        invitation: &Invitation,
        ask_secret: impl FnOnce() -> Result<String>,
    ) -> Result<Self> {
        check_exposure()?;
        let address = allowed_address(invitation)?;
        let gate = Gate::open();
        let client = Client::new(&address.origin, invitation.authority, &gate)?;
        let secret = ask_secret()?;
        let offered = servers::discover(&client, &address, invitation.user, &secret)?;
        let link = Link {
            remote: choose(offered, invitation)?,
            authority: invitation.authority.map(certificates_only),
        };
        let home = Home {
            greeting: servers::check(&client, &link.remote, &secret)?,
            networks: Vec::from_iter(gate.network()),
            ..Home::default()
        };
        Ok(Self { link, secret, home })
    }

    /// Stores it for `list`, which is a name as it is stored.
    pub fn link(&self, links: &Links, list: &str) -> Result<()> {
        links.link(list, &self.link, &self.secret, &self.home)
    }

    /// What the first sync of `list` would do. This changes nothing on either side.
    pub fn foresee(&self, links: &Links, list: &str) -> Result<Foreseen> {
        let mut visit = Visit::new(&self.link, self.home.clone(), Caller::TrustingPerson)?;
        let mut remote = servers::connect(&self.link, &self.secret, &mut visit)?;
        let (server, watch) = (remote.read()?, links.lines(list)?);
        let sides = Sides {
            watch: &watch,
            server: &Vec::from_iter(&server),
            listing: Listing::Whole,
            memory: &Memory::default(),
            past: &Past::default(),
            habits: remote.habits(),
            language: links.language(),
            insists: true,
            new_id: &new_id,
            now: now(),
        };
        let Merged {
            outcome, writes, ..
        } = merge(&sides, Vec::new());
        let changed = (outcome.lines.into_iter().enumerate())
            .filter(|(at, line)| watch.get(*at) != line.as_ref());
        let sent = writes.iter().filter_map(|write| {
            let (item, change) = match write {
                Write::Add(item) => (item, &Change::default()),
                Write::Change(item, change) if !change.only_asks() => (item, change),
                _ => return None,
            };
            let text = text::clean(change.title.as_ref().unwrap_or(&item.title));
            Some(Line {
                text,
                checked: change.checked.unwrap_or(item.checked),
            })
        });
        Ok(Foreseen {
            watch: changed.filter_map(|it| it.1).collect(),
            server: sent.collect(),
        })
    }
}

/// One of a server's lists.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Offer {
    name: String,
    /// It will do for [`Invitation::remote`].
    id: String,
    /// The watch's lists that are linked to it.
    linked: Vec<String>,
    /// Whether it is surely the one that is meant: the list's own link has it, or else it alone has the list's name.
    is_meant: bool,
}

/// The lists that the server offers.
pub fn offers(links: &Links, invitation: &Invitation, secret: &str) -> Result<Vec<Offer>> {
    check_exposure()?;
    let address = allowed_address(invitation)?;
    let client = Client::new(&address.origin, invitation.authority, &Gate::open())?;
    let offer = |it: &RemoteList| {
        Ok(Offer {
            name: text::clean(&it.name),
            id: id(it),
            linked: links.linked_to(it)?,
            is_meant: false,
        })
    };
    let offered = servers::discover(&client, &address, invitation.user, secret)?;
    let mut offers = offered.iter().map(offer).collect::<Result<Vec<_>>>()?;
    if offers.is_empty() {
        return Err(Failure::new(FailureKind::NoSuchList, NO_LISTS));
    }
    // A server that has moved still has the list under the name that it was linked by.
    let name = links
        .status(invitation.list)
        .map_or(invitation.list.to_owned(), |it| it.remote);
    let tests: [&dyn Fn(&Offer) -> bool; 2] = [
        &|it| it.linked.iter().any(|list| list == invitation.list),
        &|it| text::normalise(&it.name) == text::normalise(&name),
    ];
    if let Some(test) = tests
        .iter()
        .find(|test| offers.iter().filter(|it| test(it)).count() == 1)
    {
        offers.iter_mut().for_each(|it| it.is_meant = test(it));
    }
    Ok(offers)
}

fn check_exposure() -> Result<()> {
    let refusal =
        |it: Exposure| Failure::new(FailureKind::Local, format!("{}. {}", it.danger, it.advice));
    exposure().map(refusal).map_or(Ok(()), Err)
}

fn allowed_address(invitation: &Invitation) -> Result<Address> {
    let address = Address::pasted(invitation.address)?;
    let origin = &address.origin;
    if origin.is_secure || origin.is_private() || invitation.allows_http {
        return Ok(address);
    }
    let message = format!(
        "{origin} would be sent the secret unencrypted; use https://, or give --allow-http"
    );
    Err(Failure::new(FailureKind::BadAddress, message))
}

/// A PEM file may hold a private key as well, which must not be copied.
fn certificates_only(pem: &str) -> String {
    const BEGIN: &str = "-----BEGIN CERTIFICATE-----";
    const END: &str = "-----END CERTIFICATE-----";
    let bodies = pem
        .split(BEGIN)
        .skip(1)
        .filter_map(|rest| rest.split_once(END));
    bodies
        .map(|(body, _)| [BEGIN, body, END, "\n"].concat())
        .collect()
}

/// What tells a list from another of the same name.
fn id(list: &RemoteList) -> String {
    match &list.server {
        Server::HomeAssistant { entity, .. } => entity.clone(),
        Server::CalDav { .. } => Address::parse(&list.address)
            .map(|a| a.name())
            .unwrap_or_default(),
    }
}

fn choose(mut offered: Vec<RemoteList>, invitation: &Invitation) -> Result<RemoteList> {
    for list in &mut offered {
        list.name = text::clean(&list.name);
    }
    let wanted = invitation.remote.unwrap_or(invitation.list);
    let is_named = |list: &RemoteList| text::normalise(&list.name) == text::normalise(wanted);
    let tests: [&dyn Fn(&RemoteList) -> bool; 4] = [
        &|list| invitation.remote.is_some() && id(list) == wanted,
        &|list| list.name == wanted,
        &is_named,
        &|_| invitation.remote.is_none(),
    ];
    for test in tests {
        if let [only] = offered.iter().filter(|list| test(list)).collect::<Vec<_>>()[..] {
            return Ok(only.clone());
        }
    }
    let describe = |list: &RemoteList| format!("\"{}\" ({})", list.name, text::clean(&id(list)));
    let names = offered.iter().map(describe).collect::<Vec<_>>().join(", ");
    let message = match offered.iter().filter(|list| is_named(list)).count() {
        _ if offered.is_empty() => NO_LISTS.into(),
        0 => format!("the server has no list \"{wanted}\"; choose one with --remote: {names}"),
        _ => format!(
            "several lists are called \"{wanted}\"; give --remote a name in brackets: {names}"
        ),
    };
    Err(Failure::new(FailureKind::NoSuchList, message))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn plain_http_beyond_the_home_network_needs_consent() {
        let mut invitation = Invitation {
            list: "Weekly",
            address: "http://cloud.example.org",
            user: None,
            remote: None,
            authority: None,
            allows_http: false,
        };
        let refusal = allowed_address(&invitation).unwrap_err();
        assert!(refusal.message.contains("--allow-http"));

        invitation.allows_http = true;
        assert!(allowed_address(&invitation).is_ok());
    }
}
