//! `shopper undo`.

use crate::{success, Scratch};

const LIST: &str = "-Dairy:12 eggs\n+Dairy:Butter\n-Tea\n";

#[test]
fn it_says_what_it_takes_back_one_change_after_another() {
    let data = Scratch::with("L", LIST);
    data.run(&["add", "L", "2 eggs", "butter", "Zqxv"]);
    data.run(&["check", "L", "eggs"]);
    data.run(&["price", "Tea", "2"]);
    data.run(&["remove", "L", "tea"]);

    let said = [(); 4].map(|()| data.run(&["undo"]));

    assert_eq!(
        said,
        [
            "Took back a removal in L\nPut back Tea\n",
            "Took back a price\nForgot the price of Tea, which was 2.00\n",
            "Took back a change of ticks in L\nUnticked 2 eggs\n",
            "Took back an add in L\n2 eggs → 12 eggs\nTicked Butter\nRemoved Zqxv\n",
        ]
    );
    assert_eq!(
        (data.file("L"), data.run(&["suggest", "zqx"])),
        (LIST.into(), String::new())
    );
    assert!(data.refuse(&["undo"]).contains("nothing to undo"));
}

#[test]
fn it_names_what_another_program_has_changed_since_and_leaves_that() {
    let data = Scratch::with("L", "");
    success(data.pipe(&["import", "-", "--into", "L"], b"6 eggs\nZqxv\n"));
    std::fs::write(
        data.0.path().join("L-shopper.txt"),
        "-Dairy:12 eggs\n-Zqxv\n",
    )
    .unwrap();

    let said = data.run(&["undo"]);

    let left = "Left 12 eggs as it is, since it was changed or asked for afterwards";
    assert_eq!(
        said,
        format!("Took back an import in L\nRemoved Zqxv\n{left}\n")
    );
    assert_eq!(data.file("L"), "-Dairy:12 eggs\n");
}
