//! Commands from earlier releases still print what they printed then, on the data of that time.

use std::fs;
use std::path::Path;
use std::process::Command;

use serde::Deserialize;
use serde_json::Value;

use crate::Scratch;

/// What a release printed wrongly, and what is right.
const CORRECTED: [(&str, &str); 2] = [
    // An item that was ticked and unticked is needed again, and that waits to be sent.
    ("1798161765,\"waiting\":2", "1798161765,\"waiting\":3"),
    // Lines that someone typed in our own form are filed like any others.
    (
        "+Shed:Pegs\n-Eggs\n-Milk\n",
        "-Dairy:Milk\n+Shed:Pegs\n-Eggs\n",
    ),
];

#[derive(Debug, Deserialize)]
struct Run {
    args: Vec<String>,
    input: String,
    status: i32,
    output: String,
}

/// Whether `new` has all that `old` has. An object may have gained keys.
fn keeps(new: &Value, old: &Value) -> bool {
    match (new, old) {
        (Value::Object(new), Value::Object(old)) => {
            (old.iter()).all(|(key, old)| new.get(key).is_some_and(|new| keeps(new, old)))
        }
        (Value::Array(new), Value::Array(old)) => {
            new.len() == old.len() && new.iter().zip(old).all(|(new, old)| keeps(new, old))
        }
        _ => new == old,
    }
}

#[test]
fn the_commands_of_each_release_print_what_they_did() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/released");
    let folders = fs::read_dir(root).unwrap().map(|it| it.unwrap().path());
    let releases: Vec<_> = folders.filter(|it| it.is_dir()).collect();
    assert!(!releases.is_empty());
    for release in releases {
        let data = Scratch::new();
        let mut copy = Command::new("cp");
        copy.arg("-RT").args([&release.join("data"), data.0.path()]);
        assert!(copy.status().unwrap().success());

        for line in fs::read_to_string(release.join("commands.jsonl"))
            .unwrap()
            .lines()
        {
            let mut run: Run = serde_json::from_str(line).unwrap();
            for (wrong, right) in CORRECTED {
                run.output = run.output.replace(wrong, right);
            }
            let args: Vec<_> = run.args.iter().map(String::as_str).collect();

            let done = data.pipe(&args, run.input.as_bytes());

            let output = String::from_utf8(done.stdout).unwrap();
            let is_same = match serde_json::from_str(&run.output) {
                Ok(old) => keeps(&serde_json::from_str(&output).unwrap(), &old),
                // Their count comes first, and a report may follow.
                Err(_) if ["import", "remove"].contains(&args[0]) => {
                    output.starts_with(&run.output)
                }
                Err(_) => output == run.output,
            };
            assert!(is_same, "{run:?} printed {output}");
            assert_eq!(done.status.code(), Some(run.status), "{run:?}");
        }
    }
}
