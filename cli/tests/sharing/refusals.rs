//! A wrong secret and what only looks like one, on the real servers that check it.

use std::fs;

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply};
use crate::support::watch::{assert_says, refusal, success, Watch, LIST};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_wrong_secret_is_tried_once_and_links_nothing() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
    let relay = Relay::to(phone.url());

    let error = refusal(watch.link(&phone.arguments(&relay.url), "hunter2"));

    assert_says(&error, "refused the token or password");
    assert!(!error.contains("hunter2") && watch.links().is_empty());
    assert_eq!(relay.count_logins(), 1);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_refused_secret_is_not_tried_again_until_the_user_acts() {
    let Household {
        watch,
        phone,
        relay,
    } = Household::with(&[]);
    fs::write(
        watch.link_file("secret.json"),
        r#"{"version":1,"secret":"revoked"}"#,
    )
    .unwrap();

    for _ in 0..3 {
        assert_says(
            &watch.refuse(&["sync", "--background"]),
            "shopper link again",
        );
    }
    assert_eq!(relay.count_logins(), 1);

    watch.fail_to_sync("wrongSecret");
    assert_eq!(relay.count_logins(), 1);

    success(watch.link(&phone.arguments(&relay.url), phone.secret()));
    assert_eq!(watch.run(&["sync", "--background"]), "");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_portal_or_a_proxy_that_says_no_does_not_stop_automatic_syncs() {
    let replies: [fn() -> Reply; 4] = [
        || Reply::portal(403),
        || Reply::portal(401),
        || Reply::status(403),
        || Reply::new(401, "WWW-Authenticate: Negotiate", ""),
    ];
    for (reply, spoils_reads) in replies.into_iter().flat_map(|it| [(it, true), (it, false)]) {
        let home = Household::with(&["-Milk"]);
        home.watch.run(&["check", LIST, "Milk"]);
        (home.relay).set(move |request| (spoils_reads || request.is_write()).then(reply));
        home.watch.refuse(&["sync", "--background"]);
        home.relay.mend();

        home.watch.run(&["sync", "--background"]);

        assert_eq!(home.phone.items(), ["+Milk"]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn over_plain_http_a_device_of_another_kind_is_never_sent_the_secret() {
    let devices: [fn() -> Reply; 4] = [
        || Reply::new(401, "WWW-Authenticate: Basic realm=\"Camera\"", ""),
        || Reply::new(200, "Content-Type: application/json", "[]"),
        || Reply::status(401),
        Reply::login_page,
    ];
    let home = Household::with(&["-Milk"]);
    for device in devices {
        home.relay.set(move |_| Some(device()));

        home.watch.refuse(&["sync", "--background"]);
        refusal(Watch::with(&[]).link(&[&home.relay.url], "token"));

        assert_eq!(home.relay.count_logins(), 0);
    }
    home.relay.mend();
    assert_eq!(home.watch.run(&["sync", "--background"]), "");
}
