//! Keeps a server's secret from those who listen on the Wi-Fi.
//!
//! The key is in the fragment of the page's address, which a browser never sends. The page seals the
//! whole form with ChaCha20-Poly1305, so nobody can send its secret to another server either.

use base64::prelude::{Engine, BASE64_STANDARD};
use ring::aead::{Aad, LessSafeKey, Nonce, UnboundKey, CHACHA20_POLY1305, NONCE_LEN};

use super::gate::random_letters;

/// Its 32 letters are the cipher's 32 bytes, and hold 160 random bits.
#[derive(Clone)]
pub struct Key(pub String);

impl Key {
    pub fn new() -> Self {
        Self(random_letters(CHACHA20_POLY1305.key_len()))
    }

    /// `sealed` is the nonce, the text and the tag, in Base64.
    pub fn open(&self, sealed: &str) -> Option<Vec<u8>> {
        let key = LessSafeKey::new(UnboundKey::new(&CHACHA20_POLY1305, self.0.as_bytes()).ok()?);
        let mut bytes = BASE64_STANDARD.decode(sealed).ok()?;
        let (nonce, text) = bytes.split_at_mut_checked(NONCE_LEN)?;
        let nonce = Nonce::try_assume_unique_for_key(nonce).ok()?;
        Some(key.open_in_place(nonce, Aad::empty(), text).ok()?.to_vec())
    }
}
