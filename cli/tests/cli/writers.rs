//! No item that `add` has acknowledged is lost, whatever other writers do or suffer.

use std::collections::BTreeSet;
use std::os::unix::process::ExitStatusExt;
use std::thread;
use std::time::Instant;

use crate::Scratch;

/// Letters only, since a number could be taken for an amount.
fn name(number: usize) -> String {
    let letter = |digit: u8| char::from(digit - b'0' + b'a');
    format!(
        "Thing {}",
        number.to_string().bytes().map(letter).collect::<String>()
    )
}

/// The items of a file that must be whole: complete lines in our own form, none of them twice.
fn items_of(file: &str) -> BTreeSet<String> {
    assert!(file.ends_with('\n'), "the file is cut short");
    let item = |line: &str| {
        line.strip_prefix("-Shed:")
            .expect("a whole line")
            .to_owned()
    };
    let items: BTreeSet<_> = file.lines().map(item).collect();
    assert_eq!(items.len(), file.lines().count());
    items
}

#[test]
fn eight_racing_writers_lose_nothing() {
    const EACH: usize = 10;
    let data = &Scratch::new();

    thread::scope(|scope| {
        for writer in 0..8 {
            scope.spawn(move || {
                for item in (writer * EACH..).take(EACH).map(name) {
                    data.run(&["add", "Race", &format!("Shed:{item}")]);
                    assert!(items_of(&data.file("Race")).contains(&item));
                }
            });
        }
    });

    assert_eq!(
        items_of(&data.file("Race")),
        (0..8 * EACH).map(name).collect()
    );
}

#[test]
fn a_killed_writer_leaves_the_list_as_it_was_or_with_its_item() {
    let first: Vec<_> = (1000..1500)
        .map(|number| format!("-Shed:{}\n", name(number)))
        .collect();
    let data = Scratch::with("List", first.concat());
    let add = |number| data.command(&["add", "List", &format!("Shed:{}", name(number))]);
    assert!(add(998).output().unwrap().status.success());
    // Kills are spread over the time that a writer takes on this machine.
    let start = Instant::now();
    assert!(add(999).output().unwrap().status.success());
    let lifetime = start.elapsed();
    let mut killed = 0;

    for number in 0..60 {
        let before = items_of(&data.file("List"));
        let mut writer = add(number).spawn().unwrap();
        // Some at once, in case the machine was much slower while that time was taken.
        if number % 6 != 0 {
            thread::sleep(lifetime.mul_f64(1.2 * number as f64 / 60.0));
        }
        writer.kill().unwrap();
        let output = writer.wait_with_output().unwrap();

        let mut after = items_of(&data.file("List"));
        let arrived = after.remove(&name(number));
        assert!(after == before, "other items changed");
        assert!(
            arrived || output.stdout.is_empty(),
            "an acknowledged item is lost"
        );
        match output.status.signal() {
            Some(libc::SIGKILL) => killed += 1,
            _ => assert!(output.status.success() && arrived, "{output:?}"),
        }
    }

    assert!(killed > 0);
    data.run(&["add", "List", "Shed:Last"]);
    assert_eq!(data.json(&["lists", "--json"]).as_array().unwrap().len(), 1);
    let is_temporary = |name: String| name.contains("tmp");
    let mut names = data
        .0
        .path()
        .read_dir()
        .unwrap()
        .map(|file| file.unwrap().file_name());
    assert!(!names.any(|name| is_temporary(name.into_string().unwrap())));
}
