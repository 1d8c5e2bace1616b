//! The same requests give the same folder on the watch, with the command and on the page.

use shopper_core::{Filing, ItemChanges, Language, Session, Store};

use super::changes::{item, paste};
use super::*;

const START: &str = "-Dairy:12 eggs\n+Dairy:Butter\n-Pantry:500 g flour\n+Shed:Zqxv\n-Tea\n";
const NAMES: [&str; 7] = ["eggs", "Butter", "flour", "Zqxv", "Tea", "lemons", "Rice"];
const AMOUNTS: [&str; 5] = ["", "6 ", "18 ", "250 g ", "1 kg "];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Way {
    Watch,
    Command,
    Page,
}

#[derive(Clone, Debug)]
enum Request {
    Type(String),
    Message(String),
    Sum(String),
    PricedList(String),
    Price(&'static str),
    Tick(&'static str, bool),
    Remove(&'static str),
    Refile(&'static str),
    Clear,
    Undo,
}

fn request(rng: &mut fastrand::Rng) -> Request {
    let name = NAMES[rng.usize(..NAMES.len())];
    let text = format!("{}{name}", AMOUNTS[rng.usize(..AMOUNTS.len())]);
    match rng.u8(..14) {
        0 | 1 => Request::Type(text),
        2 => Request::Message(format!("Can you get {text} and milk?")),
        3 | 4 => Request::Sum(text),
        5 => Request::PricedList(format!("Item,Price\n{name},{}\n", rng.u8(1..9))),
        6 => Request::Price(name),
        7 | 8 => Request::Tick(name, rng.u8(..4) > 0),
        9 => Request::Remove(name),
        10 => Request::Refile(name),
        11 => Request::Clear,
        _ => Request::Undo,
    }
}

struct Household {
    server: Server,
    way: Way,
}

impl Household {
    fn app(&self) -> Session {
        let mut app = Session::open(
            Some(self.server.folder.path().into()),
            Language::ENGLISH,
            || {},
        )
        .unwrap();
        app.open_list("Weekly").unwrap();
        app
    }

    fn run(&self, args: &[&str], input: &str) -> bool {
        let mut command = shopper(&self.server.folder).args(args).spawn().unwrap();
        command
            .stdin
            .take()
            .unwrap()
            .write_all(input.as_bytes())
            .unwrap();
        command.wait_with_output().unwrap().status.success()
    }

    fn send(&self, action: Value) {
        let answer = self.server.change(&fastrand::u64(..).to_string(), action);
        assert!(answer["error"].is_null(), "{answer}");
    }

    fn json(&self, file: &str, key: &str) -> Value {
        let bytes = fs::read(self.server.folder.path().join(file)).unwrap_or("{}".into());
        serde_json::from_slice::<Value>(&bytes).unwrap()[key].take()
    }

    /// The list's file, the prices and the history. The households run a moment apart, so times are left out.
    fn stored(&self) -> (String, Value, Value) {
        let mut history = self.json("settings.json", "history");
        for memory in history.as_array_mut().unwrap() {
            memory["last"].take();
            let bought = memory.get_mut("bought").and_then(Value::as_array_mut);
            bought
                .into_iter()
                .flatten()
                .for_each(|it| drop(it["last"].take()));
        }
        (
            self.server.weekly(),
            json!([
                self.json("prices.json", "prices"),
                self.json("prices.json", "lists")
            ]),
            history,
        )
    }

    /// The id of the last step, which a page knows from its own change.
    fn last_step(&self) -> Option<u64> {
        let files = fs::read_dir(self.server.folder.path().join(".state")).ok()?;
        let steps = files.filter_map(|file| {
            let name = file.unwrap().file_name().into_string().unwrap();
            let parts = Vec::from_iter(name.strip_prefix("undo-")?.split(['-', '.']));
            Some((parts[0].parse::<u64>().unwrap(), parts[2].parse().unwrap()))
        });
        steps.max().map(|it| it.1)
    }

    /// A request that this way lacks takes the next best one.
    fn ask(&self, request: &Request) {
        let import = |flags: &[&str], text: &str| {
            assert!(self.run(
                &[&["import", "-", "--into", "Weekly"], flags].concat(),
                text
            ))
        };
        match (request, self.way) {
            (Request::Type(text), Way::Watch) => {
                self.app().add(text, "", Filing::Automatic).unwrap()
            }
            (Request::Type(text), Way::Command) => assert!(self.run(&["add", "Weekly", text], "")),
            (Request::Type(text), Way::Page) => self.send(json!({"do": "add", "text": text})),
            (Request::Message(text), Way::Watch) => {
                let mut app = self.app();
                app.add_all(&app.read_message(text).items).unwrap();
            }
            (Request::Message(text), Way::Command) => import(&["--message"], text),
            (Request::Sum(text), Way::Watch) => {
                self.server.write("Cake-shopper.txt", &format!("-{text}\n"));
                // It is refused if that changes no row, but the item is asked for all the same.
                let _ = self.app().add_from_list("Cake");
            }
            (Request::Sum(text), Way::Command) => import(&["--sum"], text),
            (Request::Sum(text), Way::Page) => {
                let mut summed = paste(text);
                summed["sums"] = true.into();
                self.send(summed);
            }
            (Request::Message(text) | Request::PricedList(text), Way::Page) => {
                self.send(paste(text))
            }
            (Request::PricedList(text), _) => import(&[], text),
            (Request::Price(name), Way::Watch) => self.app().set_price(name, "1.29").unwrap(),
            (Request::Price(name), _) => {
                assert!(self.run(&["price", name, "1.29", "--list", "Weekly"], ""))
            }
            (Request::Clear, Way::Page) => self.send(json!({"do": "clearChecked"})),
            (Request::Clear, _) => self.app().clear_list("Weekly", true).unwrap(),
            (Request::Undo, way) => self.last_step().into_iter().for_each(|step| match way {
                Way::Watch => self.app().undo(step).unwrap(),
                Way::Command => assert!(self.run(&["undo"], "")),
                Way::Page => self.send(json!({"do": "undo", "step": step})),
            }),
            (Request::Tick(name, _) | Request::Remove(name) | Request::Refile(name), _) => {
                self.ask_of(name, request)
            }
        }
    }

    fn ask_of(&self, name: &str, request: &Request) {
        let store = Store::open(Some(self.server.folder.path().into()), Language::ENGLISH).unwrap();
        let mut rows = store.show("Weekly").unwrap();
        rows.retain(|it| it.text.ends_with(name));
        // The command acts on all items of a name, which no tap can.
        let [row] = &rows[..] else {
            return;
        };
        let seen = item(&row.text, row.category.as_deref().unwrap_or(""));
        let in_app = |change: &dyn Fn(&mut Session, u32)| {
            let mut app = self.app();
            let id = app.find(name).unwrap();
            change(&mut app, id);
        };
        let frozen = ItemChanges {
            category: Some("Frozen".into()),
            ..ItemChanges::default()
        };
        match (request, self.way) {
            (Request::Tick(_, on), Way::Watch) if *on == row.checked => {}
            (Request::Tick(..), Way::Watch) => in_app(&|app, id| app.toggle(id).unwrap()),
            (Request::Tick(_, on), Way::Command) => {
                assert!(self.run(&[if *on { "check" } else { "uncheck" }, "Weekly", name], ""))
            }
            (Request::Tick(_, on), Way::Page) => {
                self.send(json!({"do": "tick", "item": seen, "checked": on}))
            }
            (Request::Remove(_), Way::Watch) => in_app(&|app, id| app.remove(id).unwrap()),
            (Request::Remove(_), Way::Command) => {
                assert!(self.run(&["remove", "Weekly", name], ""))
            }
            (Request::Remove(_), Way::Page) => self.send(json!({"do": "delete", "item": seen})),
            _ if row.category == frozen.category => {}
            (_, Way::Page) => self
                .send(json!({"do": "edit", "item": seen, "text": row.text, "category": "Frozen"})),
            _ => in_app(&|app, id| app.edit(id, &frozen).unwrap()),
        }
    }
}

#[test]
fn the_same_requests_give_the_same_folder_and_undoing_them_all_gives_the_first() {
    for seed in 0..12 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let requests = Vec::from_iter((0..25).map(|_| request(&mut rng)));
        let homes = [Way::Watch, Way::Command, Way::Page].map(|way| {
            let server = Server::with(START);
            server.write("prices.json", r#"{"version":1,"prices":{"Tea":"2.00"}}"#);
            let home = Household { server, way };
            drop(home.app());
            home
        });
        let start = homes[0].stored();

        for (count, request) in (1..).zip(&requests) {
            homes.iter().for_each(|home| home.ask(request));
            for home in &homes[1..] {
                assert_eq!(
                    home.stored(),
                    homes[0].stored(),
                    "{:?} after {:?}",
                    home.way,
                    &requests[..count]
                );
            }
        }

        for home in &homes {
            while home.last_step().is_some() {
                home.ask(&Request::Undo);
            }
            assert_eq!(home.stored(), start, "{:?} after {requests:?}", home.way);
        }
    }
}
