//! The open list: items with ids, the rows that show them, and how those rows change.

use std::collections::HashMap;
use std::rc::Rc;

use super::diff::{diff, RowChange};
use super::layout::Layout;
use super::row::{Aisle, Content, Item, ItemId, Row};
use super::{adding, edit::Edit};
use crate::{amount, text, Entry};

struct Group {
    aisle: Rc<Aisle>,
    remaining: usize,
}

impl Group {
    fn row(&self, content: Content) -> Row {
        Row {
            aisle: self.aisle.clone(),
            content,
        }
    }

    fn header(&self) -> Row {
        let remaining = self.remaining;
        self.row(Content::Header { remaining })
    }
}

pub(crate) struct Board {
    layout: Layout,
    /// Alphabetical, whatever their category.
    items: Vec<Rc<Item>>,
    next_id: ItemId,
    /// Each item's index in `groups` and in `items`. The rows are in the order of these pairs.
    places: HashMap<ItemId, (usize, usize)>,
    groups: Vec<Group>,
    rows: Vec<Row>,
    changes: Vec<RowChange<Row>>,
}

impl Board {
    pub(crate) fn new(entries: Vec<Entry>, layout: Layout) -> Self {
        let mut board = Self {
            layout: layout.clone(),
            items: Vec::new(),
            next_id: 1,
            places: HashMap::new(),
            groups: Vec::new(),
            rows: Vec::new(),
            changes: Vec::new(),
        };
        board.open(entries, layout);
        board
    }

    /// Shows another list.
    pub(crate) fn open(&mut self, entries: Vec<Entry>, layout: Layout) {
        self.layout = layout;
        self.items = entries.into_iter().map(|e| self.new_item(e)).collect();
        self.items.sort_unstable_by(|a, b| order(a, b));
        self.rows = self.arrange();
        self.changes = vec![RowChange::Reset(self.rows.clone())];
    }

    pub(crate) fn layout(&self) -> &Layout {
        &self.layout
    }

    pub(crate) fn rows(&self) -> &[Row] {
        &self.rows
    }

    pub(crate) fn take_changes(&mut self) -> Vec<RowChange<Row>> {
        std::mem::take(&mut self.changes)
    }

    pub(crate) fn entries(&self) -> impl ExactSizeIterator<Item = &Entry> {
        self.items.iter().map(|item| &item.entry)
    }

    pub(crate) fn checked(&self) -> usize {
        self.items.len() - self.groups.iter().map(|g| g.remaining).sum::<usize>()
    }

    pub(crate) fn get(&self, id: ItemId) -> Option<&Entry> {
        Some(&self.items[self.places.get(&id)?.1].entry)
    }

    /// The item's row, even while it is folded or hidden.
    pub(crate) fn row(&self, id: ItemId) -> Option<Row> {
        let &(group, index) = self.places.get(&id)?;
        Some(self.groups[group].row(Content::Item(self.items[index].clone())))
    }

    /// Every item's row in display order, folded and hidden ones too.
    pub(crate) fn item_rows(&self) -> Vec<Row> {
        let mut ids: Vec<_> = self.items.iter().map(|item| item.id).collect();
        ids.sort_by_cached_key(|id| self.places[id]);
        ids.into_iter().filter_map(|id| self.row(id)).collect()
    }

    /// The item with the same name as `text`; of several, one that is not ticked.
    pub(crate) fn find(&self, text: &str) -> Option<ItemId> {
        let key = text::sort_key(amount::split(text).name);
        let name = adding::identity(text);
        let first = self.items.partition_point(|item| item.sort_key < key);
        self.items[first..]
            .iter()
            .take_while(|item| item.sort_key == key)
            .filter(|item| adding::identity(&item.entry.text) == name)
            .min_by_key(|item| item.entry.checked)
            .map(|item| item.id)
    }

    pub(crate) fn set_layout(&mut self, layout: Layout) {
        if layout != self.layout {
            self.layout = layout;
            self.refresh();
        }
    }

    pub(crate) fn add(&mut self, entry: Entry) -> Edit {
        let item = self.new_item(entry.clone());
        self.items.push(item);
        self.refresh();
        Edit::Add(entry)
    }

    pub(crate) fn change(&mut self, id: ItemId, to: Entry) -> Option<Edit> {
        let item = &mut self.items[self.places.get(&id)?.1];
        let from = item.entry.clone();
        *item = Item::new(id, to.clone());
        self.refresh();
        Some(Edit::Change { from, to })
    }

    pub(crate) fn remove(&mut self, id: ItemId) -> Option<Entry> {
        let item = self.items.remove(self.places.get(&id)?.1);
        self.refresh();
        Some(item.entry.clone())
    }

    /// Ticks or unticks an item without visiting the others.
    pub(crate) fn toggle(&mut self, id: ItemId) -> Option<Edit> {
        let (group_index, index) = *self.places.get(&id)?;
        let mut item = Item::clone(&self.items[index]);
        let edit = Edit::tick(&item.entry, !item.entry.checked);
        item.entry.checked = !item.entry.checked;
        let checked = item.entry.checked;
        self.items[index] = Rc::new(item);

        let group = &mut self.groups[group_index];
        group.remaining = group.remaining + usize::from(!checked) - usize::from(checked);
        let hidden = self.layout.hide_ticked;
        let header = group.aisle.number > 0 && !(hidden && group.remaining == 0);
        let header = header.then(|| group.header());
        let row = !(group.aisle.folded || (hidden && checked));
        let row = row.then(|| group.row(Content::Item(self.items[index].clone())));
        self.set_row((group_index, Some(index)), row);
        self.set_row((group_index, None), header);
        Some(edit)
    }

    /// Makes these the list's items. Those that are still there, if with another tick or
    /// category, keep their ids.
    pub(crate) fn replace(&mut self, entries: Vec<Entry>) {
        let old = std::mem::take(&mut self.items);
        let mut same: HashMap<&Entry, Vec<&Rc<Item>>> = HashMap::with_capacity(old.len());
        for item in old.iter().rev() {
            same.entry(&item.entry).or_default().push(item);
        }
        let mut changed = Vec::new();
        for entry in entries {
            match same.get_mut(&entry).and_then(Vec::pop) {
                Some(item) => self.items.push(item.clone()),
                None => changed.push(entry),
            }
        }

        // Both sides in the same order, so that namesakes pair up by category.
        let mut left: Vec<_> = same.into_values().flatten().collect();
        left.sort_unstable_by(|a, b| (&b.entry, b.id).cmp(&(&a.entry, a.id)));
        changed.sort();
        let mut namesakes: HashMap<&str, Vec<ItemId>> = HashMap::new();
        for item in left {
            namesakes.entry(&item.entry.text).or_default().push(item.id);
        }
        for entry in changed {
            let item = match namesakes.get_mut(entry.text.as_str()).and_then(Vec::pop) {
                Some(id) => Item::new(id, entry),
                None => self.new_item(entry),
            };
            self.items.push(item);
        }
        self.refresh();
    }

    fn new_item(&mut self, entry: Entry) -> Rc<Item> {
        self.next_id += 1;
        Item::new(self.next_id - 1, entry)
    }

    /// Puts `row` at a place (a group, and an item or its header), or leaves that place empty.
    fn set_row(&mut self, place: (usize, Option<usize>), row: Option<Row>) {
        let found = self.rows.binary_search_by_key(&place, |row| {
            let item = row.item_id().map(|id| self.places[&id]);
            item.map_or_else(|| (row.aisle.number - 1, None), |at| (at.0, Some(at.1)))
        });
        let change = match (found, row.map(|row| vec![row])) {
            (Ok(at), Some(rows)) => RowChange::Change { at, rows },
            (Ok(at), None) => RowChange::Remove { at, count: 1 },
            (Err(at), Some(rows)) => RowChange::Insert { at, rows },
            (Err(_), None) => return,
        };
        change.clone().apply(&mut self.rows);
        self.changes.push(change);
    }

    fn refresh(&mut self) {
        // The stable sort takes linear time on items that are nearly in order.
        self.items.sort_by(|a, b| order(a, b));
        let rows = self.arrange();
        self.changes.extend(diff(&self.rows, &rows));
        self.rows = rows;
    }

    /// Groups the sorted items, and returns their rows.
    fn arrange(&mut self) -> Vec<Row> {
        let names = self.items.iter().map(|item| item.entry.category.as_deref());
        let (aisles, aisle_of) = self.layout.aisles(names);
        let mut members = vec![Vec::new(); aisles.len()];
        self.places.clear();
        self.places.reserve(self.items.len());
        for (index, (item, group)) in self.items.iter().zip(aisle_of).enumerate() {
            self.places.insert(item.id, (group, index));
            members[group].push(item);
        }

        let mut rows = Vec::with_capacity(self.items.len() + aisles.len());
        self.groups.clear();
        for (aisle, mut items) in aisles.into_iter().zip(members) {
            let remaining = items.iter().filter(|item| !item.entry.checked).count();
            let group = Group { aisle, remaining };
            if self.layout.hide_ticked {
                items.retain(|item| !item.entry.checked);
            }
            if group.aisle.number > 0 && !items.is_empty() {
                rows.push(group.header());
            }
            if !group.aisle.folded {
                let contents = items.into_iter().cloned().map(Content::Item);
                rows.extend(contents.map(|content| group.row(content)));
            }
            self.groups.push(group);
        }
        rows
    }
}

fn order(a: &Item, b: &Item) -> std::cmp::Ordering {
    (&a.sort_key, &a.entry.text, a.id).cmp(&(&b.sort_key, &b.entry.text, b.id))
}
