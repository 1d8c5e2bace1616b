//! Proving to a server who is asking.

use http_auth::{basic, DigestClient, PasswordClient, PasswordParams};

pub(crate) enum Login {
    Token(String),
    Password {
        user: String,
        password: String,
        /// Set once the server has asked for Digest. Until then the password goes as Basic.
        digest: Option<DigestClient>,
    },
}

/// What a 401 asks for: the value of each of its `WWW-Authenticate` headers.
pub(crate) struct Challenges(pub(super) Vec<String>);

impl Challenges {
    /// The first that has this scheme, which is given in lower case.
    pub(crate) fn with_scheme(&self, scheme: &str) -> Option<&String> {
        let starts = |part: &str| part.trim_start().to_ascii_lowercase().starts_with(scheme);
        self.0.iter().find(|value| value.split(',').any(starts))
    }

    fn digest(&self) -> Option<DigestClient> {
        match PasswordClient::try_from(self.0.join(", ").as_str()) {
            Ok(PasswordClient::Digest(digest)) => Some(digest),
            _ => None,
        }
    }

    /// The scheme and the realm, if they ask for a password in a way that we know.
    pub(crate) fn greeting(&self) -> Option<String> {
        let digest = self
            .digest()
            .map(|it| format!("Digest realm={:?}", it.realm()));
        digest.or_else(|| self.with_scheme("basic").cloned())
    }
}

impl Login {
    pub(crate) fn password(user: &str, password: &str) -> Self {
        Self::Password {
            user: user.to_owned(),
            password: password.to_owned(),
            digest: None,
        }
    }

    /// In lower case.
    pub(super) fn scheme(&self) -> &'static str {
        match self {
            Self::Token(_) => "bearer",
            Self::Password { digest: None, .. } => "basic",
            Self::Password { .. } => "digest",
        }
    }

    /// The `Authorization` header for a request, unless the server's Digest cannot be answered.
    pub(super) fn header(&mut self, method: &str, uri: &str, body: &str) -> Option<String> {
        match self {
            Self::Token(token) => Some(format!("Bearer {token}")),
            Self::Password {
                user,
                password,
                digest: None,
            } => Some(basic::encode_credentials(user, password)),
            Self::Password {
                user,
                password,
                digest: Some(digest),
            } => {
                let (username, body) = (&**user, Some(body.as_bytes()));
                digest
                    .respond(&PasswordParams {
                        username,
                        password,
                        uri,
                        method,
                        body,
                    })
                    .ok()
            }
        }
    }

    /// Takes up a Digest challenge, and says whether the request is worth another try. It is not
    /// if the server has refused the password itself.
    pub(crate) fn take_up(&mut self, challenges: &Challenges) -> bool {
        let (Self::Password { digest, .. }, Some(new)) = (self, challenges.digest()) else {
            return false;
        };
        let is_stale = new.stale();
        digest.replace(new).is_none() || is_stale
    }
}
