//! JSON lists: Google Keep's, Home Assistant's, our own and those shaped like them.
//!
//! Items are collected as they are parsed. A tree of a file's values could take many times its size.

use std::fmt;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, IgnoredAny};
use serde::de::{MapAccess, SeqAccess, Visitor};

use super::collect::Collector;
use super::fields::{self, Field, Fields};
use super::{line, list, Known, ReadError};

/// How many lines may stand above the JSON, as its title.
const TITLE_LINES: usize = 3;

/// What follows any title in `text`, if that is JSON, whole or damaged, and not a text list.
pub(super) fn find(text: &str) -> Option<&str> {
    for (index, (_, line)) in line::lines(text).take(TITLE_LINES + 1).enumerate() {
        let rest = &text[line.as_ptr() as usize - text.as_ptr() as usize..];
        if line.starts_with(['{', '[']) {
            let is_whole = || serde_json::from_str::<IgnoredAny>(rest).is_ok();
            let opens_like_json = opens_like_json(rest);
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

fn opens_like_json(text: &str) -> bool {
    let opening: String = text
        .chars()
        .filter(|c| !c.is_whitespace())
        .take(3)
        .collect();
    let first_line = line::lines(text).next().map_or("", |(_, line)| line);
    opening.starts_with("{\"")
        || opening == "[{\""
        || (opening.starts_with("[\"") && (first_line == "[" || first_line.contains("\",")))
}

/// Reads `json`, which is the end of `file`. Several documents in a row make one list.
pub(super) fn read(
    file: &str,
    json: &str,
    known: Known,
    out: &mut Collector,
) -> Result<(), ReadError> {
    let mut walk = Walk {
        out,
        known,
        found: false,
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
    match walk.found || walk.out.len() > 0 {
        true => Ok(()),
        false => Err(ReadError::UnknownJson),
    }
}

struct Walk<'a> {
    out: &'a mut Collector,
    known: Known<'a>,
    /// Whether there was a list, even an empty one.
    found: bool,
    refusal: Option<ReadError>,
}

impl Walk<'_> {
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

struct Node<'a, 'b> {
    walk: &'a mut Walk<'b>,
    place: Place,
}

impl<'de> DeserializeSeed<'de> for Node<'_, '_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Result<(), D::Error> {
        parser.deserialize_any(self)
    }
}

impl Node<'_, '_> {
    /// A number is no item, but may stand under a key that holds a list in other files.
    fn other<E: de::Error>(self) -> Result<(), E> {
        match self.place {
            Place::Element => self.walk.check(Err(ReadError::UnknownJson)),
            _ => Ok(()),
        }
    }
}

impl<'de> Visitor<'de> for Node<'_, '_> {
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
        let start = walk.out.len();
        let mut fields = Fields::<String>::default();
        let (mut is_group, mut is_empty) = (false, true);
        let (mut has_text, mut has_name) = (false, false);
        while let Some(key) = object.next_key::<String>()? {
            let label = fields::label(&key);
            // A Keep note with a reminder has `"tasks": [{"id": …}]`.
            is_empty &= label == "id";
            has_text |= label == "text";
            has_name |= label == "name";
            if label == "textcontent" {
                let Scalar(note) = object.next_value()?;
                let read = list::read_text(&note, walk.known, walk.out);
                walk.check(read)?;
                (walk.found, is_group) = (true, true);
            } else if let Some(place) = Place::under(&key, &label) {
                let (was_found, before) = (std::mem::take(&mut walk.found), walk.out.len());
                object.next_value_seed(Node { walk, place })?;
                let holds_items = walk.out.len() > before || (walk.found && label != "data");
                is_group |= holds_items && !matches!(label.as_str(), "children" | "subtasks");
                walk.found |= was_found;
            } else if let Some(field) = Field::named(&label) {
                let Scalar(value) = object.next_value()?;
                // A blank value gives way to any other, but still marks the object as an item.
                let rank = if value.is_empty() {
                    usize::MAX
                } else {
                    field.1
                };
                fields.offer((field.0, rank), value);
            } else {
                object.next_value::<IgnoredAny>()?;
                walk.out.skip_field(&key);
            }
        }

        let value = |field| fields.get(field).map_or("", String::as_str);
        let result = if is_group || place == Place::Category {
            let name = value(Field::Text);
            let is_category =
                place == Place::Category || (place == Place::Element && (walk.known)(name));
            match value(Field::Category) {
                "" if is_category => walk.out.categorise(0, start, name),
                category => walk.out.categorise(0, start, category),
            }
        } else if place != Place::Element || is_empty {
            Ok(())
        } else if fields.get(Field::Text).is_none() {
            Err(ReadError::UnknownJson)
        } else {
            // In our own JSON, the amount is a part of the text that is also given by itself.
            let value = |field| match field {
                Field::Quantity if has_text && has_name => "",
                _ => value(field),
            };
            fields::push(0, value, walk.out)
        };
        walk.check(result)
    }
}

/// Any value as text. An object stands for its name, and an array for its first element.
struct Scalar(String);

impl<'de> Deserialize<'de> for Scalar {
    fn deserialize<D: Deserializer<'de>>(parser: D) -> Result<Self, D::Error> {
        parser.deserialize_any(ScalarVisitor).map(Self)
    }
}

struct ScalarVisitor;

impl<'de> Visitor<'de> for ScalarVisitor {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("any value")
    }

    fn visit_unit<E>(self) -> Result<String, E> {
        Ok(String::new())
    }

    fn visit_bool<E>(self, value: bool) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_i64<E>(self, value: i64) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_u64<E>(self, value: u64) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_f64<E>(self, value: f64) -> Result<String, E> {
        Ok(value.to_string())
    }

    fn visit_str<E>(self, value: &str) -> Result<String, E> {
        Ok(value.to_owned())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut array: A) -> Result<String, A::Error> {
        let Some(Scalar(first)) = array.next_element()? else {
            return Ok(String::new());
        };
        IgnoredAny.visit_seq(array)?;
        Ok(first)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut object: A) -> Result<String, A::Error> {
        let mut name = String::new();
        while let Some(key) = object.next_key::<String>()? {
            if matches!(
                fields::label(&key).as_str(),
                "name" | "text" | "title" | "value"
            ) {
                Scalar(name) = object.next_value()?;
            } else {
                object.next_value::<IgnoredAny>()?;
            }
        }
        Ok(name)
    }
}
