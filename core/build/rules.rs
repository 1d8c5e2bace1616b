//! Reading a `.rules` file into its keys and values. The format is in `docs/dev/languages.md`.

use std::cell::Cell;
use std::fmt;

/// What is wrong with a file of a pack.
#[derive(Debug)]
pub(crate) struct Mistake {
    pub(crate) line: usize,
    pub(crate) reason: String,
}

impl fmt::Display for Mistake {
    fn fmt(&self, to: &mut fmt::Formatter) -> fmt::Result {
        write!(to, "{}: {}", self.line, self.reason)
    }
}

pub(crate) type Parsed<T> = Result<T, Mistake>;

pub(crate) const YES_OR_NO: [(&str, bool); 2] = [("no", false), ("yes", true)];

/// One value of a key, with spaces for its underscores.
pub(crate) struct Value {
    pub(crate) text: String,
    line: usize,
}

impl Value {
    pub(crate) fn mistake(&self, reason: &str) -> Mistake {
        Mistake {
            line: self.line,
            reason: format!("\"{}\" {reason}", self.text),
        }
    }
}

/// A `key = values` line, with those that continue it.
struct Setting {
    /// With its section, as in `keys.accents`.
    key: String,
    line: usize,
    values: Vec<Value>,
    is_read: Cell<bool>,
}

pub(crate) struct Rules(Vec<Setting>);

impl Rules {
    pub(crate) fn parse(file: &str) -> Parsed<Self> {
        let mut settings: Vec<Setting> = Vec::new();
        let mut section = String::new();
        for (text, line) in file.lines().zip(1..) {
            let mistake = |reason: &str| Mistake {
                line,
                reason: reason.to_owned(),
            };
            let content = text.trim();
            if content.is_empty() || content.starts_with('#') {
                continue;
            }
            if let Some(name) = content
                .strip_prefix('[')
                .and_then(|it| it.strip_suffix(']'))
            {
                section = format!("{name}.");
                continue;
            }
            let mut values = content;
            if !text.starts_with(char::is_whitespace) {
                let (key, rest) = (text.split_once('=')).ok_or(mistake("expected key = values"))?;
                values = rest;
                settings.push(Setting {
                    key: format!("{section}{}", key.trim()),
                    line,
                    values: Vec::new(),
                    is_read: Cell::new(false),
                });
            }
            let setting = (settings.last_mut()).ok_or(mistake("this line continues no key"))?;
            for text in values.split_whitespace().map(|it| it.replace('_', " ")) {
                let value = Value { text, line };
                if value.text != value.text.to_lowercase() || value.text.contains('|') {
                    return Err(value.mistake("must be in lower case, and have no |"));
                }
                setting.values.push(value);
            }
        }
        Ok(Self(settings))
    }

    /// Whether any key is in a section other than these.
    pub(crate) fn has_more_than(&self, sections: &[&str]) -> bool {
        let is_among = |it: &Setting| sections.iter().any(|name| it.key.starts_with(name));
        !self.0.iter().all(is_among)
    }

    /// The values of each time that `key` is given.
    pub(crate) fn each(&self, key: &str) -> Vec<&[Value]> {
        let given = self.0.iter().filter(|setting| setting.key == key);
        given
            .inspect(|setting| setting.is_read.set(true))
            .map(|setting| &setting.values[..])
            .collect()
    }

    /// All the values of `key`.
    pub(crate) fn all(&self, key: &str) -> Vec<&Value> {
        self.each(key).into_iter().flatten().collect()
    }

    /// What goes with the value of `key`. The first choice is the default.
    pub(crate) fn choice<T: Copy>(&self, key: &str, choices: &[(&str, T)]) -> Parsed<T> {
        match self.all(key)[..] {
            [] => Ok(choices[0].1),
            [value] => {
                let names = Vec::from_iter(choices.iter().map(|(name, _)| *name)).join(", ");
                let chosen = choices.iter().find(|(name, _)| *name == value.text);
                (chosen.map(|it| it.1)).ok_or(value.mistake(&format!("is not one of {names}")))
            }
            [_, extra, ..] => Err(extra.mistake("is one value too many")),
        }
    }

    /// Refuses a key that nothing has asked for.
    pub(crate) fn check_all_read(&self) -> Parsed<()> {
        match self.0.iter().find(|setting| !setting.is_read.get()) {
            Some(Setting { key, line, .. }) => Err(Mistake {
                line: *line,
                reason: format!("there is no key {key}"),
            }),
            None => Ok(()),
        }
    }
}
