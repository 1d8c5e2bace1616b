//! Checking a pack's word list, and packing it as `language::words::WordList` reads it. The
//! format of the list is in `docs/dev/languages.md`.

use crate::rules::{Mistake, Parsed};

/// In the order of `Builtin::ALL`.
const CATEGORIES: [&str; 10] = [
    "produce",
    "dairy",
    "meat",
    "bakery",
    "frozen",
    "pantry",
    "drinks",
    "household",
    "snacks",
    "baby",
];
/// These two are in the order of `Role::numbered`.
const MARKS: [&str; 5] = ["", "~", "?", "@", "!"];
const BARE_SECTIONS: [&str; 5] = ["preserved", "prepared", "links", "fillers", "other"];
const RANKS: [&str; 6] = ["1", "2", "3", "4", "5", "-"];

const LONGEST_NAME: usize = 120;

struct Line<'a> {
    name: &'a str,
    /// Counted from 0.
    rank: usize,
    /// Its place among the words of its section and rank, which breaks ties.
    place: usize,
    role: usize,
}

/// A Rust expression for the words of `file`, commonest first.
pub(crate) fn word_list(file: &str) -> Parsed<String> {
    let lines = read(file)?;
    let counts: [usize; RANKS.len()] =
        std::array::from_fn(|rank| lines.iter().filter(|it| it.rank == rank).count());
    let roles = Vec::from_iter(lines.iter().map(|it| it.role));
    let names: String = lines.iter().flat_map(|it| [it.name, "\n"]).collect();
    let (pieces, codes) = compress(&names).ok_or(Mistake {
        line: 1,
        reason: "the names have more than 256 different characters".to_owned(),
    })?;
    let codes = codes.escape_ascii();
    Ok(format!(
        "WordList::new({:?}, b\"{codes}\", &{roles:?}, {counts:?})",
        pieces.join("\t")
    ))
}

fn read(file: &str) -> Parsed<Vec<Line<'_>>> {
    let mut lines = Vec::new();
    let mut section = "";
    let mut places = [0; RANKS.len()];
    for (text, line) in file.lines().zip(1..) {
        if text.is_empty() || text.starts_with('#') {
            continue;
        }
        if let Some(name) = text.strip_prefix('[').and_then(|it| it.strip_suffix(']')) {
            section = name;
            places.fill(0);
            continue;
        }
        let (name, rank, role) = read_line(text, section).ok_or_else(|| Mistake {
            line,
            reason: format!("\"{text}\" is not a line for a section [{section}]"),
        })?;
        places[rank] += 1;
        lines.push(Line {
            name,
            rank,
            place: places[rank],
            role,
        });
    }
    lines.sort_by_key(|line| (line.rank, line.place));
    Ok(lines)
}

fn read_line<'a>(line: &'a str, section: &str) -> Option<(&'a str, usize, usize)> {
    let position = |all: &[&str], one: &str| all.iter().position(|it| *it == one);
    if line.len() > LONGEST_NAME || line.contains('\t') {
        return None;
    }
    let Some(category) = position(&CATEGORIES, section) else {
        let role = CATEGORIES.len() * MARKS.len() + position(&BARE_SECTIONS, section)?;
        return Some((line, RANKS.len() - 1, role));
    };
    let (marks, name) = line.split_once(' ')?;
    let (rank, mark) = marks.split_at_checked(1)?;
    let role = category * MARKS.len() + position(&MARKS, mark)?;
    Some((name, position(&RANKS, rank)?, role))
}

/// Up to 256 pieces of `text`, and the numbers of those that spell it. Starting from its
/// characters, the commonest pair of neighbours becomes a piece, time and again.
fn compress(text: &str) -> Option<(Vec<String>, Vec<u8>)> {
    let mut letters = Vec::from_iter(text.chars());
    letters.sort_unstable();
    letters.dedup();
    let code = |letter| u8::try_from(letters.binary_search(&letter).ok()?).ok();
    let mut codes: Vec<u8> = text.chars().map(code).collect::<Option<_>>()?;
    let mut pieces = Vec::from_iter(letters.iter().map(char::to_string));

    while let (Ok(new), true) = (u8::try_from(pieces.len()), codes.len() > 1) {
        let mut counts = vec![0_u32; 1 << 16];
        let (mut best, mut most) = ((0, 0), 0);
        for (&first, &second) in codes.iter().zip(&codes[1..]) {
            let count = &mut counts[(first as usize) << 8 | second as usize];
            *count += 1;
            if *count > most {
                (best, most) = ((first, second), *count);
            }
        }
        pieces.push(pieces[best.0 as usize].clone() + &pieces[best.1 as usize]);
        codes.dedup_by(|second, first| {
            let is_pair = (*first, *second) == best;
            if is_pair {
                *first = new;
            }
            is_pair
        });
    }
    Some((pieces, codes))
}
