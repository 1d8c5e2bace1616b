//! `import --message`.

use crate::{refusal, success, Scratch};

const IMPORT: [&str; 5] = ["import", "-", "--into", "Weekly", "--message"];

#[test]
fn a_message_adds_what_it_asks_for_and_names_its_other_lines() {
    let data = Scratch::with("Weekly", "+Dairy:Milk\n");

    let message = "Sam: running late\nSam: can you get milk and 2 avocados, but no eggs";
    let said = success(data.pipe(&IMPORT, message.as_bytes()));

    assert_eq!(data.file("Weekly"), "-Dairy:Milk\n-Produce:2 avocados\n");
    assert!(said.contains("line 1: Sam: running late"), "{said}");
}

#[test]
fn a_message_that_asks_for_nothing_says_so_and_changes_nothing() {
    for message in ["running late", "Your code is 482913", ""] {
        let data = Scratch::new();

        let output = data.pipe(&IMPORT, message.as_bytes());

        assert_eq!(output.status.code(), Some(1));
        assert!(refusal(output).contains("asks for nothing"));
        assert!(!data.path("Weekly").exists());
    }
}
