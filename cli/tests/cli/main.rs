//! Drives the real `shopper` binary in scratch folders.

mod commands;
mod doctor;
mod identity;
mod inputs;
mod language;
mod limits;
mod message;
mod packs;
mod prices;
mod released;
mod undo;
mod writers;

use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};
use std::{fs, thread};

use serde_json::Value;

/// A data folder that is removed when the test ends.
struct Scratch(tempfile::TempDir);

impl Scratch {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn with(list: &str, content: impl AsRef<[u8]>) -> Self {
        let scratch = Self::new();
        fs::write(scratch.path(list), content).unwrap();
        scratch
    }

    fn path(&self, list: &str) -> PathBuf {
        self.0.path().join(format!("{list}-shopper.txt"))
    }

    fn file(&self, list: &str) -> String {
        fs::read_to_string(self.path(list)).unwrap()
    }

    fn command(&self, args: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_shopper"));
        command.arg("--data-dir").arg(self.0.path()).args(args);
        command.env("LANGUAGE", "en").env_remove("RUST_LOG");
        command
            .stdin(Stdio::null())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    fn pipe(&self, args: &[&str], input: &[u8]) -> Output {
        let mut child = self.command(args).stdin(Stdio::piped()).spawn().unwrap();
        let mut stdin = child.stdin.take().unwrap();
        thread::scope(|scope| {
            // A command that refuses its input may stop reading it.
            scope.spawn(move || stdin.write_all(input).ok());
            child.wait_with_output().unwrap()
        })
    }

    #[track_caller]
    fn run(&self, args: &[&str]) -> String {
        success(self.command(args).output().unwrap())
    }

    #[track_caller]
    fn refuse(&self, args: &[&str]) -> String {
        refusal(self.command(args).output().unwrap())
    }

    #[track_caller]
    fn json(&self, args: &[&str]) -> Value {
        serde_json::from_str(&self.run(args)).unwrap()
    }

    #[track_caller]
    fn items(&self, list: &str) -> Vec<Value> {
        self.json(&["show", list, "--json"])["items"]
            .as_array()
            .unwrap()
            .clone()
    }
}

/// What a command printed. It must have succeeded without a complaint.
#[track_caller]
fn success(output: Output) -> String {
    assert!(
        output.status.success() && output.stderr.is_empty(),
        "{output:?}"
    );
    String::from_utf8(output.stdout).unwrap()
}

/// A command's complaint. It must have failed, without a panic and with no other output.
#[track_caller]
fn refusal(output: Output) -> String {
    assert!(matches!(output.status.code(), Some(1 | 2)), "{output:?}");
    assert!(
        output.stdout.is_empty() && !output.stderr.is_empty(),
        "{output:?}"
    );
    String::from_utf8(output.stderr).unwrap()
}
