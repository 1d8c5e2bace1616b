//! Machines with networks of their own, which lead nowhere else. Only root can make them.

use std::fs::File;
use std::os::fd::AsRawFd;
use std::process::Command;
use std::thread;

/// A network namespace.
pub struct Machine(File);

impl Machine {
    pub fn new() -> Self {
        let make = || {
            // SAFETY: the call takes an integer, and moves only this thread.
            assert_eq!(
                unsafe { libc::unshare(libc::CLONE_NEWNET) },
                0,
                "this needs root"
            );
            File::open("/proc/thread-self/ns/net").unwrap()
        };
        let machine = Self(thread::spawn(make).join().unwrap());
        machine.ip("link set lo up");
        machine
    }

    /// A router at 192.168.1.1, whose hardware address ends in `number`.
    pub fn router(number: u8) -> Self {
        let router = Self::new();
        router.ip(&format!(
            "link add lan address 02:00:00:00:00:{number:02} up type bridge"
        ));
        router.ip("address add 192.168.1.1/24 dev lan");
        router
    }

    /// The sockets, threads and processes that `work` starts are on this machine.
    pub fn run<T: Send>(&self, work: impl FnOnce() -> T + Send) -> T {
        let enter = || {
            // SAFETY: the descriptor is open, and the call moves only this thread.
            assert_eq!(
                unsafe { libc::setns(self.0.as_raw_fd(), libc::CLONE_NEWNET) },
                0
            );
            work()
        };
        thread::scope(|scope| scope.spawn(enter).join().unwrap())
    }

    pub fn ip(&self, arguments: &str) {
        let done = self.run(|| {
            Command::new("ip")
                .args(arguments.split(' '))
                .output()
                .unwrap()
        });
        assert!(done.status.success(), "{arguments}: {done:?}");
    }

    /// Leaves any other network, and joins the router's as 192.168.1.`host`.
    pub fn join(&self, router: &Self, host: u8) {
        self.run(|| {
            Command::new("ip")
                .args(["link", "delete", "wlan0"])
                .output()
                .unwrap()
        });
        let namespace = format!("/proc/{}/fd/{}", std::process::id(), router.0.as_raw_fd());
        self.ip(&format!(
            "link add wlan0 type veth peer name port{host} netns {namespace}"
        ));
        router.ip(&format!("link set port{host} master lan up"));
        self.ip(&format!("address add 192.168.1.{host}/24 dev wlan0"));
        self.ip("link set wlan0 up");
        self.ip("route add default via 192.168.1.1");
        let shown = || {
            self.run(|| {
                Command::new("ip")
                    .args(["link", "show", "wlan0"])
                    .output()
                    .unwrap()
            })
        };
        super::watch::wait_until(|| String::from_utf8_lossy(&shown().stdout).contains("state UP"));
    }
}
