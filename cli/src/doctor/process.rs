//! Runs the programs that are examined.

use std::io::Read;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, thread};

/// A watch needs some seconds to compile the pages.
const PATIENCE: Duration = Duration::from_secs(60);

pub fn is_on_path(program: &str) -> bool {
    let path = env::var_os("PATH").unwrap_or_default();
    env::split_paths(&path).any(|folder| folder.join(program).is_file())
}

/// What the command printed on both outputs. If it fails or hangs, the error has that and the reason.
pub fn output(command: &mut Command) -> Result<String, String> {
    let name = command.get_program().to_string_lossy().into_owned();
    let mut run = || {
        // A file, unlike a pipe, never makes the program wait.
        let log = tempfile::NamedTempFile::new()?;
        let (stdout, stderr) = (log.as_file().try_clone()?, log.as_file().try_clone()?);
        let mut child = (command.stdin(Stdio::null()).stdout(stdout).stderr(stderr)).spawn()?;
        let start = Instant::now();
        while child.try_wait()?.is_none() && start.elapsed() < PATIENCE {
            thread::sleep(Duration::from_millis(10));
        }
        let ending = child.try_wait()?;
        child.kill()?;
        let mut printed = Vec::new();
        log.reopen()?.read_to_end(&mut printed)?;
        std::io::Result::Ok((ending, String::from_utf8_lossy(&printed).into_owned()))
    };
    match run() {
        Ok((Some(status), printed)) if status.success() => Ok(printed),
        Ok((Some(status), printed)) => Err(format!("{name} ended with {status}\n{printed}")),
        Ok((None, printed)) => Err(format!("{name} did not end in time\n{printed}")),
        Err(error) => Err(format!("{name} could not be run: {error}")),
    }
}
