//! What a glance writes, as the kernel counts it. The count is the whole process's, so this
//! file has one test alone.

use std::fs;
use std::time::{SystemTime, UNIX_EPOCH};

use serde_json::json;
use shopper_core::{Language, Session};

fn bytes_written() -> usize {
    let counts = fs::read_to_string("/proc/self/io").unwrap();
    let count = counts.lines().find_map(|it| it.strip_prefix("wchar: "));
    count.unwrap().parse().unwrap()
}

/// A full history, and a route that is 150 ticks into its sixth long trip.
fn settings(last_tick: u64) -> String {
    let bought = json!([{"list": "Weekly", "count": 9.5, "last": 1, "trip": 150}]);
    let memory = |n| json!({"name": format!("Thing n{n}"), "adds": 3, "last": 1, "bought": bought});
    let ticks = Vec::from_iter(
        (0..150).map(|item| json!({"item": item, "aisle": (["Dairy", "Bakery"][item % 2])})),
    );
    let route = json!({
        "order": ["Dairy", "Produce"],
        "trips": vec![["Dairy", "Produce"].repeat(75); 5],
        "trip": {"ticks": ticks, "lastTick": last_tick},
    });
    let history = Vec::from_iter((0..600).map(memory));
    json!({"version": 1, "lastList": "Weekly", "history": history, "lists": {"Weekly": {"route": route}}}).to_string()
}

/// `--nocapture` prints the figures that the docs give.
#[test]
fn a_scroll_and_a_tick_write_under_4_kb_however_much_is_stored() {
    let now = SystemTime::now()
        .duration_since(UNIX_EPOCH)
        .unwrap()
        .as_secs();
    for (items, last_tick) in [20, 60, 200, 5000]
        .into_iter()
        .flat_map(|it| [(it, now), (it, 1)])
    {
        let folder = tempfile::tempdir().unwrap();
        let put = |name: &str, text: String| fs::write(folder.path().join(name), text).unwrap();
        let open = || Session::open(Some(folder.path().into()), Language::ENGLISH, || {}).unwrap();
        let line = |n: usize| format!("-{}:Zq n{n}\n", ["Dairy", "Produce", "Bakery"][n % 3]);
        put("Weekly-shopper.txt", (0..items).map(line).collect());
        (0..100).for_each(|n| put(&format!("List {n}-shopper.txt"), line(n)));
        let mut app = open();
        app.open_list("Weekly").unwrap();
        app.toggle(app.find("Zq n0").unwrap()).unwrap();
        (0..35).for_each(|n| app.set_price(&format!("Thing n{n}"), "1").unwrap());
        drop(app);
        let mut stored: serde_json::Value = serde_json::from_str(&settings(last_tick)).unwrap();
        let old = fs::read(folder.path().join("settings.json")).unwrap();
        stored["starterFrom"] =
            serde_json::from_slice::<serde_json::Value>(&old).unwrap()["starterFrom"].take();
        put("settings.json", stored.to_string());
        let _ = fs::remove_file(folder.path().join(".state/glances.json"));

        let before = bytes_written();
        let mut app = open();
        app.set_scroll(Some((9, -12)));
        app.toggle(app.find("Zq n8").unwrap()).unwrap();
        drop(app);
        let written = bytes_written() - before;

        println!(
            "{items} items, {}: {written} bytes",
            if last_tick == 1 {
                "a trip ends"
            } else {
                "mid-trip"
            }
        );
        assert!(written < 4000);
        let app = open();
        assert_eq!((app.scroll(), app.current().checked), (Some((9, -12)), 2));
    }
}
