//! Comments that take several lines: `<!-- … -->`, `%% … %%` and `/* … */`.

use super::line;

const SIGNS: [(&str, &str); 3] = [("<!--", "-->"), ("%%", "%%"), ("/*", "*/")];

#[derive(Clone)]
pub(super) struct Comments<'a> {
    file: &'a str,
    /// Where the comment that is open ends.
    end: usize,
    /// Which signs the rest of the file is known not to close.
    is_unclosed: [bool; 3],
}

impl<'a> Comments<'a> {
    pub(super) fn new(file: &'a str) -> Self {
        Self {
            file,
            end: 0,
            is_unclosed: [false; 3],
        }
    }

    /// Whether `line`, the next of the file, is in a comment. A line of our own never is.
    pub(super) fn has(&mut self, line: &str) -> bool {
        let start = line::offset(self.file, line);
        if start + line.len() <= self.end {
            return line == "-->" || line::strip_own_marker(line).is_none();
        }
        let Some(at) = SIGNS.iter().position(|(open, _)| line.starts_with(open)) else {
            return false;
        };
        let (open, close) = SIGNS[at];
        if start < self.end || self.is_unclosed[at] {
            return false;
        }
        let inside = start + open.len();
        match self.file[inside..].find(close) {
            Some(length) => self.end = inside + length + close.len(),
            None => self.is_unclosed[at] = true,
        }
        start + line.len() <= self.end
    }
}
