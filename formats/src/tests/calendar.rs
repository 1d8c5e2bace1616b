use shopper_core::format::ReadError;

use super::{import, report};

fn calendar(tasks: &[&str]) -> String {
    let task = |lines: &&str| format!("BEGIN:VTODO\n{lines}\nEND:VTODO\n");
    let tasks: String = tasks.iter().map(task).collect();
    format!("BEGIN:VCALENDAR\n{tasks}END:VCALENDAR\n").replace('\n', "\r\n")
}

#[test]
fn lines_are_unfolded_and_unescaped() {
    let file = calendar(
        &["SUMMARY;ALTREP=\"cid:a\";LANGUAGE=en:Rolls\\, see\n ded\n\
        DESCRIPTION:not\\nburnt\\; \n\t-soft\nCATEGORIES:Errands,Bakery"],
    );
    assert_eq!(
        import("a.ics", file).unwrap(),
        ["-Bakery|Rolls, seeded (not burnt; -soft)"]
    );
}

#[test]
fn a_letter_that_a_fold_cuts_in_two_is_mended() {
    let file = b"BEGIN:VTODO\r\nSUMMARY:K\xC3\r\n \xA4se \xF0\x9F\r\n \xA7\x80\r\nEND:VTODO";
    assert_eq!(import("a.ics", file).unwrap(), ["-Käse 🧀"]);
}

#[test]
fn each_way_of_being_done_is_a_tick() {
    for (line, item) in [
        ("status:completed", "+Tea"),
        ("COMPLETED:20260314T100000Z", "+Tea"),
        ("PERCENT-COMPLETE:100", "+Tea"),
        ("PERCENT-COMPLETE:50", "-Tea"),
        ("STATUS:IN-PROCESS", "-Tea"),
    ] {
        assert_eq!(
            import("a.ics", calendar(&[&format!("SUMMARY:Tea\n{line}")])).unwrap(),
            [item]
        );
    }
}

#[test]
fn an_alarm_and_other_fields_are_reported_and_change_no_task() {
    let file = calendar(&[
        "BEGIN:VALARM\nSUMMARY:Ring\nDESCRIPTION:Now\nEND:VALARM\nSUMMARY:Tea\nDUE:20260314",
        "UID:2",
    ]);
    assert_eq!(import("a.ics", &file).unwrap(), ["-Tea"]);
    assert_eq!(
        report(&file),
        [
            "iCalendar",
            "lines 3 to 6, starting with: BEGIN:VALARM",
            "lines 10 to 12, starting with: BEGIN:VTODO",
            "field \"DUE\"",
            "field \"UID\"",
        ]
    );
}

#[test]
fn a_calendar_of_events_or_one_that_is_cut_short_is_refused() {
    let file = calendar(&["SUMMARY:Tea"]);
    assert_eq!(
        import("a.ics", file.replace("VTODO", "VEVENT")),
        Err(ReadError::NoTasks)
    );
    assert_eq!(
        import("a.ics", &file[..40]),
        Err(ReadError::BrokenCalendar { line: 2 })
    );
}
