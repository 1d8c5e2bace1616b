//! `shopper doctor` on its own. The packaging tests run it beside the real app, and under systemd.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::os::unix::net::UnixListener;
use std::process::Command;

use crate::Scratch;

/// A copy of the command in a folder of its own, which is its whole PATH, its home and its runtime folder.
struct Machine(tempfile::TempDir);

impl Machine {
    fn desktop() -> Self {
        let machine = Self(tempfile::tempdir().unwrap());
        // Another thread's child could inherit a file that this process has open for writing, and
        // a file that is open for writing cannot be run.
        let mut copy = Command::new("cp");
        copy.arg(env!("CARGO_BIN_EXE_shopper"))
            .arg(machine.0.path());
        assert!(copy.status().unwrap().success());
        machine
    }

    fn with(self, program: &str, script: &str) -> Self {
        let path = self.0.path().join(program);
        let write = ["-c", r#"printf '#!/bin/sh\n%s\n' "$1" >"$0""#];
        assert!(Command::new("sh")
            .args(write)
            .arg(&path)
            .arg(script)
            .status()
            .unwrap()
            .success());
        fs::set_permissions(path, fs::Permissions::from_mode(0o755)).unwrap();
        self
    }

    fn doctor(&self, data: &Scratch) -> (bool, String) {
        let mut command = Command::new(self.0.path().join("shopper"));
        command
            .arg("doctor")
            .arg("--data-dir")
            .arg(data.0.path())
            .env_clear();
        command.envs(["PATH", "HOME", "XDG_RUNTIME_DIR"].map(|name| (name, self.0.path())));
        let done = command.output().unwrap();
        let printed = String::from_utf8([done.stdout, done.stderr].concat()).unwrap();
        (done.status.success(), printed)
    }
}

fn link(data: &Scratch, list: &str, kind: &str) {
    let folder = data.0.path().join("sharing").join(list);
    fs::create_dir_all(&folder).unwrap();
    let link = r#"{"version":1,"authority":null,"remote":{"name":"Family","address":"https://hidden.invalid/",
        "server":{"kind":"homeAssistant","entity":"todo.family","hasDescriptions":false}}}"#;
    let failure = format!(
        r#"{{"kind":"{kind}","message":"hidden.invalid said no to Marzipan and hunter2"}}"#
    );
    fs::write(folder.join("link.json"), link).unwrap();
    fs::write(
        folder.join("secret.json"),
        r#"{"version":1,"secret":"hunter2"}"#,
    )
    .unwrap();
    let last = format!(r#"{{"version":1,"lastSuccess":null,"failure":{failure}}}"#);
    fs::write(folder.join("last-sync.json"), last).unwrap();
}

#[track_caller]
fn assert_has(report: &str, parts: &[&str]) {
    for part in parts {
        assert!(report.contains(part), "no {part:?} in\n{report}");
    }
}

#[test]
fn a_desktop_with_the_command_alone_has_no_problem_and_is_left_unchanged() {
    let data = Scratch::with("Weekly", "-Milk\n");

    let (is_well, report) = Machine::desktop().doctor(&data);

    assert!(is_well, "{report}");
    let version = format!("Version    {}", env!("CARGO_PKG_VERSION"));
    assert_has(
        &report,
        &[
            &version,
            "with 1 list\n",
            " MiB free\n",
            "Links      none\n",
        ],
    );
    assert_eq!(fs::read_dir(data.0.path()).unwrap().count(), 1);
}

#[test]
fn on_a_watch_each_missing_part_is_a_problem_with_advice() {
    let watch = Machine::desktop().with("invoker", "");

    let (is_well, report) = watch.doctor(&Scratch::new());

    assert!(!is_well);
    assert_has(
        &report,
        &["App        PROBLEM", "opkg install", "Booster    PROBLEM"],
    );
    assert_has(
        &report,
        &["Sync       PROBLEM", "Restart the watch", "3 problems"],
    );
}

#[test]
fn the_loaders_complaint_is_passed_on() {
    let loader =
        r#"[ "$LD_BIND_NOW" ] && echo "undefined symbol: _ZN7QObject3newEv" >&2 && exit 127"#;
    let machine = Machine::desktop().with("asteroid-shopper", loader);

    let (is_well, report) = machine.doctor(&Scratch::new());

    assert!(!is_well);
    assert_has(
        &report,
        &["Libraries  PROBLEM", "undefined symbol: _ZN7QObject3newEv"],
    );
}

#[test]
fn an_app_that_crashes_in_qml_is_a_problem() {
    let machine = Machine::desktop().with(
        "asteroid-shopper",
        r#"[ "$1" = --version ] || kill -KILL $$"#,
    );

    let (is_well, report) = machine.doctor(&Scratch::new());

    assert!(!is_well);
    assert_has(
        &report,
        &["Libraries  all load", "QML        PROBLEM", "SIGKILL"],
    );
}

#[test]
fn only_a_booster_that_still_listens_is_waiting() {
    for (socket, kind) in [
        ("qtcomponents-qt5", "qtcomponents-qt5"),
        ("_default/asteroid-qt6/socket", "asteroid-qt6"),
    ] {
        let machine = Machine::desktop();
        let socket = machine.0.path().join("mapplauncherd").join(socket);
        fs::create_dir_all(socket.parent().unwrap()).unwrap();
        fs::write(&socket, "").unwrap();
        assert_has(&machine.doctor(&Scratch::new()).1, &["none is waiting"]);

        fs::remove_file(&socket).unwrap();
        let _booster = UnixListener::bind(&socket).unwrap();

        assert_has(
            &machine.doctor(&Scratch::new()).1,
            &[&format!("{kind} is waiting")],
        );
    }
}

#[test]
fn each_link_has_its_state_and_no_item_secret_or_server_is_printed() {
    let data = Scratch::with("Weekly", "-Marzipan\n");
    fs::write(
        data.path("Long"),
        "-".to_owned() + &"Marzipan ".repeat(9000),
    )
    .unwrap();
    let settings = r#"{"version":1,"categories":"Marzipan"}"#;
    fs::write(data.0.path().join("settings.json"), settings).unwrap();
    link(&data, "Weekly", "refused");
    link(&data, "Party", "wrongSecret");
    link(&data, "Trip", "noNetwork");

    let (is_well, report) = Machine::desktop().doctor(&data);

    assert!(!is_well);
    assert_has(
        &report,
        &["PROBLEM: Weekly: last success never, 1 change waiting, failed (Refused)"],
    );
    assert_has(
        &report,
        &[
            "PROBLEM: Party",
            "Give a new one with shopper link",
            "Link       Trip",
        ],
    );
    assert_has(
        &report,
        &[
            "PROBLEM: Long cannot be read",
            "Settings   PROBLEM",
            "4 problems",
        ],
    );
    for private in ["Marzipan", "hunter2", "hidden.invalid", "Family"] {
        assert!(!report.contains(private), "{report}");
    }
}
