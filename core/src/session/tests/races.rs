//! Other writers at the very moment of a save.

use std::thread;

use super::*;

#[test]
fn eight_writers_and_the_app_lose_no_item_and_no_tick() {
    const EACH: usize = 6;
    let watch = Watch::with(&[("Weekly", "")]);
    let mut app = watch.open();
    let mut expected = Vec::new();

    thread::scope(|scope| {
        for writer in 0..8 {
            let texts: Vec<_> = (0..EACH).map(|n| format!("w{writer}no{n}")).collect();
            expected.extend(texts.iter().map(|text| format!("-{text}")));
            let mut store = watch.store();
            scope.spawn(move || {
                for text in &texts {
                    // A writer that gives up waiting says so, and has changed nothing.
                    while let Err(error) = store.type_in("Weekly", &item(text), Filing::Off) {
                        assert!(matches!(error, Error::Busy(_)), "{error}");
                    }
                }
            });
        }
        for text in (0..EACH).map(|n| format!("x{n}x")) {
            app.enter(&text, "");
            app.flush();
            app.tap(&text);
            expected.push(format!("+{text}"));
        }
    });

    app.wait_for_screen(&expected.join(", "));
    drop(app);
    assert_eq!(watch.open().screen(), expected.join(", "));
}

/// Whether files can be exchanged here. If not, nothing guards the instant before the rename.
fn can_exchange(watch: &Watch) -> bool {
    use rustix::fs::{renameat_with, RenameFlags, CWD};

    let path = watch.path("Weekly");
    renameat_with(CWD, &path, CWD, &path, RenameFlags::EXCHANGE).is_ok()
}

#[test]
fn a_program_that_takes_no_lock_loses_nothing_at_any_moment_of_a_save() {
    let ways: [fn(&Path); 2] = [
        |path| {
            let mut file = fs::OpenOptions::new().append(true).open(path).unwrap();
            file.write_all(b"-Tea\n").unwrap();
        },
        |path| {
            let new = path.with_extension("new");
            fs::write(&new, fs::read_to_string(path).unwrap() + "-Tea\n").unwrap();
            fs::rename(new, path).unwrap();
        },
    ];
    for add_tea in ways {
        for moment in 0.. {
            let watch = Watch::with(&[("Weekly", "-Milk\n")]);
            let (mut app, path) = (watch.open(), watch.path("Weekly"));
            app.faults.meanwhile(moment, move || add_tea(&path));

            app.tap("Milk");
            app.flush();
            app.flush();

            let Some(&operation) = app.faults.operations().get(moment) else {
                break;
            };
            if operation != "rename" || can_exchange(&watch) {
                assert_eq!(watch.file("Weekly"), "+Milk\n-Tea\n", "before {operation}");
                app.wait_for_screen("+Milk, -Tea");
            }
        }
    }
}

#[test]
fn a_file_that_arrives_while_a_list_of_its_name_is_first_saved_keeps_its_items() {
    for moment in 0.. {
        let watch = Watch::with(&[]);
        let (mut app, path) = (watch.open(), watch.path("Shopping"));
        app.faults.meanwhile(moment, move || {
            let file = fs::OpenOptions::new().append(true).create(true).open(path);
            file.unwrap().write_all(b"-Tea\n").unwrap();
        });

        app.enter("Milk", "");
        app.flush();
        let faults = app.faults.clone();
        drop(app);

        if faults.operations().len() <= moment {
            break;
        }
        assert_eq!(watch.open().screen(), "-Milk, -Tea", "moment {moment}");
    }
}
