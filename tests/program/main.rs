//! The built program, run as a user runs it.

mod flags;
mod networks;
mod released;
mod window;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

/// A user's home folder.
struct Home(TempDir);

impl Home {
    fn new() -> Self {
        let home = Self(TempDir::new().unwrap());
        fs::create_dir(home.path("lists")).unwrap();
        home
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, text: &str) {
        fs::write(self.path(name), text).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap_or_default()
    }

    /// The app in this folder, with no display.
    fn app(&self, flags: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_asteroid-shopper"));
        command.env_clear().current_dir(&self.0).args(flags);
        command.env("LANG", "C.UTF-8");
        for name in ["HOME", "XDG_RUNTIME_DIR"] {
            command.env(name, self.0.path());
        }
        // Qt wants a runtime folder that no one else can read.
        let private = std::os::unix::fs::PermissionsExt::from_mode(0o700);
        fs::set_permissions(&self.0, private).unwrap();
        command
    }
}
