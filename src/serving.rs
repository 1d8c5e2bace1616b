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

/// The watch's private addresses, Wi-Fi first. `SHOPPER_ADDRESS` gives others, with commas between them.
pub(crate) fn addresses() -> Vec<Ipv4Addr> {
    if let Ok(given) = std::env::var("SHOPPER_ADDRESS") {
        return given.split(',').filter_map(|it| it.parse().ok()).collect();
    }
    let mut interfaces = if_addrs::get_if_addrs().unwrap_or_default();
    interfaces.sort_by_key(|it| !it.name.starts_with("wl"));
    let private = interfaces.iter().filter_map(|it| match it.ip() {
        IpAddr::V4(address) if address.is_private() => Some(address),
        _ => None,
    });
    private.collect()
}

/// The server ends when the result is dropped, or when this process ends in any way. `tell` is
/// called on another thread.
pub(crate) fn start(
    mut shopper: Command,
    address: Ipv4Addr,
    list: &str,
    tell: impl Fn(News) + Send + 'static,
) -> io::Result<Option<ChildStdin>> {
    shopper.args([
        "serve",
        "--attached",
        &format!("--address={address}"),
        &format!("--list={list}"),
    ]);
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
    // The lowest level keeps an address within 29 squares, which a small screen can show.
    let Ok(code) = QrCode::encode_text(text, QrCodeEcc::Low) else {
        return Vec::new();
    };
    let square = |x, y| if code.get_module(x, y) { '#' } else { ' ' };
    Vec::from_iter((0..code.size()).map(|y| (0..code.size()).map(|x| square(x, y)).collect()))
}
