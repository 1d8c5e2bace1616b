//! `shopper price`, and prices in `show --json`, imports and exports.

use std::fs;

use serde_json::{json, Value};

use crate::{refusal, success, Scratch};

const WEEKLY: &str = "+Produce:3 lemons\n-Dairy:2 l milk\n-Pantry:2 x 400g beans\n-Stamps\n";

fn priced() -> Scratch {
    let data = Scratch::with("Weekly", WEEKLY);
    for (item, price) in [("Lemon", "0.1"), ("MILK", "1,29"), ("beans", "0,89 €")] {
        data.run(&["price", item, price]);
    }
    data
}

/// One key of every item.
fn each(data: &Scratch, list: &str, key: &str) -> Value {
    data.items(list).iter().map(|it| it[key].clone()).collect()
}

fn totals(data: &Scratch, list: &str) -> Value {
    let list = data.json(&["show", list, "--json"]);
    json!([list["total"], list["checkedTotal"], list["unpriced"]])
}

fn stored(data: &Scratch) -> String {
    fs::read_to_string(data.0.path().join("prices.json")).unwrap()
}

fn import(data: &Scratch, file: &str, flags: &[&str]) -> String {
    let args = [&["import", "-", "--into", "New"], flags].concat();
    success(data.pipe(&args, file.as_bytes()))
}

#[test]
fn show_gives_each_items_price_and_cost_and_the_lists_totals() {
    let data = priced();

    assert_eq!(
        each(&data, "Weekly", "price"),
        json!(["0.10", "1.29", "0.89", null])
    );
    assert_eq!(
        each(&data, "Weekly", "cost"),
        json!(["0.30", "1.29", "1.78", null])
    );
    assert_eq!(totals(&data, "Weekly"), json!(["3.37", "0.30", 1]));
    assert_eq!(data.file("Weekly"), WEEKLY);
    data.run(&["add", "Party", "Milk x4"]);
    assert_eq!(totals(&data, "Party"), json!(["5.16", "0.00", 0]));
}

#[test]
fn price_says_what_it_changed_and_clear_forgets() {
    let data = priced();

    let said = [
        ["milk", "1.35"],
        ["Tea", "0"],
        ["3 lemons", "--clear"],
        ["lemon", "--clear"],
    ]
    .map(|[item, price]| data.run(&["price", item, price]));

    assert_eq!(
        said.concat(),
        "Price of milk: 1.29 → 1.35\nPrice of Tea: 0.00\n\
        Forgot the price of 3 lemons, which was 0.10\nThere was no price for lemon\n"
    );
    assert_eq!(totals(&data, "Weekly"), json!(["3.13", "0.00", 2]));
}

#[test]
fn a_price_is_for_the_amount_and_the_list_that_it_names() {
    let data = Scratch::with(
        "Weekly",
        "-6 Bananas\n-12 Eggs\n-3 lemons\n-Milk\n-1 kg mince\n",
    );
    data.run(&["add", "Market", "Milk"]);

    let said = [
        &["500 g mince", "3.49"][..],
        &["6 bananas", "0.95"],
        &["eggs", "2.10"],
        &["lemon", "0.40"],
        &["milk", "1.50", "--list", "market"],
        &["milk", "1.29"],
    ]
    .map(|args| data.run(&[&["price"], args].concat()));

    assert_eq!(said[0], "Price of mince: 3.49 / 500 g\n");
    assert_eq!(
        said[5],
        "Price of milk: 1.50 → 1.29\nMarket keeps its own price, 1.50\n"
    );
    assert_eq!(
        each(&data, "Weekly", "cost"),
        json!(["0.95", "2.10", "1.20", "1.29", "6.98"])
    );
    assert_eq!(each(&data, "Market", "cost"), json!(["1.50"]));
    assert!(data
        .refuse(&["price", "milk", "1", "--list", "Nowhere"])
        .contains("Nowhere"));
    for format in ["csv", "json"] {
        let other = Scratch::new();
        let said = import(
            &other,
            &data.run(&["export", "Weekly", "--format", format]),
            &[],
        );
        assert_eq!(other.items("New"), data.items("Weekly"));
        assert!(!said.contains("cost") && !said.contains("otal"), "{said}");
    }
    data.run(&["price", "milk", "--clear"]);
    assert_eq!(each(&data, "Market", "cost"), json!([null]));
}

#[test]
fn a_bad_price_is_refused_with_its_reason_and_changes_nothing() {
    let data = priced();
    let before = stored(&data);

    for (args, reason) in [
        (
            &["milk", "-1.29"][..],
            "\"-1.29\" is not a price: it is negative",
        ),
        (&["milk", "-1,29 €"], "negative"),
        (&["milk", "1,299"], "could be decimals or not"),
        (&["milk", "4006381333931"], "a million or more"),
        (&["milk", "cheap"], "like 1.29"),
        (&["milk", ""], "like 1.29"),
        (&[" ", "1"], "the name is empty"),
        (&["milk"], "<PRICE>"),
        (&["milk", "1", "--clear"], "cannot be used with"),
    ] {
        let complaint = data.refuse(&[&["price"], args].concat());
        assert!(complaint.contains(reason), "{complaint}");
    }

    assert_eq!(stored(&data), before);
}

#[test]
fn commands_at_the_same_time_lose_no_price() {
    let data = Scratch::new();
    let start = |n| {
        data.command(&["price", &format!("item n{n}"), "1"])
            .spawn()
            .unwrap()
    };

    let running: Vec<_> = (0..12).map(start).collect();
    running
        .into_iter()
        .for_each(|it| drop(success(it.wait_with_output().unwrap())));

    assert_eq!(stored(&data).matches("\"1.00\"").count(), 12);
}

#[test]
fn csv_has_a_price_column_only_if_an_item_has_a_price() {
    let data = priced();
    data.run(&["add", "Post", "Qwzx"]);

    assert_eq!(
        data.run(&["export", "Weekly", "--format", "csv"]),
        "text,category,checked,price\n3 lemons,Produce,true,0.10\n2 l milk,Dairy,false,1.29\n\
         2 x 400g beans,Pantry,false,0.89\nStamps,,false,\n"
    );
    assert_eq!(
        data.run(&["export", "Post", "--format", "csv"]),
        "text,category,checked\nQwzx,,false\n"
    );
}

#[test]
fn an_export_brings_its_prices_to_another_watch_and_is_not_filed() {
    let data = priced();
    data.run(&["add", "Weekly", "--no-filing", "Bananas"]);
    for format in ["csv", "json"] {
        let other = Scratch::new();

        let said = import(
            &other,
            &data.run(&["export", "Weekly", "--format", format]),
            &[],
        );

        assert_eq!(other.items("New"), data.items("Weekly"));
        assert!(said.contains("with prices for 3 items"), "{said}");
        assert!(!said.contains("cost") && !said.contains("otal"), "{said}");
    }
}

#[test]
fn import_takes_a_price_column_in_each_language() {
    for header in [
        "Item;Qty;Price",
        "Item;Qty;Unit price ($)",
        "Item;Qty;Price EUR",
        "Artikel;Menge;Preis in €",
        "Artikel;Anzahl;Stückpreis",
        "Article;Quantité;Prix unitaire",
        "Producto;Cantidad;Precio",
        "Prodotto;Quantità;Prezzo",
        "Product;Aantal;Prijs",
        "Produkt;Ilość;Cena (zł)",
        "Produto;Quantidade;Preço",
        "Товар;Количество;Цена, руб.",
        "Vara;Antal;Pris",
    ] {
        let data = Scratch::new();

        import(
            &data,
            &format!("{header}\nTea;2;1,29 €\nRye;1;\n"),
            &["--no-filing"],
        );

        assert_eq!(
            each(&data, "New", "cost"),
            json!([null, "2.58"]),
            "{header}"
        );
    }
}

#[test]
fn import_takes_prices_from_markdown_tables_json_and_yaml() {
    for file in [
        "| Item | Price |\n|---|---|\n| Tea | $1.10 |\n",
        "[{\"name\": \"Tea\", \"price\": 1.1}]",
        "- name: Tea\n  price: 1.10\n",
    ] {
        let data = Scratch::new();

        import(&data, file, &[]);

        assert_eq!(each(&data, "New", "price"), json!(["1.10"]), "{file}");
    }
}

#[test]
fn import_names_each_price_that_it_replaces_or_leaves_out() {
    let data = priced();
    let before = stored(&data);
    let file = "Item;Price;Cost;Price (per kg)\nMilk;1.35;9;9\nLemons;;;\nBeans;-2;;\nTea;1;;\ntea x2;2;;\n";

    let preview = import(&data, file, &["--dry-run"]);
    assert_eq!(stored(&data), before);
    let said = import(&data, file, &[]);

    let report = "Milk: 1.29 → 1.35\ntea: 1.00 → 2.00\nRead as CSV, with prices for 3 items\n\
        Left out column \"Cost\"\nLeft out column \"Price (per kg)\"\n\
        Left out the price of Beans, as \"-2\" is not a price: it is negative\n\
        Left out another reading of the prices: tea x2 is taken to cost 4.00, and not 2.00\n";
    assert!(said.ends_with(report) && preview.contains(report), "{said}");
    assert_eq!(
        each(&data, "Weekly", "price"),
        json!(["0.10", "1.35", "0.89", null])
    );
}

#[test]
fn a_newer_prices_file_refuses_prices_and_imports_that_have_any() {
    let data = priced();
    let newer = stored(&data).replace("\"version\": 2", "\"version\": 9");
    fs::write(data.0.path().join("prices.json"), &newer).unwrap();

    let imported = data.pipe(&["import", "-", "--into", "New"], b"Item,Price\nTea,2\n");

    assert!(refusal(imported).contains("newer version") && !data.path("New").exists());
    assert!(data
        .refuse(&["price", "Tea", "2"])
        .contains("newer version"));
    import(&data, "Item,Qty\nTea,2\n", &[]);
    assert_eq!(stored(&data), newer);
}

#[test]
fn a_damaged_prices_file_is_named_and_kept() {
    let data = priced();
    fs::write(data.0.path().join("prices.json"), "{\"vers").unwrap();

    for args in [&["show", "Weekly", "--json"], &["price", "Stamps", "2"]] {
        let done = data.command(args).output().unwrap();
        assert!(
            done.status.success()
                && String::from_utf8(done.stderr)
                    .unwrap()
                    .contains("prices.json")
        );
    }

    let backup = data.0.path().join("backup/000001~prices.json");
    assert_eq!(fs::read_to_string(backup).unwrap(), "{\"vers");
    assert_eq!(totals(&data, "Weekly"), json!(["2.00", "0.00", 3]));
}
