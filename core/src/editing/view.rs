//! A list as the page shows it.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::item::amount;
use crate::list::layout::Layout;
use crate::{Language, Price, Rate, Row, Store};

/// One list in its aisles, and the names of all.
#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct View {
    /// The list that is shown, or `""` if there is none at all.
    pub list: String,
    lists: Vec<Haul>,
    categories: Vec<String>,
    groups: Vec<Group>,
    /// Why the list cannot be read.
    #[serde(skip)]
    pub problem: Option<Error>,
}

#[derive(Debug, Serialize)]
struct Haul {
    name: String,
    title: String,
}

#[derive(Debug, Serialize)]
struct Group {
    category: String,
    color: String,
    number: usize,
    items: Vec<Line>,
}

#[derive(Debug, Serialize)]
struct Line {
    text: String,
    label: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    amount: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
    checked: bool,
    /// How many things it counts, if they are several.
    #[serde(skip_serializing_if = "Option::is_none")]
    count: Option<u32>,
    /// What each of them costs, and what all do.
    #[serde(skip_serializing_if = "Option::is_none")]
    prices: Option<[Price; 2]>,
}

impl View {
    /// Shows `wanted`. For `""` that is the list that the watch has open, or else any.
    pub(super) fn of(store: &Store, wanted: &str) -> Result<Self> {
        let lists = store.lists()?;
        let named = |name: &str| lists.iter().find(|it| it.name == name);
        let last = || named(store.settings().last_list.as_deref()?);
        let list = match wanted {
            "" => last()
                .or(lists.first())
                .map_or_else(String::new, |it| it.name.clone()),
            _ => store.existing(wanted).unwrap_or(wanted.to_owned()),
        };
        let board = (!list.is_empty()).then(|| store.read(&list)).transpose();
        let (board, problem) = board.map_or_else(|error| (None, Some(error)), |it| (it, None));
        let groups = board.map_or_else(Vec::new, |mut board| {
            // Folding and hiding are for the watch's small screen.
            board.set_layout(Layout::new(
                "",
                board.layout().categories.clone(),
                &[],
                false,
            ));
            let rate_of = store.rates(&list).ok();
            let rate_of = |text: &str| rate_of.as_ref()?(text);
            let aisles = board.rows().chunk_by(|a, b| a.number() == b.number());
            aisles
                .map(|it| Group::of(it, &rate_of, store.categories.language))
                .collect()
        });
        let haul = |it: &crate::ListSummary| Haul {
            name: it.name.clone(),
            title: it.title.clone(),
        };
        Ok(Self {
            lists: lists.iter().map(haul).collect(),
            categories: store.categories.iter().map(|it| it.shown.clone()).collect(),
            list,
            groups,
            problem,
        })
    }
}

impl Group {
    fn of(rows: &[Row], rate_of: &dyn Fn(&str) -> Option<Rate>, language: Language) -> Self {
        let line = |row: &Row| Line {
            text: row.text().to_owned(),
            label: row.label().to_owned(),
            amount: row.amount().map(str::to_owned),
            note: row.note().map(str::to_owned),
            checked: row.checked(),
            count: Some(amount::count(row.text(), language)).filter(|it| *it > 1),
            prices: rate_of(row.text()).map(|it| {
                [
                    it.each_of(row.text(), language),
                    it.cost_of(row.text(), language),
                ]
            }),
        };
        Self {
            category: rows[0].category().to_owned(),
            color: rows[0].color().to_owned(),
            number: rows[0].number(),
            items: (rows.iter().filter(|it| it.item_id().is_some()).map(line)).collect(),
        }
    }
}
