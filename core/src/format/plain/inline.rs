//! The markup inside a line of Markdown, Org mode or a chat: links, emphasis and striking out.

use std::ops::Range;

use crate::item::amount;
use crate::Language;

/// The signs that stand on both sides of marked text.
const MARKDOWN_SIGNS: &str = "*_`~=";
const ORG_SIGNS: &str = "*_/~=+";
/// What a backslash keeps from being markup.
const ESCAPED: [char; 8] = ['*', '_', '`', '~', '[', ']', '|', '#'];
const LAYOUT_TAGS: [&str; 9] = ["p", "li", "div", "span", "b", "i", "u", "em", "strong"];
const STRIKING_TAGS: [&str; 6] = ["<s>", "</s>", "<del>", "</del>", "<strike>", "</strike>"];
/// Combining strokes, which strike out text in apps that have no markup.
const STROKES: [char; 2] = ['\u{335}', '\u{336}'];

/// Whether `text` has any sign that the functions here would look at.
pub(super) fn may_be_marked(text: &str, is_org: bool) -> bool {
    // The last is the first byte of a stroke.
    let is_sign = |byte| {
        matches!(
            byte,
            b'*' | b'_' | b'`' | b'~' | b'=' | b'[' | b'<' | b'\\' | 0xCC
        )
    };
    (text.bytes()).any(|byte| is_sign(byte) || (is_org && matches!(byte, b'/' | b'+')))
}

/// `text` without the tags that a web page or a note app leaves around it.
pub(super) fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or("").to_owned();
    for piece in pieces {
        let name = |tag: &str| tag.trim_matches(['/', ' ']).to_ascii_lowercase();
        match piece.split_once('>').map(|(tag, after)| (name(tag), after)) {
            Some((name, after)) if name == "br" => plain.extend([" ", after]),
            Some((name, after)) if LAYOUT_TAGS.contains(&name.as_str()) => plain += after,
            _ => plain.extend(["<", piece]),
        }
    }
    plain
}

/// `[ 2 ] leeks` as `2 leeks`. Some people write how many they need into the box.
pub(super) fn with_bare_count(text: &str) -> String {
    let boxed = text.strip_prefix('[').and_then(|it| it.split_once("] "));
    match boxed.filter(|(count, _)| count.trim().parse::<u8>().is_ok_and(|it| it > 0)) {
        Some((count, name)) => format!("{} {name}", count.trim()),
        None => text.to_owned(),
    }
}

/// `text` with each link as the words that it shows, and whether an address was dropped.
pub(super) fn without_links(text: &str) -> (String, bool) {
    let (mut plain, mut has_address) = (String::with_capacity(text.len()), false);
    let (mut rest, mut has_ends) = (text, true);
    while let Some(open) = rest.find(['[', '<']) {
        let (before, from) = rest.split_at(open);
        let found = (!before.ends_with('\\')).then(|| link(from, &mut has_ends));
        match found.flatten() {
            Some(link) => {
                // An exclamation mark makes the link a picture.
                let unmarked = before.strip_suffix('!');
                let is_alone = |text: &&str| text.is_empty() || text.ends_with(' ');
                plain.push_str(unmarked.filter(is_alone).unwrap_or(before));
                plain.push_str(link.shown);
                has_address |= link.hides_address;
                rest = link.rest;
            }
            None => {
                plain.push_str(&rest[..=open]);
                rest = &from[1..];
            }
        }
    }
    (plain + rest, has_address)
}

struct Link<'a> {
    shown: &'a str,
    hides_address: bool,
    rest: &'a str,
}

/// The link that `text` starts with. `has_ends` turns false once an address is never closed, so
/// that the line is not searched to its end again.
fn link<'a>(text: &'a str, has_ends: &mut bool) -> Option<Link<'a>> {
    let up_to_bracket = |text: &'a str| Some(text.split_at(text.find(['[', ']'])?));
    let (address, label, rest) = if let Some(inside) = text.strip_prefix('<') {
        let (address, rest) = inside.split_at(inside.find(['<', '>', ' '])?);
        let rest = rest.strip_prefix('>').filter(|_| address.contains("://"))?;
        (address, "", rest)
    } else if let Some(inside) = text.strip_prefix("[[") {
        let (target, rest) = up_to_bracket(inside)?;
        let ((address, label), rest) = match rest.strip_prefix("][") {
            Some(rest) => up_to_bracket(rest).map(|(label, rest)| ((target, label), rest))?,
            None => (target.split_once('|').unwrap_or((target, "")), rest),
        };
        (address, label, rest.strip_prefix("]]")?)
    } else if let Some((label, number, rest)) = numbered_link(text) {
        (number, label, rest)
    } else {
        let (label, rest) = up_to_bracket(&text[1..])?;
        let rest = rest.strip_prefix("](").filter(|_| *has_ends)?;
        let mut depth = 1;
        let end = rest.find(|c| {
            depth += i32::from(c == '(') - i32::from(c == ')');
            depth == 0
        });
        *has_ends = end.is_some();
        let address = &rest[..end?];
        // In "Eggs [large](6 or 12)", the brackets are the writer's own.
        if !address.split(' ').next()?.contains(['/', '.', ':', '#']) {
            *has_ends = !address.contains('[');
            return None;
        }
        (address, label, &rest[address.len() + 1..])
    };
    let hides_address = !label.trim().is_empty();
    let shown = if hides_address { label } else { address };
    (!shown.trim().is_empty()).then_some(Link {
        shown,
        hides_address,
        rest,
    })
}

/// The words and the number of `[words][1]`, whose address is defined elsewhere, and what follows.
fn numbered_link(text: &str) -> Option<(&str, &str, &str)> {
    let (label, rest) = text[1..].split_at(text[1..].find(['[', ']'])?);
    let rest = rest.strip_prefix("][")?;
    let (number, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_digit())?);
    Some((label, number, rest.strip_prefix(']')?))
}

/// `text` without its emphasis, and whether it is struck out. If only a part of the name is
/// struck out, those signs stay, since nothing else would show which part counts.
pub(super) fn without_emphasis(text: &str, is_org: bool, language: Language) -> (String, bool) {
    let mut text = text.to_owned();
    if text.contains("</") && !is_org {
        for tag in STRIKING_TAGS {
            text = text.replace(tag, "~~");
        }
    }
    let (mut cuts, strikes) = signs(&text, is_org);
    let is_struck = !strikes.is_empty() && is_aside(&without(&text, &strikes), language);
    if is_struck {
        let sign = if is_org { b'+' } else { b'~' };
        for Range { start, end } in strikes {
            let width = text[start..].bytes().take_while(|&b| b == sign).count();
            cuts.extend([start..start + width, end - width..end]);
        }
    }
    cuts.sort_unstable_by_key(|cut| cut.start);
    let plain = without(&text, &cuts);
    let letters = || plain.chars().filter(|c| c.is_alphanumeric()).count();
    match plain.matches(STROKES).count() {
        strokes if strokes > 0 && strokes + 1 >= letters() => (plain.replace(STROKES, ""), true),
        _ => (plain, is_struck),
    }
}

/// Whether the text beside what is struck out is at most an amount and a remark in brackets.
fn is_aside(text: &str, language: Language) -> bool {
    let text = text.split('(').next().unwrap_or(text);
    !text.contains(char::is_alphabetic)
        || amount::is_amount(text.trim_matches(|c: char| !c.is_alphanumeric()), language)
}

/// The signs of emphasis and of escapes, and the stretches that are struck out with their signs.
fn signs(text: &str, is_org: bool) -> (Vec<Range<usize>>, Vec<Range<usize>>) {
    let signs = if is_org { ORG_SIGNS } else { MARKDOWN_SIGNS };
    let (mut cuts, mut strikes) = (Vec::new(), Vec::new());
    // Where each sign was opened, for one, two and three of it in a row.
    let mut open = [[None; 3]; ORG_SIGNS.len()];
    let (mut at, mut last_letter) = (0, 0);
    while let Some(c) = text[at..].chars().next() {
        let (start, rest) = (at, &text[at..]);
        at += c.len_utf8();
        if rest.starts_with("://") {
            let address = rest.split(' ').next().unwrap_or(rest);
            at = start + address.trim_end_matches(['*', '~', '`', '+']).len();
        } else if c == '\\' && !is_org && text[at..].starts_with(ESCAPED) {
            cuts.push(start..at);
            at += 1;
        } else if c.is_alphanumeric() {
            last_letter = start;
        } else if let Some(sign) = signs.find(c) {
            let width = rest.len() - rest.trim_start_matches(c).len();
            at = start + width;
            if width > 3 || (c == '=' && !is_org && width != 2) {
                continue;
            }
            let (before, after) = (text[..start].chars().next_back(), text[at..].chars().next());
            // Doubled, these signs are markup even inside a word, and tildes even beside a space.
            let is_doubled = width > 1 && matches!(c, '*' | '~');
            let is_edge = |inside: Option<char>, outside: Option<char>| {
                inside.is_some_and(|inside| !inside.is_whitespace() || (is_doubled && c == '~'))
                    && (is_doubled || !outside.is_some_and(char::is_alphanumeric))
            };
            let opened: &mut Option<usize> = &mut open[sign][width - 1];
            match *opened {
                Some(first) if first < last_letter && is_edge(before, after) => {
                    *opened = None;
                    match c == if is_org { '+' } else { '~' } {
                        true => strikes.push(first..at),
                        false => cuts.extend([first..first + width, start..at]),
                    }
                }
                _ if is_edge(after, before) => *opened = Some(start),
                _ => {}
            }
        }
    }
    strikes.sort_unstable_by_key(|strike| strike.start);
    (cuts, strikes)
}

/// `text` without the `cuts`, which are in the order of their starts.
fn without(text: &str, cuts: &[Range<usize>]) -> String {
    let (mut kept, mut at) = (String::with_capacity(text.len()), 0);
    for cut in cuts {
        kept.push_str(&text[at..cut.start.max(at)]);
        at = at.max(cut.end);
    }
    kept + &text[at..]
}
