//! What each language's pack does for a user of that language. The samples are model-labelled.

use std::fs;

use serde_json::{json, Value};

use crate::{success, Scratch};

#[track_caller]
fn run(data: &Scratch, language: &str, args: &[&str]) -> String {
    let mut command = data.command(args);
    success(command.env("LANGUAGE", language).output().unwrap())
}

/// One key of every item of the list `L`.
#[track_caller]
fn each(data: &Scratch, language: &str, key: &str) -> Value {
    let list: Value = serde_json::from_str(&run(data, language, &["show", "L", "--json"])).unwrap();
    let items = list["items"].as_array().unwrap();
    items.iter().map(|item| item[key].clone()).collect()
}

#[test]
fn each_language_sorts_by_its_own_alphabet() {
    for (language, names) in [
        ("sv", "Apelsin Zucchini Ål Ägg Öl"),
        ("de", "Ägg Ål Apelsin Öl Zucchini"),
        (
            "pl",
            "Cytryny Ćwikła Lody Lukier Ładowarka Masło Zupa Źdźbło Żurek",
        ),
        ("es", "Nata Nueces Ñame Orégano Pinzas Piña"),
        ("ru", "Egg Ежевика Ёрш Есть Изюм Икра Йогурт Кефир Яйца"),
    ] {
        let lines = names.rsplit(' ').map(|name| format!("-{name}\n"));
        let data = Scratch::with("L", String::from_iter(lines));

        let sorted = each(&data, language, "text");

        assert_eq!(sorted, Value::from_iter(names.split(' ')), "{language}");
    }
}

#[test]
fn each_language_knows_its_amounts_and_files_its_items() {
    for (language, text, amount, aisle) in [
        (
            "es",
            "2 botellas de zumo de naranja",
            "2 botellas",
            "Drinks",
        ),
        (
            "it",
            "3 scatole di piselli surgelati",
            "3 scatole",
            "Frozen",
        ),
        ("nl", "2 pakken halfvolle melk", "2 pakken", "Dairy"),
        ("pl", "mąka pszenna 2 opakowania", "2 opakowania", "Pantry"),
        ("pt", "2 garrafas de azeite", "2 garrafas", "Pantry"),
        ("ru", "картошка 2 кг", "2 кг", "Produce"),
        ("sv", "2 burkar hallonsylt", "2 burkar", "Pantry"),
    ] {
        let data = Scratch::new();

        run(&data, language, &["add", "L", text]);

        assert_eq!(each(&data, language, "amount"), json!([amount]));
        assert_eq!(data.file("L"), format!("-{aisle}:{text}\n"));
    }
}

#[test]
fn singular_and_plural_are_one_item_in_each_language() {
    for (language, one, many) in [
        ("es", "limón", "3 limones"),
        ("it", "limone", "3 limoni"),
        ("nl", "citroen", "3 citroenen"),
        ("pl", "cytryna", "3 cytryny"),
        ("pt", "limão", "3 limões"),
        ("ru", "лимон", "5 лимонов"),
        ("sv", "citron", "3 citroner"),
    ] {
        let data = Scratch::new();

        run(&data, language, &["add", "L", one]);
        run(&data, language, &["add", "L", many]);

        assert_eq!(each(&data, language, "text"), json!([many]));
    }
}

#[test]
fn old_files_are_read_in_the_code_page_of_the_users_language() {
    for (language, bytes, text) in [
        (
            "pl",
            &b"m\xB9ka \xBFytnia i \x9Cmietana"[..],
            "mąka żytnia i śmietana",
        ),
        ("pl", b"\xBF\xF3\xB3ty ser", "żółty ser"),
        ("pl", "mąka".as_bytes(), "mąka"),
        ("ro_RO", b"br\xE2nz\xE3 \xBAi ro\xBAii", "brânză şi roşii"),
        ("ru", b"\xEC\xEE\xEB\xEE\xEA\xEE", "молоко"),
        ("ru", b"\xB8\xF0\xF8", "ёрш"),
        ("fr", b"cr\xE8me fra\xEEche", "crème fraîche"),
        ("sv", b"mj\xF6lk", "mjölk"),
    ] {
        let data = Scratch::with("L", [b"-", bytes, b"\r\n"].concat());
        assert_eq!(each(&data, language, "text"), json!([text]));

        run(&data, language, &["check", "L", text]);

        assert_eq!(data.file("L"), format!("+{text}\n"));
    }
}

#[test]
fn each_language_imports_a_table_under_its_own_labels() {
    for (language, header) in [
        ("es", "Producto;Cantidad;Precio"),
        ("it", "Prodotto;Quantità;Prezzo"),
        ("nl", "Product;Aantal;Prijs"),
        ("pl", "Produkt;Ilość;Cena"),
        ("pt", "Produto;Quantidade;Preço"),
        ("ru", "Товар;Количество;Цена"),
        ("sv", "Vara;Antal;Pris"),
    ] {
        for language in [language, "en"] {
            let data = Scratch::new();
            let file = data.0.path().join("L.csv");
            fs::write(&file, format!("{header}\nKiwi;3;0,45\n")).unwrap();

            let file = file.to_str().unwrap();
            run(&data, language, &["import", file, "--into", "L"]);

            assert_eq!(each(&data, language, "cost"), json!(["1.35"]), "{header}");
        }
    }
}

#[test]
fn suggest_forgives_a_slip_in_each_language() {
    for (language, typed, name) in [
        ("en", "brocoli", "Broccoli"),
        ("es", "zanaoria", "Zanahorias"),
        ("it", "mozarella", "Mozzarella"),
        ("nl", "pindakas", "Pindakaas"),
        ("pl", "ziemnaki", "Ziemniaki"),
        ("pt", "manteig", "Manteiga"),
        ("ru", "малоко", "Молоко"),
        ("sv", "potatsi", "Potatis"),
    ] {
        let offered = run(&Scratch::new(), language, &["suggest", typed]);

        assert_eq!(offered.lines().next(), Some(name));
    }
}

#[test]
fn a_language_with_no_translation_gets_english() {
    let data = Scratch::new();

    run(&data, "fi", &["add", "L", "2 cans of apple juice"]);

    assert_eq!(each(&data, "fi", "category"), json!(["Drinks"]));
}
