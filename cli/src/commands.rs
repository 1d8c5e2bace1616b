//! Each command as a call to the store.

use shopper_core::format::Imported;
use shopper_core::{limits, Addition, Error, Filing, Language, Store};
use shopper_formats::{Export, Formats};

use crate::args::{AddFlags, Args, Command, Format, Selection};
use crate::{complain, doctor, input, output, serve, sharing, Result};

/// Carries out a command, and gives what it has to print.
pub fn run(args: Args) -> Result<String> {
    let mut store = Store::open(args.data_dir.clone(), Language::from_env())?;
    if let Some(problem @ Error::SettingIgnored(_)) = store.settings_problem() {
        complain(&problem.to_string());
    }
    Ok(match args.command {
        Command::Lists { json: false } => output::lists(&store.lists()?),
        Command::Lists { json: true } => output::lists_json(&store.lists()?)?,
        Command::Show { list, json: false } => output::items(&store.show(&list)?),
        Command::Show { list, json: true } => export(&store, &list, Export::Json)?,
        Command::Add { list, items, flags } => {
            let addition = Addition::typed(input::items(&items, &store)?);
            add(&mut store, &list, addition, flags, None)?
        }
        Command::Check(Selection { list, items }) => {
            output::changed("Ticked", &store.set_checked(&list, &items, true)?)
        }
        Command::Uncheck(Selection { list, items }) => {
            output::changed("Unticked", &store.set_checked(&list, &items, false)?)
        }
        Command::Remove(Selection { list, items }) => {
            output::removed(&store.remove(&list, &items)?)
        }
        Command::Undo => output::undone(&store.undo(None)?),
        Command::Price {
            item, price, list, ..
        } => {
            let price = price.map(|price| price.parse()).transpose()?;
            warn_of_damaged_prices(&store);
            output::price_set(&item, &store.set_price(list.as_deref(), &item, price)?)
        }
        Command::Import {
            file,
            into,
            message,
            flags,
        } => {
            let file = input::file(&file, message, &store)?;
            if !file.prices.is_empty() {
                warn_of_damaged_prices(&store);
            }
            add(&mut store, &into, file.clone().into(), flags, Some(&file))?
        }
        Command::Export { list, format } => {
            let file = export(&store, &list, format.into())?;
            if file.len() > limits::FILE_BYTES {
                complain("this export is too large to import again; --format shopper is smallest");
            }
            file
        }
        Command::Doctor => doctor::run(&store, args.data_dir)?,
        Command::Serve(options) => serve::run(args.data_dir, options)?,
        Command::Sharing(command) => sharing::run(args.data_dir, command)?,
        Command::Suggest { text } => output::lines(store.suggest(&text)),
    })
}

fn add(
    store: &mut Store,
    list: &str,
    mut addition: Addition,
    flags: AddFlags,
    file: Option<&Imported>,
) -> Result<String> {
    addition.sums |= flags.sum;
    if flags.no_filing {
        addition.filing = Filing::Off;
    }
    if !flags.dry_run {
        return Ok(output::added(
            "Added",
            list,
            &store.add(list, addition)?,
            file,
        ));
    }
    let (review, items) = store.review(list, addition)?;
    Ok(output::added("Would add", list, &review, file) + "\n" + &output::items(&items))
}

fn export(store: &Store, list: &str, format: Export) -> Result<String> {
    let file = store.export(list, format)?;
    if matches!(format, Export::Csv | Export::Json) {
        (store.prices_problem().iter()).for_each(|problem| complain(&problem.to_string()));
    }
    Ok(file)
}

/// Any other problem with the prices refuses a change, and is told then.
fn warn_of_damaged_prices(store: &Store) {
    if let Some(problem @ Error::PricesDamaged) = store.prices_problem() {
        complain(&problem.to_string());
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
