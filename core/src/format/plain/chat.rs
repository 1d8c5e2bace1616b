//! The stamps that chat programs put on copied and exported messages.

use super::line;
use crate::language::labels;
use crate::language::text::is_blank;
use crate::Language;

/// The most bytes in a date and time, and in the name of a sender.
const STAMP_BYTES: usize = 64;
/// How many lines are searched for a message.
const SAMPLE_LINES: usize = 50;

/// Whether `text` has a message that starts with its time and its sender.
pub fn matches(text: &str) -> bool {
    let mut lines = line::lines(text).take(SAMPLE_LINES);
    lines.any(|(_, line)| after_time(line).and_then(after_sender).is_some() || is_stamp_line(line))
}

/// What a stamped line says, which is `""` for a notice or a stamp alone. Gives `None` for a line
/// with no stamp. Only in a file that `is_chat` does a time with no sender make a notice.
pub(in crate::format) fn message(line: &str, is_chat: bool, language: Language) -> Option<&str> {
    let Some(rest) = after_time(line) else {
        // Telegram puts "[In reply to Name]" or "[ Photo ]" on a line of its own.
        let is_remark = is_chat && line::in_brackets(line).is_some() && line.contains(' ');
        return after_name_and_time(line).or((is_remark || is_stamp_line(line)).then_some(""));
    };
    let Some(message) = after_sender(rest) else {
        return is_chat.then_some("");
    };
    // WhatsApp opens its own notices with a mark of direction, or puts them in angle brackets.
    let is_notice = message.starts_with('\u{200E}')
        || labels::has(
            labels::DELETED_MESSAGES,
            &labels::spelled(message),
            language,
        );
    let remark = message.strip_suffix('>').and_then(|m| m.rsplit_once('<'));
    Some(match remark {
        _ if is_notice => "",
        Some((said, remark)) if remark.contains(' ') => line::visible(said),
        _ => message,
    })
}

/// What follows `[04/02/2026, 17:41:09]` or `04.02.26, 17:41 -`.
fn after_time(line: &str) -> Option<&str> {
    if let Some(rest) = line.strip_prefix('[') {
        let end = rest.bytes().take(STAMP_BYTES).position(|b| b == b']')?;
        return is_moment(&rest[..end], false).then(|| &rest[end + 1..]);
    }
    if !line.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let (stamp, rest) = line.split_once(" - ").or_else(|| line.split_once(" – "))?;
    is_moment(stamp, true).then_some(rest)
}

/// What follows `Name (04.02.2026 17:41):`.
fn after_name_and_time(line: &str) -> Option<&str> {
    let (stamp, message) = line.split_once("): ")?;
    let (name, moment) = stamp.rsplit_once(" (")?;
    (is_sender(name) && is_moment(moment, true)).then(|| line::trim(message))
}

/// Whether the start of a line could be a sender's name. A bullet or a heading is not one.
fn is_sender(name: &str) -> bool {
    name.len() <= STAMP_BYTES && !name.starts_with(['#', '-']) && !line::is_marked(name)
}

fn after_sender(rest: &str) -> Option<&str> {
    let (sender, message) = rest.split_once(':')?;
    let fits = sender.len() <= STAMP_BYTES && !line::trim(sender).is_empty();
    (fits && (message.is_empty() || message.starts_with(is_blank))).then(|| line::trim(message))
}

/// Whether the line only says who wrote the next one, as in `Name, [04.02.2026 17:41]`.
fn is_stamp_line(line: &str) -> bool {
    let closed = line.trim_end_matches(':').strip_suffix(']');
    let stamp = closed.and_then(|line| line.rsplit_once(", ["));
    let stamp = stamp.or_else(|| line.rsplit_once(" — "));
    stamp.is_some_and(|(name, stamp)| is_sender(name) && is_moment(stamp, true))
}

/// Whether `text` is a time of day, with at most a date and a few words such as "PM" or "à".
fn is_moment(text: &str, needs_date: bool) -> bool {
    if text.len() > STAMP_BYTES {
        return false;
    }
    let bytes = text.as_bytes();
    let has_time = |separators: &[u8]| {
        bytes.windows(4).any(|four| {
            let digits = [four[0], four[2], four[3]];
            separators.contains(&four[1]) && digits.iter().all(u8::is_ascii_digit)
        })
    };
    let count = |is_part: fn(char) -> bool| {
        let runs = text.split(|c| !is_part(c));
        runs.filter(|run| !run.is_empty()).count()
    };
    let numbers = count(|c| c.is_ascii_digit());
    let is_timed = has_time(b":h") || (numbers >= 5 && has_time(b"."));
    is_timed && (!needs_date || numbers >= 4) && count(char::is_alphabetic) <= 4
}
