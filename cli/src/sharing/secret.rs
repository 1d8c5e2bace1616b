//! Reading a token or password without showing it.

use std::io::{self, BufRead, IsTerminal, Read, Write};

use rustix::termios::{self, LocalModes, OptionalActions, SpecialCodeIndex};
use shopper_core::sharing::{Failure, FailureKind};

/// The most that a terminal takes in one line. Tokens have about 200.
const MOST_BYTES: usize = 4095;
/// What Ctrl-C types while the terminal does not turn it into a signal.
const INTERRUPT: u8 = 3;

/// Asks at a terminal, or else takes the first line of standard input.
pub fn ask(what: &str) -> Result<String, Failure> {
    let refuse = |why: &str| Failure::new(FailureKind::Local, format!("the {what} {why}"));
    let line = match io::stdin().is_terminal() {
        true => prompt(what),
        false => first_line(),
    };
    let line = line.map_err(|error| refuse(&format!("could not be read: {error}")))?;
    let line = String::from_utf8(line).map_err(|_| refuse("is not UTF-8"))?;
    match line
        .trim_start_matches('\u{FEFF}')
        .trim_end_matches(['\r', '\n'])
    {
        "" => Err(refuse(
            "is empty; type it when asked, or give it on standard input",
        )),
        secret if secret.len() > MOST_BYTES => Err(refuse("is too long")),
        secret => Ok(secret.to_owned()),
    }
}

fn first_line() -> io::Result<Vec<u8>> {
    let mut line = Vec::new();
    let mut input = io::stdin().lock().take(MOST_BYTES as u64 + 8);
    input.read_until(b'\n', &mut line)?;
    Ok(line)
}

fn prompt(what: &str) -> io::Result<Vec<u8>> {
    let set = |settings| termios::tcsetattr(io::stdin(), OptionalActions::Now, settings);
    let usual = termios::tcgetattr(io::stdin())?;
    // Ctrl-C ends the line instead of the program, which would leave the terminal with no echo.
    let mut hidden = usual.clone();
    hidden.local_modes -= LocalModes::ECHO | LocalModes::ISIG;
    hidden.special_codes[SpecialCodeIndex::VEOL] = INTERRUPT;
    set(&hidden)?;
    let _ = write!(io::stderr(), "Type or paste the {what} (it is not shown): ");
    let mut line = vec![0; MOST_BYTES + 1];
    // A terminal gives one whole line to each read.
    let length = io::stdin().read(&mut line);
    set(&usual)?;
    let _ = writeln!(io::stderr());
    line.truncate(length?);
    match line.last() {
        Some(&INTERRUPT) => Err(io::ErrorKind::Interrupted.into()),
        _ => Ok(line),
    }
}
