//! What people meant, which is the oracle of the household's year.
//!
//! Each time that someone asks for a thing is a need. Ticking or deleting it ends the needs that
//! this person could know of, and no others. Once all have synced, a thing is open exactly once on
//! every side if a need is left, and otherwise on none.

use std::collections::BTreeSet;

/// The two watches come before it. What it knows is what the server has been told.
pub const PHONE: usize = 2;

#[derive(Default)]
pub struct Needs {
    /// What each need was for.
    things: Vec<String>,
    ended: BTreeSet<usize>,
    /// The needs that may or may not have ended, as nobody can tell what came first.
    doubtful: BTreeSet<usize>,
    /// The needs that each watch and the phone can know of.
    known: [BTreeSet<usize>; 3],
    pub diary: Vec<String>,
}

impl Needs {
    pub fn ask(&mut self, who: usize, thing: &str) -> usize {
        self.diary.push(format!("{who} needs {thing}"));
        self.known[who].insert(self.things.len());
        self.things.push(thing.to_owned());
        self.things.len() - 1
    }

    /// The needs for `thing` that `who` knows of, and that have not ended.
    pub fn of(&self, who: usize, thing: &str) -> BTreeSet<usize> {
        let left = self.known[who].difference(&self.ended).copied();
        left.filter(|&at| self.things[at] == thing).collect()
    }

    /// Gives the needs that this ends.
    pub fn finish(&mut self, who: usize, thing: &str) -> BTreeSet<usize> {
        self.diary.push(format!("{who} is done with {thing}"));
        let needs = self.of(who, thing);
        self.ended.extend(&needs);
        needs
    }

    pub fn end(&mut self, need: usize) {
        self.ended.insert(need);
    }

    pub fn revive(&mut self, needs: &BTreeSet<usize>) {
        self.ended = &self.ended - needs;
    }

    pub fn doubt(&mut self, needs: impl IntoIterator<Item = usize>) {
        self.doubtful.extend(needs);
    }

    pub fn share(&mut self, watch: usize) {
        let both = &self.known[watch] | &self.known[PHONE];
        (self.known[watch], self.known[PHONE]) = (both.clone(), both);
    }

    /// The things that are needed, once all have synced and `open` has settled the doubts.
    pub fn settle(&mut self, open: &BTreeSet<String>) -> BTreeSet<String> {
        let doubtful = std::mem::take(&mut self.doubtful).into_iter();
        self.ended
            .extend(doubtful.filter(|&at| !open.contains(&self.things[at])));
        let left = (0..self.things.len()).filter(|at| !self.ended.contains(at));
        left.map(|at| self.things[at].clone()).collect()
    }
}
