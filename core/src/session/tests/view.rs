//! Order, headers, folding, hiding, the scroll position and the language.

use super::*;
use crate::Preference;

#[test]
fn a_group_is_sorted_by_name_whatever_the_case_accents_emoji_and_amounts() {
    let file = "-zucchini\n-Shelf B10\n-Éclairs\n-🍌 Bananas\n-Shelf B2\n-2 milk\n+apples\n";
    let app = Watch::with(&[("Weekly", file)]).open();

    let screen = "+apples, -🍌 Bananas, -Éclairs, -2 milk, -Shelf B2, -Shelf B10, -zucchini";
    assert_eq!(app.screen(), screen);
    let milk = &app.rows()[3];
    assert_eq!((milk.name(), milk.amount()), ("milk", Some("2")));
}

#[test]
fn known_headers_come_first_then_unknown_ones_then_items_with_none() {
    let file = "-Tea\n-Toys:Ball\n-hardware:Glue\n-Hardware:Nails\n-SNACKS:Nuts\n-dairy:Milk\n";
    let app = Watch::with(&[("Weekly", file)]).open();

    assert_eq!(
        app.screen(),
        "#2 Dairy, -Milk, #9 Snacks, -Nuts, #11 Hardware, -Glue, -Nails, #12 Toys, -Ball, -Tea"
    );
    let colors = [0, 4, 9].map(|at| app.rows()[at].color());
    assert_eq!(colors, ["#F5E642", "#C9D1D3", ""]);
}

#[test]
fn a_folded_group_shows_its_count_in_this_list_alone_and_after_a_restart() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.set_folded("Dairy", true);
    app.enter("Cream", "Dairy");
    drop(app);
    let mut app = watch.open();

    assert_eq!(app.screen(), "#1 Produce, -Apples, #2 Dairy, -Stamps");
    assert!(app.rows()[2].folded());
    assert_eq!(app.rows()[2].remaining(), Some(2));
    app.set_folded("dairy", false);
    assert_eq!(app.rows().len(), 7);
    app.set_folded("Dairy", true);
    app.open_list("Party").unwrap();
    assert_eq!(app.screen(), "#2 Dairy, -Brie");
}

#[test]
fn hidden_ticked_items_take_their_header_along_and_stay_in_the_file() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.set_preference(Preference::HideChecked, true);
    app.tap("Milk");
    drop(app);
    let mut app = watch.open();

    assert_eq!(app.screen(), "#1 Produce, -Apples, -Stamps");
    assert_eq!(app.current().total, 4);
    app.enter("butter", "");
    assert_eq!(
        app.screen(),
        "#1 Produce, -Apples, #2 Dairy, -Butter, -Stamps"
    );
}

#[test]
fn each_option_starts_off_and_is_kept() {
    use Preference::*;
    let all = [HideChecked, KeepDisplayOn, UseKeys, OwnAisleOrder];
    for chosen in all {
        let watch = Watch::weekly();

        watch.open().set_preference(chosen, true);

        let app = watch.open();
        assert_eq!(all.map(|p| app.preference(p)), all.map(|p| p == chosen));
    }
}

#[test]
fn a_list_reopens_at_the_same_row_even_if_rows_above_it_changed() {
    let watch = Watch::weekly();
    watch.open().set_scroll(Some((4, -12)));

    assert_eq!(watch.open().scroll(), Some((4, -12)));
    watch.write("Weekly", "-Dairy:Milk\n-Stamps\n-Tea\n");
    assert_eq!(watch.open().scroll(), Some((1, -12)));
    watch.write("Weekly", "-Soap\n-Stamps\n-Tea\n");
    assert_eq!(watch.open().scroll(), Some((2, -12)));
    watch.write("Weekly", "");
    assert_eq!(watch.open().scroll(), None);
}

#[test]
fn each_list_has_its_own_scroll_position() {
    let watch = Watch::weekly();
    let mut app = watch.open();

    app.set_scroll(Some((3, 0)));
    app.open_list("Party").unwrap();
    assert_eq!(app.scroll(), None);
    app.open_list("Weekly").unwrap();
    assert_eq!(app.scroll(), Some((3, 0)));
    app.set_scroll(None);
    drop(app);

    assert_eq!(watch.open().scroll(), None);
}

#[test]
fn a_change_of_language_changes_the_headers_and_not_the_file() {
    let mut watch = Watch::with(&[("Weekly", "")]);
    watch.language = language("de");
    watch.open().enter("Milch", "Milchprodukte");

    watch.language = language("fr");
    let app = watch.open();

    assert_eq!(app.screen(), "#2 Produits laitiers, -Milch");
    assert_eq!(watch.file("Weekly"), "-Dairy:Milch\n");
}

#[test]
fn a_file_from_a_french_watch_shows_under_the_ten_english_headers() {
    let french = "Produits,Produits laitiers,Viande et poisson,Boulangerie,Surgelés,Conserves,\
                  Boissons,Ménage,Grignotage,Bébés et animaux";
    let file: String = french.split(',').map(|c| format!("-{c}:x\n")).collect();

    let app = Watch::with(&[("Weekly", &file)]).open();

    let headers: Vec<_> = app.rows().iter().step_by(2).map(Row::text).collect();
    assert_eq!(
        headers.join(","),
        "Produce,Dairy,Meat & Fish,Bakery,Frozen,Pantry,Drinks,Household,Snacks,Baby & Pet"
    );
}
