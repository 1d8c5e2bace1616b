//! The calls on a list that is linked to a server. None of them waits for the disk's lock or for
//! the network.

use std::path::PathBuf;

use super::session::Session;
use crate::sharing::{runner::Asker, Status};

impl Session {
    /// From now on, linked lists are synced by running `program`, which is the `shopper` command:
    /// after each save, and the open one every ten seconds.
    pub fn sync_with(&mut self, program: PathBuf) {
        self.workspace.syncs.0.use_program(program);
        self.workspace.follow_link();
    }

    /// How the open list stands, if it is linked. A change calls `wake`.
    pub fn sharing(&self) -> Option<Status> {
        self.workspace.syncs.0.status()
    }

    /// Syncs the open list because the user has asked, even with a secret that was refused.
    pub fn sync_now(&mut self) {
        (self.workspace.syncs.0).sync(&self.workspace.open.name, Asker::Person);
    }

    /// As [`Session::sync_now`], and trusts the present network if the server there takes the secret.
    pub fn trust_network(&mut self) {
        (self.workspace.syncs.0).sync(&self.workspace.open.name, Asker::TrustingPerson);
    }

    /// Forgets a list's link and its secret. Both sides keep their items.
    pub fn unlink(&mut self, list: &str) {
        self.workspace.syncs.0.unlink(list);
    }
}
