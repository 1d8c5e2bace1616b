//! The command line. The comments on these types are the text of `--help`.
//!
//! `build.rs` includes this file to make the man page and the completions, so it uses only clap.

#[path = "sharing/args.rs"]
pub mod sharing;

use std::path::PathBuf;

use clap::{Parser, Subcommand, ValueEnum};

const EXAMPLES: &str = "\
Examples:
  shopper add Weekly \"2 l milk\" Hardware:Nails
  shopper check Weekly milk
  shopper price milk 1.29
  shopper undo
  shopper show Weekly
  shopper import groceries.csv --into Weekly
  shopper export Weekly --format markdown > weekly.md
  echo 'Can you get milk and 6 eggs?' | shopper import - --message --into Weekly
  ssh ceres@watch shopper import - --into Weekly < list.md";

/// Shopper's shopping lists on the command line
#[derive(Parser)]
#[command(name = "shopper", version, after_help = EXAMPLES)]
pub struct Args {
    /// The folder of lists [default: $XDG_DATA_HOME/asteroid-shopper]
    #[arg(long, value_name = "DIR", global = true)]
    pub data_dir: Option<PathBuf>,
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print every list, with how many items are ticked and how many there are
    Lists {
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print a list in the watch's order
    Show {
        /// The list's name
        list: String,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Add items, and make the list if needed
    #[command(after_help = "Examples:
  shopper add Weekly \"2 l milk\" Hardware:Nails
  shopper add Weekly -- \"-20% coupon\"
  printf 'leeks\\nrye\\n' | shopper add Weekly -")]
    Add {
        /// The list's name
        list: String,
        /// [Category:]text, or - to read lines from standard input
        #[arg(required = true, value_name = "ITEM")]
        items: Vec<String>,
        #[command(flatten)]
        flags: AddFlags,
    },
    /// Tick items
    Check(Selection),
    /// Untick items
    Uncheck(Selection),
    /// Remove items, and print them
    Remove(Selection),
    /// Take back the last change, whether the watch, the phone's page or a command made it
    #[command(after_help = "\
Prints what it took back. What someone has changed or asked for since then stays, and is named.
Run it again to go further back.")]
    Undo,
    /// Set what an item costs
    #[command(after_help = "\
A price is for the amount that you name, or else for one thing or one pack. It scales in like units.
A list that has no price of its own for the item uses the latest.
show --json prints the prices and the totals.

Examples:
  shopper price lemons 0.45
  shopper price \"500 g mince\" 3.49
  shopper price \"olive oil\" \"7,99 €\" --list Market
  shopper price lemons --clear")]
    Price {
        /// The item, with its note if it has one, and perhaps an amount. It need not be on a list
        item: String,
        /// Such as 1.29 or 1,29, with or without a currency
        #[arg(required_unless_present = "clear", allow_hyphen_values = true)]
        price: Option<String>,
        /// Make it this list's own price
        #[arg(long, value_name = "LIST")]
        list: Option<String>,
        /// Forget the item's price, on every list unless one is named
        #[arg(long, conflicts_with = "price")]
        clear: bool,
    },
    /// Merge a file into a list, and make the list if needed
    #[command(after_help = "\
Reads text, Markdown and Org lists, copied chats, CSV with a header (OurGroceries, Todoist, a
spreadsheet's own), JSON from Google Keep and Home Assistant, Home Assistant's YAML, iCalendar
tasks, woefe ShoppingList .lst, todo.txt, and every export. Prints which format it read, and
every line or column that it left out.
Items that name no category are given one, unless the file is as export wrote it.
A column of prices sets the list's own prices for those names.

Examples:
  shopper import groceries.csv --into Weekly
  ssh ceres@watch shopper import - --into Weekly < list.md")]
    Import {
        /// The file, or - for standard input
        file: PathBuf,
        /// The list's name
        #[arg(long, value_name = "LIST")]
        into: String,
        /// Read the text as a chat message, and take only what it asks for
        #[arg(long)]
        message: bool,
        #[command(flatten)]
        flags: AddFlags,
    },
    /// Print a list in a form that other programs, and import, can read
    #[command(after_help = "Example:\n  shopper export Weekly --format csv > weekly.csv")]
    Export {
        /// The list's name
        list: String,
        /// The form to print it in
        #[arg(long, value_enum, default_value = "shopper", ignore_case = true)]
        format: Format,
    },
    /// Print what the watch would suggest for typed text, best first
    Suggest {
        /// What has been typed so far
        text: String,
    },
    /// Serve a page on which a phone or a computer can edit the lists
    #[command(after_help = "\
The first line of output is the page's address, which has a new token each time. Then come the
lines \"connected\" and \"changes COUNT\".

Example:
  shopper serve --address 192.168.1.30")]
    Serve(Serve),
    /// Check the installation, and print what a bug report needs
    #[command(after_help = "\
Says what to do about each problem, and changes nothing. It prints the names of lists, but no item,
secret or server. The exit status is 0 only if there is no problem.

Example:
  ssh ceres@watch shopper doctor")]
    Doctor,
    #[command(flatten)]
    Sharing(sharing::Command),
}

#[derive(clap::Args)]
pub struct Selection {
    /// The list's name
    pub list: String,
    /// An item's name, in any letter case, with or without its accents, amount and note
    #[arg(required = true, value_name = "ITEM")]
    pub items: Vec<String>,
}

#[derive(clap::Args)]
pub struct AddFlags {
    /// Do not look for a category for items that name none
    #[arg(long)]
    pub no_filing: bool,
    /// Add up amounts in like units, and keep both items otherwise [default: add replaces an amount; import keeps the larger, and adds up a recipe]
    #[arg(long)]
    pub sum: bool,
    /// Print the list as it would be, and change nothing
    #[arg(long)]
    pub dry_run: bool,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Format {
    Shopper,
    #[value(alias = "md")]
    Markdown,
    Csv,
    Json,
}

#[derive(clap::Args)]
pub struct Serve {
    /// The private IPv4 address of this machine to listen on
    #[arg(long, default_value = "127.0.0.1")]
    pub address: std::net::Ipv4Addr,
    /// The port [default: 7467 if that is free, or else any]
    #[arg(long)]
    pub port: Option<u16>,
    /// The address is that of a USB cable, on which nobody listens, so the page needs no key
    #[arg(long)]
    pub usb: bool,
    /// The list to show first [default: the one that the app has open]
    #[arg(long)]
    pub list: Option<String>,
    /// End when nobody has used the page for this long
    #[arg(long, value_name = "SECONDS", default_value_t = 600)]
    #[arg(value_parser = clap::value_parser!(u64).range(1..=86_400))]
    pub idle: u64,
    /// End when standard input does
    #[arg(long)]
    pub attached: bool,
}
