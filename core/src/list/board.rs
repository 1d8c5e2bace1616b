//! The open list: items with ids, the rows that show them, and how those rows change.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::diff::{diff, RowChange};
use super::edit::Edit;
use super::items::{self, Items};
use super::layout::Layout;
use super::row::{Aisle, Content, Item, ItemId, Row};
use super::size::Size;
use crate::item::price::{Prices, Totals};
use crate::item::same::NameIndex;
use crate::{Entry, Language};

struct Group {
    aisle: Rc<Aisle>,
    total: usize,
    remaining: usize,
    /// How many of its items Hide Checked Items leaves.
    staying: usize,
}

impl Group {
    fn row(&self, content: Content) -> Row {
        Row {
            aisle: self.aisle.clone(),
            content,
        }
    }

    fn header(&self, hide_ticked: bool) -> Option<Row> {
        let remaining = self.remaining;
        let members = if hide_ticked {
            self.staying
        } else {
            self.total
        };
        (self.aisle.number > 0 && members > 0).then(|| self.row(Content::Header { remaining }))
    }

    fn item(&self, item: &Rc<Item>, hide_ticked: bool) -> Option<Row> {
        let hidden = self.aisle.folded || (hide_ticked && !item.stays());
        (!hidden).then(|| self.row(Content::Item(item.clone())))
    }
}

pub(crate) struct Board {
    layout: Layout,
    /// Alphabetical, whatever their category.
    items: Vec<Rc<Item>>,
    next_id: ItemId,
    /// Each item with its index in `groups`.
    by_id: HashMap<ItemId, (usize, Rc<Item>)>,
    /// Built when an item is first looked for by its name.
    names: OnceCell<NameIndex<ItemId>>,
    size: Size,
    /// Those of every name. They stay when another list is opened.
    prices: Prices,
    totals: Totals,
    new_count: usize,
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
            by_id: HashMap::new(),
            names: OnceCell::new(),
            size: Size::default(),
            prices: Prices::new(layout.categories.language),
            totals: Totals::default(),
            new_count: 0,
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
        self.names.take();
        self.items = entries.into_iter().map(|e| self.new_item(e)).collect();
        self.items.sort_unstable_by(|a, b| rank(a).cmp(&rank(b)));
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

    pub(crate) fn len(&self) -> usize {
        self.items.len()
    }

    pub(crate) fn checked(&self) -> usize {
        self.items.len() - self.groups.iter().map(|g| g.remaining).sum::<usize>()
    }

    /// How many items have no category.
    pub(crate) fn unsorted(&self) -> usize {
        self.groups.last().map_or(0, |group| group.total)
    }

    pub(crate) fn prices(&self) -> &Prices {
        &self.prices
    }

    pub(crate) fn totals(&self) -> Totals {
        self.totals
    }

    /// Changes the prices, and has the rows follow.
    pub(crate) fn change_prices(&mut self, change: impl FnOnce(&mut Prices)) {
        change(&mut self.prices);
        let mut is_changed = false;
        for item in &mut self.items {
            let rate = self.prices.of(&item.entry.text, &self.layout.list);
            if rate != item.rate.as_ref() {
                let priced = Item::new(item.id, item.entry.clone(), rate.cloned(), item.language);
                (*item, is_changed) = (priced.with_marks(item.is_new, item.lingers), true);
            }
        }
        if is_changed {
            self.refresh();
        }
    }

    pub(crate) fn items(&self) -> impl Iterator<Item = &Item> {
        self.items.iter().map(|item| &**item)
    }

    pub(crate) fn new_count(&self) -> usize {
        self.new_count
    }

    /// Marks as new just the items that `is_new` picks.
    pub(crate) fn mark(&mut self, is_new: impl Fn(&Item) -> bool) {
        if self.mark_items(is_new) {
            self.refresh();
        }
    }

    fn mark_items(&mut self, is_new: impl Fn(&Item) -> bool) -> bool {
        let mut is_changed = false;
        for item in self.items.iter_mut().filter(|it| is_new(it) != it.is_new) {
            (*item, is_changed) = (item.with_marks(!item.is_new, item.lingers), true);
        }
        is_changed
    }

    /// Has an open item keep its row once it is ticked, or ends that.
    pub(crate) fn linger(&mut self, id: ItemId, lingers: bool) {
        let Some((group, old)) = self.by_id.get(&id).cloned() else {
            return;
        };
        let (item, index) = (old.with_marks(old.is_new, lingers), self.index_of(&old));
        self.items[index] = item.clone();
        self.leave(group, &old);
        self.enter(group, &item);
        self.show_item(group, &item);
        self.show_header(group);
    }

    /// The row of the first new item in display order, even while it is folded away.
    pub(crate) fn first_new(&self) -> Option<Row> {
        let new = self.items().filter(|item| item.is_new);
        self.row(new.min_by_key(|item| self.by_id[&item.id].0)?.id)
    }

    /// The item's row, even while it is folded or hidden.
    pub(crate) fn row(&self, id: ItemId) -> Option<Row> {
        let (group, item) = self.by_id.get(&id)?;
        Some(self.groups[*group].row(Content::Item(item.clone())))
    }

    /// Every item in display order, folded and hidden ones too.
    pub(crate) fn in_order(&self) -> Vec<Entry> {
        self.grouped().map(|(_, entry)| entry.clone()).collect()
    }

    /// As [`Board::in_order`], with the categories as they are shown.
    pub(crate) fn as_shown(&self) -> Vec<Entry> {
        let shown = |(aisle, it): (&Aisle, &Entry)| it.worded(&it.text, Some(&aisle.name));
        self.grouped().map(shown).collect()
    }

    fn grouped(&self) -> impl Iterator<Item = (&Aisle, &Entry)> {
        let mut items = Vec::from_iter(self.items.iter().map(|item| &self.by_id[&item.id]));
        items.sort_by_key(|(group, _)| group);
        (items.into_iter()).map(|(group, item)| (&*self.groups[*group].aisle, &item.entry))
    }

    pub(crate) fn set_layout(&mut self, layout: Layout) {
        if layout != self.layout {
            let is_renamed = layout.list != self.layout.list;
            self.layout = layout;
            self.refresh();
            if is_renamed {
                self.change_prices(|_| {});
            }
        }
    }

    /// Makes one edit without visiting the other items, and says whether it could. A change or
    /// a removal needs the id of its item.
    pub(crate) fn apply(&mut self, edit: &Edit) -> bool {
        match (&edit.from, &edit.to, edit.id) {
            (None, Some(entry), _) => self.add(entry.clone()),
            (_, Some(to), Some(id)) => return self.change(id, to).is_some(),
            (_, None, Some(id)) => return self.remove(id).is_some(),
            _ => return false,
        }
        true
    }

    fn add(&mut self, entry: Entry) {
        let item = self.new_item(entry);
        if let Some(names) = self.names.get_mut() {
            names.insert(item.id, &item.entry.text);
        }
        self.items.insert(self.index_of(&item), item.clone());
        match self.lasting_group(&item.entry) {
            Some(group) => {
                self.enter(group, &item);
                self.show_item(group, &item);
                self.show_header(group);
            }
            None => self.refresh(),
        }
    }

    fn change(&mut self, id: ItemId, to: &Entry) -> Option<()> {
        let (old_group, old) = self.by_id.get(&id)?.clone();
        let from = &old.entry;
        let item = match from.text == to.text {
            true => Item::new(id, to.clone(), old.rate.clone(), old.language),
            false => self.priced(id, to.clone()),
        };
        let item = item.with_marks(false, old.lingers);
        let index = self.index_of(&old);
        if from.text == to.text {
            self.items[index] = item.clone();
        } else {
            if let Some(names) = self.names.get_mut() {
                names.remove(id, &from.text);
                names.insert(id, &to.text);
            }
            self.items.remove(index);
            self.items.insert(self.index_of(&item), item.clone());
        }
        let group = match from.category == to.category {
            true => Some(old_group),
            false => self.lasting_group(from).and(self.lasting_group(to)),
        };
        match group {
            Some(group) => {
                self.leave(old_group, &old);
                self.enter(group, &item);
                self.move_row((old_group, &old), (group, &item));
                self.show_header(old_group);
                self.show_header(group);
            }
            None => self.refresh(),
        }
        Some(())
    }

    fn remove(&mut self, id: ItemId) -> Option<()> {
        let item = self.items.remove(self.index_of(&self.by_id.get(&id)?.1));
        if let Some(names) = self.names.get_mut() {
            names.remove(id, &item.entry.text);
        }
        match self.lasting_group(&item.entry) {
            Some(group) => {
                self.leave(group, &item);
                self.set_row(group, Some(&item), None);
                self.show_header(group);
            }
            None => self.refresh(),
        }
        Some(())
    }

    /// Makes these the list's items. Those that are still there, if with another tick or
    /// category, keep their ids.
    /// `is_new` is as for [`Board::mark`], so that a new row comes with its mark.
    pub(crate) fn replace(&mut self, entries: Vec<Entry>, is_new: impl Fn(&Item) -> bool) {
        self.names.take();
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
        changed.sort_unstable();
        let mut namesakes: HashMap<&str, Vec<ItemId>> = HashMap::new();
        for item in left {
            namesakes.entry(&item.entry.text).or_default().push(item.id);
        }
        for entry in changed {
            let item = match namesakes.get_mut(entry.text.as_str()).and_then(Vec::pop) {
                Some(id) => self.priced(id, entry),
                None => self.new_item(entry),
            };
            self.items.push(item);
        }
        self.mark_items(is_new);
        self.refresh();
    }

    fn new_item(&mut self, entry: Entry) -> Rc<Item> {
        self.next_id += 1;
        self.priced(self.next_id - 1, entry)
    }

    fn priced(&self, id: ItemId, entry: Entry) -> Rc<Item> {
        let rate = self.prices.of(&entry.text, &self.layout.list).cloned();
        Item::new(id, entry, rate, self.language())
    }

    /// Where `item` is in `items`, or belongs.
    fn index_of(&self, item: &Item) -> usize {
        self.items.partition_point(|other| rank(other) < rank(item))
    }

    /// The entry's group, unless that comes and goes with its items and so renumbers others.
    fn lasting_group(&self, entry: &Entry) -> Option<usize> {
        match &entry.category {
            Some(name) => self.layout.categories.position(name),
            None => Some(self.groups.len() - 1),
        }
    }

    fn enter(&mut self, group: usize, item: &Rc<Item>) {
        self.by_id.insert(item.id, (group, item.clone()));
        self.size = self.size.with(&item.entry);
        self.totals.add(item.cost, item.entry.checked);
        self.new_count += usize::from(item.is_new);
        self.groups[group].total += 1;
        self.groups[group].remaining += usize::from(!item.entry.checked);
        self.groups[group].staying += usize::from(item.stays());
    }

    fn leave(&mut self, group: usize, item: &Item) {
        self.by_id.remove(&item.id);
        self.size = self.size.without(&item.entry);
        self.totals.remove(item.cost, item.entry.checked);
        self.new_count -= usize::from(item.is_new);
        self.groups[group].total -= 1;
        self.groups[group].remaining -= usize::from(!item.entry.checked);
        self.groups[group].staying -= usize::from(item.stays());
    }

    fn show_item(&mut self, group: usize, item: &Rc<Item>) {
        let row = self.groups[group].item(item, self.layout.hide_ticked);
        self.set_row(group, Some(item), row);
    }

    /// Turns an item's row as it was into its row as it is. Each comes with its group.
    fn move_row(&mut self, old: (usize, &Item), (group, item): (usize, &Rc<Item>)) {
        let row = self.groups[group].item(item, self.layout.hide_ticked);
        let places = (
            self.place(old.0, Some(old.1)),
            self.place(group, Some(item)),
        );
        match (places, row) {
            ((Ok(from), Err(gap)), Some(row)) => {
                let to = gap - usize::from(from < gap);
                if from != to {
                    self.make(RowChange::Move { from, to });
                }
                let rows = vec![row];
                self.make(RowChange::Change { at: to, rows });
            }
            ((Ok(_), Err(_)), None) => self.set_row(old.0, Some(old.1), None),
            _ => self.show_item(group, item),
        }
    }

    fn show_header(&mut self, group: usize) {
        let header = self.groups[group].header(self.layout.hide_ticked);
        self.set_row(group, None, header);
    }

    /// Where the row of an item, or else the group's header, is or belongs.
    fn place(&self, group: usize, item: Option<&Item>) -> Result<usize, usize> {
        self.rows.binary_search_by(|row| {
            (group_of(row, &self.groups), row.item().map(rank)).cmp(&(group, item.map(rank)))
        })
    }

    /// Puts `row` at that place, or leaves it empty.
    fn set_row(&mut self, group: usize, item: Option<&Item>, row: Option<Row>) {
        match (self.place(group, item), row.map(|row| vec![row])) {
            (Ok(at), Some(rows)) if rows[0] == self.rows[at] => {}
            (Ok(at), Some(rows)) => self.make(RowChange::Change { at, rows }),
            (Ok(at), None) => self.make(RowChange::Remove { at, count: 1 }),
            (Err(at), Some(rows)) => self.make(RowChange::Insert { at, rows }),
            (Err(_), None) => {}
        }
    }

    fn make(&mut self, change: RowChange<Row>) {
        change.clone().apply(&mut self.rows);
        self.changes.push(change);
    }

    fn refresh(&mut self) {
        // The stable sort takes linear time on items that are nearly in order.
        self.items.sort_by(|a, b| rank(a).cmp(&rank(b)));
        let rows = self.arrange();
        self.changes.extend(diff(&self.rows, &rows));
        self.rows = rows;
    }

    /// Groups the sorted items, and returns their rows.
    fn arrange(&mut self) -> Vec<Row> {
        let names = self.items.iter().map(|item| item.entry.category.as_deref());
        let (aisles, aisle_of) = self.layout.aisles(names);
        let mut members = vec![Vec::new(); aisles.len()];
        self.size = Size::of(self.items().map(|item| &item.entry));
        self.totals = Totals::default();
        self.new_count = self.items().filter(|item| item.is_new).count();
        self.by_id.clear();
        self.by_id.reserve(self.items.len());
        for (item, group) in self.items.iter().zip(aisle_of) {
            self.by_id.insert(item.id, (group, item.clone()));
            self.totals.add(item.cost, item.entry.checked);
            members[group].push(item);
        }

        let mut rows = Vec::with_capacity(self.items.len() + aisles.len());
        let hide_ticked = self.layout.hide_ticked;
        self.groups.clear();
        for (aisle, items) in aisles.into_iter().zip(members) {
            let group = Group {
                aisle,
                total: items.len(),
                remaining: items.iter().filter(|item| !item.entry.checked).count(),
                staying: items.iter().filter(|item| item.stays()).count(),
            };
            rows.extend(group.header(hide_ticked));
            rows.extend(
                items
                    .iter()
                    .filter_map(|item| group.item(item, hide_ticked)),
            );
            self.groups.push(group);
        }
        rows
    }
}

impl Items for Board {
    fn all(&self) -> Box<dyn Iterator<Item = (ItemId, &Entry)> + '_> {
        Box::new(self.items.iter().map(|item| (item.id, &item.entry)))
    }

    fn get(&self, id: ItemId) -> Option<&Entry> {
        Some(&self.by_id.get(&id)?.1.entry)
    }

    fn names(&self) -> &NameIndex<ItemId> {
        self.names.get_or_init(|| items::index_names(self))
    }

    fn size(&self) -> Size {
        self.size
    }

    fn language(&self) -> Language {
        self.layout.categories.language
    }
}

/// Orders the items of a group.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Rank<'a> {
    sort_key: &'a [u8],
    text: &'a str,
    id: ItemId,
}

fn rank(item: &Item) -> Rank<'_> {
    Rank {
        sort_key: &item.sort_key,
        text: &item.entry.text,
        id: item.id,
    }
}

/// The items with no category have the number 0, and the last group.
fn group_of(row: &Row, groups: &[Group]) -> usize {
    row.aisle.number.checked_sub(1).unwrap_or(groups.len() - 1)
}
