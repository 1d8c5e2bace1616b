//! The commands for sharing. The comments on these types are the text of `--help`.

use std::path::PathBuf;

use clap::{value_parser, Subcommand};

#[derive(Subcommand)]
pub enum Command {
    /// Share a list with one on Home Assistant or a CalDAV server, and sync it once
    #[command(after_help = "\
The token or password is asked for, or is the first line of standard input.

Examples:
  shopper link Weekly http://192.168.1.20:8123 --remote todo.shopping_list
  shopper link Weekly https://cloud.example.org --user me < app-password.txt")]
    Link(Link),
    /// Forget a list's link and its secret; both sides keep their items
    Unlink {
        /// The list's name
        list: String,
    },
    /// Print each link, its last success, the changes that wait and the last error
    Links {
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Bring linked lists into step with their servers
    #[command(after_help = "The exit status is 0 only if every list is in step.")]
    Sync(Sync),
}

#[derive(clap::Args)]
pub struct Link {
    /// The list's name; it is made if needed
    pub list: String,
    /// The server, a page of its web interface, or a task list's own address
    pub url: String,
    /// Your user name on a CalDAV server
    #[arg(long, value_name = "NAME")]
    pub user: Option<String>,
    /// The server's list, by its name or entity id [default: the only one, or LIST]
    #[arg(long, value_name = "NAME")]
    pub remote: Option<String>,
    /// Trust the authority in this PEM file in place of the system's
    #[arg(long, value_name = "FILE")]
    pub ca: Option<PathBuf>,
    /// Allow plain http beyond the home network, where others can read the secret
    #[arg(long)]
    pub allow_http: bool,
}

#[derive(clap::Args)]
pub struct Sync {
    /// The list's name [default: every linked list]
    pub list: Option<String>,
    /// Go on until stopped: sync when a list changes, a network comes up or the watch wakes, and at intervals
    #[arg(long)]
    pub watch: bool,
    /// The interval for --watch
    #[arg(long, value_name = "SECONDS", default_value_t = 10, requires = "watch")]
    #[arg(value_parser = value_parser!(u64).range(1..=86_400))]
    pub every: u64,
    /// For timers and scripts: print only failures, and do not try a refused secret again
    #[arg(long)]
    pub background: bool,
    /// Trust the network that the watch is on with the secret of a plain http link, as after a new router
    #[arg(long, conflicts_with_all = ["watch", "background"])]
    pub trust_network: bool,
}
