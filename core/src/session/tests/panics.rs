//! A mistake in our own code costs no item, and never passes for a save.

use super::*;

#[test]
fn while_the_writer_panics_changes_are_not_saved_but_kept() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    app.faults.panic(FOR_EVER);

    app.tap("Milk");
    app.wait_for(|app| app.save_problem() == Some(&Error::Internal));
    watch.replace("Party", "-Crisps\n");
    app.enter("Tea", "");
    app.flush();
    assert_eq!(
        (app.save_problem(), watch.file("Weekly")),
        (Some(&Error::Internal), WEEKLY.into())
    );
    app.faults.fail(0..0);

    app.wait_for(|app| app.save_problem().is_none());
    assert_eq!(
        watch.file("Weekly"),
        WEEKLY.replace("-Dairy", "+Dairy") + "-Tea\n"
    );
}

#[test]
fn a_panic_at_any_operation_of_a_save_loses_nothing() {
    for operation in 0..30 {
        let watch = Watch::weekly();
        let mut app = watch.open();
        app.faults.panic(operation..operation + 1);

        app.tap("Milk");
        app.delete("Stamps");
        app.flush();
        app.tap("Apples");
        drop(app);

        let screen = "#1 Produce, +Apples, #2 Dairy, +Butter, +Milk";
        assert_eq!(watch.open().screen(), screen, "operation {operation}");
    }
}

#[test]
fn the_writer_outlives_a_panic_outside_a_save() {
    let watch = Watch::weekly();
    let wake = Box::new(|| panic!("a test asked for this"));
    let mut session = Session::open_in(watch.places(), wake).unwrap();
    session.reload();
    session.flush();

    session.toggle(session.find("Milk").unwrap()).unwrap();
    drop(session);

    assert!(watch.file("Weekly").contains("+Dairy:Milk"));
}

#[test]
fn after_a_call_panics_the_screen_shows_what_is_saved_and_says_not_saved() {
    let watch = Watch::weekly();
    let mut app = watch.open();
    let before = app.screen();

    let outcome = app.guarded(|session| {
        session.toggle(session.find("Milk").unwrap()).unwrap();
        // As if it had stopped half way through rebuilding the rows.
        session.workspace.open.board.replace(Vec::new(), |_| false);
        panic!("a test asked for this");
    });

    assert_eq!(outcome, Err::<(), _>(Error::Internal));
    assert_eq!(app.screen(), before.replace("-Milk", "+Milk"));
    app.flush();
    assert_eq!(app.save_problem(), Some(&Error::Internal));
    app.tap("Stamps");
    app.wait_for(|app| app.save_problem().is_none());
    assert_eq!(
        watch.file("Weekly"),
        "-Produce:Apples\n+Dairy:Butter\n+Dairy:Milk\n+Stamps\n"
    );
}
