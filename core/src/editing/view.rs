//! A list as the page shows it.

use serde::Serialize;

use crate::error::{Error, Result};
use crate::list::layout::Layout;
use crate::{Row, Store};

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
}

impl View {
    /// Shows `wanted`, or else the list that the watch has open, or else any.
    pub(super) fn of(store: &Store, wanted: &str) -> Result<Self> {
        let lists = store.lists()?;
        let named = |name: &str| lists.iter().find(|it| it.name == name);
        let last = || named(store.settings().last_list.as_deref()?);
        let shown = named(wanted).or_else(last).or(lists.first());
        let list = shown.map_or_else(String::new, |it| it.name.clone());
        let board = shown.map(|_| store.read(&list)).transpose();
        let (board, problem) = board.map_or_else(|error| (None, Some(error)), |it| (it, None));
        let groups = board.map_or_else(Vec::new, |mut board| {
            // Folding and hiding are for the watch's small screen.
            board.set_layout(Layout::new(
                "",
                board.layout().categories.clone(),
                &[],
                false,
            ));
            let aisles = board.rows().chunk_by(|a, b| a.number() == b.number());
            aisles.map(Group::of).collect()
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
    fn of(rows: &[Row]) -> Self {
        let line = |row: &Row| Line {
            text: row.text().to_owned(),
            label: row.label().to_owned(),
            amount: row.amount().map(str::to_owned),
            note: row.note().map(str::to_owned),
            checked: row.checked(),
        };
        Self {
            category: rows[0].category().to_owned(),
            color: rows[0].color().to_owned(),
            number: rows[0].number(),
            items: (rows.iter().filter(|it| it.item_id().is_some()).map(line)).collect(),
        }
    }
}
