//! Changes that are repeated, late or undone.

use base64::prelude::{Engine, BASE64_STANDARD};

use super::*;

fn item(text: &str, category: &str) -> Value {
    json!({"text": text, "category": category, "checked": false})
}

fn paste(text: &str) -> Value {
    json!({"do": "paste", "bytes": BASE64_STANDARD.encode(text)})
}

#[test]
fn a_repeated_request_adds_nothing_twice_and_can_be_undone_once() {
    let server = Server::with("-Dairy:2 eggs\n");

    let outcomes = [(); 2].map(|()| server.change("1", paste("3 eggs\nlemons")));

    assert_eq!(outcomes[0], outcomes[1]);
    assert_eq!(server.weekly(), "-Dairy:5 eggs\n-Produce:lemons\n");
    server.change("2", json!({"do": "undo", "change": "1"}));
    assert!(server.change("3", json!({"do": "undo", "change": "1"}))["error"].is_string());
    assert_eq!(server.weekly(), "-Dairy:2 eggs\n");
}

#[test]
fn a_change_hits_its_own_item_or_none() {
    let server = Server::with("-Dairy:Milk\n-Tea\n");
    let meanwhile = "-Apples\n-Drinks:Tea\n-Dairy:Oat milk\n+Tea\n";
    server.write("Weekly-shopper.txt", meanwhile);

    for (id, action) in ["tick", "delete", "edit"].into_iter().enumerate() {
        let late = json!({"do": action, "item": item("Milk", "Dairy"), "checked": true, "text": "Jam", "category": ""});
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
    server.change("2", json!({"do": "undo", "change": "1"}));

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

        assert_eq!(
            (&preview["items"], &preview["isMessage"]),
            (&items, &json!(is_message))
        );
        assert_eq!(preview["leftOut"].as_array().unwrap().len(), 1);
    }
    assert_eq!(server.weekly(), "");
}
