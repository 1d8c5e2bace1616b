//! The `.lst` files of woefe's ShoppingList: `[ Name ]`, then `[// ]item[ #amount]` on each line.

use shopper_core::format::collect::Collector;
use shopper_core::format::plain::line;
use shopper_core::format::{fields, ReadError};

fn is_name(line: &str) -> bool {
    line::in_brackets(line).is_some()
}

/// Whether `text` is in this format. Unless the file `is_named` so, a name in brackets and a
/// tick or an amount in this app's way must show it.
pub(crate) fn matches(text: &str, is_named: bool) -> bool {
    let lines = line::lines(text).map(|(_, line)| line);
    let has_ticks = || lines.clone().any(|line| line.starts_with("//"));
    let Some(name) = lines.clone().next().filter(|line| is_name(line)) else {
        return is_named && has_ticks();
    };
    let has_amounts = || name.starts_with("[ ") && lines.clone().any(|line| line.contains(" #"));
    has_ticks() || ((is_named || has_amounts()) && !lines.clone().skip(1).any(is_name))
}

pub(crate) fn read(text: &str, out: &mut Collector) -> Result<(), ReadError> {
    let name = line::lines(text).take(3).find(|(_, line)| is_name(line));
    for (number, line) in line::lines(text) {
        if name.is_some_and(|(at, _)| at == number) || line::is_rule(line) {
            out.skip_line(number, line);
            continue;
        }
        let (item, checked) = match line.strip_prefix("//") {
            Some(rest) => (line::trim(rest), true),
            None => line::strip_marks(line).unwrap_or((line, false)),
        };
        let (name, quantity) = match item.rsplit_once('#') {
            // Not the sign in "C# book".
            Some((name, quantity))
                if name.ends_with(' ')
                    || (!name.is_empty() && quantity.starts_with(char::is_numeric)) =>
            {
                (line::trim(name), line::trim(quantity))
            }
            _ => (item, ""),
        };
        let (category, name) = line::split_known_category(name, out.known);
        let before = out.count();
        let text = fields::with_amount(name, quantity, "", out.known.language());
        out.push(number, &text, category, checked)?;
        if out.count() == before {
            out.skip_line(number, line);
        }
    }
    Ok(())
}
