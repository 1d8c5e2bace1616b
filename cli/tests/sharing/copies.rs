//! A list's file that another program has overwritten with an old copy, or with one that broke off.

use std::fs;

use crate::support::household::Household;
use crate::support::watch::LIST;

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_copy_that_broke_off_at_any_byte_takes_nothing_from_the_server_and_adds_nothing() {
    let home = Household::link(
        &[
            "-Pantry:Crème brûlée",
            "+Tea",
            "-Мука",
            "-Dairy:Oat milk (2 l)",
        ],
        &[],
    );
    let (whole, tasks, items) = (home.watch.file(), home.phone.tasks(), home.watch.items());

    for end in 0..whole.len() {
        fs::write(home.watch.path(), &whole.as_bytes()[..end]).unwrap();
        home.watch.sync();

        assert_eq!(home.watch.items(), items, "after {end} bytes");
    }
    assert_eq!(home.phone.tasks(), tasks);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_copy_that_is_a_day_old_ends_no_request() {
    let requests: [&dyn Fn(&Household); 4] = [
        &|home| home.phone.add("-Nappies"),
        &|home| home.phone.change("Milk", |task| task.done = false),
        &|home| {
            home.phone
                .change("2 eggs", |task| task.title = "12 eggs".into())
        },
        &|home| drop(home.watch.run(&["add", LIST, "Milk", "Rice"])),
    ];
    for (request, goes_shopping) in requests
        .into_iter()
        .flat_map(|it| [(it, false), (it, true)])
    {
        let home = Household::with(&["+Milk", "-2 eggs", "-Tea"]);
        let yesterdays = home.watch.file();
        request(&home);
        home.watch.sync();
        let mut expected = home.watch.items();

        fs::write(home.watch.path(), yesterdays).unwrap();
        if goes_shopping {
            home.watch.run(&["check", LIST, "Tea"]);
            expected
                .iter_mut()
                .for_each(|it| *it = it.replace("-Tea", "+Tea"));
        }

        home.assert_syncs_to(&Vec::from_iter(expected.iter().map(String::as_str)));
    }
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn what_comes_back_has_the_change_that_waited() {
    let home = Household::with(&["-Milk", "-2 eggs", "-Tea", "-Rice"]);
    home.watch.run(&["add", LIST, "6 eggs"]);
    home.watch.run(&["remove", LIST, "Rice"]);
    home.watch.run(&["check", LIST, "Milk"]);

    home.watch.write(&["-Tea"]);
    home.watch.run(&["add", LIST, "Jam"]);

    home.assert_syncs_to(&["+Milk", "-6 eggs", "-Tea", "-Jam"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn in_the_second_week_a_script_can_still_tick_an_item() {
    let home = Household::with(&["+Milk", "+Tea"]);
    home.watch.in_app(|app| app.set_all_checked(false).unwrap());
    home.watch.sync();

    fs::write(
        home.watch.path(),
        home.watch.file().replace("-Milk", "+Milk"),
    )
    .unwrap();

    home.assert_syncs_to(&["+Milk", "-Tea"]);
}

#[test]
#[ignore = "scripts/test-sharing runs it"]
fn a_page_that_writes_the_whole_list_removes_items_as_shopper_does() {
    let home = Household::with(&["-Milk", "-Tea"]);

    home.watch
        .in_app(|app| app.write_file(LIST, "-Milk\n").unwrap());

    home.assert_syncs_to(&["-Milk"]);
}
