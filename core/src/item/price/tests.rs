use proptest::prelude::*;

use super::*;
use crate::{seeded, Error};

const EN: crate::Language = crate::Language::ENGLISH;

fn price(text: &str) -> Price {
    text.parse().unwrap()
}

fn of(prices: &Prices, text: &str) -> Option<Price> {
    prices.of(text, "Weekly").map(|it| it.price)
}

fn set(prices: &mut Prices, text: &str, to: Option<&str>) {
    prices.change(&PriceChange::new(text, "", to.map(|it| price(it).into()), EN).unwrap());
}

#[test]
fn a_price_is_read_as_people_write_it() {
    for (read, ways) in [
        (
            "1.29",
            "1.29|1,29|1,29 €|1,29\u{A0}€|€1.29|$ 1.29|1.29EUR| 1,29 zł |1.2900|01.29",
        ),
        ("2.50", "2.5|Fr. 2.50|R$ 2,50|2,5 руб.|kr 2,50"),
        ("2.00", "2|2.|2,-|2,- €|2:-|2 р."),
        ("0.99", ".99|$.99|0,990"),
        ("0.00", "0|0,00"),
        (
            "1299.00",
            "1299|1 299|1.299,00|1,299.00|1'299.00|1\u{202F}299,00 €|1299.000",
        ),
        ("999999.99", "999,999.99"),
    ] {
        for written in ways.split('|') {
            assert_eq!(price(written).to_string(), read, "{written}");
        }
    }
}

#[test]
fn a_bad_price_is_refused_with_its_reason() {
    for (why, ways) in [
        ("negative", "-1.29|−1,29 €|-€1|€-1|1.29-|-0"),
        ("could be decimals or not", "1.299|1,000|12,500 €|$999.999"),
        ("more than two decimals", "0.125|1.2999|1234.567"),
        (
            "a million or more",
            "1000000|1.000.000|4006381333931|99999999999999999999999999",
        ),
        (
            "like 1.29 or 1,29",
            "|.|€|free|NaN|inf|1e3|0x10|1.2.3|1,2.9|1 29|1,29,|99p|50¢|5k|1-2|(1.29)|1.29 kg|€1$|١",
        ),
    ] {
        for written in ways.split('|') {
            let message = written.parse::<Price>().unwrap_err().to_string();
            assert!(message.contains(why), "{written}: {message}");
        }
    }
}

#[test]
fn any_text_is_refused_or_reads_back_as_it_is_shown() {
    seeded::check(3000, "[0-9]{0,4}[0-9.,' €$kr:−é-]{0,6}", |written| {
        if let Ok(read) = written.parse::<Price>() {
            assert_eq!(price(&read.to_string()), read);
        }
    });
    seeded::check(
        500,
        (0..100_000_000_u64, any::<bool>()),
        |(hundredths, comma)| {
            let shown = Price(hundredths).to_string();
            assert_eq!(
                price(&shown.replace('.', if comma { "," } else { "." })).0,
                hundredths
            );
        },
    );
}

#[test]
fn an_item_costs_its_price_times_its_count_and_a_measure_costs_it_once() {
    for (cost, texts) in [
        ("0.10", "milk|2 l milk|500 g mince|mince 1,5 kg|2 lb ham|3 tbsp oil|12 fl oz cola|7up|1/2 melon"),
        ("0.20", "2 x 400g beans|milk x2|2 cans of beans|milk (2)|2 x 1.5 l cola|1.5 melons|2 dozen eggs"),
        ("0.30", "3 lemons|2-3 onions|3 pcs cake|lemons about 3|3 Flaschen Wein"),
    ] {
        for text in texts.split('|') {
            assert_eq!(Rate::from(price("0.10")).cost_of(text, EN), price(cost), "{text}");
        }
    }
}

#[test]
fn a_price_is_for_an_amount_and_scales_in_like_units() {
    for (priced, sum, costs) in [
        ("500 g mince", "3.49", "1 kg mince=6.98|mince 250g=1.75|2 x 500g mince=6.98|mince=3.49|2 packs mince=6.98|1 lb mince=3.49"),
        ("mince 1,5 kg", "9", "ca. 500 g mince=3|1-2 kg mince=12"),
        ("2 l milk", "1.29", "500 ml milk=0.32|milk x4=5.16|3 tbsp milk=1.29|2 cups milk=1.29"),
        ("6 Bananas", "0.95", "6 bananas=0.95|bananas x12=1.90|2-3 bananas=0.48|Bananas=0.95|1 kg bananas=0.95"),
        ("2 x 400g beans", "1.50", "4 x 400g beans=3|3 cans of beans=2.25|400 g beans=0.75|2 x 800g beans=3"),
        ("3 tbsp oil", "4", "6 tbsp oil=4|oil x2=8"),
        ("Cola (6 pack)", "4", "Cola (6 pack)=4|2 cola=8"),
        ("lemon", "0.40", "3 lemons=1.20"),
    ] {
        assert_costs(priced, sum, costs, EN);
    }
}

#[test]
fn what_is_counted_inside_a_pack_costs_whole_packs() {
    for (code, priced, costs) in [
        ("en", "eggs", "6 eggs=2|Eggs x12=2|10 pcs free-range eggs=2|eggs x2=4|2 boxes of eggs=4|2 Easter eggs=4|2 egg noodles=4"),
        ("en", "6 eggs", "3 eggs=2|9 eggs=4|2 dozen eggs=8|2 boxes of eggs=4|Eggs=2"),
        ("en", "2 eggs", "6 eggs=2"),
        ("en", "garlic", "4 cloves of garlic=2|80 tea bags=2|2 tea=4"),
        ("de", "Eier", "10 Eier=2|6 Bio-Eier=2|3 Zitronen=6"),
        ("fr", "œufs", "12 œufs bio=2|6 oeufs=2|2 œufs de Pâques=4"),
        ("es", "huevos", "12 huevos=2"),
        ("it", "uova", "6 uova=2"),
        ("nl", "eieren", "10 eieren=2"),
        ("pl", "jajka", "10 jajek=2|Jajka 10 szt=2"),
        ("pt", "ovos", "12 ovos=2"),
        ("ru", "яйца", "10 яиц=2|Яйца 10 шт=2"),
        ("sv", "ägg", "12 ägg=2"),
    ] {
        assert_costs(priced, "2", costs, crate::Language::from_locale(code).unwrap());
    }
}

fn assert_costs(priced: &str, sum: &str, costs: &str, language: crate::Language) {
    let rate = Rate::for_all(priced, price(sum), language);
    for (text, cost) in costs.split('|').filter_map(|it| it.split_once('=')) {
        assert_eq!(
            rate.cost_of(text, language),
            price(cost),
            "{text} at {rate}"
        );
    }
}

#[test]
fn names_that_are_one_item_have_one_price() {
    let mut prices = Prices::new(EN);
    for name in ["2 Lemons", "Milk", "pepper", "Rosé", "2 Bin bags 30 l"] {
        set(&mut prices, name, Some("1"));
    }

    for same in [
        "lemon",
        "3 LEMONS",
        "milk 2 l",
        "rosé x2",
        "3 bin bags 30 l",
    ] {
        assert_eq!(of(&prices, same), Some(price("1")), "{same}");
    }
    for other in ["Milk (oat)", "peppers", "Rose", "2 Bin bags 60 l"] {
        assert_eq!(of(&prices, other), None, "{other}");
    }
    set(&mut prices, "lemon", Some("2"));
    assert_eq!(
        (of(&prices, "Lemons"), prices.iter().count()),
        (Some(price("2")), 5)
    );
    set(&mut prices, "lemon", None);
    assert_eq!(of(&prices, "Lemons"), None);
}

#[test]
fn a_full_book_refuses_a_new_name_and_drops_none() {
    let mut prices = Prices::new(EN);
    let line = |n: usize, to: Option<Price>| {
        PriceChange::new(
            &format!("n{n:04}{}", "x".repeat(1990)),
            "",
            to.map(Rate::from),
            EN,
        )
        .unwrap()
    };
    let mut count = 0;
    while prices.check(&line(count, Some(Price(1)))).is_ok() {
        prices.push(line(count, Some(Price(1))));
        count += 1;
    }

    assert_eq!(
        prices.check(&line(count, Some(Price(1)))),
        Err(Error::PricesFull)
    );
    assert_eq!(prices.check(&line(0, Some(Price(2)))), Ok(()));
    assert_eq!(prices.iter().count(), count);
    prices.change(&line(0, None));
    assert_eq!(prices.check(&line(count, Some(Price(1)))), Ok(()));
}
