//! What everyone did, and so what the list may be at the end. Every title and note that someone
//! types is a word that nobody has used before.

use std::collections::{BTreeSet, HashMap};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Add,
    Toggle,
    Rename,
    Note,
    Remove,
}

#[derive(Clone, Copy, Debug)]
pub struct Tap {
    pub action: Action,
    /// Which item, counted round the list, or `None` for the one that was touched last.
    pub pick: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Actor {
    Phone,
    Watch(usize),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Line {
    pub title: String,
    pub note: String,
    pub checked: bool,
}

/// One added item, through all its wordings.
#[derive(Debug)]
struct Life {
    /// Who has changed it last, or who added it and does not know yet that the server has it.
    owner: Option<Actor>,
    is_changed: bool,
    /// Whether two actors have had a hand in it, so that several outcomes are right.
    is_contested: bool,
    last: Option<Line>,
}

#[derive(Debug, Default)]
pub struct History {
    lives: Vec<Life>,
    life_of_word: HashMap<String, usize>,
    /// The words that nobody has replaced or removed.
    wanted: BTreeSet<String>,
    last_touched: usize,
}

impl History {
    /// The place in `lines` of the item that `tap` acts on. It has none if it adds one.
    pub fn pick(&self, tap: Tap, lines: &[Line]) -> Option<usize> {
        let is_last = |line: &Line| self.life_of_word[&line.title] == self.last_touched;
        let at = tap.pick.or_else(|| lines.iter().position(is_last))?;
        at.checked_rem(lines.len())
            .filter(|_| tap.action != Action::Add)
    }

    /// Returns what `tap` makes of `before`. With no item to act on, it adds one.
    pub fn act(&mut self, actor: Actor, action: Action, before: Option<&Line>) -> Option<Line> {
        let Some(before) = before else {
            let line = Line {
                title: self.new_word(self.lives.len()),
                ..Line::default()
            };
            self.last_touched = self.lives.len();
            self.lives.push(Life {
                owner: Some(actor).filter(|actor| *actor != Actor::Phone),
                is_changed: false,
                is_contested: false,
                last: Some(line.clone()),
            });
            return Some(line);
        };
        let life = self.life_of_word[&before.title];
        self.last_touched = life;
        let mut after = before.clone();
        match action {
            Action::Rename => after.title = self.new_word(life),
            Action::Note => after.note = self.new_word(life),
            _ => after.checked = !before.checked,
        }
        let after = (action != Action::Remove).then_some(after);
        self.replace(before, after.as_ref());
        let life = &mut self.lives[life];
        life.is_contested |= life
            .owner
            .replace(actor)
            .is_some_and(|owner| owner != actor);
        (life.is_changed, life.last) = (true, after.clone());
        after
    }

    /// Notes that the words which `before` has and `after` lacks need not last.
    pub fn replace(&mut self, before: &Line, after: Option<&Line>) {
        for word in [&before.title, &before.note] {
            if after.is_none_or(|after| after.title != *word && after.note != *word) {
                self.wanted.remove(word);
            }
        }
    }

    /// `actor` has had a whole sync.
    pub fn confirm_adds(&mut self, actor: Actor) {
        for life in self.lives.iter_mut().filter(|life| !life.is_changed) {
            life.owner.take_if(|owner| *owner == actor);
        }
    }

    fn new_word(&mut self, life: usize) -> String {
        // No digit, which could be an amount, and no ending of a plural.
        let digits = format!("{:03}", self.life_of_word.len());
        let letters = digits
            .bytes()
            .map(|digit| b"bcdfgkmpqt"[usize::from(digit - b'0')] as char);
        let word: String = letters.collect();
        self.life_of_word.insert(word.clone(), life);
        self.wanted.insert(word.clone());
        word
    }

    pub fn assert_explains(&self, end: &[Line]) {
        for word in &self.wanted {
            let has_word = |line: &Line| line.title == *word || line.note == *word;
            assert!(end.iter().any(has_word), "{word} is lost from {end:?}");
        }
        let texts: BTreeSet<_> = end.iter().map(|line| [&line.title, &line.note]).collect();
        assert_eq!(texts.len(), end.len(), "an item is doubled in {end:?}");
        for (at, life) in self
            .lives
            .iter()
            .enumerate()
            .filter(|(_, life)| !life.is_contested)
        {
            let own = end
                .iter()
                .filter(|line| self.life_of_word[&line.title] == at);
            let expected = Vec::from_iter(&life.last);
            assert_eq!(
                Vec::from_iter(own),
                expected,
                "an item is not as its one editor left it"
            );
        }
    }
}
