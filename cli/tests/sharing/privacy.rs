//! Nobody but the user can read what Shopper stores.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use crate::support::fake::Fake;
use crate::support::watch::{program, success, Watch, LIST};

/// The files and folders, from `path` down, that others have any right to.
fn open_to_others(path: &Path) -> Vec<PathBuf> {
    let is_open = fs::metadata(path).unwrap().permissions().mode() & 0o077 != 0;
    let inside = fs::read_dir(path)
        .into_iter()
        .flatten()
        .flat_map(|it| open_to_others(&it.unwrap().path()));
    is_open
        .then(|| path.to_owned())
        .into_iter()
        .chain(inside)
        .collect()
}

/// Runs the command on the user's own folder, with a umask that takes nothing away.
fn run(data_home: &Path, arguments: &[&str]) {
    let mut command = Command::new("sh");
    command
        .args(["-c", r#"umask 0; exec "$@""#, "sh", &program()])
        .args(arguments);
    success(command.env("XDG_DATA_HOME", data_home).output().unwrap());
}

fn holders_of_secret(path: &Path) -> usize {
    let inside = fs::read_dir(path)
        .into_iter()
        .flatten()
        .map(|it| holders_of_secret(&it.unwrap().path()));
    inside.sum::<usize>() + usize::from(path.ends_with("secret.json"))
}

#[test]
fn all_that_shopper_makes_is_private() {
    let watch = Watch::with(&[]);
    let fake = Fake::link(&watch, |service| service.add("Milk", ""));
    watch.run(&["check", LIST, "Milk"]);
    watch.run(&["price", "Milk", "1.10"]);
    fake.service().add("Tea", "");
    watch.sync();
    watch.in_app(|app| app.clear_list(LIST, false).unwrap());
    run(&watch.folder().join("share"), &["add", LIST, "Milk"]);

    assert!(!watch.backups().is_empty());
    assert_eq!(
        open_to_others(watch.folder())
            .iter()
            .find(|it| *it != watch.folder()),
        None
    );
}

#[test]
fn the_folder_that_an_earlier_release_made_is_closed_and_a_list_keeps_its_permissions() {
    let home = tempfile::tempdir().unwrap();
    let folder = home.path().join("asteroid-shopper");
    let list = folder.join("Weekly-shopper.txt");
    run(home.path(), &["add", LIST, "Milk"]);
    fs::create_dir(folder.join("backup")).unwrap();
    fs::write(&list, "* Milk").unwrap();
    for name in [
        "",
        "backup",
        ".state",
        "settings.json",
        "Weekly-shopper.txt",
    ] {
        fs::set_permissions(folder.join(name), Permissions::from_mode(0o755)).unwrap();
    }

    run(home.path(), &["add", LIST, "Tea"]);

    assert_eq!(open_to_others(&folder), [list]);
}

#[test]
fn a_deleted_lists_secret_lasts_only_as_long_as_the_deletion_can_be_undone() {
    let watch = Watch::with(&["-Milk"]);
    Fake::link(&watch, |_| {});
    watch.in_app(|app| app.delete_list(LIST).unwrap());
    assert_eq!(holders_of_secret(watch.folder()), 1);

    for cents in 10..40 {
        watch.run(&["price", "Milk", &format!("1.{cents}")]);
    }

    assert_eq!(holders_of_secret(watch.folder()), 0);
}
