//! `link`, `unlink` and `links`.

use std::fs;
use std::io::{Read, Write};
use std::net::TcpListener;
use std::os::fd::FromRawFd;
use std::os::unix::fs::PermissionsExt;

use serde_json::json;

use crate::support::fake::Fake;
use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply};
use crate::support::watch::{assert_says, refusal, success, with_input, Watch, LIST};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_page_of_the_web_interface_is_address_enough() {
    let phone = Phone::with(&["-Milk"]);
    for page in ["/", "/todo?entity_id=todo.other#top", "/.web/index.html"] {
        let (watch, url) = (Watch::with(&[]), format!("{}{page}", phone.url()));

        assert_says(
            &success(watch.link(&phone.arguments(&url), phone.secret())),
            &phone.name,
        );

        assert_eq!(watch.items(), ["-Milk"]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_of_the_same_name_needs_no_remote() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));
    let list = phone.name.to_uppercase();
    let mut link = watch.command(&["link", &list, phone.url()]);

    success(with_input(link.args(phone.login()), phone.secret()));

    assert_says(&watch.run(&["show", &list]), "Milk");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_no_such_list_the_error_names_those_on_offer() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));

    let error = refusal(watch.link(&[vec![phone.url()], phone.login()].concat(), phone.secret()));

    for words in ["--remote", "Groceries", &phone.name] {
        assert_says(&error, words);
    }
    assert_eq!(fs::read_dir(watch.folder()).unwrap().count(), 0);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_secret_is_in_one_private_file_and_nowhere_else() {
    let (watch, phone) = (Watch::with(&["-Milk"]), Phone::with(&[]));
    let mut link = watch.command(&["link", LIST]);
    link.args(phone.arguments(phone.url()))
        .env("RUST_LOG", "trace");
    let mut shown = String::from_utf8(with_input(&mut link, phone.secret()).stderr).unwrap();
    assert_says(&shown, "shopper_sync");
    watch.run(&["remove", LIST, "Milk"]);
    shown += &[
        watch.sync(),
        watch.run(&["links"]),
        watch.run(&["links", "--json"]),
    ]
    .concat();
    shown += &watch.backups().concat();

    for file in fs::read_dir(watch.link_file("")).unwrap().flatten() {
        assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o600);
        let has_secret = fs::read_to_string(file.path())
            .unwrap()
            .contains(phone.secret());
        assert_eq!(has_secret, file.file_name() == "secret.json");
    }
    // A log of the raw bytes would show them a few to a line.
    for secret in [phone.secret(), &phone.authorization()] {
        assert!(secret
            .as_bytes()
            .windows(8)
            .all(|part| !shown.contains(&*String::from_utf8_lossy(part))));
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn unlinking_forgets_the_secret_and_keeps_the_items() {
    let home = Household::with(&["-Milk"]);

    home.watch.run(&["unlink", "weekly"]);

    assert_eq!(
        fs::read_dir(home.watch.folder().join("sharing"))
            .unwrap()
            .count(),
        0
    );
    assert_eq!([home.watch.items(), home.phone.items()], [["-Milk"]; 2]);
    assert_says(&home.watch.refuse(&["sync", LIST]), "not linked");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn linking_again_keeps_the_changes_that_wait_but_linking_elsewhere_starts_afresh() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.run(&["remove", LIST, "Tea"]);
    success(
        home.watch
            .link(&home.phone.arguments(&home.relay.url), home.phone.secret()),
    );
    assert_eq!(home.phone.items(), ["-Milk"]);

    let other = Phone::with(&["-Rice"]);
    success(
        home.watch
            .link(&other.arguments(other.url()), other.secret()),
    );

    assert_eq!([home.watch.items(), other.items()], [["-Milk", "-Rice"]; 2]);
}

#[test]
fn a_new_server_with_an_empty_list_of_the_same_name_gets_the_watchs_items() {
    let watch = Watch::with(&["-Milk", "+Tea"]);
    Fake::link(&watch, |_| {});
    let new = Fake::link(&Watch::with(&[]), |_| {});

    success(watch.link(&[&new.relay.url], "another token"));

    assert_eq!(watch.items(), ["+Tea", "-Milk"]);
    assert_eq!(new.service().lines(), ["-Milk", "+Tea"]);
}

#[test]
fn with_a_new_address_and_a_new_secret_a_list_is_known_by_its_items() {
    let watch = Watch::with(&["-Milk", "-Tea", "-Rice"]);
    let old = Fake::link(&watch, |_| {});
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Tea"]);
    let new = Fake::link(&Watch::with(&[]), |new| {
        new.items = old.service().items[..2].to_vec();
    });

    success(watch.link(&[&new.relay.url], "another token"));

    assert_eq!([watch.items(), new.service().lines()], [["+Milk"]; 2]);
}

#[test]
fn links_tells_of_the_server_the_changes_that_wait_and_the_last_error() {
    let watch = Watch::with(&["-Milk", "-Tea", "-Rice"]);
    assert_eq!(watch.run(&["links"]), "No list is linked\n");
    let fake = Fake::link(&watch, |_| {});
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Tea"]);
    watch.run(&["add", LIST, "Salt"]);
    fake.relay.set(|_| Some(Reply::status(503)));
    watch.refuse(&["sync"]);

    let (link, url) = (&watch.links()[0], &fake.relay.url);

    let message = format!("{url} failed with HTTP 503; try again later, or look in its log");
    let expected = json!({
        "list": LIST, "server": url, "remote": "Bridged", "waiting": 3,
        "lastSuccess": link["lastSuccess"].as_u64().unwrap(),
        "error": { "kind": "serverFault", "message": message },
    });
    assert_eq!(*link, expected);
    assert_says(
        &watch.run(&["links"]),
        &format!("Waiting: 3 changes\n  Last error: {message}"),
    );
}

#[test]
fn a_link_that_cannot_be_made_says_why_and_leaves_nothing() {
    let watch = Watch::with(&[]);
    let website = Relay::to("no server");
    website.set(|_| Some(Reply::login_page()));
    let closed = format!(
        "http://{}",
        TcpListener::bind("127.0.0.1:0")
            .unwrap()
            .local_addr()
            .unwrap()
    );
    let with_password = website.url.replace("://", "://me:hunter2@");
    let secure = website.url.replace("http", "https");

    for (args, secret, words) in [
        (
            &[&*website.url][..],
            "x",
            "neither Home Assistant nor a CalDAV server",
        ),
        (
            &[&website.url, "--user", "me"],
            "pässword",
            "neither Home Assistant nor a CalDAV server",
        ),
        (&[&website.url], "", "the token is empty"),
        (&[&closed], "x", "cannot be reached"),
        (
            &[&with_password],
            "x",
            "leave the user name and password out",
        ),
        (&[&secure, "--ca", "/dev/null"], "x", "holds no certificate"),
        (&[&secure, "--ca", "/no/such.pem"], "x", "/no/such.pem"),
    ] {
        assert_says(&refusal(watch.link(args, secret)), words);
    }

    assert_eq!(fs::read_dir(watch.folder()).unwrap().count(), 0);
}

#[test]
fn one_list_that_fails_does_not_hold_up_the_others() {
    let watch = Watch::with(&[]);
    let broken = Fake::link(&watch, |_| {});
    watch.in_app(|app| app.rename_list(LIST, "A").unwrap());
    broken.relay.set(|_| Some(Reply::status(503)));
    let fake = Fake::link(&watch, |_| {});
    fake.service().add("Milk", "");

    assert_says(&watch.refuse(&["sync"]), "shopper: A: ");

    assert_eq!(watch.items(), ["-Milk"]);
}

#[test]
fn files_from_a_newer_shopper_are_left_as_they_are() {
    for name in [
        "link.json",
        "secret.json",
        "records.json",
        "staged.json",
        "last-sync.json",
        "memory.json",
    ] {
        let watch = Watch::with(&["-Milk", "-Tea"]);
        let fake = Fake::link(&watch, |_| {});
        fs::write(watch.link_file(name), r#"{"version":2}"#).unwrap();

        watch.run(&["remove", LIST, "Tea"]);
        assert_says(&watch.refuse(&["sync"]), "newer Shopper");
        assert_says(
            &refusal(watch.link(&[&fake.relay.url], "token")),
            "newer Shopper",
        );

        assert_eq!(
            fs::read_to_string(watch.link_file(name)).unwrap(),
            r#"{"version":2}"#
        );
        assert_eq!(fake.service().lines(), ["-Milk", "-Tea"]);
    }
}

#[test]
fn damaged_records_lose_no_item() {
    let watch = Watch::with(&["-Milk", "-Tea"]);
    let fake = Fake::link(&watch, |_| {});
    fs::write(watch.link_file("records.json"), "{\"vers").unwrap();

    watch.sync();

    assert_eq!(
        [watch.items(), fake.service().lines()],
        [["-Milk", "-Tea"]; 2]
    );
}

#[test]
fn the_files_of_version_1_are_still_read() {
    let watch = Watch::with(&["+Milk", "-Tea"]);
    fs::create_dir_all(watch.link_file("")).unwrap();
    for (name, content) in [
        ("link.json", include_str!("samples/link.json")),
        ("records.json", include_str!("samples/records.json")),
        ("last-sync.json", include_str!("samples/last-sync.json")),
    ] {
        fs::write(watch.link_file(name), content).unwrap();
    }

    let expected = json!({
        "list": LIST, "server": "http://127.0.0.1:8123", "remote": "Shopping List", "waiting": 3,
        "lastSuccess": 1_790_000_000, "error": { "kind": "noNetwork", "message": "there is no network" },
    });
    assert_eq!(watch.links(), [expected]);
}

#[test]
fn the_changes_that_wait_in_files_of_version_1_are_sent_though_a_403_had_stopped_them() {
    let watch = Watch::with(&["-Milk", "-Tea", "-Rice"]);
    let fake = Fake::link(&watch, |_| {});
    let records = include_str!("samples/records.json").replace("\"a\"", "\"1\"");
    let stopped = include_str!("samples/last-sync.json")
        .replace("noNetwork", "wrongSecret")
        .replace(
            "there is no network",
            "refused the token or password (HTTP 403)",
        );
    fs::write(
        watch.link_file("records.json"),
        records.replace("\"c\"", "\"3\""),
    )
    .unwrap();
    fs::write(watch.link_file("last-sync.json"), stopped).unwrap();
    watch.write(&["+Milk", "-Tea"]);

    watch.run(&["sync", "--background"]);

    let expected = [["+Milk", "-Tea"]; 2];
    assert_eq!([watch.items(), fake.service().lines()], expected);
}

#[test]
fn at_a_terminal_the_secret_is_asked_for_and_not_shown() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |_| {});
    for (typed, succeeds) in [("hunter2\n", true), ("hunt\x03", false)] {
        let (mut outer, mut inner, none) = (0, 0, std::ptr::null_mut::<()>());
        // SAFETY: the call gives two new descriptors, and takes null for the rest.
        let [mut keyboard, terminal] = unsafe {
            assert_eq!(
                libc::openpty(
                    &mut outer,
                    &mut inner,
                    none.cast(),
                    none.cast(),
                    none.cast()
                ),
                0
            );
            [outer, inner].map(|descriptor| fs::File::from_raw_fd(descriptor))
        };
        let mut link = watch.command(&["link", LIST, &fake.relay.url]);
        let mut link = link.stdin(terminal.try_clone().unwrap()).spawn().unwrap();
        let mut prompt = [0; 23];
        link.stderr
            .as_mut()
            .unwrap()
            .read_exact(&mut prompt)
            .unwrap();
        assert_eq!(&prompt, b"Type or paste the token");

        keyboard.write_all(typed.as_bytes()).unwrap();

        assert_eq!(link.wait().unwrap().success(), succeeds);
        // The first thing that the terminal shows is what is typed afterwards.
        let mut shown = [0; 5];
        keyboard.write_all(b"later").unwrap();
        keyboard.read_exact(&mut shown).unwrap();
        assert_eq!(&shown, b"later");
    }
    assert_says(
        &fs::read_to_string(watch.link_file("secret.json")).unwrap(),
        "\"hunter2\"",
    );
}
