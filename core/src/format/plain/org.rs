//! The lines of Emacs's Org mode that Markdown does not have.

use super::{line, task};
use crate::Language;

/// How many lines are searched for a sign of Org mode.
const SAMPLE_LINES: usize = 200;
const PLANNING: [&str; 4] = ["SCHEDULED:", "DEADLINE:", "CLOSED:", "CLOCK:"];

/// Whether `text` is Org mode by its content. In Markdown, a star is a bullet.
pub(in crate::format) fn matches(text: &str) -> bool {
    let lines = || line::lines(text).take(SAMPLE_LINES).map(|(_, line)| line);
    let is_starred = lines().next().and_then(headline).is_some();
    let is_telling = |line: &str| {
        let is_headline = |(level, title): (usize, &str)| {
            let has_state = !title.starts_with('[') && task::strip_state(title, true).is_some();
            (level > 1 && !title.ends_with('*')) || has_state
        };
        is_setting(line)
            || line == ":PROPERTIES:"
            || (is_starred && headline(line).is_some_and(is_headline))
    };
    // With no other sign, every starred line must lead a checklist.
    let mut pairs = lines().zip(lines().skip(1).chain([""]));
    let is_outline = is_starred
        && pairs.all(|(line, next)| {
            let is_boxed = line.get(2..).and_then(line::strip_box).is_some();
            !line.starts_with("* ") || (!is_boxed && is_checkbox(next))
        });
    is_outline || lines().any(is_telling)
}

/// The level and the title of `** Title :tag:`.
pub(super) fn headline(line: &str) -> Option<(usize, &str)> {
    let rest = line.trim_start_matches('*');
    let level = line.len() - rest.len();
    (level > 0 && rest.starts_with(' ')).then(|| (level, line::trim(rest)))
}

/// A headline's title without the tags at its end, if it has any.
pub(super) fn without_tags(title: &str) -> Option<&str> {
    let (rest, tags) = title.rsplit_once([' ', '\t'])?;
    let tags = tags.strip_prefix(':')?.strip_suffix(':')?;
    let is_tag = |c: char| c.is_alphanumeric() || ":_@#%".contains(c);
    (!tags.is_empty() && tags.chars().all(is_tag)).then(|| line::trim(rest))
}

/// Whether `line` is an item of a checklist, such as `- [X] Rye`.
pub(super) fn is_checkbox(line: &str) -> bool {
    let rest = line.strip_prefix(['-', '+']).map_or("", line::trim);
    rest.starts_with("[-]") || line::strip_box(rest).is_some()
}

fn is_setting(line: &str) -> bool {
    let key = line.strip_prefix("#+");
    key.is_some_and(|key| key.starts_with(|c: char| c.is_ascii_alphabetic()))
}

/// Whether `line` is a setting, a comment, a task's dates or a part of a drawer. `in_drawer`
/// carries over from one line to the next.
pub(super) fn is_bookkeeping(line: &str, in_drawer: &mut bool, language: Language) -> bool {
    let name = line.strip_prefix(':').and_then(|l| l.strip_suffix(':'));
    if let Some(name) = name.filter(|name| !name.is_empty() && !name.contains([' ', ':'])) {
        *in_drawer = !name.eq_ignore_ascii_case("end");
        return true;
    }
    *in_drawer &= headline(line).is_none();
    let is_timestamp =
        || task::without_details(line, true, language).is_some_and(|(rest, _)| rest.is_empty());
    *in_drawer
        || is_setting(line)
        || line.starts_with("# ")
        || line.starts_with("- State \"")
        || PLANNING.iter().any(|start| line.starts_with(start))
        || (line.starts_with(['<', '[']) && is_timestamp())
}
