//! Which aisles a list has, and in what order.

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::row::Aisle;
use crate::language::{order, text};
use crate::list::category::{Categories, NEUTRAL_COLOR};

/// All that the settings say about how one list is shown.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layout {
    /// The list's name, which decides its prices.
    pub(crate) list: String,
    /// In this list's aisle order.
    pub(crate) categories: Categories,
    folded: HashSet<String>,
    pub(crate) hide_ticked: bool,
}

/// One spelling of a category that only the file knows. The fields are in the order of sorting.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Unknown<'a> {
    sort_key: Vec<u8>,
    normalised: String,
    name: &'a str,
    spelling: usize,
}

impl Layout {
    /// `folded` names the categories whose items are folded away.
    pub(crate) fn new(
        list: &str,
        categories: Categories,
        folded: &[String],
        hide_ticked: bool,
    ) -> Self {
        Self {
            list: list.to_owned(),
            categories,
            folded: folded.iter().map(|name| text::normalise(name)).collect(),
            hide_ticked,
        }
    }

    /// The aisles in display order, and for each of `names` the index of its aisle. Known
    /// categories come first, then the others alphabetically, then the aisle with no name.
    pub(crate) fn aisles<'a>(
        &self,
        names: impl Iterator<Item = Option<&'a str>>,
    ) -> (Vec<Rc<Aisle>>, Vec<usize>) {
        let mut distinct: HashMap<&str, usize> = HashMap::new();
        let spelling_of: Vec<Option<usize>> = names
            .map(|name| {
                let next = distinct.len();
                name.map(|name| *distinct.entry(name).or_insert(next))
            })
            .collect();

        let mut aisles: Vec<Rc<Aisle>> = Vec::new();
        for known in self.categories.iter() {
            aisles.push(self.aisle(&known.stored, &known.shown, &known.color, aisles.len()));
        }
        let mut aisle_of = vec![0; distinct.len()];
        let mut unknown = Vec::new();
        for (name, spelling) in distinct {
            match self.categories.position(name) {
                Some(at) => aisle_of[spelling] = at,
                None => unknown.push(Unknown {
                    sort_key: order::sort_key(name, self.categories.language),
                    normalised: text::normalise(name),
                    name,
                    spelling,
                }),
            }
        }
        unknown.sort_unstable();
        for spellings in unknown.chunk_by(|a, b| a.normalised == b.normalised) {
            let name = spellings[0].name;
            for Unknown { spelling, .. } in spellings {
                aisle_of[*spelling] = aisles.len();
            }
            aisles.push(self.aisle(name, name, NEUTRAL_COLOR, aisles.len()));
        }

        let last = aisles.len();
        aisles.push(Rc::default());
        let index = |spelling: Option<usize>| spelling.map_or(last, |at| aisle_of[at]);
        (aisles, spelling_of.into_iter().map(index).collect())
    }

    fn aisle(&self, stored: &str, shown: &str, color: &str, index: usize) -> Rc<Aisle> {
        let key = text::normalise(stored);
        Rc::new(Aisle {
            folded: self.folded.contains(&key),
            key,
            name: shown.to_owned(),
            color: color.to_owned(),
            number: index + 1,
        })
    }
}
