//! Turns the `.ts` files and the language packs into static tables, so that the core needs no Qt,
//! a start reads no rules, and a new language is only data.

#[path = "build/alphabet.rs"]
mod alphabet;
#[allow(dead_code)]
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

/// How the ids of the messages start that the core needs.
const PREFIXES: [&str; 3] = ["id-category-", "id-starter-", "id-list-"];
const DATA: &str = "data";

fn main() -> ExitCode {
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
    let translated = shopper_translations::all()?;
    let with_data = &codes(".txt")? | &codes(".rules")?;
    let mut all = Vec::from_iter(&BTreeSet::from_iter(translated.keys().cloned()) | &with_data);
    all.sort_by_key(|code| code != "en");

    let (mut packs, mut locales) = (Vec::<(&str, String)>::new(), String::new());
    for code in &all {
        // A variant such as pt_BR has the data of its language, unless it has its own.
        let short = code.split('_').next().unwrap_or(code);
        let data = if with_data.contains(code) {
            code
        } else {
            short
        };
        let (alphabet, everywhere, has_rules, fields) =
            from_data(&format!("{data}.rules"), |text| {
                let rules = rules::Rules::parse(text)?;
                let has_rules = rules.has_more_than(&alphabet::SECTIONS);
                let (alphabet, fields) = (alphabet::alphabet(&rules, code)?, pack::fields(&rules)?);
                rules.check_all_read()?;
                Ok((alphabet, pack::is_everywhere(&rules)?, has_rules, fields))
            })?;
        let has_words = Path::new(DATA).join(format!("{data}.txt")).exists();
        if data == code && (has_rules || has_words) {
            let words = from_data(&format!("{code}.txt"), words::word_list)?;
            packs.push((code, format!("Pack {{ words: {words}, {fields} }},\n")));
        }
        let pack = packs.iter().position(|it| it.0 == data);
        let messages = translated.get(code).map(lines);
        locales += &format!(
            "Locale {{ code: {code:?}, alphabet: {alphabet}, pack: {pack:?}, \
            everywhere: {everywhere}, messages: {messages:?} }},\n"
        );
    }
    let (count, packs) = (
        packs.len(),
        String::from_iter(packs.into_iter().map(|it| it.1)),
    );
    let packs = format!("pub(crate) static ALL: [Pack; {count}] = [\n{packs}];");
    fs::write(out.join("packs.rs"), packs)?;
    Ok(fs::write(
        out.join("locales.rs"),
        format!("&[\n{locales}]"),
    )?)
}

/// A line for each message that the core needs: its id, a space and its text. One string is
/// smaller than many, and needs less work from the loader.
fn lines(messages: &shopper_translations::Messages) -> String {
    let needed = (messages.iter()).filter(|(id, _)| PREFIXES.iter().any(|it| id.starts_with(it)));
    String::from_iter(needed.map(|(id, text)| format!("{id} {}\n", text.replace('\n', " "))))
}

/// The language codes in the names of the data files that end in `suffix`.
fn codes(suffix: &str) -> io::Result<BTreeSet<String>> {
    let names = fs::read_dir(DATA)?.filter_map(|file| file.ok()?.file_name().into_string().ok());
    let code = |name: String| Some(name.strip_suffix(suffix)?.to_owned());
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
