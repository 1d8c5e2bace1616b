//! What runs in the user's session: the booster and the sync units.

use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use super::finding::Finding;
use super::process;

/// The boosters that `asteroid-shopper-launch` looks for.
const BOOSTERS: [&str; 2] = ["qtcomponents-qt5", "asteroid-qt6"];
const PATH_UNIT: &str = "asteroid-shopper-sync.path";
const SERVICE: &str = "asteroid-shopper-sync.service";
/// The folder that the units name, below the home folder.
const SYNCED_FOLDER: &str = ".local/share/asteroid-shopper";

pub fn user() -> u32 {
    rustix::process::geteuid().as_raw()
}

/// After `su`, the variable is unset or names root's folder.
fn runtime_folder() -> PathBuf {
    let is_ours = |path: &PathBuf| path.metadata().is_ok_and(|it| it.uid() == user());
    let named = env::var_os("XDG_RUNTIME_DIR").map(PathBuf::from);
    (named.filter(is_ours)).unwrap_or_else(|| format!("/run/user/{}", user()).into())
}

pub fn booster(on_watch: bool) -> Finding {
    // A booster that has died leaves its socket behind, and this lists only open ones.
    let open = fs::read("/proc/net/unix").unwrap_or_default();
    let open = String::from_utf8_lossy(&open);
    let folder = format!(" {}/mapplauncherd", runtime_folder().display());
    let is_waiting = |kind: &&str| {
        let sockets = [
            format!("{folder}/{kind}\n"),
            format!("{folder}/_default/{kind}/socket\n"),
        ];
        sockets.iter().any(|socket| open.contains(socket))
    };
    match BOOSTERS.into_iter().find(is_waiting) {
        Some(kind) => Finding::new("Booster", format!("{kind} is waiting")),
        None => Finding::new("Booster", "none is waiting, so every start is a slow one")
            .problem_if(on_watch, "Restart the watch."),
    }
}

pub fn units(on_watch: bool, has_links: bool, data_folder: &Path) -> Vec<Finding> {
    let finding = |text: String| Finding::new("Sync", text);
    let by_hand = "linked lists sync only in the app, or with shopper sync";
    let (path, service) = match (Unit::ask(PATH_UNIT), Unit::ask(SERVICE)) {
        (Ok(path), Ok(service)) => (path, service),
        (Err(reason), _) | (_, Err(reason)) => {
            let text = format!("systemd does not answer, so {by_hand}\n{reason}");
            return vec![finding(text).problem_if(on_watch, "Restart the watch.")];
        }
    };
    if path.get("LoadState") != "loaded" {
        let text = format!("the units are not installed, so {by_hand}");
        return vec![finding(text).problem_if(on_watch, "Install the package again.")];
    }

    let start = |unit: &str| {
        format!(
            "Restart the watch, or run: systemctl --user restart {unit}\n\
             If this comes back, see: systemctl --user status {unit}"
        )
    };
    let watches = path.get("ActiveState") == "active";
    let mut findings = vec![finding(path.to_string()).problem_if(!watches, start(PATH_UNIT))];

    let home = PathBuf::from(env::var_os("HOME").unwrap_or_default());
    let is_served = data_folder == home.join(SYNCED_FOLDER);
    let program = fs::read_link(format!("/proc/{}/exe", service.get("MainPID")));
    findings.push(match service.get("ActiveState") {
        _ if program.is_ok_and(|path| path.to_string_lossy().ends_with(" (deleted)")) => {
            finding(format!("{SERVICE} runs a program that has been replaced"))
                .problem(start(SERVICE))
        }
        "active" => finding(service.to_string()),
        "inactive" if !(has_links && is_served) => {
            finding(format!("{service}, with no link to sync"))
        }
        _ => finding(service.to_string()).problem(start(SERVICE)),
    });
    if has_links && !is_served {
        findings.push(finding(format!(
            "the units look after ~/{SYNCED_FOLDER}, so here {by_hand}"
        )));
    }
    findings
}

/// What `systemctl show` says of a unit.
struct Unit {
    name: &'static str,
    properties: String,
}

impl Unit {
    fn ask(name: &'static str) -> Result<Self, String> {
        let mut systemctl = Command::new("systemctl");
        systemctl.args([
            "--user",
            "show",
            "--property=LoadState,ActiveState,SubState,MainPID",
            name,
        ]);
        systemctl.env("XDG_RUNTIME_DIR", runtime_folder());
        let properties = process::output(systemctl.env_remove("DBUS_SESSION_BUS_ADDRESS"))?;
        Ok(Self { name, properties })
    }

    fn get(&self, property: &str) -> &str {
        let mut pairs = self
            .properties
            .lines()
            .filter_map(|line| line.split_once('='));
        pairs
            .find(|pair| pair.0 == property)
            .map_or("", |pair| pair.1)
    }
}

impl std::fmt::Display for Unit {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let (state, detail) = (self.get("ActiveState"), self.get("SubState"));
        write!(out, "{} is {state} ({detail})", self.name)
    }
}
