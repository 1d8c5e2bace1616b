//! Changes that the user reviews first: the last trip, a recipe, a message, and what was bought elsewhere.

use std::collections::{BTreeSet, HashSet};

use super::session::Session;
use crate::change::add::{self, Source};
use crate::change::{self, among, Action, Addition, Filing, Line, Request, Verdict, World};
use crate::error::{Error, Result};
use crate::format::Wanted;
use crate::item::amount;
use crate::list::items::Items;
use crate::list::reuse;
use crate::Entry;

/// Where the lines of a [`Proposal`] come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Subject {
    /// The open list's last trip.
    LastTime,
    /// The open items of this list.
    Recipe(String),
    /// What a message asks for, what it says is not needed, and its other names.
    Message(Wanted),
    /// What [`Session::find_bought`] has found. It is ticked, where the others are added.
    Bought,
}

/// One line of a [`Proposal`].
#[derive(Clone, Debug)]
pub struct Proposed {
    /// What would become of it, if it is not dropped.
    pub line: Line,
    /// Whether its item has been ticked on the present trip.
    pub is_in_trolley: bool,
    /// Whether it is left out.
    pub is_dropped: bool,
    /// Whether it is a part of a message that was not taken for an item.
    pub is_unread: bool,
    entry: Entry,
    /// Whether dropping it tells anything about next time.
    is_a_choice: bool,
}

/// Lines that are to change a list, once the user has dropped those that they do not want.
#[derive(Clone, Debug)]
pub struct Proposal {
    /// The name of that list.
    pub list: String,
    /// They keep their order. Those that change the list are first.
    pub lines: Vec<Proposed>,
    subject: Subject,
}

impl Proposal {
    fn addition(&self, lines: impl Fn(&Proposed) -> bool) -> Addition {
        let lines = self.lines.iter().filter(|it| lines(it));
        let (removals, others): (Vec<_>, Vec<_>) =
            lines.partition(|it| it.line.verdict == Verdict::Removed);
        let entries = others.into_iter().map(|it| it.entry.clone());
        let source = match self.subject {
            Subject::LastTime => Source::LastTime,
            Subject::Recipe(_) => Source::List,
            Subject::Message(_) | Subject::Bought => Source::Message,
        };
        Addition {
            sums: source == Source::List,
            removals: removals
                .into_iter()
                .map(|it| it.entry.text.clone())
                .collect(),
            ..Addition::of(entries.collect(), source)
        }
    }
}

impl Session {
    /// The lines of `subject`, with those dropped that the user is unlikely to want.
    pub fn propose(&self, subject: Subject) -> Result<Proposal> {
        let (workspace, language) = (&self.workspace, self.language());
        let entries =
            |texts: &[String]| Vec::from_iter(texts.iter().map(|it| Entry::new(it, None, false)));
        let (mut list, mut extra) = (workspace.open.name.clone(), Vec::new());
        let (wanted, unwanted) = match &subject {
            Subject::Message(message) => {
                extra = entries(&message.unread);
                (entries(&message.items), Vec::new())
            }
            Subject::Recipe(recipe) => {
                let dropped = workspace.settings().reuse(recipe).not_needed.clone();
                (self.recipe(recipe)?, dropped.unwrap_or_default())
            }
            Subject::LastTime => {
                let last = workspace.trips().last_time();
                extra = entries(&last.extra);
                (entries(&last.bought), last.dropped)
            }
            Subject::Bought => {
                let (found_on, texts) = self.found.as_ref().ok_or(Error::ItemGone)?;
                list.clone_from(found_on);
                (entries(texts), Vec::new())
            }
        };
        let (is_unwanted, is_recipe) = (
            among(unwanted.iter().map(String::as_str), language),
            matches!(subject, Subject::Recipe(_)),
        );
        let is_message = matches!(subject, Subject::Message(_));
        let line = |entry: Entry, is_a_choice: bool| Proposed {
            line: Line::bare(&entry.text, Verdict::Changed),
            is_in_trolley: false,
            is_unread: !is_a_choice && is_message,
            is_dropped: !is_a_choice
                || is_unwanted(&entry.text)
                || (is_recipe && amount::is_staple(&entry.text, language)),
            entry,
            is_a_choice,
        };
        let lines = wanted.into_iter().map(|it| line(it, true));
        let lines = lines
            .chain(extra.into_iter().map(|it| line(it, false)))
            .collect();
        let mut proposal = Proposal {
            list,
            lines,
            subject,
        };
        self.renew(&mut proposal)?;
        proposal
            .lines
            .retain(|it| it.line.verdict != Verdict::Repeated);
        let is_shopping = workspace.trips().is_shopping();
        for it in &mut proposal.lines {
            it.entry.text.clone_from(&it.line.text);
            if it.is_in_trolley && is_shopping && !it.is_dropped {
                (it.is_dropped, it.is_a_choice) = (true, false);
            }
        }
        proposal.lines.sort_by_key(|it| {
            (
                it.is_unread,
                it.line.verdict == Verdict::There,
                it.is_dropped,
            )
        });
        if let Subject::Message(message) = &proposal.subject {
            let board = &workspace.open.board;
            let ids = message
                .unwanted
                .iter()
                .filter_map(|it| self.find(&add::as_on_list(board, it)));
            let open = BTreeSet::from_iter(ids)
                .into_iter()
                .filter_map(|id| board.get(id))
                .filter(|it| !it.checked);
            let removals = Vec::from_iter(open.map(|entry| Proposed {
                line: Line::bare(&entry.text, Verdict::Removed),
                is_in_trolley: false,
                is_dropped: true,
                is_unread: false,
                is_a_choice: false,
                entry: entry.clone(),
            }));
            let at = proposal.lines.partition_point(|it| !it.is_unread);
            proposal.lines.splice(at..at, removals);
        }
        Ok(proposal)
    }

    /// Works out again what each line would do, since the list may have changed.
    pub fn renew(&self, proposal: &mut Proposal) -> Result<()> {
        if proposal.subject == Subject::Bought {
            return Ok(());
        }
        let addition = Addition {
            filing: Filing::Off,
            ..proposal.addition(|_| true)
        };
        let plan = change::plan(
            &self.workspace,
            Request::new(&proposal.list, Action::Add(addition)),
        )?;
        // Once a trip is over, its ticks are what last time means.
        let warns = proposal.subject != Subject::LastTime || self.workspace.trips().is_shopping();
        let lines = proposal
            .lines
            .iter_mut()
            .filter(|it| it.line.verdict != Verdict::Removed);
        for (it, line) in lines.zip(plan.review.lines) {
            it.is_in_trolley = warns
                && (line.from.as_ref()).is_some_and(|it| self.workspace.trips().is_in_trolley(it));
            it.line = line;
        }
        Ok(())
    }

    /// Makes the change, as one step, and remembers what was dropped.
    pub fn accept(&mut self, proposal: &Proposal) -> Result<()> {
        let mut addition = proposal.addition(|it| !it.is_dropped);
        let dropped = proposal
            .lines
            .iter()
            .filter(|it| it.is_dropped && it.is_a_choice);
        let dropped = reuse::bounded(dropped.map(|it| &*it.entry.text));
        addition.dropped = match &proposal.subject {
            Subject::LastTime => Some((proposal.list.clone(), dropped)),
            Subject::Recipe(recipe) => Some((recipe.clone(), dropped)),
            Subject::Message(_) | Subject::Bought => None,
        };
        let action = match proposal.subject {
            Subject::Bought => {
                Action::TickBought(addition.entries.into_iter().map(|it| it.text).collect())
            }
            _ => Action::Add(addition),
        };
        self.workspace.check_listed(&proposal.list)?;
        let review = self.workspace.change(&proposal.list, action)?;
        review.step.map(drop).ok_or(Error::NothingToAdd)
    }

    /// What was bought on the open list's last trip and is not needed already, for
    /// [`Session::add_all`]. It has nothing that is in the trolley of a trip under way.
    pub fn last_trip(&self) -> Vec<String> {
        let lines = self
            .propose(Subject::LastTime)
            .into_iter()
            .flat_map(|it| it.lines);
        let taken = lines.filter(|it| !it.is_dropped && it.line.verdict != Verdict::There);
        let taken = HashSet::<_>::from_iter(taken.map(|it| it.entry.text));
        let mut bought = self.last_purchases();
        bought.retain(|text| taken.contains(text));
        bought
    }

    /// Whether [`Session::find_bought`] is worth a call. This reads no list.
    pub fn may_find_bought(&self) -> bool {
        self.workspace.may_find_bought()
    }

    /// Looks for open items that were just bought on another list: on the open list, or once its
    /// trip has ended, on the others. Gives their list, once.
    pub fn find_bought(&mut self) -> Option<String> {
        self.found = self.workspace.find_bought();
        Some(self.found.as_ref()?.0.clone())
    }

    /// The open items of a list other than the open one.
    pub(super) fn recipe(&self, list: &str) -> Result<Vec<Entry>> {
        self.workspace.check_listed(list)?;
        let mut entries = self.workspace.entries(list)?;
        entries.retain(|entry| !entry.checked && list != self.workspace.open.name);
        Ok(entries)
    }
}
