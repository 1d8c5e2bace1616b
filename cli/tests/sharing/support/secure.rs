//! HTTPS in front of a server.

use std::fs;
use std::process::Command;
use std::sync::Arc;

use rustls::pki_types::pem::PemObject;
use rustls::pki_types::{CertificateDer, PrivateKeyDer};

use super::phone::Phone;
use super::relay::Relay;

const SETTINGS: &str = "[ca]\ndefault_ca = own\n[own]\ndatabase = index\nserial = serial\n\
    new_certs_dir = .\ndefault_md = sha256\npolicy = any\ncopy_extensions = copy\n\
    [any]\ncommonName = supplied\n";
const NEW_KEY: &str = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";

/// A relay that speaks HTTPS, with a certificate from an authority made for it.
pub struct Secure {
    pub relay: Relay,
    pub authority: String,
    _folder: tempfile::TempDir,
}

impl Secure {
    pub fn new(server: &str, name: &str, [from, to]: [u32; 2]) -> Self {
        Self::made_by(server, &[
            format!("req -x509 {NEW_KEY} -subj /CN=Authority -keyout ca.key -out ca.pem"),
            format!("req {NEW_KEY} -subj /CN=Server -addext subjectAltName={name} -keyout key -out request"),
            format!(
                "ca -batch -notext -config settings -cert ca.pem -keyfile ca.key -in request -out pem \
                 -startdate {from}0101000000Z -enddate {to}0101000000Z"
            ),
])
    }

    pub fn self_signed(server: &str, is_authority: &str) -> Self {
        let make = format!(
            "req -x509 {NEW_KEY} -subj /CN=Server -addext subjectAltName=IP:127.0.0.1 \
             -addext basicConstraints=CA:{is_authority} -keyout key -out pem"
        );
        Self::made_by(server, &[make, "x509 -in pem -out ca.pem".into()])
    }

    /// `commands` are for `openssl`, and leave the files `key`, `pem` and `ca.pem`.
    fn made_by(server: &str, commands: &[String]) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = |name: &str| folder.path().join(name);
        for (name, content) in [("settings", SETTINGS), ("index", ""), ("serial", "01")] {
            fs::write(path(name), content).unwrap();
        }
        for arguments in commands {
            let done = Command::new("openssl")
                .args(arguments.split(' '))
                .current_dir(&folder)
                .output();
            assert!(done.as_ref().unwrap().status.success(), "{done:?}");
        }
        let chain = vec![CertificateDer::from_pem_file(path("pem")).unwrap()];
        let key = PrivateKeyDer::from_pem_file(path("key")).unwrap();
        #[allow(deprecated)] // The other builders need ring named, which is deprecated too.
        let config = rustls::ServerConfig::builder().with_no_client_auth();
        let config = config.with_single_cert(chain, key).unwrap();
        Self {
            relay: Relay::start(server, Some(Arc::new(config))),
            authority: path("ca.pem").to_str().unwrap().to_owned(),
            _folder: folder,
        }
    }

    pub fn valid(server: &str) -> Self {
        Self::new(server, "IP:127.0.0.1", [2001, 2201])
    }

    pub fn arguments<'a>(&'a self, phone: &'a Phone) -> Vec<&'a str> {
        [
            phone.arguments(&self.relay.url),
            vec!["--ca", &self.authority],
        ]
        .concat()
    }
}
