//! A task in iCalendar text (RFC 5545). A change replaces a few lines and keeps all the others.

use std::time::{SystemTime, UNIX_EPOCH};

use shopper_formats::{properties, Completion, Property};

use super::dav::is_xml;
use crate::{Change, Item};

/// The most bytes in a line. Longer ones go on in the next, after a space.
const LINE_BYTES: usize = 75;
const OPENING: &str = "BEGIN:VTODO\r\n";
/// Holds a write's label, after the [`STAMPS`] that the write has left.
const LABEL: &str = "X-SHOPPER-LABEL";
/// An app that changes a task changes at least one of these.
const STAMPS: [&str; 3] = ["DTSTAMP", "LAST-MODIFIED", "SEQUENCE"];
/// The properties that a new task gets anyway, or that only tell of the task's past.
const PLAIN: [&str; 12] = [
    LABEL,
    "BEGIN",
    "UID",
    "SUMMARY",
    "DESCRIPTION",
    "STATUS",
    "COMPLETED",
    "PERCENT-COMPLETE",
    "CREATED",
    "DTSTAMP",
    "LAST-MODIFIED",
    "SEQUENCE",
];

pub(super) struct Calendar<'a> {
    properties: Vec<Property<'a>>,
    /// The places of the task's `BEGIN` and its own properties, without those of its alarms.
    task: Vec<usize>,
}

impl<'a> Calendar<'a> {
    /// `None` unless `text` is a whole calendar.
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        let properties: Vec<_> = properties(text).collect();
        let mut tasks: Vec<Vec<usize>> = Vec::new();
        let (mut depth, mut in_task) = (0_usize, false);
        for (place, property) in properties.iter().enumerate() {
            match property.name.as_str() {
                "BEGIN" if depth == 1 => {
                    depth += 1;
                    in_task = property.is("VTODO");
                    tasks.extend(in_task.then(|| vec![place]));
                }
                "BEGIN" => depth += 1,
                "END" => depth = depth.checked_sub(1)?,
                _ if depth == 2 && in_task => tasks.last_mut()?.push(place),
                _ => {}
            }
        }
        // A task that repeats may come with copies for single dates.
        let is_copy =
            |task: &Vec<usize>| task.iter().any(|&p| properties[p].name == "RECURRENCE-ID");
        let task = tasks.into_iter().min_by_key(is_copy).unwrap_or_default();
        let last = properties.last()?;
        let is_whole = depth == 0 && last.name == "END" && last.is("VCALENDAR");
        is_whole.then_some(Self { properties, task })
    }

    fn own(&self) -> impl Iterator<Item = &Property<'a>> {
        self.task.iter().map(|&place| &self.properties[place])
    }

    /// Empty if the task has no such property.
    fn text(&self, name: &str) -> String {
        let property = self.own().find(|property| property.name == name);
        property.map(Property::text).unwrap_or_default()
    }

    /// The task, with no id or version, or `None` if the calendar holds none.
    pub(super) fn item(&self) -> Option<Item> {
        self.task.first()?;
        let categories = self.own().filter(|property| property.name == "CATEGORIES");
        let repeats = !self.text("RRULE").is_empty() || !self.text("RDATE").is_empty();
        let mut completion = Completion::default();
        for property in self.own() {
            completion.note(property);
        }
        Some(Item {
            title: self.text("SUMMARY"),
            description: self.text("DESCRIPTION"),
            checked: completion.is_done(),
            categories: categories.flat_map(Property::texts).collect(),
            occurrence: repeats.then(|| [self.text("DTSTART"), self.text("DUE")].join("/")),
            rest: self.rest(),
            label: self
                .text(LABEL)
                .strip_prefix(&stamps(|name| self.text(name)))
                .map(str::to_owned),
            ..Item::default()
        })
    }

    /// Whether this is the blank that Nextcloud serves for someone else's confidential task.
    /// Writing it back would destroy the task. Its title is "Busy" in the user's language.
    pub(super) fn is_censored(&self, is_anothers: bool) -> bool {
        let is_blank = is_anothers && self.text("STATUS").is_empty();
        (self.own()).any(|own| own.name == "CLASS" && own.is("CONFIDENTIAL"))
            && (is_blank || self.text("SUMMARY") == "Busy")
    }

    /// The places from the `BEGIN` at `start` to just before the `END` of its component.
    fn span(&self, start: usize, component: &str) -> std::ops::Range<usize> {
        let is_end = |property: &Property| property.name == "END" && property.is(component);
        start
            ..start
                + self.properties[start..]
                    .iter()
                    .position(is_end)
                    .unwrap_or(0)
    }

    /// The time zones, [`OPENING`] and the task's lines that are not [`PLAIN`], if it has any.
    fn rest(&self) -> String {
        let line = |place: usize| folded(&self.properties[place].content);
        let is_plain = |place: &usize| {
            self.task.binary_search(place).is_ok()
                && PLAIN.contains(&&*self.properties[*place].name)
        };
        let own = self.span(self.task[0], "VTODO").filter(|at| !is_plain(at));
        let own: String = own.map(line).collect();
        if own.is_empty() {
            return own;
        }
        let zones = (self.properties.iter().enumerate())
            .filter(|(_, property)| property.name == "BEGIN" && property.is("VTIMEZONE"))
            .flat_map(|(start, _)| start..=self.span(start, "VTIMEZONE").end);
        zones.map(line).collect::<String>() + OPENING + &own
    }

    pub(super) fn changed(&self, change: &Change, now: SystemTime) -> String {
        let mut ours = settings(change, now);
        let stamp = |name: &str| match ours.iter().find(|it| it.name == name) {
            Some(setting) => setting.value.clone(),
            None => self.text(name),
        };
        let label = change.label.as_ref().map(|label| stamps(stamp) + label);
        ours.push(Setting::new(LABEL, &label.unwrap_or_default()));
        let mut text = String::new();
        for (place, property) in self.properties.iter().enumerate() {
            let is_replaced = self.task.binary_search(&place).is_ok()
                && ours.iter().any(|setting| setting.name == property.name);
            if !is_replaced {
                text += &folded(&property.content);
            }
            if self.task.first() == Some(&place) {
                text.extend(ours.iter().map(Setting::lines));
            }
        }
        text
    }
}

fn stamps(value_of: impl Fn(&str) -> String) -> String {
    STAMPS.map(value_of).join("/") + "/"
}

/// The text of a new task.
pub(super) fn create(item: &Item, now: SystemTime) -> String {
    let everything = Change {
        title: Some(item.title.clone()),
        description: Some(item.description.clone()),
        checked: Some(item.checked),
        label: None,
    };
    let mut ours = settings(&everything, now);
    ours.push(Setting::new("UID", &item.id));
    ours.push(Setting::new("CREATED", &timestamp(now)));
    let lines: String = ours.iter().map(Setting::lines).collect();
    let (zones, rest) = item.rest.split_once(OPENING).unwrap_or_default();
    format!(
        "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Shopper//EN\r\n\
         {zones}{OPENING}{lines}{rest}END:VTODO\r\nEND:VCALENDAR\r\n"
    )
}

/// A property to set, or to remove if its value is empty.
struct Setting {
    name: &'static str,
    value: String,
}

impl Setting {
    fn new(name: &'static str, text: &str) -> Self {
        let mut value = String::new();
        for c in text.chars() {
            match c {
                '\\' | ';' | ',' => value.extend(['\\', c]),
                '\n' => value.push_str("\\n"),
                // XML cannot carry these, so one of them would spoil every later listing.
                _ if c < ' ' || !is_xml(c.into()) => value.push(' '),
                _ => value.push(c),
            }
        }
        Self { name, value }
    }

    fn lines(&self) -> String {
        match self.value.as_str() {
            "" => String::new(),
            value => folded(&format!("{}:{value}", self.name)),
        }
    }
}

/// A property over as many lines as it takes.
fn folded(content: &str) -> String {
    let (mut text, mut line_start) = (String::new(), 0);
    for c in content.chars() {
        if text.len() - line_start + c.len_utf8() > LINE_BYTES {
            text.push_str("\r\n ");
            line_start = text.len() - 1;
        }
        text.push(c);
    }
    text + "\r\n"
}

fn settings(change: &Change, now: SystemTime) -> Vec<Setting> {
    let now = timestamp(now);
    let mut all = vec![
        Setting::new("DTSTAMP", &now),
        Setting::new("LAST-MODIFIED", &now),
    ];
    all.extend(
        change
            .title
            .iter()
            .map(|text| Setting::new("SUMMARY", text)),
    );
    all.extend(
        change
            .description
            .iter()
            .map(|text| Setting::new("DESCRIPTION", text)),
    );
    // Apps differ in which of these three they read.
    if let Some(checked) = change.checked {
        let pick = |done, open| if checked { done } else { open };
        all.push(Setting::new("STATUS", pick("COMPLETED", "NEEDS-ACTION")));
        all.push(Setting::new("COMPLETED", pick(&now, "")));
        all.push(Setting::new("PERCENT-COMPLETE", pick("100", "")));
    }
    all
}

/// A time in UTC, such as `20260131T235959Z`.
fn timestamp(time: SystemTime) -> String {
    let time = humantime::format_rfc3339_seconds(time.max(UNIX_EPOCH));
    time.to_string().replace(['-', ':'], "")
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    fn task(lines: &str) -> String {
        format!("BEGIN:VCALENDAR\nBEGIN:VTODO\n{lines}\nEND:VTODO\nEND:VCALENDAR")
    }

    fn read(text: &str) -> Item {
        Calendar::parse(text).unwrap().item().unwrap()
    }

    #[test]
    fn any_one_sign_of_completion_is_a_tick() {
        for line in [
            "STATUS:COMPLETED",
            "completed:20260101T000000Z",
            "PERCENT-COMPLETE:100",
        ] {
            assert!(read(&task(line)).checked, "{line}");
        }
        assert!(!read(&task("STATUS:IN-PROCESS\nPERCENT-COMPLETE:10")).checked);
    }

    #[test]
    fn a_status_overrules_the_other_signs() {
        let unticked = "COMPLETED:20260101T000000Z\nSTATUS:NEEDS-ACTION\nPERCENT-COMPLETE:100";
        assert!(!read(&task(unticked)).checked);
    }

    #[test]
    fn a_task_that_is_made_again_has_its_dates_alarms_and_time_zones() {
        let zone = "BEGIN:VTIMEZONE\nTZID:Home\nEND:VTIMEZONE\n";
        let rest = "DUE;TZID=Home:20300101T090000\nBEGIN:VALARM\nDESCRIPTION:Ring\nEND:VALARM";
        let text = task(&format!("UID:old\nSUMMARY:Milk\n{rest}"));
        let item = read(&text.replace("BEGIN:VTODO", &format!("{zone}BEGIN:VTODO")));

        let again = create(&item, UNIX_EPOCH).replace('\r', "");

        assert!(again.contains(zone) && again.contains(rest) && !again.contains("old"));
        assert_eq!(read(&again), item);
    }

    #[test]
    fn parameters_alarms_and_copies_for_single_dates_are_not_the_tasks_text() {
        let item = read(&task(
            "RECURRENCE-ID:20260101\nSUMMARY:Once\nEND:VTODO\nBEGIN:VTODO\n\
             BEGIN:VALARM\nDESCRIPTION:Ring\nEND:VALARM\nSUMMARY;ALTREP=\"cid:a\":Mi\n lk",
        ));
        assert_eq!(
            (item.title.as_str(), item.description.as_str()),
            ("Milk", "")
        );
    }

    #[test]
    fn a_calendar_that_is_cut_short_is_not_read() {
        let whole = task("SUMMARY:Milk");
        assert!((0..whole.len()).all(|end| Calendar::parse(&whole[..end]).is_none()));
    }

    #[test]
    fn times_are_written_in_utc() {
        let at = |seconds| timestamp(UNIX_EPOCH + Duration::from_secs(seconds));
        assert_eq!(at(1_709_251_199), "20240229T235959Z");
        assert_eq!(at(1_798_761_600), "20270101T000000Z");
    }

    #[test]
    fn any_text_comes_back_as_it_was_written() {
        crate::seeded::check(256, "([a-zé🥛 ;,:\\\\\n\"]|END:VTODO){0,90}", |title| {
            let item = Item {
                description: title.clone(),
                title,
                ..Item::default()
            };

            let text = create(&item, UNIX_EPOCH);

            assert!(text.lines().all(|line| line.len() <= LINE_BYTES));
            assert_eq!(read(&text), item);
        });
    }
}
