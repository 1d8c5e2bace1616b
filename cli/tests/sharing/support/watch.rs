//! A data folder, changed through the `shopper` command or through the app's session.

use std::fs;
use std::io::Write;
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, Output, Stdio};
use std::time::{Duration, Instant};

use serde_json::Value;
use shopper_core::{ItemChanges, Language, Session};

/// The list that every test links.
pub const LIST: &str = "Weekly";

pub struct Watch(tempfile::TempDir);

impl Watch {
    /// `lines` are as in a list file. With none, there is no list.
    pub fn with(lines: &[&str]) -> Self {
        let watch = Self(tempfile::tempdir().unwrap());
        if !lines.is_empty() {
            watch.write(lines);
        }
        watch
    }

    pub fn folder(&self) -> &Path {
        self.0.path()
    }

    pub fn path(&self) -> PathBuf {
        self.folder().join(format!("{LIST}-shopper.txt"))
    }

    pub fn link_file(&self, name: &str) -> PathBuf {
        self.folder().join("sharing").join(LIST).join(name)
    }

    /// Writes the list's file, as another program would.
    pub fn write(&self, lines: &[&str]) {
        let lines = lines.iter().flat_map(|line| [line, "\n"]);
        fs::write(self.path(), lines.collect::<String>()).unwrap();
    }

    pub fn file(&self) -> String {
        fs::read_to_string(self.path()).unwrap()
    }

    /// Changes whenever a file in the data folder, or one of the link's records, is written.
    pub fn stamp(&self) -> Vec<(u64, i64, i64)> {
        let paths = [
            self.folder().into(),
            self.path(),
            self.link_file("records.json"),
        ];
        let files = paths.iter().flat_map(fs::metadata);
        files
            .map(|m| (m.ino(), m.mtime(), m.mtime_nsec()))
            .collect()
    }

    /// The items as `+ticked` or `-needed`, sorted.
    pub fn items(&self) -> Vec<String> {
        let shown: Value = serde_json::from_str(&self.run(&["show", LIST, "--json"])).unwrap();
        let line = |item: &Value| {
            let mark = if item["checked"] == true { '+' } else { '-' };
            format!("{mark}{}", item["text"].as_str().unwrap())
        };
        let mut items: Vec<_> = shown["items"]
            .as_array()
            .unwrap()
            .iter()
            .map(line)
            .collect();
        items.sort();
        items
    }

    /// The name and content of each backup, oldest first.
    pub fn backups(&self) -> Vec<String> {
        let files = fs::read_dir(self.folder().join("backup"))
            .into_iter()
            .flatten()
            .flatten();
        let describe = |file: fs::DirEntry| {
            let content = fs::read_to_string(file.path()).unwrap();
            format!("{}\n{content}", file.file_name().to_string_lossy())
        };
        let mut backups: Vec<_> = files.map(describe).collect();
        backups.sort();
        backups
    }

    pub fn links(&self) -> Vec<Value> {
        serde_json::from_str(&self.run(&["links", "--json"])).unwrap()
    }

    pub fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(program());
        command.arg("--data-dir").arg(self.folder()).args(args);
        command.env("LANGUAGE", "en").env_remove("RUST_LOG");
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    #[track_caller]
    pub fn run(&self, args: &[&str]) -> String {
        success(self.command(args).output().unwrap())
    }

    #[track_caller]
    pub fn refuse(&self, args: &[&str]) -> String {
        refusal(self.command(args).output().unwrap())
    }

    /// Runs `shopper link` for the list, with `secret` on standard input.
    pub fn link(&self, args: &[&str], secret: &str) -> Output {
        with_input(self.command(&["link", LIST]).args(args), secret)
    }

    #[track_caller]
    pub fn sync(&self) -> String {
        self.run(&["sync"])
    }

    /// Runs a sync that must fail with this kind of error, and gives its message.
    #[track_caller]
    pub fn fail_to_sync(&self, kind: &str) -> String {
        let message = self.refuse(&["sync"]);
        assert_eq!(self.links()[0]["error"]["kind"], kind, "{message}");
        message
    }

    /// Does something in the app, and quits it.
    pub fn in_app(&self, action: impl FnOnce(&mut Session)) {
        let folder = Some(self.folder().into());
        let mut app = Session::open(folder, Language::ENGLISH, || {}).unwrap();
        app.open_list(LIST).unwrap();
        action(&mut app);
    }

    pub fn reword(&self, from: &str, to: &str) {
        self.in_app(|app| {
            app.edit(
                app.find(from).unwrap(),
                &ItemChanges {
                    text: Some(to.into()),
                    ..ItemChanges::default()
                },
            )
            .unwrap()
        });
    }
}

/// A process that is stopped even if the test fails.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill().and_then(|()| self.0.wait());
    }
}

/// The command under test. `scripts/test-package` names the one that it built for a watch.
pub fn program() -> String {
    std::env::var("SHOPPER_TEST_PROGRAM").unwrap_or(env!("CARGO_BIN_EXE_shopper").into())
}

pub fn with_input(command: &mut Command, line: &str) -> Output {
    let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
    // A command that refuses its arguments reads nothing.
    let _ = writeln!(child.stdin.take().unwrap(), "{line}");
    child.wait_with_output().unwrap()
}

#[track_caller]
pub fn success(output: Output) -> String {
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

#[track_caller]
pub fn refusal(output: Output) -> String {
    assert_eq!(output.status.code(), Some(1), "{output:?}");
    String::from_utf8(output.stderr).unwrap()
}

#[track_caller]
pub fn assert_says(message: &str, words: &str) {
    assert!(message.contains(words), "{words:?} is not in {message:?}");
}

/// Waits for something that another process does. The limit only ends a test that has failed.
#[track_caller]
pub fn wait_until(mut is_done: impl FnMut() -> bool) {
    let start = Instant::now();
    while !is_done() {
        assert!(
            start.elapsed() < Duration::from_secs(90),
            "it never happened"
        );
        std::thread::sleep(Duration::from_millis(100));
    }
}
