//! What becomes of the items that only one side knows. The steps are in the order of their rank.

use shopper_core::sharing::{Line, Names, Pairs, Part};

use super::parts::one_line;
use super::plan::{Fate, Plan};

/// Completed tasks are taken only while the watch has fewer ticked rows than this.
const MOST_TICKED: usize = 50;

impl Plan<'_> {
    pub(super) fn new_items(&mut self, is_first_sync: bool) {
        self.pair_with_open(is_first_sync);
        self.drop_twins();
        self.pair_with_completed();
        for place in self.new_here() {
            self.add(place);
        }
        self.take_open(&self.unknown(false));
        self.take_completed();
    }

    /// The server's items with this tick that no record stands for.
    fn unknown(&self, checked: bool) -> Vec<usize> {
        let fits =
            |&at: &usize| self.fates[at] == Fate::Unknown && self.theirs[at].checked == checked;
        (0..self.theirs.len()).filter(fits).collect()
    }

    fn new_here(&self) -> Vec<usize> {
        let places = 0..self.is_new_here.len();
        places.filter(|&place| self.is_new_here[place]).collect()
    }

    /// Each line with this tick that stands for one of the server's items, and that item.
    fn rows(&self, checked: bool) -> impl Iterator<Item = (usize, &Line, usize)> {
        self.fates.iter().enumerate().filter_map(move |(at, fate)| {
            let &Fate::Line(place) = fate else {
                return None;
            };
            let line = self.merged.outcome.lines[place].as_ref()?;
            (line.checked == checked).then_some((place, line, at))
        })
    }

    /// Both sides have added an item. On the watch that can be an untick, and then its completed
    /// task is left as it is.
    fn pair_with_open(&mut self, is_first_sync: bool) {
        let open = self.unknown(false);
        let is_reopened = |at: usize| {
            let mut accepted = self.notes[at]
                .sent
                .iter()
                .filter(|it| it.accepted_over.is_some());
            accepted.any(|write| write.part == Part::Checked(false))
        };
        let unticked = (self.rows(false))
            .filter(|&(_, _, at)| self.theirs[at].checked && !is_reopened(at))
            .map(|(place, line, at)| (place, line.clone(), Some(at)));
        let new = self.new_here().into_iter();
        let new = new.map(|place| (place, self.sides.watch[place].clone(), None));
        let here = Vec::from_iter(new.chain(unticked));

        let there = open.iter().map(|&at| &self.theirs[at]);
        let mut pairs = Pairs::new(here.iter().map(|it| &it.1), there, self.sides.language);
        for checked in [false, true] {
            pairs.by_text(|at| here[at].1.checked == checked);
            pairs.by_name(|at| here[at].1.checked == checked);
        }
        let partners = pairs.partners();
        for ((place, line, completed), partner) in here.into_iter().zip(partners) {
            let Some(at) = partner.map(|it| open[it]) else {
                continue;
            };
            if self.added_on_both(place, &line, at) {
                self.notes[at].is_needed = !line.checked && !is_first_sync;
                completed
                    .into_iter()
                    .for_each(|at| self.fates[at] = Fate::Unknown);
            }
        }
    }

    /// Someone has added an item between the watch's read and its request for it. One of the two tasks
    /// goes, and two watches that both see this choose the same one.
    fn drop_twins(&mut self) {
        let (sides, open) = (self.sides, self.unknown(false));
        let ours = (self.rows(false)).filter(|&(_, _, at)| self.notes[at].is_just_asked);
        let ours = Vec::from_iter(ours.map(|(place, line, at)| (place, line.clone(), at)));
        let there = open.iter().map(|&at| &self.theirs[at]);
        let mut pairs = Pairs::new(ours.iter().map(|it| &it.1), there, sides.language);
        pairs.by_name(|_| true);
        let partners = pairs.partners();
        for ((place, line, own), partner) in ours.into_iter().zip(partners) {
            let Some(other) = partner.map(|it| open[it]) else {
                continue;
            };
            let Some(both) = one_line(&line, &self.theirs[other], sides.language) else {
                continue;
            };
            let mut twins = [own, other];
            twins.sort_by_key(|&at| (sides.server[at].rest.is_empty(), &sides.server[at].id));
            self.lines()[place] = Some(both);
            self.give_line(twins[0], place);
            self.notes[twins[0]].is_needed |= twins[0] == other;
            self.fates[twins[1]] = Fate::Removed { was_bought: false };
        }
    }

    /// What was bought some time ago says nothing of how much is needed now, so the texts must
    /// be the same.
    fn pair_with_completed(&mut self) {
        let (sides, here, there) = (self.sides, self.new_here(), self.unknown(true));
        let mut pairs = Pairs::new(
            here.iter().map(|&place| &sides.watch[place]),
            there.iter().map(|&at| &self.theirs[at]),
            sides.language,
        );
        pairs.by_text(|_| true);
        for (place, partner) in here.into_iter().zip(pairs.partners()) {
            if let Some(partner) = partner {
                self.added_on_both(place, &sides.watch[place], there[partner]);
            }
        }
    }

    /// Makes the watch's line and the server's item one, and says whether they can be.
    fn added_on_both(&mut self, place: usize, mine: &Line, at: usize) -> bool {
        let Some(both) = one_line(mine, &self.theirs[at], self.sides.language) else {
            return false;
        };
        (self.lines()[place], self.is_new_here[place]) = (Some(both), false);
        self.give_line(at, place);
        true
    }

    /// Every ticked row of an open item's name gives way. The first leaves it its place, and so
    /// its category.
    fn take_open(&mut self, open: &[usize]) {
        if open.is_empty() {
            return;
        }
        let ticked = self
            .rows(true)
            .map(|(_, line, at)| (at, line.text.as_str()));
        let ticked = Names::new(ticked, self.sides.language);
        for &at in open {
            let line = &self.theirs[at];
            for namesake in ticked.find(&line.text) {
                let Fate::Line(place) = std::mem::replace(&mut self.fates[namesake], Fate::Ticked)
                else {
                    continue;
                };
                self.lines()[place] = None;
                if self.fates[at] == Fate::Unknown {
                    self.lines()[place] = Some(line.clone());
                    self.give_line(at, place);
                }
            }
            if self.fates[at] == Fate::Unknown {
                self.arrive(at);
            }
        }
    }

    /// The watch takes one completed task for each name that it does not show, as far as it has
    /// room. Servers that keep an order list the newest last.
    fn take_completed(&mut self) {
        let completed = self.unknown(true);
        let lines = || self.merged.outcome.lines.iter().flatten();
        let room = MOST_TICKED.saturating_sub(lines().filter(|line| line.checked).count());
        if completed.is_empty() || room == 0 {
            return;
        }
        let shown = lines().map(|line| (0, line.text.as_str()));
        let mut names = Names::new(shown, self.sides.language);
        let is_new_name = |&at: &usize| {
            let text = &self.theirs[at].text;
            let is_new = names.find(text).next().is_none();
            is_new.then(|| names.insert(0, text)).is_some()
        };
        let taken = Vec::from_iter(completed.into_iter().rev().filter(is_new_name).take(room));
        taken.into_iter().rev().for_each(|at| self.arrive(at));
    }
}
