//! Turns the `.ts` files and the language packs into static tables, so that the core needs no Qt,
//! a start reads no rules, and a new language is only data.

#[path = "build/messages.rs"]
mod messages;
#[path = "src/language/normal.rs"]
mod normal;
#[path = "build/pack.rs"]
mod pack;
#[path = "build/rules.rs"]
mod rules;
#[path = "build/words.rs"]
mod words;

use std::collections::BTreeSet;
use std::error::Error;
use std::path::{Path, PathBuf};
use std::{env, fs, io, process::ExitCode};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const TRANSLATIONS: &str = "../translations";
const DATA: &str = "data";

fn main() -> ExitCode {
    println!("cargo::rerun-if-changed={TRANSLATIONS}");
    println!("cargo::rerun-if-changed={DATA}");
    match generate() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn generate() -> Result<()> {
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let languages = codes(TRANSLATIONS, "asteroid-shopper.", ".ts")?;
    let mut packs = Vec::from_iter(&codes(DATA, "", ".txt")? | &codes(DATA, "", ".rules")?);
    packs.sort_by_key(|code| code != "en");

    let (mut table, mut everywhere) = (String::new(), Vec::new());
    for code in &packs {
        if !languages.contains(code) {
            let wanted = format!("translations/asteroid-shopper.{code}.ts");
            return Err(format!("the pack core/data/{code} needs {wanted}").into());
        }
        let (rules, is_everywhere) = from_data(&format!("{code}.rules"), |text| {
            let rules = rules::Rules::parse(text)?;
            Ok((pack::fields(&rules)?, pack::is_everywhere(&rules)?))
        })?;
        everywhere.push(is_everywhere);
        let words = from_data(&format!("{code}.txt"), words::word_list)?;
        table += &format!("Pack {{ words: {words}, {rules} }},\n");
    }
    let count = packs.len();
    let table = format!("pub(crate) static ALL: [Pack; {count}] = [\n{table}];");
    fs::write(out.join("packs.rs"), table)?;

    let mut table = String::new();
    for code in &languages {
        let name = format!("asteroid-shopper.{code}.ts");
        let xml = fs::read_to_string(Path::new(TRANSLATIONS).join(&name))?;
        let messages = messages::table(&xml).map_err(|error| format!("{name}: {error}"))?;
        let position = |code: &str| packs.iter().position(|pack| pack == code);
        let pack = position(code).or_else(|| position(code.split('_').next()?));
        let everywhere = pack.is_some_and(|at| everywhere[at]);
        table += &format!(
            "Translation {{ code: {code:?}, pack: {pack:?}, everywhere: {everywhere}, \
            messages: {messages} }},\n"
        );
    }
    fs::write(out.join("messages.rs"), format!("&[\n{table}]"))?;
    Ok(())
}

/// The language codes in the names of a folder's files.
fn codes(folder: &str, prefix: &str, suffix: &str) -> io::Result<BTreeSet<String>> {
    let names = fs::read_dir(folder)?.filter_map(|file| file.ok()?.file_name().into_string().ok());
    let code = |name: String| Some(name.strip_prefix(prefix)?.strip_suffix(suffix)?.to_owned());
    Ok(names.filter_map(code).collect())
}

/// What `read` makes of a file of a pack. A missing file is an empty one.
fn from_data<T>(name: &str, read: impl Fn(&str) -> rules::Parsed<T>) -> Result<T> {
    let text = match fs::read_to_string(Path::new(DATA).join(name)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => String::new(),
        text => text.map_err(|error| format!("core/data/{name}: {error}"))?,
    };
    Ok(read(&text).map_err(|mistake| format!("core/data/{name}:{mistake}"))?)
}
