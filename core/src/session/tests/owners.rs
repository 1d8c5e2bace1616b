//! Permissions, and files that belong to root. Only root can set the latter up, so those tests
//! are ignored unless asked for. `scripts/test` asks for them when root runs it.

use std::os::unix::fs::{chown, MetadataExt, PermissionsExt};

use rustix::process::{geteuid, Uid};
use rustix::thread::set_thread_res_uid;

use super::*;

const USER: u32 = 65534;

fn require_root() {
    assert!(geteuid().is_root(), "only root can run this test");
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, fs::Permissions::from_mode(mode)).unwrap();
}

fn give_to_user(path: &Path) {
    chown(path, Some(USER), Some(USER)).unwrap();
    (names_in(path).iter()).for_each(|name| give_to_user(&path.join(name)));
}

/// Runs `test` as an ordinary user, for whom permissions count.
fn as_user(test: impl FnOnce() + Send) {
    std::thread::scope(|scope| {
        scope.spawn(|| {
            if geteuid().is_root() {
                // This changes only this thread and those that it starts.
                let user = Uid::from_raw(USER);
                set_thread_res_uid(user, user, user).unwrap();
            }
            test();
        });
    });
}

#[test]
fn in_a_read_only_folder_a_change_waits_and_outlasts_the_app() {
    as_user(|| {
        let watch = Watch::weekly();
        set_mode(&watch.data(), 0o555);
        watch.open().enter("Tea", "");

        let mut app = watch.open();
        assert_eq!(app.trouble(), Some(ErrorKind::PermissionDenied));
        assert!(app.find("Tea").is_some());
        set_mode(&watch.data(), 0o755);

        app.wait_for(|app| app.save_problem().is_none());
        assert_eq!(watch.file("Weekly"), format!("{WEEKLY}-Tea\n"));
        assert_eq!(names_in(&watch.home.path().join("cache")), [""; 0]);
    });
}

#[test]
fn a_file_that_may_not_be_read_says_so_until_it_may() {
    as_user(|| {
        let watch = Watch::with(&[("Weekly", "-Milk\n")]);
        set_mode(&watch.path("Weekly"), 0o000);
        let mut app = watch.open();

        let refusal = app.add("Tea", "", Filing::Off).unwrap_err();
        set_mode(&watch.path("Weekly"), 0o600);
        app.wait_for_screen("-Milk");
        app.tap("Milk");
        app.flush();

        assert!(refusal.to_string().contains("Permission denied"));
        let mode = fs::metadata(watch.path("Weekly")).unwrap().mode();
        assert_eq!(mode & 0o777, 0o600);
    });
}

#[test]
#[ignore = "needs root"]
fn a_copy_by_root_is_waited_for_and_its_file_can_then_be_changed() {
    require_root();
    let watch = &Watch::with(&[("Weekly", "-Milk\n")]);
    give_to_user(watch.home.path());
    chown(watch.path("Weekly"), Some(0), Some(0)).unwrap();
    set_mode(&watch.path("Weekly"), 0o644);
    let ((opened, is_open), (begun, has_begun)) = (mpsc::channel(), mpsc::channel());

    std::thread::scope(|scope| {
        scope.spawn(move || {
            is_open.recv().unwrap();
            let copy = begin_copy(&watch.path("Weekly"), "-Eggs\n");
            begun.send(copy).unwrap();
        });
        as_user(move || {
            let mut app = watch.open();
            opened.send(()).unwrap();
            let mut copy = has_begun.recv().unwrap();
            // Events come in order, so the app has heard of the copy once it has this.
            watch.replace("Party", "");
            let milk = app.id("Milk");
            app.wait_for(|app| app.has_list("Party"));

            app.toggle(milk).unwrap();
            app.flush();
            assert_eq!(watch.file("Weekly"), "-Eggs\n");
            copy.write_all(b"-Milk\n").unwrap();
            drop(copy);

            app.wait_for_screen("-Eggs, +Milk");
            eventually(|| watch.file("Weekly") == "-Eggs\n+Milk\n");
        });
    });
}

#[test]
#[ignore = "needs root"]
fn what_root_writes_belongs_to_the_owner_of_the_folder() {
    require_root();
    let watch = Watch::new();
    give_to_user(watch.home.path());

    watch
        .store()
        .type_in("Camp", &item("Tent"), Filing::Off)
        .unwrap();

    for path in [
        watch.data(),
        watch.path("Camp"),
        watch.data().join("settings.json"),
    ] {
        assert_eq!(fs::metadata(path).unwrap().uid(), USER);
    }
}
