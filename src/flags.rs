//! The command line.

use std::path::PathBuf;

/// A shopping list for AsteroidOS smartwatches.
#[derive(clap::Parser)]
#[command(name = "asteroid-shopper", version)]
pub struct Flags {
    /// Keep lists and settings here, not in $XDG_DATA_HOME/asteroid-shopper
    #[arg(long, value_name = "DIR")]
    pub data_dir: Option<PathBuf>,
    /// The watch to imitate on a desktop: 400 (round, the default), 320x320 (rectangular), or
    /// 360-30 (round, with a flat tire of 30 pixels). Add @0.2 for the wide edge strips of a Moto 360
    #[arg(long, value_name = "SPEC")]
    pub screen: Option<String>,
    /// Show this root Item in place of the built-in one
    #[arg(long, value_name = "FILE")]
    pub qml: Option<PathBuf>,
    /// Save the first settled frame as a PNG and exit
    #[arg(long, value_name = "FILE")]
    pub screenshot: Option<PathBuf>,
}
