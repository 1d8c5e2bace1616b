//! Web addresses, as people paste them and as servers send them.

use std::fmt::{self, Write};
use std::net::IpAddr;

use shopper_core::sharing::{Failure, FailureKind};
use ureq::http::Uri;

use crate::Result;

/// Who is spoken to. A secret goes to one origin alone.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Origin {
    pub(crate) is_secure: bool,
    host: String,
    port: u16,
}

impl Origin {
    fn ip(&self) -> Option<IpAddr> {
        let ip: IpAddr = self.host.trim_matches(['[', ']']).parse().ok()?;
        Some(ip.to_canonical())
    }

    pub(crate) fn is_loopback(&self) -> bool {
        self.host == "localhost" || self.ip().is_some_and(|ip| ip.is_loopback())
    }

    pub(crate) fn refuses_secret(&self) -> Failure {
        let message = format!(
            "{self} refused the token or password (HTTP 401); run shopper link again with the right one"
        );
        Failure::new(FailureKind::WrongSecret, message)
    }

    pub(crate) fn is_on_other_network(&self) -> Failure {
        let message = format!(
            "the link does not know this network, so {self} was not sent the secret; \
             if it is your own, run shopper sync --trust-network"
        );
        Failure::new(FailureKind::OtherNetwork, message)
    }

    /// Whether a request to it stays on the home network.
    pub(crate) fn is_private(&self) -> bool {
        self.is_loopback()
            || match self.ip() {
                Some(IpAddr::V4(ip)) => ip.is_private() || ip.is_link_local(),
                Some(IpAddr::V6(ip)) => ip.is_unique_local() || ip.is_unicast_link_local(),
                None => self.host.trim_end_matches('.').ends_with(".local"),
            }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self { host, port, .. } = self;
        match (self.is_secure, port) {
            (true, 443) => write!(f, "https://{host}"),
            (true, _) => write!(f, "https://{host}:{port}"),
            (false, 80) => write!(f, "http://{host}"),
            (false, _) => write!(f, "http://{host}:{port}"),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Address {
    pub(crate) origin: Origin,
    /// From the first slash on, with its escapes and any query.
    pub(crate) path: String,
}

impl Address {
    /// Reads what a person pasted. Errors never repeat it, as it may hold a password.
    pub(crate) fn pasted(text: &str) -> Result<Self> {
        let text = text.trim();
        let mut address = match text.contains("://") {
            true => Self::parse(text)?,
            false => Self::parse(&format!("https://{text}"))?,
        };
        let query = address.path.find('?');
        address.path.truncate(query.unwrap_or(address.path.len()));
        Ok(address)
    }

    pub(crate) fn parse(text: &str) -> Result<Self> {
        let refuse = |message: &str| Failure::new(FailureKind::BadAddress, message);
        let malformed = || refuse("that is not an address such as https://cloud.example.org");
        let uri: Uri = escape(text).parse().map_err(|_| malformed())?;
        let authority = uri.authority().ok_or_else(malformed)?;
        if authority.as_str().contains('@') {
            return Err(refuse(
                "leave the user name and password out of the address, and give --user",
            ));
        }
        let is_secure = match uri.scheme_str() {
            Some("https") => true,
            Some("http") => false,
            _ => return Err(refuse("the address must start with https:// or http://")),
        };
        let host = authority.host().to_ascii_lowercase();
        let port = match &authority.as_str()[host.len()..] {
            _ if host.is_empty() => return Err(malformed()),
            "" if is_secure => 443,
            "" => 80,
            _ => authority.port_u16().ok_or_else(malformed)?,
        };
        let query = uri.query().map(|query| format!("?{query}"));
        Ok(Self {
            origin: Origin {
                is_secure,
                host,
                port,
            },
            path: uri.path().to_owned() + &query.unwrap_or_default(),
        })
    }

    /// Where `reference`, from a redirect or a listing, leads from here.
    pub(crate) fn join(&self, reference: &str) -> Result<Self> {
        let is_whole = (reference.split_once("://")).is_some_and(|(a, _)| !a.contains(['/', '?']));
        let folder = self.path.split('?').next().unwrap_or_default();
        let folder = &folder[..folder.rfind('/').map_or(0, |slash| slash + 1)];
        let whole = match reference.as_bytes() {
            _ if is_whole => reference.to_owned(),
            [b'/', b'/', ..] if self.origin.is_secure => format!("https:{reference}"),
            [b'/', b'/', ..] => format!("http:{reference}"),
            [b'/', ..] => format!("{}{reference}", self.origin),
            _ => format!("{}{folder}{reference}", self.origin),
        };
        Self::parse(&whole).map_err(|_| {
            let message = format!("{} sent an address that cannot be used", self.origin);
            Failure::new(FailureKind::BadReply, message)
        })
    }

    /// `rest`, inside this address taken as a folder.
    pub(crate) fn below(&self, rest: &str) -> Self {
        Self {
            origin: self.origin.clone(),
            path: format!("{}/{rest}", self.path.trim_end_matches('/')),
        }
    }

    /// This address as a folder, and each folder above it.
    pub(crate) fn ancestors(&self) -> Vec<Self> {
        let folder = self.below("").path;
        let up_to = |(slash, _)| Self {
            origin: self.origin.clone(),
            path: folder[..=slash].to_owned(),
        };
        folder.rmatch_indices('/').map(up_to).collect()
    }

    /// The last part of the path, without its escapes, in which servers differ.
    pub(crate) fn name(&self) -> String {
        let name = self.path.trim_end_matches('/').rsplit('/').next();
        let decoded = percent_encoding::percent_decode_str(name.unwrap_or_default());
        decoded.decode_utf8_lossy().into_owned()
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.origin, self.path)
    }
}

/// Escapes what a browser shows unescaped, such as spaces and accents.
fn escape(text: &str) -> String {
    let mut escaped = String::new();
    for byte in text.bytes() {
        if byte.is_ascii_graphic() && !b"\"<>`".contains(&byte) {
            escaped.push(byte.into());
        } else {
            let _ = write!(escaped, "%{byte:02X}");
        }
    }
    escaped
}

#[cfg(test)]
mod tests {
    use super::*;

    fn pasted(text: &str) -> Address {
        Address::pasted(text).unwrap()
    }

    #[test]
    fn a_pasted_address_is_https_unless_it_says_otherwise_and_loses_its_query() {
        let address = pasted(" Cloud.example.org/für uns/?a=1#/tasks ");
        let expected = "https://cloud.example.org/f%C3%BCr%20uns/";
        assert_eq!(address.to_string(), expected);
    }

    #[test]
    fn a_password_in_an_address_is_refused_and_not_repeated() {
        let failure = Address::pasted("https://me:hunter2@example.org").unwrap_err();
        assert!(failure.message.contains("--user") && !failure.message.contains("hunter2"));
    }

    #[test]
    fn other_things_are_not_addresses() {
        for text in [
            "",
            "ftp://a.example",
            "http://",
            "http://a:port",
            "http://a:99999",
        ] {
            assert!(Address::pasted(text).is_err(), "{text}");
        }
    }

    #[test]
    fn only_loopback_private_addresses_and_local_names_are_private() {
        let is_private = |host: &str| pasted(host).origin.is_private();
        let private =
            "localhost 127.0.0.1:80 [::1] 10.0.0.2 172.16.0.9 192.168.1.5 [fd00::1] a.local";
        let public = "example.org 192.0.2.1 [2001:db8::1] a.local.example 10.0.0.2.example local";
        assert!(private.split(' ').all(is_private));
        assert!(!public.split(' ').any(is_private));
    }

    #[test]
    fn a_reference_leaves_the_origin_only_by_naming_another() {
        let here = pasted("https://a.example/dav/me");
        for (reference, expected) in [
            ("/x/", "https://a.example/x/"),
            ("x.ics", "https://a.example/dav/x.ics"),
            (
                "/in?to=https://b.example",
                "https://a.example/in?to=https://b.example",
            ),
            ("https://A.example:443/x", "https://a.example/x"),
            ("//b.example/x", "https://b.example/x"),
            ("http://a.example/x", "http://a.example/x"),
        ] {
            assert_eq!(here.join(reference).unwrap().to_string(), expected);
        }
    }
}
