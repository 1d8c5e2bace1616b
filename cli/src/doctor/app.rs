//! Whether the app beside this command can start. It is run with no window, on an empty folder.

use std::path::Path;
use std::process::Command;
use std::{env, fs};

use super::finding::Finding;
use super::process;

const REINSTALL: &str = "\
Install the package that is for this release of AsteroidOS, with opkg install --force-reinstall.
If that does not help, report a bug with this output.";

pub fn findings(on_watch: bool) -> Vec<Finding> {
    let this = env::current_exe().unwrap_or_default();
    let app = this.with_file_name("asteroid-shopper");
    if !app.exists() {
        let text = format!("{} is not installed", app.display());
        return vec![Finding::new("App", text).problem_if(on_watch, REINSTALL)];
    }
    // The loader then looks up every symbol at the start, and names the first that is missing.
    match process::output(Command::new(&app).arg("--version").env("LD_BIND_NOW", "1")) {
        Ok(_) => {
            let libraries = Finding::new("Libraries", "all load");
            [libraries]
                .into_iter()
                .chain(modules(&app, on_watch))
                .collect()
        }
        Err(reason) => vec![Finding::new("Libraries", reason).problem(REINSTALL)],
    }
}

fn modules(app: &Path, on_watch: bool) -> Vec<Finding> {
    let printed = match probe(app) {
        Ok(printed) if printed.contains("doctor done") => printed,
        Ok(reason) | Err(reason) => {
            let text = format!("the check did not finish: {reason}");
            return vec![Finding::new("QML", text).problem(REINSTALL)];
        }
    };
    let faults = |kind: &str| {
        let mark = format!("doctor {kind}: ");
        let lines = printed
            .lines()
            .filter_map(|line| Some(line.split_once(&mark)?.1));
        lines.collect::<Vec<_>>().join("\n")
    };
    let mut findings = vec![match faults("needed") {
        faults if faults.is_empty() => Finding::new("QML", "the pages and their modules load"),
        faults => Finding::new("QML", faults).problem(REINSTALL),
    }];
    let missing = faults("watch");
    if on_watch && !missing.is_empty() {
        let uses = "These are optional. They vibrate, keep the display on and read the C++ Shopper's settings.";
        findings.push(Finding::new("QML", format!("{missing}\n{uses}")));
    }
    findings
}

fn probe(app: &Path) -> Result<String, String> {
    let no_room = |error| format!("a temporary file could not be written: {error}");
    let scratch = tempfile::tempdir().map_err(no_room)?;
    let page = scratch.path().join("probe.qml");
    fs::write(&page, include_str!("probe.qml")).map_err(no_room)?;

    let mut command = Command::new(app);
    command.arg("--qml").arg(page);
    command.arg("--data-dir").arg(scratch.path().join("lists"));
    command.env("XDG_CACHE_HOME", scratch.path());
    // Qt takes the first of these platforms that it has.
    command.env("QT_QPA_PLATFORM", "offscreen;minimal");
    command.env("QT_QUICK_BACKEND", "software");
    command.env("QT_FORCE_STDERR_LOGGING", "1");
    command.env("QT_LOGGING_RULES", "*.warning=true");
    process::output(command.env_remove("QT_MESSAGE_PATTERN"))
}
