//! Some watches have an Android kernel that refuses IP sockets to all but root and the group 3003.

use std::io::ErrorKind;
use std::net::{Ipv4Addr, UdpSocket};

use super::failure::{Failure, FailureKind, JOIN_INET};

/// Fails if this process may have no IP socket. It sends nothing.
pub fn check_sockets() -> Result<(), Failure> {
    match UdpSocket::bind((Ipv4Addr::LOCALHOST, 0)) {
        Err(error) if error.kind() == ErrorKind::PermissionDenied => {
            let cause = "this watch's kernel lets only the group inet use the network";
            Err(Failure::new(
                FailureKind::NoSockets,
                format!("{cause}; as root, run: {JOIN_INET}"),
            ))
        }
        _ => Ok(()),
    }
}
