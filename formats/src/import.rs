//! Reads a file in any format that Shopper knows.

use std::borrow::Cow;

use shopper_core::format::collect::Collector;
use shopper_core::format::decode::decode;
use shopper_core::format::plain::line::{self, Dialect};
use shopper_core::format::plain::{markdown, page};
use shopper_core::format::{Format, Imported, Known, LeftOut, ReadError};

use crate::detect::{self, Reader};
use crate::export::{is_own, SUMS};
use crate::{icalendar, ingredient, json, recipe, separated, todo_txt, woefe, yaml};

/// Reads a list in any format that Shopper knows. The content decides the format, and
/// `file_name` settles what the content leaves open.
pub(crate) fn read_any(
    bytes: &[u8],
    file_name: Option<&str>,
    known: Known,
) -> Result<Imported, ReadError> {
    let (name, language) = (file_name.unwrap_or("").to_lowercase(), known.language());
    let bytes = icalendar::with_whole_letters(bytes);
    let whole = decode(&bytes, language)?;
    let mut file = Imported::gather(known, |out| {
        let text = &*unfenced(&whole, out);
        let (result, format) = match detect::reader(text, &name, language)? {
            Reader::Text(Dialect::Org) => (page::read(text, Dialect::Org, out), Format::Org),
            Reader::Text(dialect) => (page::read(text, dialect, out), Format::Text),
            Reader::Json(json) => (json::read(text, json, out), Format::Json),
            Reader::Csv(header) => (separated::read(text, &header, out), Format::Csv),
            Reader::Yaml => (yaml::read(text, out), Format::Yaml),
            Reader::ICalendar => (icalendar::read(text, out), Format::ICalendar),
            Reader::Recipe(ingredients) => (recipe::read(&ingredients, out), Format::Recipe),
            Reader::Woefe => (woefe::read(text, out), Format::Woefe),
            Reader::TodoTxt => (todo_txt::read(text, out), Format::TodoTxt),
        };
        result.map(|()| format)
    })?;
    file.is_export = is_own(&whole, &file.entries, &file.prices, language);
    if file.is_export {
        file.is_recipe = false;
        (file.left_out).retain(|it| match it {
            LeftOut::Field(key) => !SUMS.contains(&key.as_str()),
            other => !matches!(other, LeftOut::Reading { .. }),
        });
    } else if file.is_recipe {
        ingredient::shorten_all(&mut file, known);
    }
    Ok(file)
}

/// `text` without a fence around the whole of it, on the same line numbers.
fn unfenced<'a>(text: &'a str, out: &mut Collector) -> Cow<'a, str> {
    let Some(inside) = markdown::fenced(text) else {
        return text.into();
    };
    let mut lines = line::lines(text);
    let (first, opening) = lines.next().unwrap_or((1, ""));
    out.skip_line(first, opening);
    if let Some((last, closing @ "```")) = lines.last() {
        out.skip_line(last, closing);
    }
    ("\n".repeat(first - 1) + inside).into()
}
