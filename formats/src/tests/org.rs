use super::{import, import_as, read, report};

#[test]
fn headlines_with_something_under_them_are_categories() {
    let file = "#+TITLE: Errands\n* Market [1/2]  :town:\n- [ ] plums\n- [X] walnuts\n* TODO Chemist [0%]\n- [-] sun cream\n";
    let items = ["-Market|plums", "+Market|walnuts", "-Chemist|sun cream"];
    assert_eq!(import("a.org", file).unwrap(), items);
    assert_eq!(read(file), items);
    assert_eq!(read(&file[17..]), items);
}

#[test]
fn a_headline_with_nothing_under_it_is_an_item() {
    let file = "* Dairy\n** TODO [#A] Milk :shop:\nSCHEDULED: <2026-03-20 Fri>\n\
        ** DONE Butter\n:PROPERTIES:\n:ID: 1\n:END:\n** Cream <2026-03-20 Fri 10:00>\n* Stamps\n";
    assert_eq!(
        import("a.org", file).unwrap(),
        ["-Dairy|Milk", "+Dairy|Butter", "-Dairy|Cream", "-Stamps"]
    );
    assert_eq!(
        report(file)[..3],
        [
            "Org mode",
            "line 3: SCHEDULED: <2026-03-20 Fri>",
            "line 5: :PROPERTIES:"
        ]
    );
}

#[test]
fn links_emphasis_and_descriptions_give_their_text() {
    let file =
        "- [[https://a.example][Filter]]\n- +Rye+\n- /ripe/ *pears* 1/2 kg\n+ Tea :: green\n";
    assert_eq!(
        import_as(Some("a.org"), file).unwrap(),
        ["-Filter", "+Rye", "-ripe pears 1/2 kg", "-Tea (green)"]
    );
}

#[test]
fn stars_as_bullets_are_not_org_mode() {
    assert_eq!(
        read("* Cake\n  - flour\n* Tea\n- [ ] Rye"),
        ["-Cake", "-flour", "-Tea", "-Rye"]
    );
}
