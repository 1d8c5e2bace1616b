//! The watch, the phone, and what can stand between them and the server.

pub mod fake;
pub mod household;
pub mod machine;
pub mod phone;
pub mod relay;
pub mod secure;
pub mod watch;
