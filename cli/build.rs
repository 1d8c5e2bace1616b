//! Writes the man page and the shell completions, from the command's own arguments, and the
//! app's launcher entry.
//!
//! They go into `share/` beside the built program, laid out as they are installed. It also takes
//! the words of the served page from the translations.

#[allow(dead_code)]
#[path = "src/args.rs"]
mod args;
#[path = "build/translations.rs"]
mod translations;

use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::{env, fs};

use clap::{Command, CommandFactory};
use clap_complete::Shell;
use clap_mangen::Man;

const ENTRY: &str = include_str!("../recipe/asteroid-shopper.desktop.in");
const COMPLETIONS: [(Shell, &str); 3] = [
    (Shell::Bash, "bash-completion/completions/shopper"),
    (Shell::Zsh, "zsh/site-functions/_shopper"),
    (Shell::Fish, "fish/vendor_completions.d/shopper.fish"),
];

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=src");
    // This is PROGRAMS/build/shopper-HASH/out.
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    let languages = shopper_translations::all()?;
    fs::write(
        out.join("translations.rs"),
        translations::table(&languages)?,
    )?;
    let share = out.ancestors().nth(3).unwrap_or(&out).join("share");

    let names = shopper_translations::launcher_names(&languages);
    let mut entry = create(&share.join("applications/asteroid-shopper.desktop"))?;
    write!(entry, "{ENTRY}{names}")?;

    for (shell, path) in COMPLETIONS {
        let mut file = create(&share.join(path))?;
        clap_complete::generate(shell, &mut args::Args::command(), "shopper", &mut file);
    }
    let command = args::Args::command().disable_help_subcommand(true);
    man_page(command, &mut create(&share.join("man/man1/shopper.1"))?)
}

fn create(path: &Path) -> io::Result<fs::File> {
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    fs::File::create(path)
}

/// One page, with a section for each command. clap_mangen would give each a page of its own.
fn man_page(mut command: Command, page: &mut dyn Write) -> io::Result<()> {
    let man = Man::new(command.clone());
    man.render_title(page)?;
    man.render_name_section(page)?;
    man.render_synopsis_section(page)?;
    man.render_options_section(page)?;
    writeln!(page, ".SH COMMANDS")?;
    command.build();
    for command in command.get_subcommands_mut() {
        writeln!(page, ".SS {}", command.get_name())?;
        verbatim(&command.render_help().to_string(), page)?;
    }
    writeln!(page, ".SH EXAMPLES")?;
    let examples = command.get_after_help().map(ToString::to_string);
    verbatim(
        examples
            .unwrap_or_default()
            .trim_start_matches("Examples:\n"),
        page,
    )
}

/// Writes `text` so that roff keeps its lines and runs none of it.
fn verbatim(text: &str, page: &mut dyn Write) -> io::Result<()> {
    writeln!(page, ".nf")?;
    for line in text.lines() {
        let line = line
            .replace('\\', "\\e")
            .replace('-', "\\-")
            .replace('\'', "\\(aq");
        let spelled = |c: char| match c.is_ascii() {
            true => c.to_string(),
            false => format!("\\[u{:04X}]", u32::from(c)),
        };
        writeln!(page, "\\&{}", String::from_iter(line.chars().map(spelled)))?;
    }
    writeln!(page, ".fi")
}
