//! Requests to one server, with limits on time and size.

use std::cell::RefCell;
use std::io::{self, ErrorKind, Read};
use std::rc::Rc;
use std::time::Duration;

use shopper_core::sharing::{check_sockets, Failure, FailureKind};
use ureq::{http, Agent, Timeout};

use super::address::{Address, Origin};
use super::connection::{self, Deadline};
use super::gate::{Gate, Shut};
use super::login::{Challenges, Login};
use super::{interfaces, tls};
use crate::Result;

const CONNECT_TIME: Duration = Duration::from_secs(5);
const REQUEST_TIME: Duration = Duration::from_secs(30);
const REPLY_MIB: u64 = 16;
const MOST_REDIRECTS: usize = 5;

/// The header that asks for a compressed reply.
pub(crate) const COMPRESSED: (&str, &str) = ("Accept-Encoding", "gzip");

pub(crate) struct Request<'a> {
    pub(crate) method: &'a str,
    pub(crate) address: &'a Address,
    pub(crate) headers: &'a [(&'a str, &'a str)],
    pub(crate) body: &'a str,
}

pub(crate) struct Reply {
    pub(crate) status: u16,
    /// Who answered, after any redirects.
    pub(crate) address: Address,
    pub(crate) body: String,
    headers: http::HeaderMap,
    /// How the request logged in, if it did.
    scheme: Option<&'static str>,
}

impl Reply {
    /// Empty if there is no such header.
    pub(crate) fn header(&self, name: &str) -> &str {
        let value = self.headers.get(name).and_then(|value| value.to_str().ok());
        value.unwrap_or_default()
    }

    /// Whether this is a web page, as portals send and as no answer to our requests is.
    pub(crate) fn is_page(&self) -> bool {
        self.header("content-type").contains("html") && !self.body.is_empty()
    }

    /// The logins that it asks for.
    pub(crate) fn challenges(&self) -> Challenges {
        let values = self
            .headers
            .get_all("www-authenticate")
            .iter()
            .filter(|_| self.status == 401);
        Challenges(
            values
                .map(|it| String::from_utf8_lossy(it.as_bytes()).into_owned())
                .collect(),
        )
    }

    /// Whether the server itself refuses the secret. A proxy's 401 asks for another kind of
    /// login, and a portal's is a page that asks for none.
    fn refuses_secret(&self) -> bool {
        let challenges = self.challenges();
        let is_meant = |scheme| match challenges.0.is_empty() {
            true => !self.is_page(),
            false => challenges.with_scheme(scheme).is_some(),
        };
        self.status == 401 && self.scheme.is_some_and(is_meant)
    }

    /// The failure for a reply that is not what was asked for. It never quotes the body, which
    /// could repeat the secret.
    pub(crate) fn unexpected(&self) -> Failure {
        let (origin, status) = (&self.address.origin, self.status);
        let (kind, message) = match status {
            _ if self.refuses_secret() => return origin.refuses_secret(),
            401 if !self.challenges().0.is_empty() => (
                FailureKind::BadReply,
                format!(
                    "{origin} asks for another kind of login; a proxy may be in the way, or else \
                     set a CalDAV server to Basic or Digest authentication"
                ),
            ),
            401 | 403 => (
                FailureKind::BadReply,
                format!(
                    "{origin} denied access (HTTP {status}); a login page or a proxy may be \
                     in the way, or the server has banned this address"
                ),
            ),
            429 | 500.. => (
                FailureKind::ServerFault,
                format!("{origin} failed with HTTP {status}; try again later, or look in its log"),
            ),
            _ => (
                FailureKind::BadReply,
                format!(
                    "{origin} sent something other than the list (HTTP {status}); \
                     a login page or a proxy may be in the way"
                ),
            ),
        };
        Failure::new(kind, message)
    }
}

/// Speaks to one origin, and to no other whatever that one says.
pub(crate) struct Client {
    /// Clients that are made `with` a login share it, so that all of them see when it is replaced.
    agent: Rc<RefCell<Agent>>,
    deadline: Deadline,
    origin: Origin,
    /// An encrypted connection needs none.
    gate: Option<Gate>,
    login: Option<RefCell<Login>>,
}

impl Client {
    pub(crate) fn new(origin: &Origin, authority: Option<&str>, gate: &Gate) -> Result<Self> {
        check_sockets()?;
        if interfaces::is_offline(origin.is_loopback()) {
            let message = "there is no network; turn on Wi-Fi or plug in USB";
            return Err(Failure::new(FailureKind::NoNetwork, message));
        }
        let mut config = Agent::config_builder()
            .user_agent(concat!("Shopper/", env!("CARGO_PKG_VERSION")))
            .allow_non_standard_methods(true)
            .http_status_as_error(false)
            // ureq would turn a redirected PROPFIND into a GET.
            .max_redirects(0)
            // A proxy from the environment would get to see the secret.
            .proxy(None)
            // Compression spoils some servers' etags, so a request has to ask for it.
            .accept_encoding("")
            .timeout_resolve(Some(CONNECT_TIME))
            .timeout_connect(Some(CONNECT_TIME));
        if origin.is_secure {
            config = config.tls_config(tls::config(authority)?);
        }
        let (deadline, gate) = (Deadline::new(), (!origin.is_secure).then_some(gate));
        Ok(Self {
            agent: Rc::new(connection::agent(config.build(), &deadline, gate).into()),
            deadline,
            origin: origin.clone(),
            gate: gate.cloned(),
            login: None,
        })
    }

    /// A client like this one that logs in as `login`.
    pub(crate) fn with(&self, login: Login) -> Self {
        Self {
            agent: self.agent.clone(),
            deadline: self.deadline.clone(),
            gate: self.gate.clone(),
            origin: self.origin.clone(),
            login: Some(login.into()),
        }
    }

    pub(crate) fn send(&self, request: &Request) -> Result<Reply> {
        let mut address = request.address.clone();
        self.deadline.set(REQUEST_TIME);
        for _ in 0..=MOST_REDIRECTS {
            if address.origin != self.origin {
                let message = format!(
                    "{} points to {}, which was not sent the secret; \
                     if that is your server, link to it instead",
                    self.origin, address.origin
                );
                return Err(Failure::new(FailureKind::Redirected, message));
            }
            let send = |address| {
                self.send_once(request, address)
                    .map_err(|it| self.explain(&it))
            };
            let mut reply = send(address)?;
            let takes_up = |login: &RefCell<Login>| login.borrow_mut().take_up(&reply.challenges());
            if self.login.as_ref().is_some_and(takes_up) {
                reply = send(reply.address)?;
            }
            if !matches!(reply.status, 301 | 302 | 307 | 308 | 303) {
                return Ok(reply);
            }
            address = reply.address.join(reply.header("location"))?;
            // A task is never written to, or deleted from, a place that we did not read.
            if matches!(request.method, "PUT" | "DELETE") && address.origin == self.origin {
                return Err(reply.unexpected());
            }
        }
        let message = format!("{} redirects in a circle; check the address", self.origin);
        Err(Failure::new(FailureKind::BadReply, message))
    }

    fn send_once(
        &self,
        request: &Request,
        address: Address,
    ) -> std::result::Result<Reply, ureq::Error> {
        let mut head = (http::Request::builder().method(request.method)).uri(address.to_string());
        let mut login = self.login.as_ref().map(RefCell::borrow_mut);
        let proof = login
            .as_mut()
            .and_then(|it| it.header(request.method, &address.path, request.body));
        let proof = proof.as_deref().map(|value| ("Authorization", value));
        for (name, value) in request.headers.iter().copied().chain(proof) {
            head = head.header(name, value);
        }
        let mut agent = self.agent.borrow_mut();
        let response = match request.body {
            "" => agent.run(head.body(())?),
            body => agent.run(head.body(body)?),
        };
        let (head, body) = response?.into_parts();
        // Such a server, Radicale for one, closes the connection, which ureq would use again.
        if head.version == http::Version::HTTP_10 {
            *agent = connection::agent(agent.config().clone(), &self.deadline, self.gate.as_ref());
        }
        // ureq's own limit would count the bytes before they are unpacked.
        let (mut bytes, most) = (Vec::new(), REPLY_MIB << 20);
        if body.into_reader().take(most + 1).read_to_end(&mut bytes)? as u64 > most {
            return Err(ureq::Error::BodyExceedsLimit(most));
        }
        log::debug!("{} {address}: {}", request.method, head.status.as_u16());
        let lossy = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Ok(Reply {
            status: head.status.as_u16(),
            address,
            body: String::from_utf8(bytes).unwrap_or_else(|error| lossy(error.as_bytes())),
            headers: head.headers,
            scheme: proof.and(login).map(|it| it.scheme()),
        })
    }

    fn explain(&self, error: &ureq::Error) -> Failure {
        use ureq::Error::{BodyExceedsLimit, ConnectionFailed, HostNotFound, Io, Rustls};
        let origin = &self.origin;
        let unreachable = |why: &dyn std::fmt::Display| {
            let advice = "check the network and the address";
            let message = format!("{origin} cannot be reached ({why}); {advice}");
            Failure::new(FailureKind::Unreachable, message)
        };
        let bad = |what: &str| Failure::new(FailureKind::BadReply, format!("{origin} {what}"));
        match error {
            Rustls(error) => tls::explain(origin, error),
            Io(error) if error.get_ref().is_some_and(|it| it.is::<Shut>()) => {
                origin.is_on_other_network()
            }
            Io(error) => match error.get_ref().and_then(|inner| inner.downcast_ref()) {
                Some(error) => tls::explain(origin, error),
                None if is_cut(error) => bad("cut its reply short; try again"),
                None => unreachable(error),
            },
            HostNotFound | ureq::Error::Timeout(Timeout::Resolve) => unreachable(&"no such name"),
            ConnectionFailed | ureq::Error::Timeout(Timeout::Connect) => unreachable(&"no answer"),
            ureq::Error::Timeout(_) => {
                let seconds = REQUEST_TIME.as_secs();
                let message = format!("{origin} did not answer in {seconds} s; try again later");
                Failure::new(FailureKind::TimedOut, message)
            }
            ureq::Error::Decompress(..) => bad("cut its reply short; try again"),
            BodyExceedsLimit(_) => bad(&format!("sent a reply of more than {REPLY_MIB} MiB")),
            _ => bad("did not answer in HTTP; check the address, and whether it is https://"),
        }
    }
}

fn is_cut(error: &io::Error) -> bool {
    use ErrorKind::{BrokenPipe, ConnectionAborted, ConnectionReset, UnexpectedEof};
    matches!(
        error.kind(),
        UnexpectedEof | ConnectionReset | ConnectionAborted | BrokenPipe
    )
}

#[cfg(test)]
mod tests {
    use std::io::{BufRead, BufReader, Write};
    use std::net::TcpListener;

    use super::*;

    /// Answers once on each connection, and closes it as late as it can: when more arrives.
    fn serve_http_1_0() -> Address {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = format!("http://{}/", listener.local_addr().unwrap());
        std::thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                std::thread::spawn(move || {
                    let mut lines = BufReader::new(&stream).lines().map_while(io::Result::ok);
                    lines.find(String::is_empty);
                    let reply = b"HTTP/1.0 200 OK\r\nContent-Length: 2\r\n\r\nok";
                    (&stream).write_all(reply).unwrap();
                    lines.next();
                });
            }
        });
        Address::parse(&address).unwrap()
    }

    #[test]
    fn no_client_uses_a_connection_again_that_an_http_1_0_server_is_about_to_close() {
        let address = serve_http_1_0();
        let request = Request {
            method: "GET",
            address: &address,
            headers: &[],
            body: "",
        };
        let first = Client::new(&address.origin, None, &Gate::open()).unwrap();
        let [second, third] = ["a", "b"].map(|token| first.with(Login::Token(token.into())));

        for client in [&second, &third, &first, &first, &second] {
            assert_eq!(client.send(&request).unwrap().body, "ok");
        }
    }
}
