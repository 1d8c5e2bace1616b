//! A wrong secret, on the real servers that check it.

use std::fs;

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::Relay;
use crate::support::watch::{assert_says, refusal, success, Watch};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_wrong_secret_is_tried_once_and_links_nothing() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));
    let relay = Relay::to(phone.url());

    let error = refusal(watch.link(&phone.arguments(&relay.url), "hunter2"));

    assert_says(&error, "refused the token or password");
    assert!(!error.contains("hunter2") && watch.links().is_empty());
    assert_eq!(relay.take_requests().len(), 1);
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
    assert_eq!(relay.take_requests().len(), 1);

    watch.fail_to_sync("wrongSecret");
    assert_eq!(relay.take_requests().len(), 1);

    success(watch.link(&phone.arguments(&relay.url), phone.secret()));
    assert_eq!(watch.run(&["sync", "--background"]), "");
}
