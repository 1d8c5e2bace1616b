//! The categories that come with Shopper.

use serde::{Deserialize, Serialize};

use crate::Language;

/// One of the ten categories that every user starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Builtin {
    Produce,
    Dairy,
    Meat,
    Bakery,
    Frozen,
    Pantry,
    Drinks,
    Household,
    Snacks,
    Baby,
}

impl Builtin {
    /// In the default aisle order.
    pub(crate) const ALL: [Self; 10] = [
        Self::Produce,
        Self::Dairy,
        Self::Meat,
        Self::Bakery,
        Self::Frozen,
        Self::Pantry,
        Self::Drinks,
        Self::Household,
        Self::Snacks,
        Self::Baby,
    ];

    /// Key, colour, and the name that the C++ Shopper writes on a French watch.
    fn facts(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Produce => ("produce", "#7BC67E", "Produits"),
            Self::Dairy => ("dairy", "#F5E642", "Produits laitiers"),
            Self::Meat => ("meat", "#E07A5F", "Viande et poisson"),
            Self::Bakery => ("bakery", "#C4A35A", "Boulangerie"),
            Self::Frozen => ("frozen", "#8ECAE6", "Surgelés"),
            Self::Pantry => ("pantry", "#B0B0B0", "Conserves"),
            Self::Drinks => ("drinks", "#6A9EC4", "Boissons"),
            Self::Household => ("household", "#9B72CF", "Ménage"),
            Self::Snacks => ("snacks", "#E8A838", "Grignotage"),
            Self::Baby => ("baby", "#F4A8C0", "Bébés et animaux"),
        }
    }

    /// The word for it in message ids and data files.
    pub(crate) fn key(self) -> &'static str {
        self.facts().0
    }

    pub(crate) fn color(self) -> &'static str {
        self.facts().1
    }

    pub(crate) fn name(self, language: Language) -> &'static str {
        language.message(&format!("id-category-{}", self.key()))
    }

    /// The names that mean this category in a file on every watch.
    pub(crate) fn spellings(self) -> impl Iterator<Item = &'static str> {
        Language::everywhere()
            .map(move |language| self.name(language))
            .chain([self.facts().2])
    }
}
