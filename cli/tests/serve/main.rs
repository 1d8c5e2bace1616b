//! `shopper serve` on loopback, as a browser and as a careless or hostile client meet it.

mod agreement;
mod changes;
mod limits;
mod strangers;

use std::fs;
use std::hash::{BuildHasher, BuildHasherDefault, DefaultHasher};
use std::io::{BufRead, BufReader, Lines, Read, Write};
use std::net::TcpStream;
use std::process::{Child, ChildStdout, Command, Stdio};
use std::time::Duration;

use serde_json::{json, Value};

struct Server {
    process: Child,
    said: Lines<BufReader<ChildStdout>>,
    host: String,
    token: String,
    folder: tempfile::TempDir,
}

struct Reply {
    status: u16,
    head: String,
    body: String,
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        self.process.wait().unwrap();
    }
}

fn shopper(folder: &tempfile::TempDir) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_shopper"));
    command
        .arg("--data-dir")
        .arg(folder.path())
        .env("LANGUAGE", "en");
    command
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    command
}

impl Server {
    fn with(weekly: &str) -> Self {
        Self::started(weekly, |command| command)
    }

    fn started(weekly: &str, prepare: impl FnOnce(&mut Command) -> &mut Command) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("Weekly-shopper.txt"), weekly).unwrap();
        let mut process = prepare(shopper(&folder).args(["serve", "--port", "0"]))
            .spawn()
            .unwrap();
        let mut said = BufReader::new(process.stdout.take().unwrap()).lines();
        let address = said.next().unwrap().unwrap();
        let (host, token) = address
            .strip_prefix("http://")
            .unwrap()
            .split_once('/')
            .unwrap();
        Self {
            host: host.into(),
            token: token.into(),
            process,
            said,
            folder,
        }
    }

    fn weekly(&self) -> String {
        fs::read_to_string(self.folder.path().join("Weekly-shopper.txt")).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        let path = self.folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    /// Opens a connection and sends `bytes`, which need not be a whole request.
    fn begin(&self, bytes: &str) -> TcpStream {
        let mut stream = TcpStream::connect(&self.host).unwrap();
        stream
            .set_read_timeout(Some(Duration::from_secs(60)))
            .unwrap();
        // A server that has refused need not read the rest.
        let _ = stream.write_all(bytes.as_bytes());
        stream
    }

    fn send(&self, request: &str) -> Reply {
        finish(self.begin(request))
    }

    fn get(&self, token: &str) -> Reply {
        self.send(&format!(
            "GET /{token} HTTP/1.1\r\nHost: {}\r\n\r\n",
            self.host
        ))
    }

    /// A call as the page makes it.
    fn request(&self, call: &Value) -> String {
        let (Self { host, token, .. }, body) = (self, call.to_string());
        let length = body.len();
        format!("POST /{token}/api HTTP/1.1\r\nHost: {host}\r\nOrigin: http://{host}\r\nContent-Length: {length}\r\n\r\n{body}")
    }

    fn call(&self, call: Value) -> Value {
        serde_json::from_str(&self.send(&self.request(&call)).body).unwrap()
    }

    fn change(&self, id: &str, action: Value) -> Value {
        self.call(change(id, action))
    }

    fn view(&self) -> Value {
        self.call(json!({"view": {"list": ""}}))
    }
}

/// The id of the change that a test calls `name`.
fn number(name: &str) -> u64 {
    BuildHasherDefault::<DefaultHasher>::default().hash_one(name) >> 11
}

fn change(id: &str, mut action: Value) -> Value {
    action["id"] = number(id).into();
    if action["list"].is_null() {
        action["list"] = "Weekly".into();
    }
    json!({ "change": action })
}

/// A connection that ends with no reply has the status 0.
fn finish(mut stream: TcpStream) -> Reply {
    let mut bytes = Vec::new();
    if let Err(error) = stream.read_to_end(&mut bytes) {
        assert_eq!(error.kind(), std::io::ErrorKind::ConnectionReset);
    }
    let text = String::from_utf8(bytes).unwrap();
    let (head, body) = text.split_once("\r\n\r\n").unwrap_or_default();
    let status = head.split(' ').nth(1).map_or(0, |it| it.parse().unwrap());
    Reply {
        status,
        head: head.into(),
        body: body.into(),
    }
}
