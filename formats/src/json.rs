//! JSON lists: Google Keep's, Home Assistant's, our own and those shaped like them.
//!
//! Items are collected as they are parsed. A tree of a file's values could take many times its size.

use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny};
use serde::de::{MapAccess, SeqAccess, Visitor};

use shopper_core::format::collect::{Collector, RAW_ITEM_BYTES};
use shopper_core::format::fields::{self, Field, Fields, Label, Rank};
use shopper_core::format::plain::{line, page};
use shopper_core::format::{foreign, ReadError};
use shopper_core::language::labels;

/// How many lines may stand above the JSON, as its title.
const TITLE_LINES: usize = 3;

/// What follows any title in `text`, if that is JSON, whole or damaged, and not a text list.
pub(crate) fn find(text: &str) -> Option<&str> {
    for (index, (_, line)) in line::lines(text).take(TITLE_LINES + 1).enumerate() {
        let rest = &text[line::offset(text, line)..];
        if line.starts_with(['{', '[']) {
            let is_whole = || serde_json::from_str::<IgnoredAny>(rest).is_ok();
            let opens_like_json = foreign::opens_like_json(rest);
            if (index == 0 && opens_like_json) || ((index == 0 || opens_like_json) && is_whole()) {
                return Some(rest);
            }
        }
        if line::is_marked(line) {
            break;
        }
    }
    None
}

/// Reads `json`, which is the end of `file`. Several documents in a row make one list.
pub(crate) fn read(file: &str, json: &str, out: &mut Collector) -> Result<(), ReadError> {
    for (number, title) in line::lines(&file[..file.len() - json.len()]) {
        out.skip_line(number, title);
    }
    let mut walk = Walk {
        out,
        found: false,
        has_stray: false,
        refusal: None,
    };
    let documents = serde_json::Deserializer::from_str(json).into_iter::<IgnoredAny>();
    let lines_above = file[..file.len() - json.len()].matches('\n').count();
    let broken = |error: serde_json::Error| ReadError::BrokenJson {
        line: lines_above + error.line(),
        column: error.column(),
    };
    let mut count = 0;
    for document in documents {
        document.map_err(broken)?;
        count += 1;
    }

    let place = if count > 1 {
        Place::Element
    } else {
        Place::Root
    };
    let mut parser = serde_json::Deserializer::from_str(json);
    for _ in 0..count {
        let node = Node {
            walk: &mut walk,
            place,
        };
        if let Err(error) = node.deserialize(&mut parser) {
            return Err(match walk.refusal {
                Some(ReadError::ItemTooLong { .. }) => ReadError::ItemTooLong {
                    line: lines_above + error.line(),
                },
                Some(refusal) => refusal,
                None if error.is_data() => ReadError::UnknownJson,
                None => broken(error),
            });
        }
    }
    match walk.found || walk.out.count() > 0 {
        true => Ok(()),
        false => Err(ReadError::UnknownJson),
    }
}

struct Walk<'a, 'k> {
    out: &'a mut Collector<'k>,
    /// Whether there was a list, even an empty one.
    found: bool,
    /// Whether a value that is no item was passed over under the present key.
    has_stray: bool,
    refusal: Option<ReadError>,
}

impl Walk<'_, '_> {
    /// Stops the parser on a refusal. Only the parser knows the line, so that is filled in later.
    fn check<E: de::Error>(&mut self, result: Result<(), ReadError>) -> Result<(), E> {
        result.map_err(|refusal| {
            self.refusal = Some(refusal);
            E::custom("refused")
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Root,
    /// The value of a key such as `items`.
    List,
    /// The value of a key such as `categories`.
    Categories,
    /// In a list: an item, or a group of items.
    Element,
    /// In a list of categories.
    Category,
}

impl Place {
    fn under(key: &str, label: &str) -> Option<Self> {
        match label {
            "items" | "listcontent" | "listitems" | "list" | "lists" | "shoppinglist"
            | "groceries" | "products" | "ingredients" | "entries" | "tasks" | "todos" | "data"
            | "result" | "results" | "serviceresponse" | "children" | "subtasks" => {
                Some(Self::List)
            }
            "categories" | "sections" | "aisles" | "groups" => Some(Self::Categories),
            // Home Assistant answers `todo.get_items` under the name of each list.
            _ => key.starts_with("todo.").then_some(Self::List),
        }
    }
}

struct Node<'a, 'b, 'k> {
    walk: &'a mut Walk<'b, 'k>,
    place: Place,
}

impl<'de> DeserializeSeed<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_any(self)
    }
}

impl Node<'_, '_, '_> {
    /// A number is no item, but may stand under a key that holds a list in other files.
    fn other<E: de::Error>(self) -> Result<(), E> {
        match self.place {
            Place::Element => self.walk.check(Err(ReadError::UnknownJson)),
            _ => {
                self.walk.has_stray = true;
                Ok(())
            }
        }
    }
}

impl<'de> Visitor<'de> for Node<'_, '_, '_> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("a list or an item")
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_bool<E: de::Error>(self, _: bool) -> Result<(), E> {
        self.other()
    }

    fn visit_i64<E: de::Error>(self, _: i64) -> Result<(), E> {
        self.other()
    }

    fn visit_u64<E: de::Error>(self, _: u64) -> Result<(), E> {
        self.other()
    }

    fn visit_f64<E: de::Error>(self, _: f64) -> Result<(), E> {
        self.other()
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        if self.place != Place::Element {
            self.walk.has_stray |= !text.is_empty();
            return Ok(());
        }
        let pushed = self.walk.out.push(0, text, None, false);
        self.walk.check(pushed)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<(), A::Error> {
        let Self { walk, place } = self;
        let place = match place {
            Place::Categories => Place::Category,
            Place::Root | Place::List => Place::Element,
            Place::Element | Place::Category => return walk.check(Err(ReadError::UnknownJson)),
        };
        walk.found |= place == Place::Element;
        while array.next_element_seed(Node { walk, place })?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<(), A::Error> {
        let Self { walk, place } = self;
        let start = walk.out.count();
        let mut fields = Fields::<Value>::default();
        let (mut is_group, mut is_empty) = (false, true);
        let mut cost = String::new();
        let (mut has_text, mut has_name, mut has_display) = (false, false, false);
        while let Some(key) = object.next_key::<String>()? {
            let label = labels::spelled(&key);
            // A Keep note with a reminder has `"tasks": [{"id": …}]`.
            is_empty &= label == "id";
            has_text |= label == "text";
            has_name |= label == "name";
            has_display |= label == "display" || label == "isfood" || label == "foodid";
            if label == "textcontent" {
                let note = object.next_value::<Scalar>()?.text;
                let read = page::read(&note, page::dialect(&note), walk.out);
                walk.check(read)?;
                (walk.found, is_group) = (true, true);
            } else if let Some(place) = Place::under(&key, &label) {
                let (was_found, before) = (std::mem::take(&mut walk.found), walk.out.count());
                let had_stray = std::mem::take(&mut walk.has_stray);
                object.next_value_seed(Node { walk, place })?;
                if std::mem::replace(&mut walk.has_stray, had_stray) {
                    walk.out.skip_field(&key);
                }
                let holds_items = walk.out.count() > before || (walk.found && label != "data");
                is_group |= holds_items && !matches!(label.as_str(), "children" | "subtasks");
                walk.found |= was_found;
            } else {
                let Scalar { text, has_more } = object.next_value()?;
                if key == "cost" {
                    cost.clone_from(&text);
                }
                let label = Label::of(&key, walk.out.known.language())
                    .filter(|label| label.field != Field::Other);
                if has_more {
                    walk.out.skip_field(&key);
                }
                // A blank value gives way to any other, but still marks the object as an item.
                let rank = |label: Label| {
                    if text.is_empty() {
                        Rank::LAST
                    } else {
                        label.rank
                    }
                };
                let loser = match label.map(|label| Label {
                    rank: rank(label),
                    ..label
                }) {
                    Some(label) => fields.offer(label, Value { key, text }),
                    None => Some(Value { key, text }),
                };
                // Our own JSON gives each item's name a second time, as a part of its text.
                let is_repeated = |loser: &Value| {
                    let text = fields.get(Field::Text).map_or("", |value| &value.text);
                    loser.key == "name"
                        && text.len() <= RAW_ITEM_BYTES
                        && text.contains(&loser.text)
                };
                if let Some(loser) = loser.filter(|loser| !is_repeated(loser)) {
                    loser.skip(walk.out);
                }
            }
        }

        let value = |field| fields.get(field).map_or("", |value| value.text.as_str());
        // The one field that was used, if the object is no item.
        let mut used = None;
        let result = if is_group || place == Place::Category {
            let is_category = place == Place::Category
                || (place == Place::Element && walk.out.known.has(value(Field::Text)));
            let field = match value(Field::Category) {
                "" if is_category => Field::Text,
                _ => Field::Category,
            };
            used = (walk.out.count() > start).then_some(field);
            walk.out.categorise(0, start, value(field)).and(Ok(false))
        } else if place != Place::Element || is_empty {
            Ok(false)
        } else if fields
            .get(Field::Text)
            .or(fields.get(Field::Description))
            .or(fields.get(Field::Note).filter(|_| has_display))
            .is_none()
        {
            Err(ReadError::UnknownJson)
        } else {
            // In our own JSON, the amount is a part of the text that is also given by itself.
            let value = |field| match field {
                Field::Quantity if has_text && has_name => "",
                Field::Cost if has_text && has_name => &cost,
                // An item that was typed into Mealie has no food, and its name is in its note.
                Field::Text
                    if value(Field::Text).is_empty() && value(Field::Description).is_empty() =>
                {
                    value(Field::Note)
                }
                _ => value(field),
            };
            fields::push(0, value, walk.out)
        };
        if result == Ok(false) {
            let unused = Field::ALL.into_iter().filter(|&field| Some(field) != used);
            for value in unused.filter_map(|field| fields.get(field)) {
                value.skip(walk.out);
            }
        }
        walk.check(result.and(Ok(())))
    }
}

/// A key of an object, with its value as text.
#[derive(Default)]
struct Value {
    key: String,
    text: String,
}

impl Value {
    /// Reports the key as left out, if it held something.
    fn skip(&self, out: &mut Collector) {
        if !matches!(line::trim(&self.text), "" | "false") {
            out.skip_field(&self.key);
        }
    }
}

/// Any value as text. An object stands for its name, and an array for its first element.
#[derive(Default)]
struct Scalar {
    text: String,
    /// Whether the value held more than that.
    has_more: bool,
}

impl Scalar {
    fn of<E>(value: impl ToString) -> Result<Self, E> {
        Ok(Self {
            text: value.to_string(),
            has_more: false,
        })
    }
}

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(parser: D) -> Result<Self, D::Error> {
        parser.deserialize_any(ScalarVisitor)
    }
}

struct ScalarVisitor;

impl<'de> Visitor<'de> for ScalarVisitor {
    type Value = Scalar;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any value")
    }

    fn visit_unit<E>(self) -> Result<Scalar, E> {
        Ok(Scalar::default())
    }

    fn visit_bool<E>(self, value: bool) -> Result<Scalar, E> {
        Scalar::of(value)
    }

    fn visit_i64<E>(self, value: i64) -> Result<Scalar, E> {
        Scalar::of(value)
    }

    fn visit_u64<E>(self, value: u64) -> Result<Scalar, E> {
        Scalar::of(value)
    }

    fn visit_f64<E>(self, value: f64) -> Result<Scalar, E> {
        Scalar::of(value)
    }

    fn visit_str<E>(self, value: &str) -> Result<Scalar, E> {
        Scalar::of(value)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<Scalar, A::Error> {
        let mut first: Scalar = array.next_element()?.unwrap_or_default();
        while array.next_element::<IgnoredAny>()?.is_some() {
            first.has_more = true;
        }
        Ok(first)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<Scalar, A::Error> {
        let mut name = Scalar::default();
        while let Some(key) = object.next_key::<String>()? {
            if matches!(
                labels::spelled(&key).as_str(),
                "name" | "text" | "title" | "value"
            ) {
                let Scalar { text, has_more } = object.next_value()?;
                name.has_more |= has_more || !name.text.is_empty();
                name.text = text;
            } else {
                object.next_value::<IgnoredAny>()?;
                name.has_more = true;
            }
        }
        Ok(name)
    }
}
