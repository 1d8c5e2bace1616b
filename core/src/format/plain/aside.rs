//! The lines of an imported page that look like items or headings and are neither: its title, its
//! comments, and all of a recipe but its ingredients.

use super::outline::{Line, Meaning};
use super::{heading, line, shape};
use crate::format::known::Known;
use crate::item::amount;
use crate::language::labels;

/// A line with this many words and a full stop is a sentence.
const SENTENCE_WORDS: usize = 4;

/// Where in a recipe a line stands.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    /// Above its ingredients.
    Opening,
    Ingredients,
    Method,
    /// In no recipe.
    List,
}

pub(super) struct Asides<'a, 'k> {
    file: &'a str,
    known: Known<'k>,
    part: Part,
    /// Whether the file has a heading for ingredients, or the shape of a recipe.
    has_recipe: bool,
    is_first: bool,
    has_items: bool,
    /// Whether a sentence has come since the last item.
    has_steps: bool,
    /// The number of the last line that opened with one hash, and how many stood above it.
    hashes: Option<(usize, usize)>,
}

impl<'a, 'k> Asides<'a, 'k> {
    pub(super) fn new(file: &'a str, known: Known<'k>) -> Self {
        let has = |kind| line::lines(file).any(|(_, line)| is_label(line, kind, known));
        let (has_heading, language) = (has(labels::INGREDIENTS), known.language());
        let has_recipe = has_heading || shape::is_recipe(file, known);
        let above = || {
            line::lines(file)
                .map(|it| it.1)
                .take_while(|it| !is_label(it, labels::INGREDIENTS, known))
        };
        // A shopping list can have a recipe below its items. One line, or the servings, are no such list.
        let has_opening = || {
            has(labels::METHOD)
                || above().any(|it| shape::is_servings(it, language))
                || above()
                    .enumerate()
                    .all(|(at, it)| at == 0 && !line::is_marked(it) && !is_product(it, known))
        };
        Self {
            file,
            known,
            part: match has_heading {
                true if has_opening() => Part::Opening,
                false if has_recipe => Part::Ingredients,
                _ => Part::List,
            },
            has_recipe,
            is_first: true,
            has_items: false,
            has_steps: false,
            hashes: None,
        }
    }

    pub(super) fn is_under_ingredients(&self) -> bool {
        self.part == Part::Ingredients
    }

    /// Whether the latest line is an ingredient, in which a comma leads to a remark.
    pub(super) fn is_in_recipe(&self) -> bool {
        self.part != Part::List
    }

    /// Takes the meaning from `line`, the next of the file, if it is an aside.
    pub(super) fn sift(&mut self, line: &mut Line) {
        let is_heading = match &line.meaning {
            Meaning::Heading(_) => true,
            Meaning::Item { is_own: false, .. } => false,
            Meaning::Item { .. } => return self.is_first = false,
            _ => return,
        };
        let (text, known) = (line.text, self.known);
        let is_category = matches!(&line.meaning, Meaning::Heading(it) if known.has(&it.name));
        let is_first = std::mem::take(&mut self.is_first);
        if self.is_comment(line) && !is_category {
            line.meaning = Meaning::Other;
        } else if is_category {
            if self.part == Part::Method {
                self.part = Part::List;
            }
        } else if self.has_recipe && is_label(text, labels::INGREDIENTS, known) {
            (self.part, line.meaning) = (Part::Ingredients, Meaning::Rule);
        } else if (is_heading || self.has_recipe) && is_label(text, labels::METHOD, known) {
            (self.part, line.meaning) = (Part::Method, Meaning::Rule);
        } else if is_heading {
            let ends_recipe = (self.part == Part::Method && !self.has_recipe)
                || (self.part != Part::Opening && has_title_word(text, known));
            match self.part {
                _ if ends_recipe => self.part = Part::List,
                Part::List => {}
                // "For the sauce" is no aisle.
                _ => line.meaning = Meaning::Rule,
            }
        } else if self.is_prose(line) || (is_first && self.is_title(line)) {
            // Short steps follow the first long one, up to the next amount.
            self.has_steps |= self.has_items && shape::is_step(shape::body(text), known.language());
            line.meaning = Meaning::Other;
        } else {
            (self.has_items, self.has_steps) = (true, false);
        }
    }

    /// Whether `line` is `// text`, or one of a block of lines that open with a hash. Of just two,
    /// the second may be a heading under the title.
    fn is_comment(&mut self, line: &Line) -> bool {
        let is_hashed = |text: &str| text == "#" || text.starts_with("# ");
        if !is_hashed(line.text) {
            return line.text.starts_with("// ");
        }
        let above = self.hashes.filter(|(number, _)| number + 1 == line.number);
        let above = above.map_or(0, |(_, count)| count + 1);
        self.hashes = Some((line.number, above));
        let is_name = line.text.split(' ').count() <= 3 && !line.text.contains(": ");
        line.text == "#"
            || self
                .below(line)
                .is_some_and(|(gap, next)| gap == 0 && is_hashed(next))
            || above > usize::from(is_name)
    }

    /// The next line that is not blank, and how many blank ones stand before it.
    fn below(&self, line: &Line) -> Option<(usize, &'a str)> {
        let rest = &self.file[line::offset(self.file, line.whole)..];
        line::lines(rest)
            .nth(1)
            .map(|(number, next)| (number - 2, next))
    }

    fn is_prose(&self, line: &Line) -> bool {
        let marks = line::strip_marks(line.text);
        let body = marks.map_or(line.text, |(body, _)| body);
        let is_long = body.split(' ').count() >= SENTENCE_WORDS;
        let language = self.known.language();
        match self.part {
            Part::Opening => marks.is_none() || body.contains(':'),
            Part::Ingredients => {
                shape::is_step(body, language)
                    || shape::is_servings(body, language)
                    || shape::is_subheading(body, language)
                    || (self.has_steps
                        && (is_long || body.ends_with(['.', '!']))
                        && !shape::has_amount(body, language))
            }
            Part::Method => self.has_recipe || is_long || body.ends_with('.'),
            Part::List => false,
        }
    }

    /// Whether the first line is a title such as "Grocery list". "Shopping bags" is none.
    fn is_title(&self, line: &Line) -> bool {
        let (text, known, language) = (line.text, self.known, self.known.language());
        let Some((gap, next)) = self.below(line) else {
            return false;
        };
        if line::is_marked(text) || text.contains('|') || line.dropped.is_some() {
            return false;
        }
        let is_bulleted = line::is_marked(next) && line::strip_own_marker(next).is_none();
        if self.part == Part::Ingredients {
            let is_set_apart = gap > 0 || is_bulleted || shape::is_servings(next, language);
            return !shape::has_amount(text, language)
                && (is_set_apart || !is_product(text, known));
        }
        if !has_title_word(text, known) {
            return (gap > 0
                || line::lines(self.file)
                    .skip(1)
                    .all(|(_, it)| line::is_marked(it)))
                && is_bulleted
                && !text.contains(':')
                && !known.names_product(text)
                && amount::split(text, language).amount.is_none();
        }
        let words = labels::words(text);
        let mut others = words.iter().filter(|word| {
            word.chars().count() > 2
                && !word.starts_with(char::is_numeric)
                && ![labels::TITLES, labels::FILLERS]
                    .iter()
                    .any(|&it| labels::has(it, word, language))
        });
        let is_set_apart = gap > 0 || is_bulleted || line::is_rule(next);
        let has_two = || {
            words
                .iter()
                .filter(|it| labels::has(labels::TITLES, it, language))
                .count()
                > 1
        };
        match is_set_apart || has_two() {
            true => {
                !others.any(|word| known.names_product(word))
                    && (words.len() == 1 || !known.names_product(text))
            }
            false => others.next().is_none(),
        }
    }
}

/// Whether all of `text` is something to buy, with or without an amount.
fn is_product(text: &str, known: Known) -> bool {
    let language = known.language();
    shape::has_amount(text, language)
        || (text.split(' ').count() <= 2
            && known
                .entry(text, language)
                .is_some_and(|it| it.is_product() && it.name.contains(' ') == text.contains(' ')))
}

fn has_title_word(text: &str, known: Known) -> bool {
    (labels::words(text).iter()).any(|word| labels::has(labels::TITLES, word, known.language()))
}

/// Whether `line` is a heading of this kind, with at most a count after it: "Zutaten für 4".
fn is_label(line: &str, kind: labels::Kind, known: Known) -> bool {
    if line.len() > 64
        || (line::is_marked(line) && line::framed(line).is_none())
        || line.contains([',', '|'])
    {
        return false;
    }
    let has = |word: &str| labels::has(kind, word, known.language());
    let words = labels::words(heading::undressed(line));
    has(&words.concat())
        || (line.contains(char::is_numeric) && words.first().is_some_and(|it| has(it)))
}
