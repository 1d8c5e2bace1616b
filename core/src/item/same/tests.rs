use super::*;

const EN: crate::Language = crate::Language::ENGLISH;

/// How `listed` answers to `typed`, through the index as a list would have it.
fn found(typed: &str, listed: &str) -> Option<Likeness> {
    let index = NameIndex::new([(1, listed)], EN);
    let likeness = index.find(typed).next().map(|group| group.likeness);
    assert_eq!(
        likeness,
        Name::of(typed, EN).likeness(&Name::of(listed, EN))
    );
    likeness
}

fn pairs(text: &str) -> impl Iterator<Item = (&str, &str)> {
    text.split(", ").map(|pair| pair.split_once('/').unwrap())
}

#[test]
fn a_singular_and_its_plural_are_one_item() {
    let same =
        "lemon/3 lemons, berry/Berries, tomato/tomatoes, loaf/loaves, red pepper/red peppers, \
        Ei/6 Eier, Apfel/Äpfel, Leberwurst/Leberwürste, Zwiebel/Zwiebeln, Kraut/Kräuter, \
        chou vert/choux verts, pêche/pêches, œuf/oeufs, zqx/zqxs, creme/Crème, \
        chou-fleur/chou fleur, apple (red)/apples (red)";
    for (a, b) in pairs(same) {
        assert_eq!(
            [found(a, b), found(b, a)],
            [Some(Likeness::Equivalent); 2],
            "{a}, {b}"
        );
    }
}

#[test]
fn lookalikes_other_accents_and_other_notes_are_different_items() {
    let different = "pâte/pâtes, pâte/pâté, pâté/pâtes, pepper/peppers, mint/mints, Kohl/Kohle, \
        Rosé/Roses, Rosé/Rosen, Ei/Eis, Pralin/Praliné, pêche/péché, corn/corn flakes, \
        Milk/Milk (oat), Milk (oat)/Milk (soy)";
    for (a, b) in pairs(different) {
        assert_eq!([found(a, b), found(b, a)], [None; 2], "{a}, {b}");
    }
}

#[test]
fn text_with_no_accents_finds_an_accented_item_but_not_the_other_way_round() {
    for (typed, listed) in pairs("Rose/Rosé, maka/mąka, mlyn/młyn, zqes/zqé") {
        assert_eq!(found(typed, listed), Some(Likeness::Unaccented), "{typed}");
        assert_eq!(found(listed, typed), None, "{listed}");
    }
    assert!(found("pate", "pâte").is_some() && found("pate", "pâté").is_some());
}
