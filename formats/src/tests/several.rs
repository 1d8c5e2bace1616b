use super::store;
use crate::Formats;

#[test]
fn an_import_splits_a_line_only_if_it_is_clearly_several_products() {
    for (code, line, expected) in [
        ("en", "rice, lemons, bin bags", "rice|lemons|bin bags"),
        (
            "en",
            "- tea (green, loose), nappies and 1,5 l cola",
            "tea (green, loose)|nappies|1,5 l cola",
        ),
        (
            "en",
            "can you get milk, eggs and 2 avocados please",
            "milk|eggs|2 avocados",
        ),
        (
            "de",
            "Reis, 3 Zitronen, Müllbeutel und Skyr",
            "Reis|3 Zitronen|Müllbeutel|Skyr",
        ),
        (
            "ru",
            "рис, гречка, 2 кг картошки",
            "рис|гречка|2 кг картошки",
        ),
        ("fr", "Tu peux prendre du lait et des œufs ?", "lait|œufs"),
        ("en", "milk, eggs\nbread,jam", "milk|eggs|bread|jam"),
        ("en", "-rice, lemons, bin bags", "rice, lemons, bin bags"),
        ("en", "Food, cat", "Food, cat"),
        ("en", "Oil, olive", "Oil, olive"),
        ("en", "Yoghurt, strawberry", "Yoghurt, strawberry"),
        ("en", "Juice, orange, apple", "Juice, orange, apple"),
        (
            "en",
            "2 onions, peeled, chopped",
            "2 onions, peeled, chopped",
        ),
        ("en", "salt and vinegar crisps", "salt and vinegar crisps"),
        ("de", "Paprika, rot", "Paprika, rot"),
    ] {
        let file = store(code).read_any(line.as_bytes(), None).unwrap();
        let texts = Vec::from_iter(file.entries.iter().map(|it| it.text.as_str()));
        assert_eq!(texts.join("|"), expected);
    }
}
