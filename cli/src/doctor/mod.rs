//! `shopper doctor`: what a bug report needs, and what to do about each problem.
//!
//! People paste this in public. It names lists, but never an item, a secret or a server.

mod app;
mod data;
mod finding;
mod process;
mod session;

use std::path::PathBuf;
use std::{env, fs};

use shopper_core::sharing::{check_sockets, Links, JOIN_INET};
use shopper_core::{Language, Store};

use self::finding::Finding;
use crate::{print, Result};

/// Where opkg describes the installed package.
const CONTROL: &str = "/var/lib/opkg/info/asteroid-shopper.control";

/// Prints each finding as it is made, and fails if any is a problem. It changes nothing.
pub fn run(store: &Store, data_folder: Option<PathBuf>) -> Result<String> {
    // A desktop lacks much of what a watch must have, and that is no problem there.
    let on_watch = process::is_on_path("invoker");
    let mut problems = 0;
    let mut tell = |findings: Vec<Finding>| {
        problems += findings.iter().filter(|it| it.is_problem()).count();
        print(&findings.iter().map(Finding::to_string).collect::<String>())
    };

    tell(vec![version(), system()])?;
    if on_watch && session::user() == 0 && data_folder.is_none() {
        let advice = "Run: su ceres -c 'shopper doctor'";
        let text = "root, whose lists and session are not those that the watch shows";
        tell(vec![Finding::new("User", text).problem(advice)])?;
    }
    tell(app::findings(on_watch))?;
    tell(vec![session::booster(on_watch)])?;
    let links = Links::open(data_folder, Language::from_env())?;
    tell(data::folder(store, links.data_folder()))?;
    let has_links = links.names().is_ok_and(|names| !names.is_empty());
    tell(session::units(on_watch, has_links, links.data_folder()))?;
    tell(Vec::from_iter(sockets()))?;
    tell(data::links(&links))?;

    match problems {
        0 => Ok("No problem was found.\n".into()),
        1 => Err("1 problem was found".into()),
        _ => Err(format!("{problems} problems were found").into()),
    }
}

fn version() -> Finding {
    let package = field(CONTROL, "Version:").map(|version| format!(", package {version}"));
    let text = env!("CARGO_PKG_VERSION").to_owned() + &package.unwrap_or_default();
    Finding::new("Version", text)
}

fn sockets() -> Option<Finding> {
    let text =
        "the kernel lets only the group inet use it, so sharing and Edit on Phone cannot work";
    let problem = |_| Finding::new("Network", text).problem(format!("As root, run: {JOIN_INET}"));
    check_sockets().err().map(problem)
}

fn system() -> Finding {
    let parts = [
        field("/etc/os-release", "PRETTY_NAME="),
        field("/etc/asteroid/machine.conf", "MACHINE="),
        field("/proc/sys/kernel/osrelease", "").map(|release| format!("Linux {release}")),
        Some(env::consts::ARCH.into()),
    ];
    let known: Vec<_> = parts.into_iter().flatten().collect();
    Finding::new("System", known.join(", "))
}

/// The rest of the first line in `file` that starts with `key`.
fn field(file: &str, key: &str) -> Option<String> {
    let text = fs::read_to_string(file).ok()?;
    let value = text.lines().find_map(|line| line.strip_prefix(key))?;
    Some(value.trim().trim_matches('"').to_owned())
}
