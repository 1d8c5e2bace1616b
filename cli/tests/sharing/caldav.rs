//! What is special to CalDAV, on the real servers.

use std::fs;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::Arc;

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::relay::{Relay, Reply, Request};
use crate::support::watch::{assert_says, refusal, success, Watch, LIST};

fn put(phone: &Phone, lines: &str) {
    phone.put(&format!("{}a%40b%20c.ics", phone.list), "a@b", lines);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_calendars_own_address_needs_no_remote() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));
    let url = format!("{}{}", phone.url(), phone.list.trim_end_matches('/'));

    success(watch.link(&[vec![&*url], phone.login()].concat(), phone.secret()));

    assert_eq!(watch.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn with_no_user_the_error_asks_for_one() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&[]));

    assert_says(
        &refusal(watch.link(&[phone.url()], phone.secret())),
        "--user",
    );
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_server_below_a_path_like_nextclouds_is_found_from_one_of_its_pages() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));
    let relay = Relay::to(phone.url());
    let server = phone.url().to_owned();
    relay.set(move |request| match request.path.as_str() {
        "/cloud/remote.php/dav/" => {
            let mut request = request.clone();
            request.path = "/".into();
            Some(Reply::Bytes(request.pass_to(&server)))
        }
        path => (path.starts_with("/cloud") || path.len() < 2 || path.starts_with("/.well"))
            .then(|| Reply::status(405)),
    });
    let page = format!("{}/cloud/apps/tasks/#/calendars/x", relay.url);

    success(watch.link(&phone.arguments(&page), phone.secret()));

    assert_eq!(watch.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_tick_sets_all_three_marks_and_keeps_every_other_line() {
    let home = Household::with(&[]);
    let others = "DUE;VALUE=DATE:20300101\nPRIORITY:1\nX-APPLE-SORT-ORDER:7\nBEGIN:VALARM\n\
                  ACTION:DISPLAY\nDESCRIPTION:Ring\nTRIGGER;RELATED=END:-PT5M\nEND:VALARM";
    put(&home.phone, &format!("SUMMARY:Milk\n{others}"));
    home.watch.sync();
    let marks = [
        "\nSTATUS:COMPLETED",
        "\nCOMPLETED:",
        "\nPERCENT-COMPLETE:100",
    ];

    for (command, is_done) in [("check", true), ("uncheck", false)] {
        home.watch.run(&[command, LIST, "Milk"]);
        home.watch.sync();

        let text = home.phone.task("Milk").text;
        assert_eq!(
            marks.map(|mark| text.contains(mark)),
            [is_done; 3],
            "{text}"
        );
        others.lines().for_each(|line| assert_says(&text, line));
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_known_category_counts() {
    let home = Household::with(&[]);
    put(&home.phone, "SUMMARY:Milk\nCATEGORIES:Errands,frozen");

    home.watch.sync();

    assert_eq!(home.watch.file(), "-Frozen:Milk\n");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_repeating_task_is_never_ended_and_comes_back_when_it_is_next_due() {
    let home = Household::with(&[]);
    let weekly =
        |day: &str| format!("SUMMARY:Milk\nRRULE:FREQ=WEEKLY\nDTSTART;VALUE=DATE:203001{day}");
    put(&home.phone, &weekly("01"));
    home.watch.sync();

    for (command, next_day) in [("check", "08"), ("remove", "15")] {
        home.watch.run(&[command, LIST, "Milk"]);
        home.assert_at_rest();
        put(&home.phone, &weekly(next_day));
        home.assert_syncs_to(&["-Milk"]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_task_that_changes_between_the_read_and_the_write_does_not_get_the_old_words_tick() {
    let Household {
        watch,
        phone,
        relay,
    } = Household::with(&["-Milk"]);
    let phone = Arc::new(phone);
    watch.run(&["check", LIST, "Milk"]);
    let (racer, is_first) = (phone.clone(), AtomicBool::new(true));
    relay.set(move |request| {
        if request.is_write() && is_first.swap(false, Ordering::SeqCst) {
            racer.change("Milk", |task| task.title = "Oat milk".into());
        }
        None
    });

    watch.sync();

    assert_eq!([watch.items(), phone.items()], [["-Oat milk"]; 2]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_refused_change_is_named_and_does_not_hold_up_the_others() {
    let home = Household::with(&[]);
    home.watch.run(&["add", LIST, "Milk", "Tea"]);
    home.relay
        .set(|request| request.body.contains("Milk").then(|| Reply::status(403)));

    assert_says(&home.watch.fail_to_sync("refused"), "\"Milk\"");

    assert_eq!(home.phone.items(), ["-Tea"]);
    home.relay.mend();
    home.assert_syncs_to(&["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_answer_that_is_not_the_whole_calendar_changes_nothing() {
    let home = Household::with(&["-Milk"]);
    let cut_short = "<response><href>/</href><status>HTTP/1.1 507 Too many</status></response>";
    let no_data = "<response><href>/a.ics</href></response>";
    let nested = "<a>".repeat(100_000);
    let disguised = "<a b='/>'>".repeat(100_000);
    for (content, kind) in [
        ("", "noSuchList"),
        (cut_short, "badReply"),
        (no_data, "badReply"),
        (&nested, "badReply"),
        (&disguised, "badReply"),
    ] {
        let body = format!("<multistatus xmlns='DAV:'>{content}</multistatus>");
        home.relay.set(move |request| {
            request
                .has_secret()
                .then(|| Reply::new(207, "Content-Type: text/xml", &body))
        });

        home.watch.fail_to_sync(kind);

        assert_eq!(home.watch.items(), ["-Milk"]);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn an_untick_that_sets_only_the_status_arrives_and_outlasts_clear_checked() {
    let home = Household::with(&["+Milk", "+Tea"]);
    let unticked = "STATUS:NEEDS-ACTION\nCOMPLETED:20260101T000000Z\nPERCENT-COMPLETE:100";
    home.phone.rewrite("Milk", unticked);
    home.assert_syncs_to(&["-Milk", "+Tea"]);

    home.phone.rewrite("Tea", unticked);
    home.watch.in_app(|app| app.clear_list(LIST, true).unwrap());

    home.assert_syncs_to(&["-Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_phones_tick_and_untick_outlast_the_watchs_tick_but_a_new_date_does_not() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.watch.run(&["check", LIST, "Milk", "Tea"]);
    for done in [true, false] {
        home.phone.change("Milk", |task| task.done = done);
    }
    home.phone.rewrite("Tea", "DUE;VALUE=DATE:20300101");

    home.assert_syncs_to(&["-Milk", "+Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_list_that_moves_to_a_server_with_other_etags_keeps_the_changes_that_wait() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk", "-Tea"]));
    let (old, server) = (Relay::to(phone.url()), phone.url().to_owned());
    old.set(move |request| {
        request.pass_edited(&server, |xml| xml.replace("getetag>\"", "getetag>\"0"))
    });
    success(watch.link(&phone.arguments(&old.url), phone.secret()));
    assert_says(
        &fs::read_to_string(watch.link_file("records.json")).unwrap(),
        r#"\"0"#,
    );
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["remove", LIST, "Tea"]);

    success(watch.link(&phone.arguments(phone.url()), phone.secret()));

    assert_eq!([watch.items(), phone.items()], [["+Milk"]; 2]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_link_that_release_1a2fb44_left_sends_its_waiting_changes() {
    let data = concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/../tests/released/1a2fb44/data"
    );
    let stored = |name: &str| fs::read_to_string(format!("{data}/{name}")).unwrap();
    let home = Household::with(&[]);
    for name in ["records.json", "last-sync.json"] {
        let text = stored(&format!("sharing/Home/{name}"));
        fs::write(home.watch.link_file(name), text).unwrap();
    }
    let link = stored("sharing/Home/link.json").replace(
        "http://127.0.0.1:45653/shopper/groceries/",
        &format!("{}{}", home.relay.url, home.phone.list),
    );
    fs::write(home.watch.link_file("link.json"), link).unwrap();
    fs::write(home.watch.path(), stored("Home-shopper.txt")).unwrap();
    for (id, lines) in [
        ("a8529c5c-37ce-4f21-8f14-ec6a11176df7", "SUMMARY:Tea"),
        ("305843d4-7c3b-4e5c-8127-62d13bf75a9e", "SUMMARY:Rice"),
        (
            "7d2566f6-ad13-4abf-823f-47b50c00c51e",
            "SUMMARY:2 lemons\nSTATUS:COMPLETED",
        ),
    ] {
        (home.phone).put(&format!("{}{id}.ics", home.phone.list), id, lines);
    }

    home.assert_syncs_to(&["+Tea", "+2 lemons", "-Honey"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn another_watchs_request_for_an_open_item_outlasts_a_tick_that_waited() {
    let home = Household::with(&["-Milk", "-Tea"]);
    let at_home = home.other_watch();
    home.watch.run(&["check", LIST, "Milk", "Tea"]);
    at_home.run(&["add", LIST, "Milk"]);
    at_home.sync();

    home.assert_syncs_to(&["-Milk", "+Tea"]);
}

fn is_report_of_changes(request: &Request) -> bool {
    request.body.contains("sync-collection")
}

#[track_caller]
fn assert_gets_a_phones_changes(home: &Household) {
    home.phone.add("-Rice");
    home.phone.remove("Milk");
    home.phone.change("Tea", |task| task.done = true);
    home.watch.run(&["add", LIST, "Jam"]);

    home.assert_syncs_to(&["+Tea", "-Rice", "-Jam"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_token_that_the_server_has_forgotten_loses_no_change() {
    let home = Household::with(&["-Milk", "-Tea"]);
    let path = home.watch.link_file("server.json");
    let mut copy: serde_json::Value =
        serde_json::from_str(&fs::read_to_string(&path).unwrap()).unwrap();
    let token = copy["token"].as_str().unwrap();
    copy["token"] = format!("{}00000000", &token[..token.len() - 8]).into();
    fs::write(path, copy.to_string()).unwrap();

    assert_gets_a_phones_changes(&home);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_server_that_has_no_report_of_changes_is_asked_for_all_its_tasks() {
    let home = Household::with(&["-Milk", "-Tea"]);
    home.relay
        .set(|request| is_report_of_changes(request).then(|| Reply::status(501)));

    assert_gets_a_phones_changes(&home);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_truncated_report_is_followed_to_its_end() {
    for goes_on in [true, false] {
        let home = Household::with(&["-Milk", "-Tea"]);
        let (server, list) = (home.phone.url().to_owned(), home.phone.list.clone());
        let is_whole = AtomicBool::new(false);
        let queries = Arc::new(AtomicBool::new(false));
        let has_queried = queries.clone();
        home.relay.set(move |request| {
            queries.fetch_or(request.body.contains("calendar-query"), Ordering::SeqCst);
            let token = request.body.split("sync-token>").nth(1).filter(|_| is_report_of_changes(request))?;
            if goes_on && is_whole.fetch_not(Ordering::SeqCst) {
                let mut rest = request.clone();
                rest.body = rest.body.replace("page2", "     ").replace(">     ", "     >");
                return rest.pass_edited(&server, str::to_owned);
            }
            // The first page has none of the changes.
            let next = format!("{}{}", if goes_on { "page2" } else { "" }, token.trim_end_matches("</"));
            let body = format!(
                "<multistatus xmlns='DAV:'><response><href>{list}</href><status>HTTP/1.1 507 More</status>\
                 </response><sync-token>{next}</sync-token></multistatus>"
            );
            Some(Reply::new(207, "Content-Type: text/xml", &body))
        });

        assert_gets_a_phones_changes(&home);

        assert_eq!(has_queried.load(Ordering::SeqCst), !goes_on);
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_change_that_the_report_leaves_out_is_found_when_the_watch_writes_to_that_task() {
    let home = Household::with(&["-Milk", "-Tea"]);
    let path = home.watch.link_file("server.json");
    let stale = fs::read_to_string(&path).unwrap();
    home.phone.rewrite("Milk", "PRIORITY:1");
    home.watch.sync();
    let [mut stale, new] = [stale, fs::read_to_string(&path).unwrap()]
        .map(|it| it.parse::<serde_json::Value>().unwrap());
    stale["token"] = new["token"].clone();
    fs::write(path, stale.to_string()).unwrap();
    home.watch.run(&["check", LIST, "Milk"]);

    home.assert_syncs_to(&["+Milk", "-Tea"]);
}
