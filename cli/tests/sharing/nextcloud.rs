//! Nextcloud's habits. No package registry has it, so a relay gives them to a real CalDAV server.

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply, Request};
use crate::support::watch::{assert_says, refusal, Watch, LIST};

const CALENDAR: &str = "<resourcetype><collection/><c:calendar/></resourcetype>";
const READ_ONLY: &str = "<current-user-privilege-set><privilege><read/></privilege>\
    <privilege><write-properties/></privilege></current-user-privilege-set>";

/// Answers a question about the calendar with these properties.
fn describe(request: &Request, properties: &str) -> Option<Reply> {
    let body = format!(
        "<multistatus xmlns='DAV:' xmlns:c='urn:ietf:params:xml:ns:caldav'><response>\
         <href>{}</href><propstat><prop>{properties}</prop><status>HTTP/1.1 200 OK</status>\
         </propstat></response></multistatus>",
        request.path
    );
    (request.method == "PROPFIND" && request.has_secret())
        .then(|| Reply::new(207, "Content-Type: text/xml", &body))
}

fn share_read_only(relay: &Relay) {
    relay.set(|request| match request.is_write() {
        true => Some(Reply::status(404)),
        false => describe(request, &[CALENDAR, READ_ONLY].concat()),
    });
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_in_the_trash_is_gone_and_is_sent_nothing() {
    let home = Household::with(&["-Milk"]);
    let deleted = "<resourcetype><collection/>\
        <deleted-calendar xmlns='http://nextcloud.com/ns'/></resourcetype>";
    home.relay.set(|request| {
        let asks_more = request.body.contains("displayname");
        describe(request, if asks_more { deleted } else { CALENDAR })
    });

    home.watch.fail_to_sync("noSuchList");
    home.watch.run(&["add", LIST, "Tea"]);
    home.watch.fail_to_sync("noSuchList");

    assert_eq!(home.count_writes(), 0);
    home.relay.mend();
    home.assert_syncs_to(&["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_read_only_share_is_not_linked() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));
    let relay = Relay::to(phone.url());
    share_read_only(&relay);
    let url = format!("{}{}", relay.url, phone.list);

    let error = refusal(watch.link(&[vec![&*url], phone.login()].concat(), phone.secret()));

    assert_says(&error, "may only read");
    assert!(watch.links().is_empty());
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_share_that_turns_read_only_says_so_and_still_gives_its_items() {
    let home = Household::with(&["-Milk"]);
    share_read_only(&home.relay);
    home.watch.run(&["check", LIST, "Milk"]);
    home.watch.run(&["add", LIST, "Rice"]);
    home.phone.add("-Tea");

    for _ in 0..2 {
        assert_says(&home.watch.fail_to_sync("refused"), "may only read");
    }

    assert_eq!(home.watch.items(), ["+Milk", "-Rice", "-Tea"]);
    home.relay.mend();
    home.assert_syncs_to(&["+Milk", "-Rice", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn another_persons_confidential_task_is_left_alone() {
    let shared = "<owner><href>/them/</href></owner>\
        <current-user-principal><href>/me/</href></current-user-principal>";
    for (blank, properties) in [("Busy", ""), ("Besetzt", shared)] {
        let home = Household::with(&["-Milk", "-Present"]);
        home.phone.rewrite("Present", "CLASS:CONFIDENTIAL");
        let (before, server) = (home.phone.task("Present"), home.phone.url().to_owned());
        home.relay.set(move |request| match request.is_listing() {
            true => request.pass_edited(&server, |body| body.replace("Present", blank)),
            false => describe(request, &[CALENDAR, properties].concat()),
        });

        for _ in 0..2 {
            home.watch.in_app(|app| app.set_all_checked(true).unwrap());
            home.watch.sync();
        }

        assert_eq!(home.watch.items(), ["+Milk"]);
        assert_eq!(home.phone.task("Present"), before);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn ones_own_confidential_task_is_like_any_other() {
    let home = Household::with(&["-Present"]);
    home.phone.rewrite("Present", "CLASS:CONFIDENTIAL");
    home.watch.run(&["check", LIST, "Present"]);

    home.assert_syncs_to(&["+Present"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_control_character_in_a_task_does_not_block_the_list() {
    for control in ["\u{10}", "\u{1F}", "\u{FFFF}", "&#16;", "&#x1b;"] {
        let home = Household::with(&[]);
        home.phone.add("-Oat_milk");
        home.phone.add("-Tea");
        let server = home.phone.url().to_owned();
        home.relay.set(move |request| {
            let spoil = |body: &str| body.replace("Oat_", &format!("Oat{control}"));
            (request.is_listing()).then(|| request.pass_edited(&server, spoil))?
        });

        home.watch.sync();
        home.watch.run(&["check", LIST, "Oat milk"]);

        home.assert_syncs_to(&["+Oat milk", "-Tea"]);
    }
}
