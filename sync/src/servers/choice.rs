//! Which client speaks to a server. Over plain http, none is given the secret before a request
//! without it has shown that the server is of its kind.

use shopper_core::sharing::{Failure, FailureKind, Link, RemoteList, Server};

use super::caldav::{self, CalDav, Greeting};
use super::home_assistant::{self, HomeAssistant};
use crate::home::Visit;
use crate::net::address::Address;
use crate::net::http::Client;
use crate::net::login::Login;
use crate::{Mirror, Remote, Result};

pub(crate) fn connect(link: &Link, secret: &str, visit: &mut Visit) -> Result<Box<dyn Remote>> {
    let address = visit.address.clone();
    let client = Client::new(&address.origin, link.authority.as_deref(), &visit.gate)?;
    Ok(match &link.remote.server {
        Server::HomeAssistant {
            entity,
            has_descriptions,
        } => {
            if !address.origin.is_secure {
                home_assistant::greet(&client, &address)?.map_err(|it| it.unexpected())?;
                visit.recognise();
            }
            Box::new(HomeAssistant {
                client: client.with(Login::Token(secret.to_owned())),
                root: address,
                entity: entity.clone(),
                has_descriptions: *has_descriptions,
                mirror: Mirror::default(),
            })
        }
        Server::CalDav { user } => {
            let mut login = Login::password(user, secret);
            if !address.origin.is_secure {
                let greeting = Greeting::of_calendar(&client, &address, &mut login)?;
                visit.compare(greeting.text.clone(), || greeting.is_caldav(&client))?;
            }
            Box::new(CalDav::new(client.with(login), address))
        }
    })
}

/// Refuses a list that the watch could not change. Home Assistant's are not even offered. Gives
/// the greeting of a CalDAV server that is reached over plain http.
pub(crate) fn check(client: &Client, list: &RemoteList, password: &str) -> Result<Option<String>> {
    let Server::CalDav { user } = &list.server else {
        return Ok(None);
    };
    let (address, mut login) = (
        Address::parse(&list.address)?,
        Login::password(user, password),
    );
    let greet = || Greeting::of_calendar(client, &address, &mut login);
    let greeting = (!address.origin.is_secure).then(greet).transpose()?;
    if CalDav::new(client.with(login), address)
        .describe()?
        .is_read_only
    {
        let message = format!(
            "{user} may only read \"{}\"; ask its owner to allow editing",
            list.name
        );
        return Err(Failure::new(FailureKind::Refused, message));
    }
    Ok(greeting.map(|it| it.text))
}

/// The lists on offer at `pasted`, whichever kind of server it is.
pub(crate) fn discover(
    client: &Client,
    pasted: &Address,
    user: Option<&str>,
    secret: &str,
) -> Result<Vec<RemoteList>> {
    if let Some(user) = user {
        if let Some(lists) = caldav::discover(client, pasted, user, secret)? {
            return Ok(lists);
        }
    }
    // A password with other characters cannot be a token, nor go in a header as it is.
    let can_be_token = secret.bytes().all(|byte| byte.is_ascii_graphic());
    let token = if can_be_token { secret } else { "-" };
    let failure = match home_assistant::discover(client, pasted, token) {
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
