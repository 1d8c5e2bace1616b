//! Who is let in, and what never leaves.

use super::*;

fn add_tea() -> Value {
    change("1", json!({"do": "add", "text": "Tea"}))
}

#[test]
fn it_listens_on_loopback_with_a_new_token_and_refuses_a_public_address() {
    let [first, second] = [Server::with(""), Server::with("")];
    assert!(first.host.starts_with("127.0.0.1:") && first.token.len() == 12);
    assert_ne!(first.token, second.token);

    for address in ["0.0.0.0", "203.0.113.5"] {
        let output = shopper(&first.folder)
            .args(["serve", "--address", address])
            .output()
            .unwrap();
        assert!(String::from_utf8(output.stderr)
            .unwrap()
            .contains("not a private address"));
    }
}

#[test]
fn without_the_token_nothing_is_read_or_changed() {
    let server = Server::with("-Milk\n");
    let longer = server.token.clone() + "a";

    for wrong in ["", &server.token[..11], &longer, "aaaaaaaaaaaa"] {
        let changed = server.send(&server.request(&add_tea()).replace(&server.token, wrong));
        let page = server.get(wrong);

        assert_eq!([changed.status, page.status], [404, 404]);
        assert!(page.body.contains("Scan its code"));
    }
    assert_eq!(server.weekly(), "-Milk\n");
}

#[test]
fn ten_wrong_tries_end_the_guessing_but_not_for_one_who_was_let_in() {
    for (has_visited, status) in [(false, 429), (true, 200)] {
        let server = Server::with("");
        assert!(!has_visited || server.get(&server.token).status == 200);

        (0..10).for_each(|_| assert_eq!(server.get("aaaaaaaaaaaa").status, 404));

        assert_eq!(server.get(&server.token).status, status);
    }
}

#[test]
fn another_host_or_origin_is_refused_even_with_the_token() {
    let server = Server::with("");
    let (host, origin) = (
        format!("Host: {}\r\n", server.host),
        format!("Origin: http://{}\r\n", server.host),
    );
    for (own, other) in [
        (&host, "Host: evil.example\r\n".to_owned()),
        (&host, String::new()),
        (&host, host.clone() + "Host: evil.example\r\n"),
        (&origin, "Origin: http://evil.example\r\n".to_owned()),
        (&origin, "Origin: null\r\n".to_owned()),
        (&origin, String::new()),
    ] {
        let reply = server.send(&server.request(&add_tea()).replace(own, &other));

        assert_eq!(
            (reply.status, server.weekly()),
            (403, String::new()),
            "{other}"
        );
    }
}

#[test]
fn the_token_is_in_no_reply_and_no_log() {
    let mut server = Server::started("", |it| it.arg("--attached").env("RUST_LOG", "trace"));

    let replies = [
        server.get(&server.token),
        server.send(&server.request(&add_tea())),
        server.get("x"),
    ];
    server.process.stdin.take();

    for Reply { head, body, .. } in replies {
        assert!(head.contains("referrer-policy: no-referrer") && head.contains("no-store"));
        // The page names its own modules, which are below its address.
        let body = body.replace(&format!(" src=\"/{}/", server.token), "");
        assert!(!(head + &body).contains(&server.token));
    }
    let mut log = String::new();
    server
        .process
        .stderr
        .take()
        .unwrap()
        .read_to_string(&mut log)
        .unwrap();
    assert!(!log.contains(&server.token));
    assert_eq!(
        Vec::from_iter(server.said.by_ref().map(Result::unwrap)),
        ["connected", "changes 1"]
    );
}

#[test]
fn the_page_is_small_and_strict_in_every_language() {
    for code in ["en", "de", "es", "fr", "it", "nl", "pl", "pt", "ru", "sv"] {
        let server = Server::started("-Zqxv\n", |it| it.env("LANGUAGE", code));

        let Reply { head, body, .. } = server.get(&server.token);

        let modules = body
            .split(" src=\"/")
            .skip(1)
            .map(|it| server.get(it.split('"').next().unwrap()));
        let body = String::from_iter(
            modules
                .inspect(|it| assert_eq!(it.status, 200))
                .map(|it| it.body),
        ) + &body;
        assert!(
            body.len() < 100_000 && body.contains(&format!("lang=\"{code}\"")),
            "{}",
            body.len()
        );
        assert!(
            head.contains("default-src 'none'; script-src 'nonce-") && !head.contains("unsafe")
        );
        assert!(!body.contains("Zqxv") && !body.contains("innerHTML"));
    }
}

#[test]
fn a_stored_secret_is_not_sent() {
    let server = Server::with("");
    let remote = json!({"name": "Home", "address": "http://127.0.0.1:1/", "server": {"kind": "homeAssistant", "entity": "todo.home", "hasDescriptions": false}});
    server.write(
        "sharing/Weekly/link.json",
        &json!({"version": 1, "remote": remote, "authority": null}).to_string(),
    );
    server.write(
        "sharing/Weekly/secret.json",
        r#"{"version":1,"secret":"hunter2"}"#,
    );

    let view = server.view();

    assert_eq!(view["links"][0]["remote"], "Home");
    assert!(!view.to_string().contains("hunter2"));
    assert_eq!(
        server
            .get(&format!("{}/../sharing/Weekly/secret.json", server.token))
            .status,
        404
    );
}
