//! Sizes, stalls, crowds, and the ways in which the server ends.

use super::*;

#[test]
fn what_is_too_large_or_malformed_is_refused_and_the_server_goes_on() {
    let server = Server::with("-Milk\n");
    let request = server.request(&json!(0));
    let chunks = format!(
        "Transfer-Encoding: chunked\r\n\r\n90000\r\n{}",
        "a".repeat(0x80001)
    );

    for (request, status) in [
        (request.replace("Length: 1", "Length: 600000"), 413),
        (request.replace("Content-Length: 1\r\n\r\n0", &chunks), 413),
        (
            request.replace("Origin", &format!("Long: {}\r\nOrigin", "a".repeat(17_000))),
            431,
        ),
        (request.clone(), 400),
        ("\u{16}\u{3}\u{1} junk\r\n\r\n".to_owned(), 400),
    ] {
        assert_eq!(server.send(&request).status, status);
    }
    assert_eq!(server.view()["list"], "Weekly");
}

#[test]
fn stalled_clients_block_nobody_and_are_dropped() {
    let server = Server::with("-Milk\n");
    let request = server.request(&json!({"suggest": "mi"}));
    let in_body = server.begin(&request[..request.len() - 1]);
    server.view();
    let waiting = server
        .begin(&server.request(&json!({"view": {"list": "", "after": server.view()["revision"]}})));
    server.view();

    let crowd = Vec::from_iter((0..100).map(|_| server.begin("GET /")));
    server.change("1", json!({"do": "add", "text": "Tea"}));

    assert!(finish(waiting).body.contains("Tea"));
    let files = fs::read_dir(format!("/proc/{}/fd", server.process.id())).unwrap();
    assert!(files.count() < 60);
    assert_eq!(finish(in_body).status, 408);
    assert!(crowd.into_iter().all(|it| finish(it).status != 200));
}

#[test]
fn it_ends_when_idle_although_a_page_is_open() {
    let mut server = Server::started("", |it| it.args(["--idle", "3"]));
    let waiting = server.begin(&server.request(&json!({"view": {"list": "", "after": 0}})));

    assert!(server.process.wait().unwrap().success());
    assert_eq!(finish(waiting).status, 0);
}

#[test]
fn it_ends_with_its_input_if_it_is_attached() {
    let mut server = Server::started("", |it| it.arg("--attached"));

    server.process.stdin.take();

    assert!(server.process.wait().unwrap().success());
}
