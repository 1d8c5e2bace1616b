use std::collections::BTreeSet;
use std::path::Path;

use super::*;

/// The core makes these ids from the names of the built-in categories.
const COMPOSED: [&str; 2] = ["id-category-", "id-starter-"];

/// The ids that stand in quotes in the files at or below `path`.
fn used_in(path: &Path) -> BTreeSet<String> {
    if let Ok(files) = fs::read_dir(path) {
        return files.flat_map(|it| used_in(&it.unwrap().path())).collect();
    }
    let text = String::from_utf8_lossy(&fs::read(path).unwrap()).into_owned();
    let is_id = |it: &&str| {
        it.starts_with("id-")
            && !it.ends_with('-')
            && it.chars().all(|c| c.is_ascii_lowercase() || c == '-')
    };
    text.split('"').filter(is_id).map(str::to_owned).collect()
}

fn placeholders(text: &str) -> Vec<bool> {
    Vec::from_iter((1..=9).map(|number| text.contains(&format!("%{number}"))))
}

#[test]
fn every_language_has_the_messages_in_use_with_the_placeholders_of_english() {
    let languages = all().unwrap();
    let english = &languages["en"];
    let folders = [
        "qml",
        "src",
        "core/src",
        "cli/src",
        "translations/src/lib.rs",
    ];
    let mut needed = BTreeSet::from_iter(
        folders
            .iter()
            .flat_map(|it| used_in(&Path::new("..").join(it))),
    );
    needed.extend(
        english
            .keys()
            .filter(|id| COMPOSED.iter().any(|it| id.starts_with(it)))
            .cloned(),
    );

    let mut faults = Vec::new();
    for (code, messages) in &languages {
        for id in needed.iter().filter(|id| !messages.contains_key(*id)) {
            faults.push(format!("{code}: {id} is missing or unfinished"));
        }
        for (id, text) in messages {
            if !needed.contains(id) {
                faults.push(format!("{code}: {id} is not used"));
            } else if english
                .get(id)
                .is_some_and(|it| placeholders(it) != placeholders(text))
            {
                faults.push(format!(
                    "{code}: {id} has other placeholders than in English"
                ));
            }
        }
    }

    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_launcher_gets_a_finished_name_as_plain_text() {
    for (translation, line) in [
        (
            "<translation>L&apos;&#233;;\n ${a} &amp;lt; \\</translation>",
            "Name[xx_YY]=L'é; ${a} &lt; \\\\\n",
        ),
        ("<translation type=\"unfinished\">Liste</translation>", ""),
        ("<translation/>", ""),
    ] {
        let xml = format!("<TS><message id=\"id-app-name\">{translation}</message></TS>");
        let languages = BTreeMap::from([("xx_YY".to_owned(), read(&xml).unwrap())]);

        assert_eq!(launcher_names(&languages), line);
    }
}
