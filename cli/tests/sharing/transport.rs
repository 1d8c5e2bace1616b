//! HTTPS, time limits and having no network. These do not depend on the kind of server.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply};
use crate::support::secure::Secure;
use crate::support::watch::{
    assert_says, program, refusal, success, wait_until, with_input, Running, Watch, LIST,
};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn https_works_with_the_authority_even_after_its_file_is_gone() {
    let (watch, phone) = (Watch::with(&["-Milk"]), Phone::with(&[]));
    let secure = Secure::valid(phone.url());
    success(watch.link(&secure.arguments(&phone), phone.secret()));
    fs::remove_file(&secure.authority).unwrap();
    phone.add("-Tea");

    watch.sync();

    assert_eq!([watch.items(), phone.items()], [["-Milk", "-Tea"]; 2]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn https_follows_the_systems_authorities_and_is_refused_without_the_right_one() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));
    let (secure, other) = (Secure::valid(phone.url()), Secure::valid(phone.url()));
    let link_trusting = |authority: &str| {
        let mut link = watch.command(&["link", LIST]);
        link.args(phone.arguments(&secure.relay.url))
            .env_remove("SSL_CERT_DIR");
        with_input(link.env("SSL_CERT_FILE", authority), phone.secret())
    };

    assert_says(
        &refusal(link_trusting(&other.authority)),
        "is not trusted; link with --ca",
    );
    assert_eq!(secure.relay.take_requests().len(), 0);

    success(link_trusting(&secure.authority));
    assert_eq!(watch.items(), ["-Milk"]);
    assert_says(&watch.fail_to_sync("untrusted"), "--ca");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_certificate_for_another_time_or_name_is_refused_with_the_reason() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
    for (name, years, words) in [
        (
            "IP:127.0.0.1",
            [2200, 2201],
            "is not valid yet; set the watch's clock",
        ),
        (
            "IP:127.0.0.1",
            [2001, 2002],
            "has expired; check the watch's clock",
        ),
        ("DNS:other.example", [2001, 2201], "is for another name"),
    ] {
        let secure = Secure::new(phone.url(), name, years);

        assert_says(
            &refusal(watch.link(&secure.arguments(&phone), phone.secret())),
            words,
        );

        assert_eq!(secure.relay.take_requests().len(), 0);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_self_signed_certificate_works_unless_it_is_an_authoritys() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
    let link = |secure: Secure| watch.link(&secure.arguments(&phone), phone.secret());

    assert_says(
        &refusal(link(Secure::self_signed(phone.url(), "TRUE"))),
        "CA:FALSE",
    );
    success(link(Secure::self_signed(phone.url(), "FALSE")));
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_stall_ends_with_an_error_and_changes_nothing() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.run(&["check", LIST, "Milk"]);
    home.relay.set(|_| Some(Reply::Stall));

    assert_says(
        &home.watch.fail_to_sync("timedOut"),
        "did not answer in 30 s",
    );

    home.relay.mend();
    home.assert_syncs_to(&["+Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_reply_that_trickles_ends_like_a_stall() {
    let starts = ["HTTP/1.1 207 X\r\nServer: ", "HTTP/1.1 207 X\r\n\r\n"];
    let syncs = [false, true].into_iter().flat_map(|is_secure| {
        starts.map(|start| {
            let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
            let (secure, plain) = (Secure::valid(phone.url()), Relay::to(phone.url()));
            let (relay, arguments) = match is_secure {
                true => (&secure.relay, secure.arguments(&phone)),
                false => (&plain, phone.arguments(&plain.url)),
            };
            success(watch.link(&arguments, phone.secret()));
            relay.set(move |_| Some(Reply::Trickle(start)));
            (Running(watch.command(&["sync"]).spawn().unwrap()), watch)
        })
    });

    for (mut sync, watch) in Vec::from_iter(syncs) {
        wait_until(|| sync.0.try_wait().unwrap().is_some());
        assert_eq!(watch.links()[0]["error"]["kind"], "timedOut");
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_proxy_in_the_environment_is_not_sent_the_secret() {
    let (home, proxy) = (Household::with(&[]), Relay::to("no server"));
    let mut sync = home.watch.command(&["sync"]);
    sync.env("ALL_PROXY", &proxy.url)
        .env_remove("NO_PROXY")
        .env_remove("no_proxy");

    success(sync.output().unwrap());

    assert_eq!(proxy.take_requests().len(), 0);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_no_network_a_sync_says_so_and_is_made_again_when_one_comes_up() {
    let Household { watch, .. } = Household::with(&[]);
    // In a network of its own, even loopback is down until the script is sent a line.
    let script = r#"exec 3<&0; (read -r _ <&3 && ip link set lo up) & exec "$@""#;
    let mut apart = Command::new("unshare");
    // SAFETY: `geteuid` has no preconditions.
    apart.args((unsafe { libc::geteuid() } != 0).then_some("--map-root-user"));
    apart
        .args(["--net", "sh", "-c", script, "sh", &program(), "--data-dir"])
        .arg(watch.folder());
    apart
        .args(["sync", "--watch", "--every", "900"])
        .stdin(Stdio::piped())
        .stderr(Stdio::null());
    let mut running = Running(apart.spawn().unwrap());
    let has_failed_with = |kind: &str, running: &mut Running| {
        assert_eq!(
            running.0.try_wait().unwrap(),
            None,
            "this needs a network namespace"
        );
        watch.links()[0]["error"]["kind"] == kind
    };
    wait_until(|| has_failed_with("noNetwork", &mut running));

    writeln!(running.0.stdin.as_ref().unwrap()).unwrap();

    // The server is in another network, so this is as far as a sync can get.
    wait_until(|| has_failed_with("unreachable", &mut running));
}
