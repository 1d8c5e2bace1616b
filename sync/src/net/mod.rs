//! Addresses, requests and the state of the network.

pub(crate) mod address;
mod connection;
pub(crate) mod gate;
pub(crate) mod http;
pub(crate) mod interfaces;
pub(crate) mod login;
mod network;
mod tls;
