//! What is special to Home Assistant, on the real server.

use crate::support::household::Household;
use crate::support::phone::Phone;
use crate::support::watch::{assert_says, success, Watch, LIST};

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn the_shopping_list_has_no_descriptions_so_a_note_goes_in_the_title() {
    let (watch, mut phone) = (Watch::with(&["+Tea (green)"]), Phone::with(&[]));
    phone.list = "todo.shopping_list".into();
    success(watch.link(&[phone.url(), "--remote", &phone.list], phone.secret()));
    assert!(phone.task("Tea (green)").done);

    watch.reword("Tea (green)", "Tea (black)");
    watch.sync();

    assert_eq!(phone.task("Tea (black)").description, "");
    watch.run(&["remove", LIST, "Tea (black)"]);
    watch.sync();
    assert_eq!(phone.tasks(), []);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_user_name_does_no_harm() {
    let (watch, phone) = (Watch::with(&[]), Phone::with(&["-Milk"]));

    success(watch.link(
        &[phone.url(), "--user", "me", "--remote", &phone.list],
        phone.secret(),
    ));

    assert_eq!(watch.items(), ["-Milk"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_due_date_outlasts_a_change_from_the_watch() {
    let home = Household::with(&["-Milk"]);
    let due = format!(
        r#"{{"entity_id":"{}","item":"Milk","due_date":"2030-01-01"}}"#,
        home.phone.list
    );
    home.phone.send(
        "POST",
        "/api/services/todo/update_item",
        "application/json",
        &due,
    );
    home.watch.reword("Milk", "Cream");

    home.assert_syncs_to(&["-Cream"]);

    assert_says(&home.phone.task("Cream").text, "2030-01-01");
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_control_character_in_an_item_is_a_space_on_the_watch() {
    let home = Household::link(&[], &["-Oat\u{10}milk", "-Tea"]);

    assert_eq!(home.watch.items(), ["-Oat milk", "-Tea"]);
    home.assert_at_rest();
}
