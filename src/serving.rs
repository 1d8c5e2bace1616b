//! Runs `shopper serve` for the app, which links no HTTP.

use std::io::{self, BufRead, BufReader, Read};
use std::net::{IpAddr, Ipv4Addr};
use std::process::{ChildStdin, Command, Stdio};

use qrcodegen::{QrCode, QrCodeEcc};

/// What the server has to tell.
pub(crate) enum News {
    Address(String),
    Connected,
    Changes(i32),
    /// With its complaint, or `""` if it has merely been idle.
    Ended(String),
}

/// One of the watch's addresses.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Network {
    pub(crate) address: Ipv4Addr,
    /// Whether it leads over the cable, where there is a computer and never a phone.
    pub(crate) is_usb: bool,
}

/// The private addresses of the links that are up: Wi-Fi first, and USB last. `SHOPPER_ADDRESS`
/// gives others, with commas between them, and each perhaps after an interface's name and `=`.
pub(crate) fn networks() -> Vec<Network> {
    let mut found: Vec<(String, Ipv4Addr)> = Vec::new();
    if let Ok(given) = std::env::var("SHOPPER_ADDRESS") {
        for (name, address) in given
            .split(',')
            .map(|it| it.split_once('=').unwrap_or(("", it)))
        {
            found.extend(address.parse().map(|address| (name.to_owned(), address)));
        }
    } else {
        // When the cable is pulled, its link goes down and may keep its address.
        for link in if_addrs::get_if_addrs()
            .into_iter()
            .flatten()
            .filter(|it| it.is_oper_up())
        {
            match link.ip() {
                IpAddr::V4(address) if address.is_private() => found.push((link.name, address)),
                _ => {}
            }
        }
    }
    let is_usb = |name: &str| name.starts_with("rndis") || name.starts_with("usb");
    found.sort_by_key(|(name, _)| (is_usb(name), !name.starts_with("wl")));
    Vec::from_iter(found.iter().map(|(name, address)| Network {
        address: *address,
        is_usb: is_usb(name),
    }))
}

/// The server ends when the result is dropped, or when this process ends in any way. `tell` is
/// called on another thread.
pub(crate) fn start(
    mut shopper: Command,
    network: Network,
    list: &str,
    tell: impl Fn(News) + Send + 'static,
) -> io::Result<Option<ChildStdin>> {
    shopper.args([
        "serve",
        "--attached",
        &format!("--address={}", network.address),
        &format!("--list={list}"),
    ]);
    shopper.args(network.is_usb.then_some("--usb"));
    let mut child = (shopper
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped()))
    .env_remove("RUST_LOG")
    .spawn()?;
    let input = child.stdin.take();
    std::thread::Builder::new().spawn(move || {
        let lines = child
            .stdout
            .take()
            .into_iter()
            .flat_map(|it| BufReader::new(it).lines());
        for line in lines.map_while(Result::ok) {
            match line.strip_prefix("changes ").and_then(|it| it.parse().ok()) {
                Some(count) => tell(News::Changes(count)),
                None if line == "connected" => tell(News::Connected),
                None => tell(News::Address(line)),
            }
        }
        let mut complaint = String::new();
        let _ = child
            .stderr
            .take()
            .map(|mut it| it.read_to_string(&mut complaint));
        let _ = child.wait();
        tell(News::Ended(complaint.trim().to_owned()));
    })?;
    Ok(input)
}

/// The rows of a QR code, with `#` for a dark square.
pub(crate) fn code(text: &str) -> Vec<String> {
    // The lowest level keeps an address and its key within 33 squares, which a small screen can show.
    let Ok(code) = QrCode::encode_text(text, QrCodeEcc::Low) else {
        return Vec::new();
    };
    let square = |x, y| if code.get_module(x, y) { '#' } else { ' ' };
    Vec::from_iter((0..code.size()).map(|y| (0..code.size()).map(|x| square(x, y)).collect()))
}
