//! Each command as a call to the store.

use shopper_core::format::{self, Export};
use shopper_core::{limits, Filing, Language, Store};

use crate::args::{Args, Command, FilingFlag, Format, Selection};
use crate::{complain, input, output, Result};

/// Carries out a command, and gives what it has to print.
pub fn run(args: Args) -> Result<String> {
    let mut store = Store::open(args.data_dir, Language::from_env())?;
    let known = |name: &str| store.knows_category(name);
    Ok(match args.command {
        Command::Lists { json: false } => output::lists(&store.lists()?),
        Command::Lists { json: true } => output::lists_json(&store.lists()?)?,
        Command::Show { list, json: false } => output::items(&store.show(&list)?),
        Command::Show { list, json: true } => {
            format::export(&list, &store.show(&list)?, Export::Json)
        }
        Command::Add {
            list,
            items,
            filing,
        } => {
            let entries = input::items(&items, &known)?;
            output::added(&list, store.add(&list, &entries, filing.into())?)
        }
        Command::Check(Selection { list, items }) => {
            output::changed("Ticked", store.set_checked(&list, &items, true)?)
        }
        Command::Uncheck(Selection { list, items }) => {
            output::changed("Unticked", store.set_checked(&list, &items, false)?)
        }
        Command::Remove(Selection { list, items }) => {
            output::changed("Removed", store.remove(&list, &items)?)
        }
        Command::Import { file, into, filing } => {
            let file = input::file(&file, &known)?;
            output::added(&into, store.import_file(&into, &file, filing.into())?)
        }
        Command::Export { list, format } => {
            let file = format::export(&list, &store.show(&list)?, format.into());
            if file.len() > limits::FILE_BYTES {
                complain("this export is too large to import again; --format shopper is smallest");
            }
            file
        }
        Command::Suggest { text } => output::lines(store.suggest(&text)),
    })
}

impl From<FilingFlag> for Filing {
    fn from(flag: FilingFlag) -> Self {
        match flag.no_filing {
            true => Self::Off,
            false => Self::Automatic,
        }
    }
}

impl From<Format> for Export {
    fn from(format: Format) -> Self {
        match format {
            Format::Shopper => Self::Shopper,
            Format::Markdown => Self::Markdown,
            Format::Csv => Self::Csv,
            Format::Json => Self::Json,
        }
    }
}
