//! Sleeping until a file changes, the network changes, or a time comes.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::{AsRawFd, FromRawFd};
use std::path::Path;
use std::time::Duration;

use inotify::{Inotify, WatchMask};

/// The time since the machine started. It goes on during sleep, and setting the clock does not
/// move it.
pub(super) fn uptime() -> Duration {
    // SAFETY: zeroes are a valid `timespec`, which the call only writes to.
    let time = unsafe {
        let mut time: libc::timespec = std::mem::zeroed();
        libc::clock_gettime(libc::CLOCK_BOOTTIME, &mut time);
        time
    };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32)
}

pub(super) struct Events {
    files: Inotify,
    /// Tells of every change to an interface or an address.
    network: File,
    /// Never wakes a sleeping watch, but rings on waking if its time has passed.
    timer: File,
}

fn opened(descriptor: libc::c_int) -> io::Result<File> {
    match descriptor {
        // SAFETY: the descriptor is new, and nothing else owns it.
        0.. => Ok(unsafe { File::from_raw_fd(descriptor) }),
        _ => Err(io::Error::last_os_error()),
    }
}

impl Events {
    pub(super) fn new(folders: &[&Path]) -> io::Result<Self> {
        let files = Inotify::init()?;
        let changes = WatchMask::CLOSE_WRITE | WatchMask::MOVE | WatchMask::DELETE;
        for folder in folders {
            files
                .watches()
                .add(folder, changes | WatchMask::MOVE_SELF)?;
        }
        let kind = libc::SOCK_RAW | libc::SOCK_CLOEXEC | libc::SOCK_NONBLOCK;
        let groups = libc::RTMGRP_LINK | libc::RTMGRP_IPV4_IFADDR | libc::RTMGRP_IPV6_IFADDR;
        // SAFETY: zeroes are a valid address, and `bind` is given its true size.
        unsafe {
            let network = opened(libc::socket(libc::AF_NETLINK, kind, libc::NETLINK_ROUTE))?;
            let mut address: libc::sockaddr_nl = std::mem::zeroed();
            address.nl_family = libc::AF_NETLINK as libc::sa_family_t;
            address.nl_groups = groups as u32;
            let size = size_of_val(&address) as libc::socklen_t;
            if libc::bind(network.as_raw_fd(), (&raw const address).cast(), size) != 0 {
                return Err(io::Error::last_os_error());
            }
            let timer = opened(create_timer())?;
            Ok(Self {
                files,
                network,
                timer,
            })
        }
    }

    /// Returns after any event, and at the latest when the uptime is `until`.
    pub(super) fn wait(&mut self, until: Duration) -> io::Result<()> {
        // A time of zero would stop the timer.
        let left = until.saturating_sub(uptime()) + Duration::from_millis(1);
        let descriptors = [
            self.files.as_raw_fd(),
            self.network.as_raw_fd(),
            self.timer.as_raw_fd(),
        ];
        let mut sources = descriptors.map(|fd| libc::pollfd {
            fd,
            events: libc::POLLIN,
            revents: 0,
        });
        // SAFETY: zeroes are a valid `itimerspec`, and each pointer outlives its call.
        let has_failed = unsafe {
            let mut time: libc::itimerspec = std::mem::zeroed();
            time.it_value.tv_sec = left.as_secs() as libc::time_t;
            time.it_value.tv_nsec = left.subsec_nanos() as libc::c_long;
            libc::timerfd_settime(self.timer.as_raw_fd(), 0, &time, std::ptr::null_mut()) < 0
                || libc::poll(sources.as_mut_ptr(), sources.len() as libc::nfds_t, -1) < 0
        };
        match io::Error::last_os_error() {
            error if has_failed && error.kind() != ErrorKind::Interrupted => return Err(error),
            _ => {}
        }
        // The caller looks for itself at what has changed.
        let mut buffer = [0; 4096];
        while self.files.read_events(&mut buffer).is_ok() {}
        while self
            .network
            .read(&mut buffer)
            .is_ok_and(|length| length > 0)
        {}
        Ok(())
    }
}

/// Kernels before 3.15 have only a timer that stands still during sleep.
fn create_timer() -> libc::c_int {
    // SAFETY: the call takes integers alone.
    let create = |clock| unsafe { libc::timerfd_create(clock, libc::TFD_CLOEXEC) };
    match create(libc::CLOCK_BOOTTIME) {
        ..0 => create(libc::CLOCK_MONOTONIC),
        timer => timer,
    }
}
