//! The Starter Pack, a list to try the app on.

use super::category::Categories;
use crate::language::builtin::Builtin;
use crate::{Entry, Language};

/// A few items for each built-in category, from the translation.
pub(crate) fn entries(categories: &Categories, language: Language) -> Vec<Entry> {
    let mut entries = Vec::new();
    for builtin in Builtin::ALL {
        let category = categories.stored_builtin(builtin);
        let texts = language.message(&format!("id-starter-{}", builtin.key()));
        entries.extend(
            texts
                .split(',')
                .map(|text| Entry::new(text, category, false)),
        );
    }
    entries
}
