//! Someone's phone: a client of the real server that shares no code with Shopper's.

use std::sync::atomic::{AtomicUsize, Ordering};

use base64::prelude::{Engine, BASE64_STANDARD};
use serde_json::{json, Value};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Task {
    /// A uid in Home Assistant, and a path in CalDAV.
    pub id: String,
    pub title: String,
    pub description: String,
    pub done: bool,
    /// Its iCalendar text, with each property on one line.
    pub text: String,
}

pub struct Phone {
    /// What `scripts/serve` printed.
    server: Value,
    /// The name of this phone's own list.
    pub name: String,
    /// Its entity id or its path.
    pub list: String,
}

fn unique() -> String {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    format!(
        "{}x{}",
        std::process::id(),
        NEXT.fetch_add(1, Ordering::Relaxed)
    )
}

impl Phone {
    /// Makes a new list with these lines, each `+ticked` or `-needed`.
    pub fn with(lines: &[&str]) -> Self {
        let server = std::env::var("SHOPPER_TEST_SERVER").expect("run scripts/test-sharing");
        let mut phone = Self {
            server: serde_json::from_str(&server).unwrap(),
            name: format!("List {}", unique()),
            list: String::new(),
        };
        phone.list = phone.make_list();
        lines.iter().for_each(|line| phone.add(line));
        phone
    }

    fn make_list(&self) -> String {
        let slug = self.name.to_lowercase().replace(' ', "_");
        if self.is_home_assistant() {
            let flows = "/api/config/config_entries/flow";
            let form = self.post(flows, json!({ "handler": "local_todo" }));
            let flow = format!("{flows}/{}", form["flow_id"].as_str().unwrap());
            self.post(&flow, json!({ "todo_list_name": self.name }));
            return format!("todo.{slug}");
        }
        let path = format!("{}{slug}/", &self.fact("home")[self.url().len()..]);
        let body = format!(
            r#"<c:mkcalendar xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav"><set><prop>
            <displayname>{}</displayname></prop></set></c:mkcalendar>"#,
            self.name
        );
        self.send("MKCALENDAR", &path, "application/xml", &body);
        path
    }

    pub fn delete_list(&self) {
        let mut path = self.list.clone();
        if self.is_home_assistant() {
            let entries = "/api/config/config_entries/entry";
            let all: Vec<Value> = serde_json::from_str(&self.send("GET", entries, "", "")).unwrap();
            let own = all
                .iter()
                .find(|entry| entry["title"] == self.name)
                .unwrap();
            path = format!("{entries}/{}", own["entry_id"].as_str().unwrap());
        }
        self.send("DELETE", &path, "", "");
    }

    fn fact(&self, name: &str) -> &str {
        self.server[name].as_str().unwrap()
    }

    pub fn is_home_assistant(&self) -> bool {
        self.server["token"].is_string()
    }

    pub fn url(&self) -> &str {
        self.fact("url")
    }

    pub fn secret(&self) -> &str {
        self.fact(if self.is_home_assistant() {
            "token"
        } else {
            "password"
        })
    }

    /// The arguments of `shopper link` that say who logs in.
    pub fn login(&self) -> Vec<&str> {
        match self.is_home_assistant() {
            true => Vec::new(),
            false => vec!["--user", self.fact("user")],
        }
    }

    /// The arguments of `shopper link` for this list, at the server or at a relay to it.
    pub fn arguments<'a>(&'a self, url: &'a str) -> Vec<&'a str> {
        [vec![url, "--remote", &self.name], self.login()].concat()
    }

    pub fn authorization(&self) -> String {
        let pair = || BASE64_STANDARD.encode(format!("{}:{}", self.fact("user"), self.secret()));
        match self.is_home_assistant() {
            true => format!("Bearer {}", self.secret()),
            false => format!("Basic {}", pair()),
        }
    }

    #[track_caller]
    pub fn send(&self, method: &str, path: &str, kind: &str, body: &str) -> String {
        let config = ureq::Agent::config_builder().allow_non_standard_methods(true);
        let request = (ureq::http::Request::builder().method(method))
            .uri(format!("{}{path}", self.url()))
            .header("Authorization", self.authorization())
            .header("Content-Type", kind)
            .header("Depth", if method == "REPORT" { "1" } else { "infinity" });
        let reply = config
            .proxy(None)
            .build()
            .new_agent()
            .run(request.body(body).unwrap());
        reply.unwrap().body_mut().read_to_string().unwrap()
    }

    fn post(&self, path: &str, data: Value) -> Value {
        serde_json::from_str(&self.send("POST", path, "application/json", &data.to_string()))
            .unwrap()
    }

    fn call(&self, service: &str, mut data: Value) -> Value {
        data["entity_id"] = json!(self.list);
        self.post(&format!("/api/services/todo/{service}"), data)
    }

    pub fn tasks(&self) -> Vec<Task> {
        if self.is_home_assistant() {
            let reply = self.call("get_items?return_response", json!({}));
            let text = |value: &Value| value.as_str().unwrap_or_default().to_owned();
            let task = |item: &Value| Task {
                id: text(&item["uid"]),
                title: text(&item["summary"]),
                description: text(&item["description"]),
                done: item["status"] == "completed",
                text: item.to_string(),
            };
            let items = reply["service_response"][&self.list]["items"].as_array();
            return items.unwrap().iter().map(task).collect();
        }
        let query = r#"<c:calendar-query xmlns="DAV:" xmlns:c="urn:ietf:params:xml:ns:caldav">
            <prop><c:calendar-data/></prop><c:filter><c:comp-filter name="VCALENDAR">
            <c:comp-filter name="VTODO"/></c:comp-filter></c:filter></c:calendar-query>"#;
        let reply = self.send("REPORT", &self.list, "application/xml", query);
        let reply = roxmltree::Document::parse(&reply).unwrap();
        let texts = |name| {
            reply
                .descendants()
                .filter(move |n| n.has_tag_name(name))
                .flat_map(|n| n.text())
        };
        let task = |(id, text): (&str, &str)| {
            let text = text.replace("\r\n", "\n").replace("\n ", "");
            let value = |name| {
                let own = text.split("BEGIN:VALARM").next().unwrap();
                let value = own.lines().find_map(|line| line.strip_prefix(name));
                let parts = value.unwrap_or_default().split("\\\\");
                let plain = |part: &str| part.replace("\\n", "\n").replace('\\', "");
                parts.map(plain).collect::<Vec<_>>().join("\\")
            };
            Task {
                id: id.to_owned(),
                title: value("SUMMARY:"),
                description: value("DESCRIPTION:"),
                done: value("STATUS:") == "COMPLETED",
                text,
            }
        };
        texts("href")
            .zip(texts("calendar-data"))
            .map(task)
            .collect()
    }

    #[track_caller]
    pub fn task(&self, title: &str) -> Task {
        self.tasks()
            .into_iter()
            .find(|task| task.title == title)
            .unwrap()
    }

    /// The items as `+ticked` or `-needed`, with any description in brackets, sorted.
    pub fn items(&self) -> Vec<String> {
        let line = |task: Task| match (if task.done { '+' } else { '-' }, task.description) {
            (mark, none) if none.is_empty() => format!("{mark}{}", task.title),
            (mark, description) => format!("{mark}{} ({description})", task.title),
        };
        let mut items: Vec<_> = self.tasks().into_iter().map(line).collect();
        items.sort();
        items
    }

    pub fn add(&self, line: &str) {
        let (mark, title) = line.split_at(1);
        let mut task = Task {
            title: title.into(),
            done: mark == "+",
            ..Task::default()
        };
        if self.is_home_assistant() {
            let before = self.tasks();
            self.call("add_item", json!({ "item": title }));
            task.id = self
                .tasks()
                .into_iter()
                .find(|task| !before.contains(task))
                .unwrap()
                .id;
        } else {
            task.id = format!("{}phone{}.ics", self.list, unique());
        }
        self.save(&task);
    }

    /// Adds completed tasks, as a phone that hides them leaves them behind.
    pub fn add_history(&self, titles: &[String]) {
        if !self.is_home_assistant() {
            return titles
                .iter()
                .for_each(|title| self.add(&format!("+{title}")));
        }
        let before = self.tasks();
        for title in titles {
            self.call("add_item", json!({ "item": title }));
        }
        for task in self.tasks().into_iter().filter(|it| !before.contains(it)) {
            self.save(&Task { done: true, ..task });
        }
    }

    /// Gives a task a note and the due date 2030-01-01.
    pub fn plan(&self, title: &str, note: &str) {
        let id = self.task(title).id;
        if self.is_home_assistant() {
            let data = json!({ "item": id, "due_date": "2030-01-01", "description": note });
            self.call("update_item", data);
        } else {
            let note = note.replace('\n', "\\n");
            self.rewrite(
                title,
                &format!("DESCRIPTION:{note}\nDUE;VALUE=DATE:20300101"),
            );
        }
    }

    /// Leaves a CalDAV task its title, and gives it these lines in the place of its others.
    pub fn rewrite(&self, title: &str, lines: &str) {
        let task = self.task(title);
        let uid = task.text.lines().find_map(|line| line.strip_prefix("UID:"));
        self.put(&task.id, uid.unwrap(), &format!("SUMMARY:{title}\n{lines}"));
    }

    #[track_caller]
    pub fn change(&self, title: &str, change: impl FnOnce(&mut Task)) {
        let mut task = self.task(title);
        change(&mut task);
        self.save(&task);
    }

    pub fn save(&self, task: &Task) {
        let Task {
            id,
            title,
            description,
            ..
        } = task;
        if self.is_home_assistant() {
            let status = if task.done {
                "completed"
            } else {
                "needs_action"
            };
            let mut data = json!({ "item": id, "rename": title, "status": status });
            if !description.is_empty() {
                data["description"] = json!(description);
            }
            self.call("update_item", data);
            return;
        }
        let escape = |text: &str| {
            let text = text.replace('\\', "\\\\").replace('\n', "\\n");
            text.replace(',', "\\,").replace(';', "\\;")
        };
        let uid = task.text.lines().find_map(|line| line.strip_prefix("UID:"));
        let status = if task.done {
            "COMPLETED"
        } else {
            "NEEDS-ACTION"
        };
        let sequence = task
            .text
            .lines()
            .find_map(|it| it.strip_prefix("SEQUENCE:"));
        let sequence = sequence.map_or(0, |last| last.parse::<u32>().unwrap() + 1);
        let mut lines = format!(
            "SUMMARY:{}\nSTATUS:{status}\nSEQUENCE:{sequence}",
            escape(title)
        );
        if !description.is_empty() {
            lines += &format!("\nDESCRIPTION:{}", escape(description));
        }
        self.put(id, &uid.map_or_else(unique, str::to_owned), &lines);
    }

    /// Stores a CalDAV task with these lines.
    pub fn put(&self, path: &str, uid: &str, lines: &str) {
        let text = format!(
            "BEGIN:VCALENDAR\nVERSION:2.0\nPRODID:phone\nBEGIN:VTODO\nUID:{uid}\n\
             DTSTAMP:20260101T000000Z\n{lines}\nEND:VTODO\nEND:VCALENDAR\n"
        );
        self.send("PUT", path, "text/calendar", &text.replace('\n', "\r\n"));
    }

    #[track_caller]
    pub fn remove(&self, title: &str) {
        self.remove_id(&self.task(title).id);
    }

    pub fn remove_id(&self, id: &str) {
        match self.is_home_assistant() {
            true => drop(self.call("remove_item", json!({ "item": id }))),
            false => drop(self.send("DELETE", id, "", "")),
        }
    }
}
