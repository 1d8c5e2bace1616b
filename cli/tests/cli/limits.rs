use std::fs::{self, File};

use shopper_core::limits::{ITEMS, ITEM_CHARS, LIST_NAME_BYTES};

use crate::{refusal, Scratch};

#[test]
fn endless_input_is_refused() {
    let data = Scratch::new();

    for args in [
        &["import", "-", "--into", "A"][..],
        &["add", "A", "-"],
        &["import", "/dev/zero", "--into", "A"],
    ] {
        let output = data
            .command(args)
            .stdin(File::open("/dev/zero").unwrap())
            .output();
        assert!(refusal(output.unwrap()).contains("4 MiB"));
    }

    assert!(!data.path("A").exists());
}

#[test]
fn a_huge_list_file_is_refused_and_never_written_to() {
    let data = Scratch::new();
    File::create(data.path("Huge"))
        .unwrap()
        .set_len(1 << 30)
        .unwrap();

    assert!(data.refuse(&["show", "Huge"]).contains("4 MiB"));
    assert!(data.refuse(&["add", "Huge", "Tea"]).contains("4 MiB"));

    assert_eq!(fs::metadata(data.path("Huge")).unwrap().len(), 1 << 30);
}

#[test]
fn a_full_list_takes_no_more_items() {
    let full = "-a\n".repeat(ITEMS);
    let data = Scratch::with("Full", &full);

    assert!(data.refuse(&["add", "Full", "Tea"]).contains("50,000"));
    let output = data.pipe(
        &["import", "-", "--into", "B"],
        format!("{full}b").as_bytes(),
    );
    assert!(refusal(output).contains("50,000"));

    assert!(data.file("Full") == full);
}

#[test]
fn an_item_may_reach_its_limit_but_not_pass_it() {
    let data = Scratch::new();

    data.run(&["add", "A", &"é".repeat(ITEM_CHARS)]);
    assert!(data
        .refuse(&["add", "A", &"é".repeat(ITEM_CHARS + 1)])
        .contains("2,000"));

    assert_eq!(data.items("A").len(), 1);
}

#[test]
fn a_list_name_may_reach_its_limit_but_not_pass_it() {
    let data = Scratch::new();

    data.run(&["add", &"n".repeat(LIST_NAME_BYTES), "Tea"]);

    assert!(data
        .refuse(&["add", &"n".repeat(LIST_NAME_BYTES + 1), "Tea"])
        .contains("200"));
}

#[test]
fn a_name_that_is_no_plain_file_name_is_refused() {
    let data = Scratch::new();

    for name in ["", "a/b", "./a", ".hidden", "a\nb"] {
        assert!(
            data.refuse(&["add", name, "Tea"]).contains("name"),
            "{name:?}"
        );
    }

    assert_eq!(data.run(&["lists"]), "");
}
