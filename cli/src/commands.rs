//! Each command as a call to the store.

use shopper_core::format::{self, Export};
use shopper_core::{limits, Filing, Language, Store};

use crate::args::{Args, Command, Selection};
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
            let (entries, is_export) = input::file(&file, &known)?;
            // Filing would make the copy differ from the list that was exported.
            let filing = if is_export {
                Filing::Off
            } else {
                filing.into()
            };
            output::added(&into, store.import(&into, &entries, filing)?)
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
