//! Which client speaks to a server.

use shopper_core::sharing::{Failure, FailureKind, Link, RemoteList, Server};

use super::caldav::{self, CalDav};
use super::home_assistant::{self, HomeAssistant};
use crate::net::address::Address;
use crate::net::http::{Client, Login};
use crate::{Remote, Result};

pub(crate) fn connect(link: &Link, secret: &str) -> Result<Box<dyn Remote>> {
    let address = Address::parse(&link.remote.address)?;
    let client = Client::new(&address.origin, link.authority.as_deref())?;
    Ok(match &link.remote.server {
        Server::HomeAssistant {
            entity,
            has_descriptions,
        } => Box::new(HomeAssistant {
            client: client.with(Login::Token(secret)),
            root: address,
            entity: entity.clone(),
            has_descriptions: *has_descriptions,
            mark: None,
        }),
        Server::CalDav { user } => {
            let password = secret;
            Box::new(CalDav::new(
                client.with(Login::Password { user, password }),
                address,
            ))
        }
    })
}

/// Refuses a list that the watch could not change. Home Assistant's are not even offered.
pub(crate) fn check_writable(client: &Client, list: &RemoteList, password: &str) -> Result<()> {
    let Server::CalDav { user } = &list.server else {
        return Ok(());
    };
    let client = client.with(Login::Password { user, password });
    let calendar = CalDav::new(client, Address::parse(&list.address)?);
    if calendar.describe()?.is_read_only {
        let message = format!(
            "{user} may only read \"{}\"; ask its owner to allow editing",
            list.name
        );
        return Err(Failure::new(FailureKind::Refused, message));
    }
    Ok(())
}

/// The lists on offer at `pasted`, whichever kind of server it is.
pub(crate) fn discover(
    client: &Client,
    pasted: &Address,
    user: Option<&str>,
    secret: &str,
) -> Result<Vec<RemoteList>> {
    if let Some(user) = user {
        let password = secret;
        let client = client.with(Login::Password { user, password });
        if let Some(lists) = caldav::discover(&client, pasted, user)? {
            return Ok(lists);
        }
    }
    // A password with other characters cannot be a token, nor go in a header as it is.
    let can_be_token = secret.bytes().all(|byte| byte.is_ascii_graphic());
    let token = if can_be_token { secret } else { "-" };
    let failure = match home_assistant::discover(&client.with(Login::Token(token)), pasted) {
        Ok(Some(lists)) => return Ok(lists),
        Err(failure) if failure.kind != FailureKind::Redirected => return Err(failure),
        Err(failure) => failure,
        Ok(None) => {
            let message = format!(
                "there is neither Home Assistant nor a CalDAV server at {pasted}; \
                 check the address, and that no login page is in the way"
            );
            Failure::new(FailureKind::WrongServer, message)
        }
    };
    if user.is_none() && caldav::is_there(client, pasted) {
        let message = format!(
            "{} asks for a CalDAV login; give your user name with --user",
            pasted.origin
        );
        return Err(Failure::new(FailureKind::WrongServer, message));
    }
    Err(failure)
}
