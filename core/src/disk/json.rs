//! The JSON files beside the lists. Each holds an object with a `version`.

use std::{cmp::Ordering, fmt, iter};

use serde::de::{DeserializeOwned, Deserializer, MapAccess, Visitor};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value};

/// A kind of file, with the version of it that this Shopper writes.
#[derive(Clone, Copy)]
pub(crate) struct Version(pub(crate) u64);

/// What a file turned out to hold.
pub(crate) enum Stored<T> {
    Current(T),
    /// A later Shopper wrote it, so it must not be replaced. This is as much as was understood.
    Newer(Option<T>),
    Damaged,
}

impl<T> Stored<T> {
    pub(crate) fn current(self) -> Option<T> {
        match self {
            Self::Current(content) => Some(content),
            _ => None,
        }
    }
}

impl Version {
    pub(crate) fn read<T: DeserializeOwned>(self, bytes: &[u8]) -> Stored<T> {
        self.read_with(bytes, |bytes| serde_json::from_slice(bytes).ok())
    }

    /// As [`Version::read`], with a parser that may rescue a part of the file.
    pub(crate) fn read_with<T>(
        self,
        bytes: &[u8],
        parse: impl FnOnce(&[u8]) -> Option<T>,
    ) -> Stored<T> {
        match versioned(bytes) {
            Some((version, json)) if version > Some(self.0) => Stored::Newer(parse(json)),
            Some((_, json)) => parse(json).map_or(Stored::Damaged, Stored::Current),
            None => Stored::Damaged,
        }
    }

    /// Reads a file whose earlier version had the form `Old`. One that is damaged or newer gives `None`.
    pub(crate) fn read_or_upgrade<Old: DeserializeOwned, T: DeserializeOwned>(
        self,
        bytes: &[u8],
        upgrade: impl FnOnce(Old) -> T,
    ) -> Option<T> {
        let (version, json) = versioned(bytes)?;
        match version.cmp(&Some(self.0)) {
            Ordering::Less => serde_json::from_slice(json).ok().map(upgrade),
            Ordering::Equal => serde_json::from_slice(json).ok(),
            Ordering::Greater => None,
        }
    }

    /// `content`, which must be a struct, with the version before its fields.
    pub(crate) fn mark(self, content: impl Serialize) -> impl Serialize {
        #[derive(Serialize)]
        struct Marked<T> {
            version: u64,
            #[serde(flatten)]
            content: T,
        }

        let version = self.0;
        Marked { version, content }
    }

    pub(crate) fn write(self, content: impl Serialize) -> Vec<u8> {
        serde_json::to_vec(&self.mark(content)).expect("every key is a string")
    }

    /// Reads a file with an object on each line, less those that are damaged or of another version.
    pub(crate) fn read_lines<T: DeserializeOwned>(self, bytes: &[u8]) -> Vec<T> {
        #[derive(Deserialize)]
        struct Line<T> {
            #[serde(flatten)]
            content: T,
        }

        let read = |line| self.read(line).current().map(|Line { content }| content);
        Vec::from_iter(bytes.split(|&byte| byte == b'\n').filter_map(read))
    }

    /// Each line starts with its line break, so that one which was cut short spoils no other.
    pub(crate) fn write_lines(self, lines: &[impl Serialize]) -> Vec<u8> {
        let parts = lines
            .iter()
            .flat_map(|line| [vec![b'\n'], self.write(line)]);
        parts.flatten().collect()
    }
}

/// A file's version, if that is a number, and its JSON. Gives `None` if it is damaged.
fn versioned(bytes: &[u8]) -> Option<(Option<u64>, &[u8])> {
    #[derive(Deserialize)]
    struct Head {
        version: Value,
    }

    // Some editors put a byte-order mark first.
    let json = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
    let Head { version } = serde_json::from_slice(json).ok()?;
    Some((version.as_u64(), json))
}

/// Reads an object with thousands of members, or `null` as an empty one. The members are sorted
/// once at the end, where serde would search the map for the place of each.
pub(super) fn large_object<'de, D: Deserializer<'de>>(
    from: D,
) -> Result<Map<String, Value>, D::Error> {
    struct Members;

    impl<'de> Visitor<'de> for Members {
        type Value = Map<String, Value>;

        fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
            f.write_str("an object")
        }

        fn visit_unit<E>(self) -> Result<Self::Value, E> {
            Ok(Map::new())
        }

        fn visit_map<A: MapAccess<'de>>(self, mut members: A) -> Result<Self::Value, A::Error> {
            iter::from_fn(|| members.next_entry().transpose()).collect()
        }
    }

    from.deserialize_any(Members)
}
