use std::fs::{self, File};
use std::process::Command;

use serde_json::json;

use crate::{refusal, success, Scratch};

const WEEKLY: &str = "-Stamps\n+Dairy:2 l Milk\n-Produce:Äpfel\n";

#[test]
fn lists_gives_ticked_and_total_or_the_reason_for_each_list() {
    let data = Scratch::with("Weekly", WEEKLY);
    fs::write(data.path("Photo"), b"\x89PNG\0\0\0\x0d").unwrap();

    let text = data.run(&["lists"]);
    let lists = data.json(&["lists", "--json"]);

    assert!(
        text.contains("Weekly  1/3\n") && text.contains("Photo   cannot be read"),
        "{text}"
    );
    assert!(lists[0]["error"]
        .as_str()
        .unwrap()
        .contains("not plain text"));
    assert_eq!(
        lists[1],
        json!({"name": "Weekly", "itemCount": 3, "checkedCount": 1, "error": null})
    );
}

#[test]
fn show_prints_the_display_order_and_writes_nothing() {
    let data = Scratch::with("Weekly", WEEKLY);

    let text = data.run(&["show", "Weekly"]);

    assert_eq!(
        text,
        "Produce:\n[ ] Äpfel\n\nDairy:\n[x] 2 l Milk\n\n[ ] Stamps\n"
    );
    assert_eq!(data.file("Weekly"), WEEKLY);
    assert_eq!(fs::read_dir(data.0.path()).unwrap().count(), 1);
}

#[test]
fn show_names_categories_in_the_users_language() {
    let data = Scratch::with("Weekly", "+Dairy:2 l Milk\n-7up\n");

    let output = data
        .command(&["show", "Weekly", "--json"])
        .env("LANGUAGE", "fr")
        .output();

    let item = json!({"text": "2 l Milk", "category": "Produits laitiers", "checked": true, "name": "Milk", "amount": "2 l", "note": null, "price": null, "cost": null});
    let plain = json!({"text": "7up", "category": null, "checked": false, "name": "7up", "amount": null, "note": null, "price": null, "cost": null});
    let list: serde_json::Value = serde_json::from_str(&success(output.unwrap())).unwrap();
    assert_eq!(
        list,
        json!({"name": "Weekly", "items": [item, plain], "total": "0.00", "checkedTotal": "0.00", "unpriced": 2})
    );
}

#[test]
fn add_makes_the_list_and_files_items_that_name_no_category() {
    let data = Scratch::new();

    let said = data.run(&["add", "Weekly", "milk", "Shed:Pegs"]);

    assert_eq!(said, "Added 2 items to Weekly\n");
    assert_eq!(data.file("Weekly"), "-Dairy:milk\n-Shed:Pegs\n");
}

#[test]
fn an_argument_is_never_a_heading_or_a_marker() {
    let data = Scratch::new();

    data.run(&[
        "add",
        "--no-filing",
        "A",
        "--",
        "milk",
        "Todo:",
        "# 5",
        "-20%",
        "At 10:30",
        "a\nb",
    ]);

    assert_eq!(
        data.file("A"),
        "-milk\n-:Todo:\n-# 5\n--20%\n-:At 10:30\n-a b\n"
    );
}

#[test]
fn an_empty_argument_is_refused_and_nothing_is_added() {
    let data = Scratch::new();

    assert!(data
        .refuse(&["add", "Weekly", "milk", " "])
        .contains("empty"));
    assert!(!data.path("Weekly").exists());
}

#[test]
fn add_reads_lines_from_standard_input() {
    let data = Scratch::new();

    success(data.pipe(
        &["add", "A", "Tea", "-", "--no-filing"],
        b"Shed:Pegs\r\n\r\nCr\xE8me\r\n",
    ));

    assert_eq!(data.file("A"), "-Tea\n-Shed:Pegs\n-Crème\n");
}

#[test]
fn check_uncheck_and_remove_ignore_case_and_accents() {
    let data = Scratch::with("Weekly", WEEKLY);

    assert_eq!(data.run(&["check", "Weekly", "APFEL"]), "Ticked 1 item\n");
    assert_eq!(
        data.run(&["uncheck", "Weekly", "milk"]),
        "Unticked 1 item\n"
    );
    assert_eq!(
        data.run(&["remove", "Weekly", "stamps"]),
        "Removed 1 item\nStamps\n"
    );

    assert_eq!(data.file("Weekly"), "-Dairy:2 l Milk\n+Produce:Äpfel\n");
}

#[test]
fn a_missing_item_list_or_file_is_named_and_nothing_changes() {
    let data = Scratch::with("Weekly", WEEKLY);

    assert!(data
        .refuse(&["remove", "Weekly", "stamps", "caviar"])
        .contains("caviar"));
    assert!(data.refuse(&["show", "Party"]).contains("Party"));
    assert!(data
        .refuse(&["import", "absent.csv", "--into", "Weekly"])
        .contains("absent.csv"));

    assert_eq!(data.file("Weekly"), WEEKLY);
}

#[test]
fn import_merges_and_says_how_many_were_added() {
    let data = Scratch::with("Weekly", WEEKLY);

    let output = data.pipe(
        &["import", "-", "--into", "Weekly"],
        b"- [ ] Stamps\n- [x] Butter\n",
    );

    assert_eq!(
        success(output),
        "Added 1 item to Weekly; 1 already there\nRead as text\n"
    );
    assert!(data
        .file("Weekly")
        .ends_with("-Produce:Äpfel\n+Dairy:Butter\n"));
}

#[test]
fn an_import_that_is_not_understood_changes_nothing() {
    let data = Scratch::with("Weekly", WEEKLY);

    for input in [
        r#"[{"name": "Tea"}, {"celsius": 21}]"#,
        "day,celsius\nMonday,21\n",
    ] {
        let output = data.pipe(&["import", "-", "--into", "Weekly"], input.as_bytes());
        assert!(refusal(output).contains("looked for"));
    }

    assert_eq!(data.file("Weekly"), WEEKLY);
}

#[test]
fn importing_an_export_gives_the_same_list() {
    let list = "-milk\n-milk\n+Dairy:=SUM(A1)\n-Aisle 1: 2 pegs, \"big\"\n-:Note: [x]\n";
    let data = Scratch::with("Dairy", list);

    for format in ["shopper", "markdown", "csv", "json"] {
        let file = data.run(&["export", "Dairy", "--format", format]);
        success(data.pipe(&["import", "-", "--into", format], file.as_bytes()));

        assert_eq!(data.items(format), data.items("Dairy"), "{format}");
    }
}

#[test]
fn an_export_in_one_language_is_the_same_list_in_another() {
    let data = Scratch::with("Weekly", "+Dairy:Milk\n-Bread\n");
    let mut export = data.command(&["export", "Weekly", "--format", "markdown"]);

    let file = success(export.env("LANGUAGE", "fr").output().unwrap());
    success(data.pipe(&["import", "-", "--into", "Copy"], file.as_bytes()));

    assert!(file.contains("## Produits laitiers"), "{file}");
    assert_eq!(data.file("Copy"), data.file("Weekly"));
}

#[test]
fn import_files_the_items_of_a_typed_list_unless_told_not_to() {
    let data = Scratch::new();

    success(data.pipe(&["import", "-", "--into", "A"], b"- milk\n"));
    success(data.pipe(&["import", "-", "--into", "B", "--no-filing"], b"- milk\n"));

    assert_eq!(data.file("A"), "-Dairy:milk\n");
    assert_eq!(data.file("B"), "-milk\n");
}

#[test]
fn suggest_offers_catalogue_words_and_writes_nothing() {
    let data = Scratch::new();

    let suggestions = data.run(&["suggest", "BANAN"]).to_lowercase();

    assert!(suggestions.starts_with("banana"), "{suggestions}");
    assert_eq!(data.run(&["suggest", "qqqzz"]), "");
    assert_eq!(fs::read_dir(data.0.path()).unwrap().count(), 0);
}

#[test]
fn suggest_offers_what_was_added_before() {
    let data = Scratch::new();
    data.run(&["add", "Weekly", "Milkweed seeds"]);

    let suggestions = data.run(&["suggest", "milkw"]);

    assert_eq!(suggestions.lines().next(), Some("Milkweed seeds"));
}

#[test]
fn help_has_examples_and_a_wrong_command_has_usage() {
    let data = Scratch::new();

    assert!(data.run(&["--help"]).contains("Examples:\n  shopper add"));
    assert!(data.refuse(&["add", "Weekly"]).contains("Usage:"));
}

#[test]
fn every_example_in_the_help_runs() {
    let data = Scratch::new();
    fs::write(data.0.path().join("groceries.csv"), "item,done\nTea,\n").unwrap();
    fs::write(data.0.path().join("list.md"), "- [ ] Jam\n").unwrap();
    let commands = ["add", "import", "export"].map(|name| data.run(&[name, "--help"]));
    let help = data.run(&["--help"]) + &commands.concat();
    let examples = (help.lines()).filter(|line| line.starts_with("  ") && line.contains("Weekly"));
    let script: Vec<_> = examples
        .map(|line| line.replace("ssh ceres@watch", ""))
        .collect();

    let function = r#"shopper() { "$0" --data-dir . "$@"; }"#;
    let output = Command::new("sh")
        .args(["-ec", &format!("{function}\n{}", script.join("\n"))])
        .arg(env!("CARGO_BIN_EXE_shopper"))
        .current_dir(data.0.path())
        .output();

    success(output.unwrap());
    let list = data.file("Weekly");
    for item in ["Nails", "Tea", "Jam", "-20% coupon", "leeks"] {
        assert!(list.contains(item), "{list}");
    }
}

#[test]
fn without_a_data_dir_lists_are_kept_in_the_users_data_folder() {
    let home = Scratch::new();

    let output = Command::new(env!("CARGO_BIN_EXE_shopper"))
        .args(["add", "A", "Shed:Pegs"])
        .env("HOME", home.0.path())
        .env("XDG_DATA_HOME", home.0.path())
        .output();

    success(output.unwrap());
    assert_eq!(home.file("asteroid-shopper/A"), "-Shed:Pegs\n");
}

#[test]
fn a_closed_pipe_ends_the_output_quietly() {
    // More than a pipe holds, so the command is still writing when the pipe closes.
    let data = Scratch::with("Long", format!("-{}\n", "a".repeat(1000)).repeat(200));
    let mut child = data.command(&["show", "Long"]).spawn().unwrap();

    drop(child.stdout.take());

    assert_eq!(success(child.wait_with_output().unwrap()), "");
}

#[test]
fn an_export_to_a_full_disk_fails() {
    let data = Scratch::with("Weekly", WEEKLY);
    let full = File::options().write(true).open("/dev/full").unwrap();

    let output = data.command(&["export", "Weekly"]).stdout(full).output();

    assert!(refusal(output.unwrap()).contains("standard output"));
}
