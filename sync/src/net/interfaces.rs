//! Whether this machine is on a network at all.

use std::collections::BTreeSet;
use std::net::IpAddr;

/// The addresses of the interfaces that are up and connected, or `None` if Linux does not say.
pub(crate) fn addresses() -> Option<BTreeSet<IpAddr>> {
    let all = if_addrs::get_if_addrs().ok()?;
    let connected = all.iter().filter(|interface| interface.is_oper_up());
    Some(connected.map(|interface| interface.ip()).collect())
}

/// Whether no interface could carry a request. Asking this first spares a name look-up that
/// would only time out.
pub(crate) fn is_offline(to_loopback: bool) -> bool {
    addresses().is_some_and(|all| all.iter().all(|ip| ip.is_loopback() != to_loopback))
}
