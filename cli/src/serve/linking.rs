//! The form that links a list to a server. Nothing here reads a stored secret back.

use serde::{Deserialize, Serialize};
use shopper_core::sharing::Links;
use shopper_sync::{Caller, Invitation};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Form {
    list: String,
    address: String,
    /// Empty for Home Assistant.
    user: String,
    secret: String,
    remote: Option<String>,
    authority: Option<String>,
    allows_http: bool,
}

#[derive(Serialize)]
pub struct Standing {
    server: String,
    remote: String,
    error: Option<String>,
}

impl Form {
    fn invitation(&self) -> Invitation<'_> {
        Invitation {
            list: &self.list,
            address: self.address.trim(),
            user: Some(self.user.trim()).filter(|user| !user.is_empty()),
            remote: self.remote.as_deref(),
            authority: self.authority.as_deref(),
            allows_http: self.allows_http,
        }
    }
}

pub fn standing(links: &Links, list: &str) -> Option<Standing> {
    links.status(list).map(|status| Standing {
        server: status.server,
        remote: status.remote,
        error: status.failure.map(|it| it.message),
    })
}

/// The name and the id of each of the server's lists.
pub fn offers(form: &Form) -> Result<Vec<(String, String)>, String> {
    shopper_sync::offers(&form.invitation(), &form.secret).map_err(|it| it.message)
}

/// The list is linked even if its first sync fails, and then this gives the reason.
pub fn link(links: &Links, form: &Form) -> Result<Option<String>, String> {
    let linked = shopper_sync::link(links, &form.invitation(), || Ok(form.secret.clone()));
    let (list, _) = linked.map_err(|it| it.message)?;
    let failure = shopper_sync::sync(links, &list, Caller::Person).err();
    Ok(failure.map(|it| format!("{list} is linked, but its first sync failed: {it}")))
}
