//! The QML calls that are kept only for pages written against an earlier release.
//!
//! cxx-qt needs each one declared in its object's bridge, and cannot mark it deprecated for QML.

use cxx_qt_lib::QString;

use crate::status::qobject::Status;
use crate::upgrader;

impl Status {
    /// Deprecated: use `Upgrader.isPending`.
    pub(crate) fn upgrade_pending(&self) -> bool {
        upgrader::is_pending()
    }

    /// Deprecated: use `Upgrader.finish`.
    pub(crate) fn finish_upgrade(&self, lists: &QString, last: &QString, categories: &QString) {
        upgrader::finish(lists, last, categories);
    }
}
