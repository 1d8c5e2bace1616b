//! A CalDAV server that asks for Digest, as Baïkal does. Apache asks, in front of the real server.

use std::fs;
use std::net::{TcpListener, TcpStream};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};

use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply};
use crate::support::secure::Secure;
use crate::support::watch::{
    assert_says, refusal, success, wait_until, with_input, Running, Watch, LIST,
};

const PASSWORD: &str = "pässword: \"1\"";
const MODULES: [&str; 9] = [
    "mpm_event",
    "authn_core",
    "authn_file",
    "authz_core",
    "authz_user",
    "auth_digest",
    "headers",
    "proxy",
    "proxy_http",
];

struct Apache {
    url: String,
    _running: Running,
    _folder: tempfile::TempDir,
}

impl Apache {
    fn before(phone: &Phone) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let address = TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap();
        let login = format!("{}:BaikalDAV", phone.login()[1]);
        let mut hash = Command::new("sh");
        hash.args(["-c", r"tr -d '\n' | md5sum"])
            .stdout(Stdio::piped());
        let hash = with_input(&mut hash, &format!("{login}:{PASSWORD}")).stdout;
        let users = format!("{login}:{}\n", String::from_utf8_lossy(&hash[..32]));
        fs::write(folder.path().join("users"), users).unwrap();
        let modules = MODULES
            .map(|it| format!("LoadModule {it}_module /usr/lib/apache2/modules/mod_{it}.so\n"));
        let settings = format!(
            "{}ServerName localhost\nListen {address}\nErrorLog log\nPidFile pid\nDefaultRuntimeDir .\n\
             <Location />\nAuthType Digest\nAuthName BaikalDAV\nAuthUserFile users\nRequire valid-user\n\
             RequestHeader set Authorization \"{}\"\nProxyPass {}/\n</Location>\n",
            modules.concat(),
            phone.authorization(),
            phone.url(),
        );
        fs::write(folder.path().join("settings"), settings).unwrap();
        let mut apache = Command::new("/usr/sbin/apache2");
        apache
            .args(["-X", "-f", "settings", "-d"])
            .arg(folder.path());
        let running = Running(apache.spawn().unwrap());
        wait_until(|| TcpStream::connect(address).is_ok());
        Self {
            url: format!("http://{address}"),
            _running: running,
            _folder: folder,
        }
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_server_that_asks_for_digest_syncs_and_is_never_sent_the_password_itself() {
    let (watch, phone) = (Watch::with(&["-Milk", "-Rice"]), Phone::with(&["-Tea"]));
    let apache = Apache::before(&phone);
    let relay = Relay::to(&apache.url);

    success(watch.link(&phone.arguments(&relay.url), PASSWORD));
    watch.run(&["check", LIST, "Tea"]);
    watch.run(&["remove", LIST, "Rice"]);
    watch.sync();
    relay.set(|_| {
        Some(Reply::new(
            401,
            "WWW-Authenticate: Basic realm=\"BaikalDAV\"",
            "",
        ))
    });
    watch.fail_to_sync("wrongServer");

    assert_eq!([watch.items(), phone.items()], [["+Tea", "-Milk"]; 2]);
    let mut headers = relay.take_requests().into_iter().flat_map(|it| it.headers);
    assert!(!headers.any(|it| it.contains("Basic")));
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_wrong_password_is_tried_once_and_a_stale_nonce_is_no_refusal() {
    let (watch, phone) = (Watch::with(&["-Milk"]), Phone::with(&[]));
    let apache = Apache::before(&phone);
    let relay = Relay::to(&apache.url);
    assert_says(
        &refusal(watch.link(&phone.arguments(&relay.url), "hunter2")),
        "refused the token or password",
    );
    assert_eq!(relay.count_logins(), 1);

    let (server, is_first) = (apache.url.clone(), AtomicBool::new(true));
    relay.set(move |request| {
        (request.is_write() && is_first.swap(false, Ordering::SeqCst)).then(|| {
            let mut anonymous = request.clone();
            anonymous
                .headers
                .retain(|it| !it.starts_with("authorization:"));
            let challenge = String::from_utf8(anonymous.pass_to(&server)).unwrap();
            Reply::Bytes(challenge.replace("Digest ", "Digest stale=true, ").into())
        })
    });
    success(watch.link(&phone.arguments(&relay.url), PASSWORD));

    assert_eq!(phone.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn over_https_digest_is_taken_up_when_the_server_asks_for_it() {
    let (watch, phone) = (Watch::with(&["-Milk"]), Phone::with(&[]));
    let apache = Apache::before(&phone);
    let secure = Secure::valid(&apache.url);

    success(watch.link(&secure.arguments(&phone), PASSWORD));

    assert_eq!(phone.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_login_of_another_kind_is_named_with_the_setting_that_helps() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
    let relay = Relay::to(phone.url());
    relay.set(|_| Some(Reply::new(401, "WWW-Authenticate: Negotiate", "")));

    let error = refusal(watch.link(&phone.arguments(&relay.url), phone.secret()));

    assert_says(&error, "Basic or Digest authentication");
}
