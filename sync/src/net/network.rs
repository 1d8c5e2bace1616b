//! Telling one network from another, with no rights beyond a user's.

use std::fs;
use std::io;
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, UdpSocket};
use std::time::{Duration, Instant};

use if_addrs::IfAddr;

/// How long a router has to give its hardware address.
const PATIENCE: Duration = Duration::from_secs(2);
/// Whatever is sent to this port is thrown away.
const DISCARD_PORT: u16 = 9;

/// A name for the network over which `peer` has just been reached.
///
/// That is the hardware address of its router, as many homes have the same subnet and some the
/// same Wi-Fi name. A cable with no router has the peer's, and a tunnel has neither.
pub(super) fn towards(peer: SocketAddr) -> io::Result<String> {
    let peer = SocketAddr::new(peer.ip().to_canonical(), peer.port());
    let any: IpAddr = match peer {
        SocketAddr::V4(_) => Ipv4Addr::UNSPECIFIED.into(),
        SocketAddr::V6(_) => Ipv6Addr::UNSPECIFIED.into(),
    };
    // This only chooses a route, and sends nothing.
    let socket = UdpSocket::bind((any, 0))?;
    let own = socket
        .connect(peer)
        .and_then(|()| socket.local_addr())?
        .ip();
    if own.is_loopback() || own == peer.ip() {
        return Ok("this machine".into());
    }
    let interface = if_addrs::get_if_addrs()?
        .into_iter()
        .find(|it| it.ip() == own);
    let interface = interface.ok_or(io::ErrorKind::NetworkDown)?;
    let name = interface.name.split(':').next().unwrap_or_default();

    let mut hardware = router(name)?
        .map(|it| ask_for_hardware(it, name))
        .transpose()?
        .flatten();
    if hardware.is_none() {
        hardware = neighbour(peer.ip(), name)?.flatten();
    }
    let subnet: IpAddr = match &interface.addr {
        IfAddr::V4(it) => (it.ip & it.netmask).into(),
        IfAddr::V6(it) => (it.ip & it.netmask).into(),
    };
    Ok(hardware.unwrap_or_else(|| format!("{subnet} on {name}")))
}

/// The gateway of the interface's widest route.
fn router(interface: &str) -> io::Result<Option<Ipv4Addr>> {
    let route = |line: &str| {
        let [name, _, gateway, _, _, _, _, mask, ..] = Vec::from_iter(line.split_whitespace())[..]
        else {
            return None;
        };
        let [gateway, mask] = [gateway, mask].map(|hex| u32::from_str_radix(hex, 16).ok());
        let gateway = gateway.filter(|&it| it != 0 && name == interface)?;
        Some((mask?.count_ones(), Ipv4Addr::from(gateway.to_ne_bytes())))
    };
    let routes = fs::read_to_string("/proc/net/route")?;
    Ok(routes
        .lines()
        .filter_map(route)
        .min_by_key(|it| it.0)
        .map(|it| it.1))
}

/// `None` if Linux has not asked for the hardware address of `ip`, and `Some(None)` until it has it.
fn neighbour(ip: IpAddr, interface: &str) -> io::Result<Option<Option<String>>> {
    let entry = |line: &str| {
        let [address, _, flags, hardware, _, name] = Vec::from_iter(line.split_whitespace())[..]
        else {
            return None;
        };
        let is_meant = address.parse() == Ok(ip) && name == interface;
        is_meant.then(|| (flags != "0x0").then(|| hardware.to_owned()))
    };
    Ok(fs::read_to_string("/proc/net/arp")?.lines().find_map(entry))
}

/// Linux asks for a hardware address only when it has something to send there.
fn ask_for_hardware(router: Ipv4Addr, interface: &str) -> io::Result<Option<String>> {
    let (look, start) = (|| neighbour(router.into(), interface), Instant::now());
    if let Some(Some(known)) = look()? {
        return Ok(Some(known));
    }
    UdpSocket::bind((Ipv4Addr::UNSPECIFIED, 0))?.send_to(&[], (router, DISCARD_PORT))?;
    while look()? == Some(None) && start.elapsed() < PATIENCE {
        std::thread::sleep(Duration::from_millis(10));
    }
    Ok(look()?.flatten())
}
