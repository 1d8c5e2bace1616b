//! Finding Home Assistant, and the lists among its entities.

use serde::de::IgnoredAny;
use serde::Deserialize;
use serde_json::Value;
use shopper_core::sharing::{RemoteList, Server};

use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request};
use crate::net::login::Login;
use crate::Result;

/// The bits of `supported_features` for creating, deleting and updating items.
const EDITABLE: u64 = 1 | 2 | 4;
const DESCRIPTIONS: u64 = 64;

#[derive(Deserialize)]
pub(super) struct State {
    entity_id: String,
    pub(super) state: String,
    attributes: Attributes,
}

#[derive(Deserialize)]
struct Attributes {
    // Any integration can put anything here, and an odd entity must not hide the lists.
    #[serde(default)]
    friendly_name: Value,
    #[serde(default)]
    supported_features: Value,
}

pub(super) fn get(client: &Client, address: &Address) -> Result<Reply> {
    client.send(&Request {
        method: "GET",
        address,
        headers: &[],
        body: "",
    })
}

/// Gives the reply back unless Home Assistant is at `root`. A request to its API with no token
/// would count as a failed login, so this asks for the ways to log in.
pub(crate) fn greet(client: &Client, root: &Address) -> Result<std::result::Result<(), Reply>> {
    #[derive(Deserialize)]
    struct Logins {
        #[serde(rename = "providers")]
        _providers: Vec<IgnoredAny>,
    }

    let reply = get(client, &root.below("auth/providers"))?;
    let is_there = reply.status == 200 && serde_json::from_str::<Logins>(&reply.body).is_ok();
    Ok(if is_there { Ok(()) } else { Err(reply) })
}

/// The lists that can be changed, or `None` if there is no Home Assistant at or above `pasted`.
pub(crate) fn discover(
    client: &Client,
    pasted: &Address,
    token: &str,
) -> Result<Option<Vec<RemoteList>>> {
    // The root comes first, as Home Assistant is nearly always there.
    for root in pasted.ancestors().iter().rev() {
        let greeted = (!root.origin.is_secure)
            .then(|| greet(client, root))
            .transpose()?;
        let reply = match greeted {
            Some(Err(reply)) => reply,
            _ => get(
                &client.with(Login::Token(token.to_owned())),
                &root.below("api/states"),
            )?,
        };
        match reply.status {
            401 if reply.challenges().greeting().is_some() => continue,
            401 | 429 | 500.. => return Err(reply.unexpected()),
            // This is how it answers an address that it has banned.
            403 if reply.body == "403: Forbidden" => return Err(reply.unexpected()),
            _ => {}
        }
        if let Ok(states) = serde_json::from_str::<Vec<State>>(&reply.body) {
            let lists = states.into_iter().filter_map(|state| offer(root, state));
            return Ok(Some(lists.collect()));
        }
    }
    Ok(None)
}

fn offer(root: &Address, state: State) -> Option<RemoteList> {
    let features = state.attributes.supported_features.as_u64()?;
    let name = state.attributes.friendly_name.as_str();
    let is_list = state.entity_id.starts_with("todo.") && features & EDITABLE == EDITABLE;
    is_list.then(|| RemoteList {
        name: name.unwrap_or(&state.entity_id).to_owned(),
        address: root.to_string(),
        server: Server::HomeAssistant {
            entity: state.entity_id.clone(),
            has_descriptions: features & DESCRIPTIONS != 0,
        },
    })
}
