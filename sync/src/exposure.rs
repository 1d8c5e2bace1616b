//! Whether ssh lets anyone in without a password, as it does on a stock watch.
//!
//! Only what is certain counts. Whatever cannot be read, or is set up in an unusual way, does not.

use std::collections::HashMap;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

const FOLDER: &str = "/etc/ssh";
/// The accounts of a watch. Either can read a link's secret.
const ACCOUNTS: [&str; 2] = ["ceres", "root"];
/// Any of these settings may keep people out after all.
const RESTRICTIONS: [&str; 8] = [
    "allowgroups",
    "allowusers",
    "authenticationmethods",
    "chrootdirectory",
    "denygroups",
    "denyusers",
    "forcecommand",
    "match",
];
/// How `/proc/net/tcp` ends an address on port 22, and how it marks one that listens.
const SSH_PORT: &str = ":0016";
const LISTENING: &str = "0A";

/// Who can read a secret, and what to do about it.
#[derive(Debug)]
pub struct Exposure {
    /// A sentence with no full stop.
    pub danger: String,
    /// It ends with a command.
    pub advice: String,
    /// That command as root would run it.
    pub command: String,
}

/// Tells if anyone on this machine's network can log in and read a link's secret.
pub fn exposure() -> Option<Exposure> {
    let mut settings = HashMap::new();
    read_settings(&Path::new(FOLDER).join("sshd_config"), 0, &mut settings)?;
    let is = |name: &str, value: &str| settings.get(name).is_some_and(|it| it == value);
    let is_restricted = RESTRICTIONS.iter().any(|&name| settings.contains_key(name));
    if !is("permitemptypasswords", "yes")
        || is("passwordauthentication", "no")
        || is_restricted
        || !is_listening()
    {
        return None;
    }
    let may_log_in = |account: &&str| *account != "root" || is("permitrootlogin", "yes");
    let accounts = Vec::from_iter(
        ACCOUNTS
            .into_iter()
            .filter(may_log_in)
            .map(|it| (it, has_password(it))),
    );
    let (open, _) = accounts.iter().find(|it| it.1 == Some(false))?;
    // A user cannot see whether root has a password, so the advice covers it too.
    let doubtful = accounts.iter().filter(|it| it.1 != Some(true));
    let commands =
        Vec::from_iter(doubtful.map(|(account, _)| format!("passwd {account}"))).join("; ");
    Some(Exposure {
        danger: format!("anyone on this watch's Wi-Fi can log in as {open} with no password, and read a link's secret"),
        advice: match is("permitrootlogin", "yes") {
            true => format!("Log in as root and run: {commands}"),
            false => format!("Log in and run: sudo {commands}"),
        },
        command: commands,
    })
}

/// Adds the first value of each setting, which is the one that OpenSSH takes.
fn read_settings(file: &Path, depth: usize, settings: &mut HashMap<String, String>) -> Option<()> {
    const MOST_DEPTH: usize = 4;
    let text = fs::read_to_string(file)
        .ok()
        .filter(|_| depth < MOST_DEPTH)?;
    for line in text.lines() {
        let mut words = line
            .split([' ', '\t', '=', '"'])
            .filter(|word| !word.is_empty());
        let name = words.next().unwrap_or_default().to_ascii_lowercase();
        if name != "include" {
            let value = words.next().unwrap_or_default().to_ascii_lowercase();
            settings.entry(name).or_insert(value);
            continue;
        }
        for pattern in words {
            let folder = Path::new(FOLDER).join(pattern.strip_suffix("*.conf")?);
            let found = folder
                .exists()
                .then(|| fs::read_dir(folder))
                .transpose()
                .ok()?;
            let mut files =
                Vec::from_iter(found.into_iter().flatten().flatten().map(|it| it.path()));
            files.retain(|file| file.extension().is_some_and(|it| it == "conf"));
            files.sort();
            files
                .iter()
                .try_for_each(|file| read_settings(file, depth + 1, settings))?;
        }
    }
    Some(())
}

/// Whether something takes connections to port 22 on every address.
fn is_listening() -> bool {
    let is_ssh = |line: &str| {
        let [_, local, _, state, ..] = Vec::from_iter(line.split_whitespace())[..] else {
            return false;
        };
        state == LISTENING && local.trim_start_matches('0') == SSH_PORT
    };
    let tables = ["/proc/net/tcp", "/proc/net/tcp6"]
        .into_iter()
        .flat_map(fs::read_to_string);
    tables.into_iter().any(|table| table.lines().any(is_ssh))
}

/// `passwd` tells root of any account, and a user of their own. One that is locked counts as having one.
fn has_password(account: &str) -> Option<bool> {
    let mut status = Command::new("passwd");
    let printed = status
        .args(["-S", account])
        .stdin(Stdio::null())
        .output()
        .ok()?;
    let text = String::from_utf8(printed.stdout)
        .ok()
        .filter(|_| printed.status.success())?;
    text.split_whitespace().nth(1).map(|state| state != "NP")
}
