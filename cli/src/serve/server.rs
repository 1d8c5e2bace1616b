//! Listening, the limits on connections and requests, and ending.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::convert::Infallible;
use std::net::{IpAddr, Ipv4Addr};
use std::path::PathBuf;
use std::rc::Rc;
use std::time::Duration;

use http_body_util::{BodyExt, Full, Limited};
use hyper::body::{Body, Bytes, Incoming};
use hyper::header::{HeaderValue, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use hyper::server::conn::http1;
use hyper::service::service_fn;
use hyper::{Method, Request, Response, StatusCode};
use hyper_util::rt::{TokioIo, TokioTimer};
use tokio::net::{TcpListener, TcpStream};
use tokio::task::{self, JoinHandle, LocalSet};
use tokio::time::{sleep, timeout, timeout_at, Instant};

use super::api::{say, Api, Call};
use super::gate::{random_letters, Gate};
use super::page;
use super::seal::Key;
use crate::args::Serve;
use crate::Result;

/// A browser keeps what a page has stored for its host and port, so the next run finds it there.
const USUAL_PORT: u16 = 7467;
const CONNECTIONS: usize = 32;
const HEAD_BYTES: usize = 16 * 1024;
/// The page sends files of up to 300 kB, in Base64.
const BODY_BYTES: usize = 512 * 1024;
/// For the head of a request, and again for its body.
const SENDING_TIME: Duration = Duration::from_secs(5);
/// Long enough for linking to a slow server.
const CONNECTION_TIME: Duration = Duration::from_secs(120);

type Reply = Response<Full<Bytes>>;

struct Server {
    gate: RefCell<Gate>,
    api: Api,
    needs_key: bool,
    /// When someone last did something on the page.
    last_use: Cell<Instant>,
}

struct Connection {
    task: JoinHandle<()>,
    is_admitted: Rc<Cell<bool>>,
}

/// Serves until the page has been idle for long enough.
pub fn run(folder: Option<PathBuf>, options: Serve) -> Result<String> {
    let address: Ipv4Addr = options.address;
    if !address.is_private() && !address.is_loopback() && !address.is_link_local() {
        return Err(
            format!("{address} is not a private address, and the page is plain http").into(),
        );
    }
    shopper_core::sharing::check_sockets()?;
    let mut runtime = tokio::runtime::Builder::new_current_thread();
    let runtime = runtime.enable_all().max_blocking_threads(4).build()?;
    LocalSet::new().block_on(&runtime, async {
        let listener = match TcpListener::bind((address, options.port.unwrap_or(USUAL_PORT))).await
        {
            Err(_) if options.port.is_none() => TcpListener::bind((address, 0)).await,
            listener => listener,
        };
        let key = (!options.usb && !address.is_loopback()).then(Key::new);
        let fragment = key
            .as_ref()
            .map_or(String::new(), |it| format!("#{}", it.0));
        let listener = listener.map_err(|error| format!("{address}: {error}"))?;
        let server = Rc::new(Server {
            gate: RefCell::new(Gate::new(listener.local_addr()?)),
            api: Api::open(folder, options.list.unwrap_or_default(), key.clone())?,
            needs_key: key.is_some(),
            last_use: Cell::new(Instant::now()),
        });
        say(&(server.gate.borrow().address() + &fragment));
        if options.attached {
            server.api.exit_when_input_ends();
        }
        accept(&listener, &server, Duration::from_secs(options.idle)).await;
        Ok(String::new())
    })
}

async fn accept(listener: &TcpListener, server: &Rc<Server>, idle: Duration) {
    let mut open: VecDeque<Connection> = VecDeque::new();
    while server.last_use.get().elapsed() < idle {
        let (stream, peer) = match timeout_at(server.last_use.get() + idle, listener.accept()).await
        {
            Ok(Ok(accepted)) => accepted,
            Ok(Err(_)) => {
                sleep(Duration::from_millis(100)).await;
                continue;
            }
            Err(_) => continue,
        };
        open.retain(|it| !it.task.is_finished());
        // The oldest that has shown no token makes room, so that stalled clients block nobody.
        if open.len() >= CONNECTIONS {
            let oldest = open.iter().position(|it| !it.is_admitted.get());
            (open.remove(oldest.unwrap_or(0)).iter()).for_each(|it| it.task.abort());
        }
        let is_admitted = Rc::new(Cell::new(false));
        let task = task::spawn_local(serve(
            server.clone(),
            stream,
            peer.ip(),
            is_admitted.clone(),
        ));
        open.push_back(Connection { task, is_admitted });
        task::yield_now().await;
    }
}

/// A connection carries one request.
async fn serve(server: Rc<Server>, stream: TcpStream, peer: IpAddr, is_admitted: Rc<Cell<bool>>) {
    let service = service_fn(|request| async {
        let reply = server.answer(request, peer, &is_admitted).await;
        Ok::<_, Infallible>(reply.unwrap_or_else(refusal))
    });
    let mut http = http1::Builder::new();
    http.timer(TokioTimer::new())
        .header_read_timeout(SENDING_TIME);
    http.max_buf_size(HEAD_BYTES).keep_alive(false);
    // A connection that fails concerns only its client.
    let _ = timeout(
        CONNECTION_TIME,
        http.serve_connection(TokioIo::new(stream), service),
    )
    .await;
}

impl Server {
    async fn answer(
        &self,
        request: Request<Incoming>,
        peer: IpAddr,
        is_admitted: &Cell<bool>,
    ) -> std::result::Result<Reply, StatusCode> {
        let (head, body) = request.into_parts();
        let is_first = !self.gate.borrow().has_admitted();
        let path =
            (self.gate.borrow_mut()).admit(peer, &head.method, head.uri.path(), &head.headers)?;
        is_admitted.set(true);
        if is_first {
            say("connected");
        }
        match (head.method, path) {
            (Method::GET, "") => {
                self.last_use.set(Instant::now());
                let nonce = random_letters(24);
                let mut page = reply(
                    StatusCode::OK,
                    "text/html; charset=utf-8",
                    page::html(
                        &nonce,
                        head.uri.path().trim_end_matches('/'),
                        self.needs_key,
                        self.api.language(),
                    ),
                );
                let policy = HeaderValue::try_from(page::policy(&nonce))
                    .map_err(|_| StatusCode::INTERNAL_SERVER_ERROR)?;
                page.headers_mut().insert(CONTENT_SECURITY_POLICY, policy);
                Ok(page)
            }
            (Method::GET, name) => {
                let module = page::module(name).ok_or(StatusCode::NOT_FOUND)?;
                Ok(reply(
                    StatusCode::OK,
                    "text/javascript; charset=utf-8",
                    module.to_owned(),
                ))
            }
            (Method::POST, "api") => {
                let call: Call = serde_json::from_slice(&read(body).await?)
                    .map_err(|_| StatusCode::BAD_REQUEST)?;
                if call.is_by_user() {
                    self.last_use.set(Instant::now());
                }
                let (status, json) = self.api.answer(call).await;
                Ok(reply(status, "application/json", json))
            }
            _ => Err(StatusCode::NOT_FOUND),
        }
    }
}

async fn read(body: Incoming) -> std::result::Result<Bytes, StatusCode> {
    if body.size_hint().lower() > BODY_BYTES as u64 {
        return Err(StatusCode::PAYLOAD_TOO_LARGE);
    }
    match timeout(SENDING_TIME, Limited::new(body, BODY_BYTES).collect()).await {
        Ok(Ok(whole)) => Ok(whole.to_bytes()),
        Ok(Err(_)) => Err(StatusCode::PAYLOAD_TOO_LARGE),
        Err(_) => Err(StatusCode::REQUEST_TIMEOUT),
    }
}

fn refusal(status: StatusCode) -> Reply {
    let why = match status {
        StatusCode::NOT_FOUND | StatusCode::FORBIDDEN => page::text("id-web-wrong-address"),
        StatusCode::TOO_MANY_REQUESTS => page::text("id-web-locked"),
        StatusCode::PAYLOAD_TOO_LARGE => page::text("id-web-too-large"),
        _ => page::text("id-error-internal"),
    };
    reply(status, "text/plain; charset=utf-8", why)
}

fn reply(status: StatusCode, kind: &'static str, body: String) -> Reply {
    let mut reply = Response::new(Full::from(body));
    *reply.status_mut() = status;
    reply
        .headers_mut()
        .insert(CONTENT_TYPE, HeaderValue::from_static(kind));
    for (name, value) in [
        ("cache-control", "no-store"),
        (
            "content-security-policy",
            "default-src 'none'; frame-ancestors 'none'",
        ),
        ("cross-origin-resource-policy", "same-origin"),
        ("referrer-policy", "no-referrer"),
        ("x-content-type-options", "nosniff"),
    ] {
        reply
            .headers_mut()
            .insert(name, HeaderValue::from_static(value));
    }
    reply
}
