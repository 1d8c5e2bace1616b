//! Pages and a data folder from earlier releases still show what they showed then.

use std::fs;
use std::path::Path;
use std::process::Command;

use crate::Home;

/// What the releases showed, and what takes its place. CHANGELOG.md has the reasons.
const CHANGED: [(&str, &str); 8] = [
    (r#""","Item deleted""#, r#""","Deleted: Nails""#),
    ("Item deleted", "Deleted: Coffee"),
    ("Item moved", "Soap moved to Party"),
    ("All items unchecked", "6 unchecked on Weekly"),
    (r#"3,"Items cleared"#, r#"3,"20 cleared from Starter Pack"#),
    ("Items cleared", "2 cleared from Weekly"),
    // Deleting a category can be undone, so it is that tour's last change.
    ("Haul deleted", "Category deleted"),
    // An undone clear puts each line back in its place.
    (
        r"+Produce:Bananas\n+:Collect at 10:30\n+Hardware:Nails\n+Aisle 1: 2 pegs\n+Shed:Pegs\n+Cellar:Rosé x2\n+~~Tea~~\n+Hardware:Twine\n",
        r"+Shed:Pegs\n+Aisle 1: 2 pegs\n+:Collect at 10:30\n+~~Tea~~\n+Cellar:Rosé x2\n+Hardware:Nails\n+Hardware:Twine\n+Produce:Bananas\n",
    ),
];

fn copy(from: &Path, to: &Path) {
    let copied = Command::new("cp").arg("-RT").args([from, to]).status();
    assert!(copied.unwrap().success());
}

#[test]
fn the_pages_of_each_release_show_its_data_as_they_did() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folders = fs::read_dir(root.join("tests/released")).unwrap();
    let releases: Vec<_> = folders
        .map(|it| it.unwrap().path())
        .filter(|it| it.is_dir())
        .collect();
    assert!(!releases.is_empty());
    for release in releases {
        let home = Home::new();
        copy(&release.join("data"), &home.path("lists"));
        // The pages stand among today's, as a developer's own would.
        copy(&root.join("qml"), &home.path("qml"));
        copy(&release, &home.path("qml"));

        let mut app = home.app(&["--data-dir", "lists", "--qml", "qml/Tour.qml"]);
        let output = app.env("QT_QPA_PLATFORM", "offscreen").output().unwrap();

        let log = String::from_utf8(output.stderr).unwrap();
        let shown = log
            .lines()
            .map(|line| line.split_once("shown: ").map_or(line, |(_, it)| it));
        let expected = fs::read_to_string(release.join("tour.txt")).unwrap();
        let expected = CHANGED
            .iter()
            .fold(expected, |text, (old, new)| text.replace(old, new));
        assert_eq!(Vec::from_iter(shown), Vec::from_iter(expected.lines()));
    }
}
