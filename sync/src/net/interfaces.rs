//! Whether this machine is on a network at all.

use std::collections::BTreeSet;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr};

/// The addresses of the interfaces that are up and connected, or `None` if Linux does not say.
pub(crate) fn addresses() -> Option<BTreeSet<IpAddr>> {
    let mut first = std::ptr::null_mut();
    let mut found = BTreeSet::new();
    // SAFETY: the list is valid until it is freed, and each address has the type that its
    // family names.
    unsafe {
        if libc::getifaddrs(&mut first) != 0 {
            return None;
        }
        for interface in std::iter::successors(first.as_ref(), |i| i.ifa_next.as_ref()) {
            let address = interface.ifa_addr;
            if address.is_null() || interface.ifa_flags & libc::IFF_RUNNING as u32 == 0 {
                continue;
            }
            match i32::from((*address).sa_family) {
                libc::AF_INET => {
                    let v4 = address.cast::<libc::sockaddr_in>().read_unaligned();
                    found.insert(Ipv4Addr::from(u32::from_be(v4.sin_addr.s_addr)).into());
                }
                libc::AF_INET6 => {
                    let v6 = address.cast::<libc::sockaddr_in6>().read_unaligned();
                    found.insert(Ipv6Addr::from(v6.sin6_addr.s6_addr).into());
                }
                _ => {}
            }
        }
        libc::freeifaddrs(first);
    }
    Some(found)
}

/// Whether no interface could carry a request. Asking this first spares a name look-up that
/// would only time out.
pub(crate) fn is_offline(to_loopback: bool) -> bool {
    addresses().is_some_and(|all| all.iter().all(|ip| ip.is_loopback() != to_loopback))
}
