//! Who may read and change the lists: whoever knows the address, with this run's token.

use std::collections::{HashMap, HashSet};
use std::net::{IpAddr, SocketAddr};

use hyper::header::{HeaderMap, HOST, ORIGIN};
use hyper::{Method, StatusCode};

/// With no letter or digit that looks like another, as people type them from a watch.
const LETTERS: &[u8; 32] = b"abcdefghijkmnpqrstuvwxyz23456789";
/// That is 60 bits.
const TOKEN_LETTERS: usize = 12;
/// After this many wrong tokens from one address, or from all together, no further guess is looked at.
const TRIES_EACH: u32 = 10;
const TRIES_IN_ALL: u32 = 100;

pub fn random_letters(count: usize) -> String {
    let mut bytes = vec![0; count];
    getrandom::getrandom(&mut bytes).expect("Linux always has random numbers");
    (bytes
        .iter()
        .map(|byte| char::from(LETTERS[usize::from(byte % 32)])))
    .collect()
}

pub struct Gate {
    host: String,
    token: String,
    wrong_tries: HashMap<IpAddr, u32>,
    /// Those who have shown the token. Nobody else's guesses can lock them out.
    admitted: HashSet<IpAddr>,
}

impl Gate {
    pub fn new(address: SocketAddr) -> Self {
        Self {
            host: address.to_string(),
            token: random_letters(TOKEN_LETTERS),
            wrong_tries: HashMap::new(),
            admitted: HashSet::new(),
        }
    }

    pub fn address(&self) -> String {
        format!("http://{}/{}", self.host, self.token)
    }

    pub fn has_admitted(&self) -> bool {
        !self.admitted.is_empty()
    }

    /// The rest of `path` after the token, or the status to refuse the request with.
    pub fn admit<'a>(
        &mut self,
        peer: IpAddr,
        method: &Method,
        path: &'a str,
        headers: &HeaderMap,
    ) -> Result<&'a str, StatusCode> {
        // Another site can reach this address through the phone's browser, but not under our name.
        let is_ours = |name, own: &str| headers.get_all(name).iter().eq([own]);
        let is_plain_visit = method == Method::GET && !headers.contains_key(ORIGIN);
        if !is_ours(HOST, &self.host)
            || !(is_plain_visit || is_ours(ORIGIN, &format!("http://{}", self.host)))
        {
            return Err(StatusCode::FORBIDDEN);
        }
        let is_known = self.admitted.contains(&peer);
        let tries = self.wrong_tries.get(&peer).copied().unwrap_or(0);
        if !is_known
            && (tries >= TRIES_EACH || self.wrong_tries.values().sum::<u32>() >= TRIES_IN_ALL)
        {
            return Err(StatusCode::TOO_MANY_REQUESTS);
        }
        let path = path.strip_prefix('/').unwrap_or(path);
        let (token, rest) = path.split_once('/').unwrap_or((path, ""));
        // The time that this takes says nothing of how much was right.
        let differences =
            (token.bytes().zip(self.token.bytes())).fold(0, |sum, (a, b)| sum | (a ^ b));
        if token.len() == self.token.len() && differences == 0 {
            self.admitted.insert(peer);
            return Ok(rest);
        }
        if !is_known {
            self.wrong_tries.insert(peer, tries + 1);
        }
        Err(StatusCode::NOT_FOUND)
    }
}
