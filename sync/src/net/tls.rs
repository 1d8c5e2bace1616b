//! Whom to trust over HTTPS, and why a server was not trusted.

use std::sync::Arc;

use rustls::CertificateError as Fault;
use shopper_core::sharing::{Failure, FailureKind};
use ureq::tls::{parse_pem, Certificate, PemItem, RootCerts, TlsConfig};

use super::address::Origin;
use crate::Result;

/// Trusts the certificates in the PEM text `authority`, or else the system's.
pub(super) fn config(authority: Option<&str>) -> Result<TlsConfig> {
    let roots: Vec<_> = match authority {
        Some(pem) => (parse_pem(pem.as_bytes()).flatten())
            .filter_map(|item| match item {
                PemItem::Certificate(certificate) => Some(certificate),
                _ => None,
            })
            .collect(),
        None => (rustls_native_certs::load_native_certs().certs.iter())
            .map(|der| Certificate::from_der(der).to_owned())
            .collect(),
    };
    if roots.is_empty() {
        let message = match authority {
            Some(_) => "the file given with --ca holds no certificate in PEM form",
            None => "this system trusts no authority; install ca-certificates, or link with --ca",
        };
        return Err(Failure::new(FailureKind::Untrusted, message));
    }
    // rustls would rather have aws-lc, which is much larger and harder to cross-build.
    #[allow(deprecated)]
    let provider = rustls::crypto::ring::default_provider();
    Ok(TlsConfig::builder()
        .root_certs(RootCerts::Specific(Arc::new(roots)))
        .unversioned_rustls_crypto_provider(Arc::new(provider))
        .build())
}

pub(super) fn explain(origin: &Origin, error: &rustls::Error) -> Failure {
    let rustls::Error::InvalidCertificate(fault) = error else {
        let message = format!("{origin} does not speak HTTPS ({error}); is it an http:// address?");
        return Failure::new(FailureKind::WrongServer, message);
    };
    let (kind, reason) = match fault {
        Fault::NotValidYet | Fault::NotValidYetContext { .. } => (
            FailureKind::WrongClock,
            "is not valid yet; set the watch's clock to the right date",
        ),
        Fault::Expired | Fault::ExpiredContext { .. } => (
            FailureKind::WrongClock,
            "has expired; check the watch's clock, and if that is right, renew the certificate",
        ),
        Fault::NotValidForName | Fault::NotValidForNameContext { .. } => (
            FailureKind::Untrusted,
            "is for another name; link with the name that it was issued for",
        ),
        // rustls has no variant for this, and it is what `openssl req -x509` makes by default.
        Fault::Other(cause) if format!("{cause:?}").contains("CaUsedAsEndEntity") => (
            FailureKind::Untrusted,
            "is an authority's own; give the server one with CA:FALSE, and link with --ca",
        ),
        _ => (
            FailureKind::Untrusted,
            "is not trusted; link with --ca FILE, the certificate of the authority that signed it",
        ),
    };
    Failure::new(kind, format!("the certificate of {origin} {reason}"))
}
