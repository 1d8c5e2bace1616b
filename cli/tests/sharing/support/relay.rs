//! A small HTTP server on loopback. It passes requests on to a real server, spoils them, or
//! answers them itself.

use std::io::{self, BufRead, BufReader, Read, Write};
use std::net::{TcpListener, TcpStream};
use std::process::{Command, Output};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{mpsc, Arc, Mutex};
use std::thread;

#[derive(Clone, Debug, Default)]
pub struct Request {
    pub method: String,
    pub path: String,
    pub headers: Vec<String>,
    pub body: String,
}

impl Request {
    pub fn is_write(&self) -> bool {
        matches!(self.method.as_str(), "PUT" | "DELETE") || self.path.ends_with("_item")
    }

    pub fn is_removal(&self) -> bool {
        self.method == "DELETE" || self.path.ends_with("remove_item")
    }

    /// Whether it asks for the list's items.
    pub fn is_listing(&self) -> bool {
        self.method == "REPORT" || self.path.contains("get_items")
    }

    pub fn has_secret(&self) -> bool {
        self.headers
            .iter()
            .any(|it| it.starts_with("authorization:"))
    }

    /// The real server's reply, as `edit` leaves its body. One with no secret is left as it is.
    pub fn pass_edited(&self, url: &str, edit: impl FnOnce(&str) -> String) -> Option<Reply> {
        let mut plain = Some(self.clone()).filter(Self::has_secret)?;
        plain
            .headers
            .retain(|it| !it.starts_with("accept-encoding:"));
        let reply = String::from_utf8(plain.pass_to(url)).unwrap();
        let body = edit(reply.split_once("\r\n\r\n")?.1);
        Some(Reply::new(
            reply[9..12].parse().ok()?,
            "Server: relay",
            &body,
        ))
    }

    /// Sends it to the server at `url`, and gives the whole reply.
    pub fn pass_to(&self, url: &str) -> Vec<u8> {
        let Self {
            method, path, body, ..
        } = self;
        let mut server = TcpStream::connect(url.trim_start_matches("http://")).unwrap();
        let headers = self.headers.join("\r\n");
        let request =
            format!("{method} {path} HTTP/1.1\r\n{headers}\r\nConnection: close\r\n\r\n{body}");
        server.write_all(request.as_bytes()).unwrap();
        let mut reply = Vec::new();
        server.read_to_end(&mut reply).unwrap();
        reply
    }
}

pub enum Reply {
    /// These bytes, after which the connection is closed.
    Bytes(Vec<u8>),
    /// A body that never ends.
    Endless,
    /// Nothing, until the client gives up.
    Stall,
    /// These bytes, and then one more now and again for ever.
    Trickle(&'static str),
}

impl Reply {
    pub fn new(status: u16, header: &str, body: &str) -> Self {
        let head = format!("Connection: close\r\nContent-Length: {}", body.len());
        Self::Bytes(format!("HTTP/1.1 {status} X\r\n{header}\r\n{head}\r\n\r\n{body}").into())
    }

    pub fn login_page() -> Self {
        Self::new(
            200,
            "Content-Type: text/html",
            "<html><body>Please log in</body></html>",
        )
    }

    /// What a hotel's network or a company's proxy answers in the server's place.
    pub fn portal(status: u16) -> Self {
        Self::new(
            status,
            "Content-Type: text/html",
            "<html>Accept our terms</html>",
        )
    }

    pub fn status(status: u16) -> Self {
        Self::new(status, "Content-Type: text/plain", "No")
    }

    pub fn redirect(to: &str) -> Self {
        Self::new(307, &format!("Location: {to}"), "")
    }
}

type Rule = Arc<dyn Fn(&Request) -> Option<Reply> + Send + Sync>;

struct Shared {
    server: String,
    rule: Mutex<Rule>,
    requests: Mutex<Vec<Request>>,
    bytes: AtomicUsize,
}

/// It serves until the tests end.
pub struct Relay {
    pub url: String,
    shared: Arc<Shared>,
}

impl Relay {
    pub fn to(server: &str) -> Self {
        Self::start(server, None)
    }

    pub fn start(server: &str, tls: Option<Arc<rustls::ServerConfig>>) -> Self {
        Self::on(TcpListener::bind("127.0.0.1:0").unwrap(), server, tls)
    }

    pub fn on(listener: TcpListener, server: &str, tls: Option<Arc<rustls::ServerConfig>>) -> Self {
        let scheme = if tls.is_some() { "https" } else { "http" };
        let url = format!("{scheme}://{}", listener.local_addr().unwrap());
        let shared = Arc::new(Shared {
            server: server.to_owned(),
            rule: Mutex::new(Arc::new(|_| None)),
            requests: Mutex::default(),
            bytes: AtomicUsize::new(0),
        });
        let for_listener = shared.clone();
        thread::spawn(move || {
            for stream in listener.incoming().flatten() {
                let (shared, tls) = (for_listener.clone(), tls.clone());
                thread::spawn(move || match tls {
                    Some(tls) => {
                        let session = rustls::ServerConnection::new(tls).unwrap();
                        let mut stream = rustls::StreamOwned::new(session, stream);
                        shared.serve(&mut stream)?;
                        stream.conn.send_close_notify();
                        stream.flush()
                    }
                    None => shared.serve(&mut &stream),
                });
            }
        });
        Self { url, shared }
    }

    /// From now on `rule` answers. Where it gives `None`, the server does.
    pub fn set(&self, rule: impl Fn(&Request) -> Option<Reply> + Send + Sync + 'static) {
        *self.shared.rule.lock().unwrap() = Arc::new(rule);
    }

    /// Runs `command`, and holds each of its requests back until `before` has been called for it.
    pub fn step_through(&self, mut command: Command, mut before: impl FnMut(&Request)) -> Output {
        let (arrived, arrivals) = mpsc::channel();
        let ended = arrived.clone();
        self.set(move |request| {
            let (release, is_released) = mpsc::channel::<()>();
            let _ = arrived.send(Some((request.clone(), release)));
            is_released.recv().ok().and(None)
        });
        let running = thread::spawn(move || (command.output().unwrap(), ended.send(None)).0);
        while let Some((request, _release)) = arrivals.recv().unwrap() {
            before(&request);
        }
        self.mend();
        running.join().unwrap()
    }

    pub fn mend(&self) {
        self.set(|_| None);
    }

    /// The size of the replies, with their headers, since this was last called.
    pub fn take_bytes(&self) -> usize {
        self.shared.bytes.swap(0, Ordering::SeqCst)
    }

    /// How many requests have had a secret since the requests were last taken.
    pub fn count_logins(&self) -> usize {
        self.take_requests()
            .into_iter()
            .filter(Request::has_secret)
            .count()
    }

    /// The requests since this was last called.
    pub fn take_requests(&self) -> Vec<Request> {
        std::mem::take(&mut self.shared.requests.lock().unwrap())
    }
}

impl Shared {
    fn serve(&self, stream: &mut (impl Read + Write)) -> io::Result<()> {
        let request = read_request(&mut BufReader::new(&mut *stream))?;
        self.requests.lock().unwrap().push(request.clone());
        let rule = self.rule.lock().unwrap().clone();
        match rule(&request).unwrap_or_else(|| Reply::Bytes(request.pass_to(&self.server))) {
            Reply::Bytes(bytes) => {
                self.bytes.fetch_add(bytes.len(), Ordering::SeqCst);
                stream.write_all(&bytes)
            }
            Reply::Trickle(start) => {
                stream.write_all(start.as_bytes())?;
                loop {
                    stream.flush()?;
                    thread::sleep(std::time::Duration::from_millis(200));
                    stream.write_all(b"a")?;
                }
            }
            Reply::Stall => stream.read_to_end(&mut Vec::new()).map(drop),
            Reply::Endless => {
                stream.write_all(b"HTTP/1.1 200 OK\r\nConnection: close\r\n\r\n")?;
                io::copy(&mut io::repeat(b' '), stream).map(drop)
            }
        }
    }
}

fn read_request(input: &mut impl BufRead) -> io::Result<Request> {
    let lines = input.lines().map_while(Result::ok);
    let mut headers: Vec<_> = lines.take_while(|line| !line.is_empty()).collect();
    let first = headers.first().cloned().unwrap_or_default();
    let [method, path, _] = first.split(' ').collect::<Vec<_>>()[..] else {
        return Err(io::ErrorKind::InvalidData.into());
    };
    headers.remove(0);
    let length = headers
        .iter()
        .find_map(|line| line.strip_prefix("content-length: "));
    let mut body = vec![0; length.map_or(0, |length| length.parse().unwrap())];
    input.read_exact(&mut body)?;
    Ok(Request {
        method: method.into(),
        path: path.into(),
        headers,
        body: String::from_utf8(body).unwrap(),
    })
}
