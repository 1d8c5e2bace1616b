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
        ("cs", "Cukr Čaj Hrách Chléb Ibišek Rýže Řepa Sůl Šunka"),
        ("da", "Agurk Zucchini Æbler Øl Ål"),
        (
            "hu",
            "Áfonya Alma Cukor Csirke Olaj Őszibarack Öv Só Szalámi Zöldség Zsemle",
        ),
        (
            "tr",
            "Ceviz Çay Hurma Ihlamur ıspanak İncir irmik Süt Şeker Un Üzüm",
        ),
        ("ro", "Ardei Sare Suc Șuncă Tort Țelină"),
        ("lt", "Yla Imbieras Jogurtas Sūris Šaknis"),
        (
            "uk",
            "Гречка Ґудзик Диня Естрагон Євшан Імбир Їжа Йогурт М'ясо Яйця",
        ),
        ("el", "Αβγά Άνηθος Γάλα Ψωμί"),
        ("he", "אורז לחם לחמניה מים תה"),
        ("fa", "آب برنج پنیر تخم چای کره گوشت وانیل هویج"),
        ("hi", "आलू कद्दू केला चावल दूध"),
        ("th", "กล้วย เกลือ ไก่ ข้าว ไข่ นม น้ำ"),
        ("vi", "Bánh Bơ Dưa Đậu Đường Ốc Ớt"),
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
        ("cs", "2 láhve piva", "2 láhve", "Drinks"),
        ("da", "2 dåser hakkede tomater", "2 dåser", "Pantry"),
        ("el", "2 κιλά ντομάτες", "2 κιλά", "Produce"),
        ("fi", "2 purkkia tomaattimurskaa", "2 purkkia", "Pantry"),
        ("he", "2 ק\"ג עגבניות", "2 ק\"ג", "Produce"),
        ("he", "גבינה צהובה 200 גר׳", "200 גר׳", "Dairy"),
        ("hu", "2 üveg sör", "2 üveg", "Drinks"),
        ("nb", "2 bokser hakkede tomater", "2 bokser", "Pantry"),
        ("ro", "2 sticle de lapte", "2 sticle", "Dairy"),
        ("tr", "2 ŞİŞE SÜT", "2 ŞİŞE", "Dairy"),
        ("uk", "2 пляшки пива", "2 пляшки", "Drinks"),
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
        ("pl", "banan", "5 bananów"),
        ("cs", "rohlíky", "5 rohlíků"),
        ("cs", "vejce", "10 vajec"),
        ("da", "gulerod", "3 gulerødder"),
        ("el", "λεμόνι", "3 λεμόνια"),
        ("fi", "banaani", "3 banaania"),
        ("he", "מלפפון", "3 מלפפונים"),
        ("hu", "alma", "3 almák"),
        ("nb", "gulrot", "3 gulrøtter"),
        ("ro", "măr", "2 mere"),
        ("ro", "roşii", "2 roșii"),
        ("tr", "çilek", "2 ÇİLEK"),
        ("uk", "огірок", "3 огірки"),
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
fn each_language_reads_a_request() {
    for (language, message, items) in [
        (
            "cs",
            "Ahoj, kup prosím mléko a 6 vajec",
            ["mléko", "6 vajec"],
        ),
        ("da", "Husk kaffen og brødet", ["brød", "kaffe"]),
        ("el", "Πάρε γάλα και ψωμί σε παρακαλώ", ["γάλα", "ψωμί"]),
        ("fi", "Osta maitoa ja leipää", ["maito", "leipä"]),
        ("he", "\u{200F}תקנה בבקשה חלב ולחם", ["חלב", "לחם"]),
        ("he", "נגמר הקפה והחלב", ["חלב", "קפה"]),
        ("hu", "Vegyél tejet és kenyeret", ["tej", "kenyér"]),
        (
            "nb",
            "Kan du kjøpe melk og 6 egg på vei hjem?",
            ["6 egg", "melk"],
        ),
        ("ro", "Ia te rog laptele și 6 ouă", ["lapte", "6 ouă"]),
        (
            "tr",
            "Gelirken sütü ve 6 yumurta alır mısın?",
            ["süt", "6 yumurta"],
        ),
        ("uk", "Купи пʼять яблук і хліб", ["5 яблук", "хліб"]),
    ] {
        let data = Scratch::new();
        let file = data.0.path().join("message.txt");
        fs::write(&file, message).unwrap();

        let file = file.to_str().unwrap();
        run(
            &data,
            language,
            &["import", file, "--message", "--into", "L"],
        );

        assert_eq!(each(&data, language, "text"), json!(items));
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
        ("cs", "brokolce", "Brokolice"),
        ("da", "leverpostjg", "Leverpostej"),
        ("hu", "paradicsm", "Paradicsom"),
        ("tr", "domtes", "Domates"),
        ("uk", "памідори", "Помідори"),
        ("sv", "potatsi", "Potatis"),
    ] {
        let offered = run(&Scratch::new(), language, &["suggest", typed]);

        assert_eq!(offered.lines().next(), Some(name));
    }
}

#[test]
fn with_no_word_list_only_a_whole_english_name_is_filed_and_the_users_choice_is_learnt() {
    let data = Scratch::new();
    let unsure = ["Zubná pasta", "Most", "Cat tembok", "Salámy", "cucmuber"];

    for text in unsure {
        run(&data, "sk", &["add", "L", text]);
    }
    run(
        &data,
        "sk",
        &["add", "M", "2 cans of apple juice", "Household:Zubná pasta"],
    );
    run(&data, "sk", &["add", "N", "zubna pasta"]);

    assert_eq!(each(&data, "sk", "category"), json!(unsure.map(|_| ())));
    assert!(data.file("M").contains("-Drinks:2 cans of apple juice\n"));
    assert_eq!(data.file("N"), "-Household:zubna pasta\n");
}

#[test]
fn the_command_shops_in_the_language_that_was_chosen_on_the_watch() {
    let data = Scratch::new();
    let choose = |text: &str| fs::write(data.0.path().join("language.json"), text).unwrap();
    let first = |typed| {
        run(&data, "de", &["suggest", typed])
            .lines()
            .next()
            .map(str::to_owned)
    };

    choose(r#"{"version":1,"language":"uk"}"#);
    run(&data, "de", &["add", "L", "картопля 2 кг"]);

    assert_eq!(data.file("L"), "-Produce:картопля 2 кг\n");
    assert_eq!(each(&data, "de", "amount"), json!(["2 кг"]));
    assert!(run(&data, "de", &["show", "L"]).contains("Obst"));
    assert_eq!(first("моло").as_deref(), Some("Молоко"));
    for unusable in [
        r#"{"version":1,"language":""}"#,
        r#"{"version":1,"language":"xx"}"#,
        "{",
    ] {
        choose(unusable);
        assert_eq!(first("mil").as_deref(), Some("Milch"));
        assert_eq!(each(&data, "de", "text"), json!(["картопля 2 кг"]));
    }
}
