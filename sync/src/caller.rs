//! Who asks for a sync.

/// Who asked for a sync.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Caller {
    /// Someone who may have put things right, so everything is tried.
    Person,
    /// Such a person, who also vouches for the network that the watch is on.
    TrustingPerson,
    /// A timer or a change. A secret that was refused is not tried again, as servers ban for that.
    Background,
}
