//! What becomes of the items that only one side knows. The steps are in the order of their rank.

use shopper_core::sharing::{Line, Names, Pairs, Part};

use super::plan::{Fate, Plan};

/// Completed tasks are taken only while the watch has fewer ticked rows than this.
const MOST_TICKED: usize = 50;

impl Plan<'_> {
    pub(super) fn new_items(&mut self) {
        let open = self.unknown(false);
        self.pair_with_open(&open);
        self.pair_with_completed();
        for place in self.new_here() {
            self.add(place);
        }
        self.take_open(&open);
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
    fn pair_with_open(&mut self, open: &[usize]) {
        let is_reopened = |at: usize| {
            let mut accepted = self.sent[at].iter().filter(|it| it.accepted_over.is_some());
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
            let Some(partner) = partner else { continue };
            completed
                .into_iter()
                .for_each(|at| self.fates[at] = Fate::Unknown);
            self.added_on_both(place, &line, open[partner]);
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

    /// The server's wording wins, unless only the watch says how much is needed.
    fn added_on_both(&mut self, place: usize, mine: &Line, at: usize) {
        let theirs = &self.theirs[at];
        let [my_amount, their_amount] =
            [mine, theirs].map(|it| self.sides.language.amount_of(&it.text));
        let has_own_amount = !mine.checked && my_amount.is_some() && my_amount != their_amount;
        let keeps_mine = has_own_amount && their_amount.is_none();
        self.merged.outcome.backs_up_watch |= has_own_amount && !keeps_mine;
        self.lines()[place] = Some(Line {
            text: if keeps_mine { mine } else { theirs }.text.clone(),
            checked: mine.checked && theirs.checked,
        });
        (self.fates[at], self.is_new_here[place]) = (Fate::Line(place), false);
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
                    (self.lines()[place], self.fates[at]) = (Some(line.clone()), Fate::Line(place));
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
