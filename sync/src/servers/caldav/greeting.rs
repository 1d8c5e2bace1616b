//! What a CalDAV server shows of itself without a password.

use super::dav::{self, Depth};
use crate::net::address::Address;
use crate::net::http::{Client, Reply, Request};
use crate::net::login::Login;
use crate::Result;

pub(crate) struct Greeting {
    /// How it asks for a password. It is empty if it asks for none.
    pub(crate) text: String,
    reply: Reply,
}

impl Greeting {
    /// Gives the reply back if no CalDAV server would send it. `login` learns which scheme to use.
    pub(super) fn at(
        client: &Client,
        address: &Address,
        login: &mut Login,
    ) -> Result<std::result::Result<Self, Reply>> {
        let reply = dav::describe(client, address, Depth::Itself)?;
        let challenges = reply.challenges();
        login.take_up(&challenges);
        let text = challenges
            .greeting()
            .or_else(|| dav::listing(&reply).map(|_| String::new()));
        Ok(match text {
            Some(text) => Ok(Self { text, reply }),
            None => Err(reply),
        })
    }

    pub(crate) fn of_calendar(
        client: &Client,
        calendar: &Address,
        login: &mut Login,
    ) -> Result<Self> {
        Self::at(client, calendar, login)?.map_err(|reply| dav::failure(&reply, calendar))
    }

    /// Whether it shows WebDAV, and not just a login such as a router's or a camera's. Nextcloud
    /// and Baïkal refuse in its XML, and Radicale names it when it is asked for its options.
    pub(crate) fn is_caldav(&self, client: &Client) -> bool {
        let options = Request {
            method: "OPTIONS",
            address: &self.reply.address,
            headers: &[],
            body: "",
        };
        self.text.is_empty()
            || self.reply.body.contains("=\"DAV:\"")
            || client
                .send(&options)
                .is_ok_and(|it| it.header("dav").contains("calendar-access"))
    }
}
