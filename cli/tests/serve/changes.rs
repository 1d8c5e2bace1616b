//! Changes that are repeated, late or undone.

use base64::prelude::{Engine, BASE64_STANDARD};

use super::*;

pub fn item(text: &str, category: &str) -> Value {
    json!({"text": text, "category": category, "checked": false})
}

pub fn paste(text: &str) -> Value {
    json!({"do": "paste", "bytes": BASE64_STANDARD.encode(text)})
}

fn undo(change: &str) -> Value {
    json!({"do": "undo", "step": number(change)})
}

#[test]
fn a_repeated_request_adds_nothing_twice_and_can_be_undone_once() {
    let server = Server::with("-Dairy:2 eggs\n");

    let outcomes = [(); 2].map(|()| server.change("1", paste("Ingredients:\n3 eggs\nlemons")));

    assert_eq!(outcomes[0]["said"], outcomes[1]["said"]);
    assert_eq!(server.weekly(), "-Dairy:5 eggs\n-Produce:lemons\n");
    server.change("2", undo("1"));
    assert!(server.change("3", undo("1"))["error"].is_string());
    assert_eq!(server.weekly(), "-Dairy:2 eggs\n");
}

#[test]
fn a_change_hits_its_own_item_or_none() {
    let server = Server::with("-Dairy:Milk\n-Tea\n");
    let meanwhile = "-Apples\n-Drinks:Tea\n-Dairy:Oat milk\n+Tea\n";
    server.write("Weekly-shopper.txt", meanwhile);

    for (id, action) in ["tick", "delete"].into_iter().enumerate() {
        let late = json!({"do": action, "item": item("Milk", "Dairy"), "checked": true});
        assert_eq!(
            server.change(&id.to_string(), late)["error"],
            "That item is no longer here."
        );
    }
    server.change(
        "tick",
        json!({"do": "tick", "item": item("Tea", ""), "checked": true}),
    );
    assert_eq!(server.weekly(), meanwhile);
    server.change("delete", json!({"do": "delete", "item": item("Tea", "")}));

    assert_eq!(server.weekly(), meanwhile.replace("+Tea\n", ""));
}

#[test]
fn a_list_that_was_deleted_does_not_come_back_and_no_name_leaves_the_folder() {
    let server = Server::with("");

    for action in [
        json!({"do": "add", "text": "Tea", "list": "Gone"}),
        json!({"do": "create", "list": "../Outside"}),
    ] {
        assert!(server.change(&action.to_string(), action.clone())["error"].is_string());
    }
    assert_eq!(server.view()["lists"].as_array().unwrap().len(), 1);
}

#[test]
fn an_edit_in_german_is_stored_in_english_and_its_category_is_remembered() {
    let server = Server::started("-Dairy:Tofu\n", |it| it.env("LANGUAGE", "de"));
    let view = server.view();
    let (dairy, drinks) = (
        view["groups"][0]["category"].as_str().unwrap(),
        &view["categories"][6],
    );

    server.change(
        "1",
        json!({"do": "edit", "item": item("Tofu", dairy), "text": "Zqxv", "category": drinks}),
    );
    assert_eq!(server.weekly(), "-Drinks:Zqxv\n");
    server.write("Weekly-shopper.txt", "");
    server.change("2", json!({"do": "add", "text": "2 Zqxv"}));

    assert_eq!(server.weekly(), "-Drinks:2 Zqxv\n");
}

#[test]
fn clearing_keeps_a_backup_and_can_be_undone() {
    let server = Server::with("-Jam\n+Tea\n");

    server.change("1", json!({"do": "clearChecked"}));
    assert_eq!(server.weekly(), "-Jam\n");
    server.change("2", undo("1"));

    assert_eq!(server.weekly(), "-Jam\n+Tea\n");
    assert_eq!(
        fs::read_dir(server.folder.path().join("backup"))
            .unwrap()
            .count(),
        1
    );
}

#[test]
fn a_preview_tells_a_message_from_a_list_and_changes_nothing() {
    let server = Server::with("");
    for (text, items, is_message) in [
        ("Hi!\nCan you get milk please?", json!(["milk"]), true),
        (
            "Grocery list\nmilk\nzqxv\nneed batteries\ntea",
            json!(["milk", "zqxv", "need batteries", "tea"]),
            false,
        ),
    ] {
        let preview = server.call(json!({"preview": {"list": "Weekly", "pasted": paste(text)}}));

        let texts = Value::from_iter(
            preview["lines"]
                .as_array()
                .unwrap()
                .iter()
                .map(|it| it["text"].clone()),
        );
        assert_eq!(
            (&texts, &preview["isMessage"]),
            (&items, &json!(is_message))
        );
        assert_eq!(
            preview["unread"],
            if is_message {
                json!([])
            } else {
                json!(["Grocery list"])
            }
        );
    }
    assert_eq!(server.weekly(), "");
}

#[test]
fn typed_text_is_an_item_whatever_its_colons_as_on_the_watch() {
    let server = Server::with("");

    let outcome = server.change("1", json!({"do": "add", "text": "Batteries: AA"}));

    assert_eq!(outcome["said"], "Added: Batteries: AA");
    let groups = &server.view()["groups"];
    assert_ne!(groups[0]["category"], "Batteries");
    assert_eq!(groups[0]["items"][0]["text"], "Batteries: AA");
}

#[test]
fn a_message_keeps_the_larger_amount_and_an_undo_says_what_it_kept() {
    let server = Server::with("-12 eggs\n");

    server.change("1", paste("Can you get 6 eggs and milk?"));
    server.change("2", json!({"do": "add", "text": "milk"}));
    let undone = server.change("3", undo("1"));

    assert_eq!(server.weekly(), "-12 eggs\n-Dairy:milk\n");
    assert_eq!(undone["kept"], "Kept, as it changed since: milk");
}

#[test]
fn a_paste_can_be_made_with_lines_dropped_and_corrected() {
    let server = Server::with("");
    let mut pasted = paste("Mlik\nTea\nRice");
    pasted["corrections"] = json!([[0, "Milk"], [1, null]]);

    server.change("1", pasted);

    assert_eq!(server.weekly(), "-Dairy:Milk\n-Pantry:Rice\n");
}

#[test]
fn what_was_left_out_and_why_a_file_is_refused_are_in_the_watchs_language() {
    let server = Server::started("", |it| it.env("LANGUAGE", "de"));
    let preview = |text| server.call(json!({"preview": {"list": "Weekly", "pasted": paste(text)}}));

    assert_eq!(
        preview("Artikel;Farbe\nMilch;blau\n")["leftOut"],
        json!(["Die Spalte „Farbe“"])
    );
    assert_eq!(
        preview("{\"items\": [\n\"Milch\"")["error"],
        "Die Datei ist in Zeile 2 beschädigt oder abgeschnitten."
    );
}

#[test]
fn a_change_that_an_earlier_run_has_made_is_not_made_again() {
    let first = Server::with("-Dairy:2 eggs\n");
    first.change("1", paste("Ingredients:\n3 eggs"));
    let second = Server::with("");
    let mut copy = Command::new("cp");
    assert!(copy
        .arg("-RT")
        .args([first.folder.path(), second.folder.path()])
        .status()
        .unwrap()
        .success());

    let outcome = second.change("1", paste("Ingredients:\n3 eggs"));

    assert_eq!(second.weekly(), "-Dairy:5 eggs\n");
    assert_eq!(outcome["said"], "1 added to Weekly");
    second.change("2", undo("1"));
    let again = json!({"do": "undo", "step": number("1"), "mayBeMade": true});
    assert!(second.change("3", again)["error"].is_null());
}

#[test]
fn an_edit_changes_only_its_own_parts_of_an_item_that_has_changed_or_gone() {
    let server = Server::with("+Drinks:3 Milk\n");

    server.change(
        "1",
        json!({"do": "edit", "item": item("2 Milk", "Dairy"), "category": "Frozen"}),
    );
    server.change(
        "2",
        json!({"do": "edit", "item": item("Jam", ""), "text": "2 Jam"}),
    );
    let late = server.change(
        "3",
        json!({"do": "edit", "item": item("Tea", ""), "category": "Frozen"}),
    );

    assert_eq!(server.weekly(), "+Frozen:3 Milk\n-Pantry:2 Jam\n");
    assert_eq!(late["error"], "That item is no longer here.");
}

#[test]
fn a_new_text_is_filed_unless_the_user_chose_the_aisle() {
    let server = Server::with("-Mlik\n-Drinks:Tea\n-Frozen:Rice\n");

    for (from, category, to) in [
        ("Mlik", "", "Milk"),
        ("Tea", "Drinks", "Ham"),
        ("Rice", "Frozen", "Apples"),
    ] {
        server.change(
            from,
            json!({"do": "edit", "item": item(from, category), "text": to}),
        );
    }

    assert_eq!(server.view()["groups"].as_array().unwrap().len(), 3);
    assert!(
        server.weekly().starts_with("-Dairy:Milk\n-Meat")
            && server.weekly().ends_with(":Ham\n-Frozen:Apples\n")
    );
}
