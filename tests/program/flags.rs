//! The flags, with no display.

use std::fs;
use std::process::Command;

use crate::Home;

/// Whether the command succeeded, and what it wrote on standard error.
fn run(command: &mut Command) -> (bool, String) {
    let output = command.output().unwrap();
    let errors = String::from_utf8(output.stderr).unwrap();
    (output.status.success(), errors)
}

fn png_size(home: &Home, name: &str) -> [u32; 2] {
    let png = fs::read(home.path(name)).unwrap();
    [16, 20].map(|at| u32::from_be_bytes(png[at..at + 4].try_into().unwrap()))
}

/// Runs a page that does `script` and quits.
fn script(home: &Home, script: &str, flags: &[&str]) -> Command {
    let imports = "import QtQuick 2.15; import org.asteroid.shopper 1.0";
    let page = format!("{imports}\nItem {{ Component.onCompleted: {{ {script}; Qt.quit() }} }}");
    home.write("page.qml", &page);
    let mut command = home.app(flags);
    command.args(["--qml", "page.qml"]);
    command.env("QT_QPA_PLATFORM", "offscreen");
    command
}

#[test]
fn a_screenshot_has_the_size_of_the_watch_and_nothing_is_logged() {
    let home = Home::new();
    let screens: [(&[&str], _); 5] = [
        (&[], [400, 400]),
        (&["--screen", "240"], [240, 240]),
        (&["--screen", "320x360"], [320, 360]),
        (&["--screen", "360-30"], [360, 330]),
        (&["--screen", "360-30@0.2"], [360, 330]),
    ];
    for (flags, size) in screens {
        let outcome = run(home.app(flags).args(["--screenshot", "shot.png"]));

        assert_eq!(outcome, (true, String::new()));
        assert_eq!(png_size(&home, "shot.png"), size);
    }
}

#[test]
fn what_cannot_work_is_refused_with_the_reason() {
    let home = Home::new();
    let cases: [(&[&str], _); 4] = [
        (&[], "no display; try --screenshot"),
        (
            &["--screenshot", "a.png", "--screen", "big"],
            "--screen takes",
        ),
        (
            &["--screenshot", "a.png", "--qml", "no.qml"],
            "no.qml could not",
        ),
        (&["--screenshot", "no/a.png"], "could not be written"),
    ];
    for (flags, reason) in cases {
        let (succeeded, errors) = run(&mut home.app(flags));

        assert!(!succeeded && errors.contains(reason), "{flags:?}: {errors}");
    }
}

#[test]
fn the_pages_on_disk_draw_what_the_built_in_ones_do() {
    let home = Home::new();
    let main = concat!(env!("CARGO_MANIFEST_DIR"), "/qml/main.qml");

    run(&mut home.app(&["--screenshot", "built-in.png"]));
    let outcome = run(&mut home.app(&["--screenshot", "disk.png", "--qml", main]));

    assert_eq!(outcome, (true, String::new()));
    let [built_in, disk] = ["built-in.png", "disk.png"].map(|n| fs::read(home.path(n)).unwrap());
    assert!(built_in == disk);
}

#[test]
fn the_last_changes_are_saved_when_a_page_quits() {
    let home = Home::new();
    home.write("lists/Weekly-shopper.txt", "-Milk\n");
    let changes = "FlatModel.add('Tea', ''); FlatModel.toggle(FlatModel.find('Milk'))";

    let outcome = run(&mut script(&home, changes, &["--data-dir", "lists"]));

    assert_eq!(outcome, (true, String::new()));
    assert_eq!(home.read("lists/Weekly-shopper.txt"), "+Milk\n-Tea\n");
}

#[test]
fn a_page_can_quit_while_the_fonts_are_still_being_found() {
    let home = Home::new();
    let calls = "Fonts.prepare(); Fonts.prepare()";

    let outcome = run(&mut script(&home, calls, &["--data-dir", "lists"]));

    assert_eq!(outcome, (true, String::new()));
}

#[test]
fn lists_live_under_xdg_data_home_which_is_made_when_needed() {
    let home = Home::new();
    let mut app = script(&home, "FileHelper.writeFile('Party', '-Tea\\n')", &[]);

    run(app.env("XDG_DATA_HOME", home.path("new/data")));

    let saved = home.read("new/data/asteroid-shopper/Party-shopper.txt");
    assert_eq!(saved, "-Tea\n");
}

#[test]
fn old_lists_in_the_home_folder_arrive_only_without_a_data_folder() {
    let home = Home::new();
    home.write("Old-shopper.txt", "-Milk\n");
    let ask = "console.warn('found', FileHelper.exists('Old'))";

    let (_, with) = run(&mut script(&home, ask, &["--data-dir", "lists"]));
    let (_, without) = run(&mut script(&home, ask, &[]));

    assert!(with.contains("found false"), "{with}");
    assert!(without.contains("found true"), "{without}");
}

#[test]
fn the_language_follows_the_locale() {
    let home = Home::new();
    let mut app = script(
        &home,
        "console.warn(qsTrId('id-my-hauls'), CurrentList.title)",
        &[],
    );

    let (_, said) = run(app.env("LANGUAGE", "de_AT"));

    assert!(said.contains("Meine Zettel Startzettel"), "{said}");
}

#[test]
fn rust_log_turns_the_log_on() {
    let home = Home::new();
    let mut app = script(&home, "Upgrader.finish('', 'Gone', '')", &[]);

    let (_, logged) = run(app.env("RUST_LOG", "debug"));

    assert!(logged.contains("last list was not opened"), "{logged}");
}
