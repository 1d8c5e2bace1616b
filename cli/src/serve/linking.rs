//! The form that links a list to a server. Nothing here reads a stored secret back.

use serde::{Deserialize, Serialize};
use serde_json::{json, Value};
use shopper_core::sharing::{now, Failure, FailureKind, Links, Standing};
use shopper_sync::{exposure, Caller, Invitation, Ready};

use super::page::text;
use super::wording;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Form {
    step: Step,
    list: String,
    address: String,
    /// Empty for Home Assistant.
    user: String,
    secret: String,
    remote: Option<String>,
    authority: Option<String>,
    allows_http: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
enum Step {
    /// Gives the server's lists.
    Find,
    /// Gives what a first sync would bring to each side.
    Foresee,
    /// Links the list and syncs it. It is linked even if that sync fails, and its state then says why.
    Link,
}

/// How a link stands.
#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
pub struct State {
    list: String,
    server: String,
    remote: String,
    standing: &'static str,
    /// How many seconds ago both sides were last in step. The phone's clock may differ from the watch's.
    age: Option<u64>,
    waiting: usize,
    error: Option<String>,
}

pub fn states(links: &Links) -> Vec<State> {
    let state = |list: String| {
        let status = links.status(&list)?;
        Some(State {
            standing: match status.standing() {
                Standing::InStep => "inStep",
                Standing::Waiting => "waiting",
                Standing::Failed => "failed",
            },
            age: status.last_success.map(|it| now().saturating_sub(it)),
            error: status.failure.as_ref().map(wording::failure),
            list,
            server: status.server,
            remote: status.remote,
            waiting: status.waiting,
        })
    };
    (links.names().into_iter().flatten().filter_map(state)).collect()
}

impl Form {
    /// Nothing is linked once `is_cancelled` says so.
    pub fn carry_out(
        &self,
        links: &Links,
        is_cancelled: &dyn Fn() -> bool,
    ) -> Result<Value, String> {
        if let Some(exposure) = exposure() {
            return Err(text("id-web-link-exposed").replace("%1", &exposure.command));
        }
        let invitation = Invitation {
            list: &self.list,
            address: self.address.trim(),
            user: Some(self.user.trim()).filter(|user| !user.is_empty()),
            remote: self.remote.as_deref(),
            authority: self.authority.as_deref(),
            allows_http: self.allows_http,
        };
        let ready = || Ready::new(&invitation, || Ok(self.secret.clone()));
        let answer = || match self.step {
            Step::Find => Ok(json!(shopper_sync::offers(
                links,
                &invitation,
                &self.secret
            )?)),
            Step::Foresee => Ok(json!(ready()?.foresee(links, &self.list)?)),
            Step::Link => {
                let ready = ready()?;
                if is_cancelled() {
                    return Ok(Value::Null);
                }
                ready.link(links, &links.name_for(&self.list)?)?;
                Ok(json!(sync(links, &self.list).err()))
            }
        };
        answer().map_err(|failure| self.refusal(&failure))
    }

    /// What to mend, in the words of the form.
    fn refusal(&self, failure: &Failure) -> String {
        use FailureKind::*;
        text(match failure.kind {
            NoNetwork | Unreachable | OtherNetwork => "id-web-link-unreachable",
            WrongSecret => "id-web-link-refused",
            NoSuchList => "id-web-link-no-list",
            WrongServer if self.user.trim().is_empty() => "id-web-link-needs-user",
            WrongServer | Redirected => "id-web-link-wrong-server",
            BadAddress => "id-web-link-bad-address",
            Refused => "id-web-link-read-only",
            _ => return wording::failure(failure),
        })
    }
}

pub fn sync(links: &Links, list: &str) -> Result<(), String> {
    let outcome = shopper_sync::sync(links, list, Caller::Person);
    outcome.map(drop).map_err(|it| wording::failure(&it))
}
