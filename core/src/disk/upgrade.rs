//! Takes over what the C++ Shopper left behind, and deletes none of it.

use std::collections::BTreeSet;

use serde::Deserialize;

use crate::disk::folder::{Folder, LOCK_PATIENCE, QUIET};
use crate::disk::settings::{Settings, Upgrade};
use crate::error::Result;
use crate::language::text;
use crate::list::category::{self, Category};
use crate::{limits, Language};

impl Settings {
    pub(crate) fn upgrade(&self) -> Upgrade {
        self.upgrade
    }

    /// Notes the first half of the upgrade. `empty` is what [`copy_lists`] returned.
    pub(crate) fn note_lists_copied(&mut self, empty: &BTreeSet<String>) {
        self.leftovers.clone_from(empty);
        self.upgrade = Upgrade::ListsCopied;
    }

    /// Takes over the C++ Shopper's `categories` setting. An empty file that it still has among
    /// its `lists` is an empty list, and not a deleted one.
    pub(crate) fn finish_upgrade(&mut self, lists: &[String], categories: &str) {
        self.leftovers.retain(|list| !lists.contains(list));
        adopt_categories(&mut self.categories, categories);
        self.upgrade = Upgrade::Done;
    }
}

/// Copies in the lists that early versions kept in the home folder, and returns the names of the
/// empty files in `data`: the C++ Shopper leaves one for each list that it deletes or renames.
pub(crate) fn copy_lists(home: &Folder, data: &Folder) -> Result<BTreeSet<String>> {
    let settings = Settings::default();
    let mut empty: BTreeSet<String> = data.lists(&settings)?.into_iter().collect();
    empty.retain(|list| data.is_empty_file(list));

    let lock = data.lock(LOCK_PATIENCE)?;
    for list in home.lists(&settings).unwrap_or_default() {
        let bytes = match home.bytes(&list) {
            Ok(Some(bytes)) if !bytes.is_empty() => bytes,
            Ok(_) => continue,
            Err(error) => {
                log::warn!("an old list stays in the home folder: {error}");
                continue;
            }
        };
        // A different list of the same name keeps its place, and this one gets a number.
        let stem: String = (list.char_indices())
            .take_while(|(at, _)| *at < limits::LIST_NAME_BYTES - 10)
            .map(|(_, c)| c)
            .collect();
        let numbered = (2..).map(|number| format!("{stem} {number}"));
        for name in [list].into_iter().chain(numbered) {
            if !data.has_file(&name) || empty.remove(&name) {
                let mut draft =
                    data.draft(&name, &settings.categories(data.language), Some(QUIET))?;
                (draft.text, draft.ledger) = (Some(bytes), None);
                data.commit(&lock, &draft)?;
                break;
            } else if data
                .bytes(&name)
                .is_ok_and(|there| there.as_ref() == Some(&bytes))
            {
                break;
            }
        }
    }
    Ok(empty)
}

/// The list names in the `lists` setting.
pub(crate) fn list_names(json: &str) -> Vec<String> {
    serde_json::from_str(json).unwrap_or_default()
}

/// Gives `categories` the names and the order in the `categories` setting.
fn adopt_categories(categories: &mut Vec<Category>, json: &str) {
    #[derive(Deserialize)]
    #[serde(rename_all = "camelCase")]
    struct Old {
        name: String,
        #[serde(default)]
        color: String,
        #[serde(default)]
        sort_order: f64,
    }

    let mut old: Vec<Old> = serde_json::from_str(json).unwrap_or_default();
    old.sort_by(|a, b| a.sort_order.total_cmp(&b.sort_order));
    let mut adopted: Vec<Category> = Vec::new();
    for Old { name, color, .. } in old {
        // Files split at the first colon, so what follows one was never part of the category.
        let name = text::clean(name.split(':').next().unwrap_or_default());
        let same_color = |c: &Category| {
            c.builtin
                .is_some_and(|b| b.color().eq_ignore_ascii_case(&color))
        };
        let mut category = match categories.iter().position(same_color) {
            Some(at) => categories.remove(at),
            None => Category {
                color: category::is_color(&color).then_some(color),
                ..Category::default()
            },
        };
        let in_use = |other: &Category| text::normalise(other.stored()) == text::normalise(&name);
        if category::check_name(&name).is_ok()
            && !category.owns(&name)
            && !adopted.iter().any(in_use)
        {
            category.rename(&name, Language::ENGLISH);
        }
        adopted.push(category);
    }
    adopted.append(categories);
    // One name means one category: of two, the one that the user gave it to stays.
    let named: Vec<String> = (adopted.iter())
        .filter_map(|category| category.name.as_deref().map(text::normalise))
        .collect();
    adopted.retain(|c| {
        c.is_valid() && (c.name.is_some() || !named.contains(&text::normalise(c.stored())))
    });
    *categories = adopted;
}
