//! Each command for sharing as calls to the sync crate.

use std::collections::HashMap;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use shopper_core::sharing::{Failure, Links};
use shopper_core::{limits, Language};
use shopper_sync::{Caller, Invitation, Tally};

use super::output::{self, Linked};
use super::secret;
use crate::args::sharing::{Command, Link, Sync};

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// Carries out a command, and gives what it still has to print.
pub fn run(data_folder: Option<PathBuf>, command: Command) -> Result<String> {
    let links = Links::open(data_folder, Language::from_env())?;
    match command {
        Command::Link(arguments) => link(&links, &arguments),
        Command::Unlink { list } => {
            let list = links.find(&list)?;
            links.unlink(&list)?;
            Ok(format!("Unlinked {list}; both sides keep their items\n"))
        }
        Command::Links { json } => {
            let linked = |list: String| links.status(&list).map(|status| Linked { list, status });
            let all: Vec<_> = links.names()?.into_iter().filter_map(linked).collect();
            Ok(if json {
                output::links_json(&all)?
            } else {
                output::links(&all)
            })
        }
        Command::Sync(arguments) => sync(&links, &arguments),
    }
}

fn link(links: &Links, arguments: &Link) -> Result<String> {
    let authority = arguments.ca.as_deref().map(read_authority).transpose()?;
    let invitation = Invitation {
        list: &arguments.list,
        address: &arguments.url,
        user: arguments.user.as_deref(),
        remote: arguments.remote.as_deref(),
        authority: authority.as_deref(),
        allows_http: arguments.allow_http,
    };
    let what = invitation.user.map_or("token", |_| "password");
    let (list, remote) = shopper_sync::link(links, &invitation, || secret::ask(what))?;
    let tally = shopper_sync::sync(links, &list, Caller::Person)
        .map_err(|failure| format!("{list} is linked, but its first sync failed: {failure}"))?;
    let linked = format!(
        "Linked {list} to \"{}\" at {}\n",
        remote.name, remote.address
    );
    Ok(linked + &output::synced(&list, tally))
}

fn read_authority(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    let read = |file: File| file.take(limits::FILE_BYTES as u64).read_to_end(&mut bytes);
    (File::open(path).and_then(read)).map_err(|error| format!("{}: {error}", path.display()))?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}

fn sync(links: &Links, arguments: &Sync) -> Result<String> {
    let only = arguments
        .list
        .as_deref()
        .map(|list| links.find(list))
        .transpose()?;
    let lists = match &only {
        Some(list) => vec![list.clone()],
        None => links.names()?,
    };
    let caller = match arguments.background {
        true => Caller::Background,
        false if arguments.trust_network => Caller::TrustingPerson,
        false => Caller::Person,
    };
    // A closed output must not stop a sync, as the app leaves one running when it quits.
    let say = |text: &str| {
        if caller != Caller::Background {
            let _ = io::stdout().write_all(text.as_bytes());
        }
    };

    if arguments.watch && !lists.is_empty() {
        let mut last: HashMap<String, Option<Failure>> = HashMap::new();
        let report = |list: &str, outcome: std::result::Result<Tally, Failure>| {
            let failure = outcome.as_ref().err().cloned();
            let is_news = last.insert(list.to_owned(), failure.clone()) != Some(failure);
            match outcome {
                Ok(tally) if is_news || tally != Tally::default() => {
                    say(&output::synced(list, tally))
                }
                Err(failure) if is_news => {
                    drop(writeln!(io::stderr(), "shopper: {list}: {failure}"))
                }
                _ => {}
            }
        };
        let every = Duration::from_secs(arguments.every);
        shopper_sync::watch(links, only.as_deref(), every, caller, report)?;
        return Ok(String::new());
    }

    let mut failures = Vec::new();
    for list in &lists {
        match shopper_sync::sync(links, list, caller) {
            Ok(tally) => say(&output::synced(list, tally)),
            Err(failure) => failures.push(format!("{list}: {failure}")),
        }
    }
    if lists.is_empty() {
        say(output::NO_LINKS);
    }
    match failures.is_empty() {
        true => Ok(String::new()),
        false => Err(failures.join("\nshopper: ").into()),
    }
}
