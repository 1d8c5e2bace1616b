//! Files as people bring them. `inputs/expected.json` has the items of each, or `"refused"`.
//! An expected item with no `category` key may have any. A case can be an object, with its
//! `items`, the `language` and `flags` to run it with, and `mayRefuse` if it is refused so far.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::{json, Value};

use crate::{refusal, success, Scratch};

fn cases(kind: &str) -> Vec<(PathBuf, Value)> {
    let inputs = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/inputs");
    let expected = fs::read(inputs.join("expected.json")).unwrap();
    let expected: Value = serde_json::from_slice(&expected).unwrap();
    let case = |file: std::io::Result<fs::DirEntry>| {
        let file = file.unwrap();
        (
            file.path(),
            expected[kind][file.file_name().to_str().unwrap()].clone(),
        )
    };
    let cases: Vec<_> = fs::read_dir(inputs.join(kind)).unwrap().map(case).collect();
    assert_eq!(cases.len(), expected[kind].as_object().unwrap().len());
    cases
}

fn assert_same(items: &[Value], expected: &[Value], path: &Path) {
    assert_eq!(items.len(), expected.len(), "{path:?}: {items:?}");
    for (item, expected) in items.iter().zip(expected) {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&item[key], value, "{path:?}: {item}");
        }
    }
}

#[test]
fn a_file_copied_into_the_folder_is_shown_and_left_as_it_is() {
    for (path, expected) in cases("sideload") {
        let bytes = fs::read(&path).unwrap();
        let data = Scratch::with("Copied", &bytes);

        if expected == "refused" || expected["mayRefuse"] == true {
            data.refuse(&["show", "Copied"]);
            data.refuse(&["add", "Copied", "Tea"]);
        } else {
            assert_same(&data.items("Copied"), expected.as_array().unwrap(), &path);
        }

        assert_eq!(fs::read(data.path("Copied")).unwrap(), bytes, "{path:?}");
    }
}

#[test]
fn a_file_is_imported_by_its_name_and_from_standard_input() {
    let by_text = |mut items: Vec<Value>| {
        items.sort_by_key(|item| item["text"].to_string());
        items
    };
    // A calendar is refused as a list, with the advice to import it.
    let copied = cases("sideload").into_iter().map(|(path, expected)| {
        match path.ends_with("foreign-copy-shopper.txt") {
            true => (path, json!([{"text": "Celery", "checked": false}])),
            false => (path, expected),
        }
    });
    for (path, expected) in cases("import").into_iter().chain(copied) {
        // A case in which an item has no category is about what the file itself says.
        let is_unfiled = |item: &Value| item.get("category") == Some(&Value::Null);
        let items = expected.get("items").unwrap_or(&expected).as_array();
        let no_filing = items.is_some_and(|items| items.iter().any(is_unfiled));
        let language = expected["language"].as_str().unwrap_or("en");
        let flags = expected["flags"].as_array().into_iter().flatten();
        let flags = Vec::from_iter(flags.filter_map(Value::as_str));
        let may_refuse = expected["mayRefuse"] == true;
        let expected = expected.get("items").unwrap_or(&expected);
        let is_refused = may_refuse || expected == "refused";
        for source in [path.to_str().unwrap(), "-"] {
            let data = Scratch::new();

            let args = ["import", source, "--into", "New", "--no-filing"];
            let args = &args[..args.len() - usize::from(!no_filing)];
            let mut command = data.command(&[args, &flags].concat());
            command
                .env("LANGUAGE", language)
                .stdin(fs::File::open(&path).unwrap());
            let output = command.output().unwrap();

            if is_refused {
                refusal(output);
                assert!(!data.path("New").exists());
            } else {
                success(output);
                let expected = by_text(expected.as_array().unwrap().clone());
                let mut show = data.command(&["show", "New", "--json"]);
                let shown = success(show.env("LANGUAGE", language).output().unwrap());
                let shown: Value = serde_json::from_str(&shown).unwrap();
                let items = shown["items"].as_array().unwrap().clone();
                assert_same(&by_text(items), &expected, &path);
            }
        }
    }
}
