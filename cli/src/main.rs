//! `shopper`: Shopper's lists on the command line, for a laptop and for the watch over ssh.
//!
//! ```text
//! ssh ceres@watch shopper import - --into Weekly < list.md
//! ```

mod args;
mod commands;
mod doctor;
mod input;
mod output;
mod serve;
mod sharing;

use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

fn main() -> ExitCode {
    env_logger::Builder::from_env(env_logger::Env::default().default_filter_or("error"))
        // This module would log every byte that is sent, and so a server's secret.
        .filter_module("ureq_proto::util", log::LevelFilter::Off)
        .init();
    match commands::run(args::Args::parse()).and_then(|text| print(&text)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            complain(&error.to_string());
            ExitCode::FAILURE
        }
    }
}

/// A reader that has seen enough, such as `head`, is no failure.
fn print(text: &str) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout
        .write_all(text.as_bytes())
        .and_then(|()| stdout.flush())
    {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            Err(format!("standard output: {error}").into())
        }
        _ => Ok(()),
    }
}

fn complain(message: &str) {
    // `eprintln!` would panic if standard error is closed.
    let _ = writeln!(io::stderr(), "shopper: {message}");
}
