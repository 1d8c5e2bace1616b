//! YAML lists, such as Home Assistant's answer to `todo.get_items`.
//!
//! The parser's events are written as JSON with the same line numbers, so both have the same keys and
//! rules. Every value becomes a string.

use std::collections::HashMap;
use std::ops::Range;

use shopper_core::format::collect::Collector;
use shopper_core::format::plain::line;
use shopper_core::format::ReadError;
use shopper_core::limits::FILE_BYTES;
use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::TScalarStyle;

use crate::json;

/// Far deeper than any list is nested.
const DEPTH: usize = 64;
const MERGE_KEY: &str = "\"<<\":";

pub(crate) fn read(text: &str, out: &mut Collector) -> Result<(), ReadError> {
    let json = to_json(text)?;
    for (number, line) in line::lines(text) {
        if line.starts_with('#') && line::indent(text, line) == 0 {
            out.skip_line(number, line);
        }
    }
    json::read(&json, &json, out).map_err(|error| match error {
        ReadError::BrokenJson { line, .. } => ReadError::BrokenYaml { line },
        ReadError::UnknownJson => ReadError::UnknownYaml,
        other => other,
    })
}

/// A sequence or a mapping that is still open.
struct Block {
    is_mapping: bool,
    /// How many keys and values it has so far.
    length: usize,
    anchor: usize,
    start: usize,
}

pub(crate) fn to_json(text: &str) -> Result<String, ReadError> {
    let (mut parser, mut json, mut line) = (Parser::new_from_str(text), String::new(), 1);
    let (mut open, mut anchors) = (Vec::<Block>::new(), HashMap::<usize, Range<usize>>::new());
    // A few aliases of aliases can stand for more than any memory holds.
    let mut copied = 0;
    loop {
        let (event, place) = parser.next_token().map_err(|error| ReadError::BrokenYaml {
            line: error.marker().line(),
        })?;
        let is_value = matches!(
            event,
            Event::Scalar(..)
                | Event::Alias(_)
                | Event::SequenceStart(..)
                | Event::MappingStart(..)
        );
        json.extend((line..place.line()).map(|_| '\n').filter(|_| is_value));
        line = line.max(if is_value { place.line() } else { 0 });
        if let Some(block) = open.last_mut().filter(|_| is_value) {
            json += match block.length {
                0 => "",
                length if block.is_mapping && length % 2 == 1 => ":",
                _ => ",",
            };
            block.length += 1;
        }
        let (start, broken) = (json.len(), ReadError::BrokenYaml { line });
        match event {
            Event::StreamEnd => return Ok(json),
            Event::Scalar(text, style, anchor, _) => {
                json += &match (style, text.as_str()) {
                    (TScalarStyle::Plain, "" | "~" | "null") if open.is_empty() => String::new(),
                    (TScalarStyle::Plain, "" | "~" | "null") => "null".into(),
                    _ => serde_json::Value::from(Vec::from_iter(text.split_whitespace()).join(" "))
                        .to_string(),
                };
                anchors.insert(anchor, start..json.len());
            }
            Event::Alias(anchor) => {
                let value = json.get(anchors.get(&anchor).ok_or(broken.clone())?.clone());
                let value = value.ok_or(broken)?.replace('\n', "");
                copied += value.len();
                if copied > FILE_BYTES {
                    return Err(ReadError::TooLarge);
                }
                // `<<: *name` stands for the members of that mapping.
                let members = value.strip_prefix('{').and_then(|it| it.strip_suffix('}'));
                match members.filter(|it| !it.is_empty() && json.ends_with(MERGE_KEY)) {
                    Some(members) => json.replace_range(start - MERGE_KEY.len().., members),
                    None => json += &value,
                }
            }
            Event::SequenceStart(anchor, _) | Event::MappingStart(anchor, _) => {
                let is_mapping = matches!(event, Event::MappingStart(..));
                json.push(if is_mapping { '{' } else { '[' });
                open.push(Block {
                    is_mapping,
                    length: 0,
                    anchor,
                    start,
                });
                if open.len() > DEPTH {
                    return Err(broken);
                }
            }
            Event::SequenceEnd | Event::MappingEnd => {
                let block = open.pop().ok_or(broken)?;
                json.push(if block.is_mapping { '}' } else { ']' });
                anchors.insert(block.anchor, block.start..json.len());
            }
            _ => {}
        }
    }
}
