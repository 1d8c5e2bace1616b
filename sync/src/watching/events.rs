//! Sleeping until a file changes, the network changes, the watch wakes or a time comes.

use std::io;
use std::os::fd::{AsFd, OwnedFd};
use std::path::Path;
use std::time::Duration;

use inotify::{Inotify, WatchMask};
use rustix::event::{poll, PollFd, PollFlags};
use rustix::net::{self, netlink::SocketAddrNetlink, AddressFamily, SocketFlags, SocketType};
use rustix::time::{self, ClockId, Itimerspec, TimerfdClockId, TimerfdFlags, TimerfdTimerFlags};

/// The netlink groups `RTMGRP_LINK`, `RTMGRP_IPV4_IFADDR` and `RTMGRP_IPV6_IFADDR`.
const NETWORK_CHANGES: u32 = 0x1 | 0x10 | 0x100;

/// The time since the machine started. It goes on during sleep, and setting the clock does not
/// move it.
pub(super) fn uptime() -> Duration {
    (time::clock_gettime(ClockId::Boottime).try_into()).unwrap_or_default()
}

/// How much of the uptime the machine has spent asleep.
pub(super) fn time_asleep() -> Duration {
    let awake = time::clock_gettime(ClockId::Monotonic).try_into();
    uptime().saturating_sub(awake.unwrap_or_default())
}

pub(super) struct Events {
    files: Inotify,
    /// Tells of every change to an interface or an address.
    network: OwnedFd,
    /// Never wakes a sleeping watch, but rings on waking if its time has passed.
    timer: OwnedFd,
    /// Is cancelled whenever the wall clock jumps, as it does when the watch wakes.
    waking: OwnedFd,
}

fn set(timer: &OwnedFd, flags: TimerfdTimerFlags, time: Duration) -> io::Result<()> {
    let once = Itimerspec {
        it_interval: Default::default(),
        it_value: time.try_into().map_err(io::Error::other)?,
    };
    time::timerfd_settime(timer, flags, &once)?;
    Ok(())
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
        let flags = SocketFlags::CLOEXEC | SocketFlags::NONBLOCK;
        let network = net::socket_with(AddressFamily::NETLINK, SocketType::RAW, flags, None)?;
        net::bind(&network, &SocketAddrNetlink::new(0, NETWORK_CHANGES))?;
        let timer =
            |clock| time::timerfd_create(clock, TimerfdFlags::CLOEXEC | TimerfdFlags::NONBLOCK);
        let waking = timer(TimerfdClockId::Realtime)?;
        // With a time of zero it never rings, and is still cancelled.
        let on_jump = TimerfdTimerFlags::ABSTIME | TimerfdTimerFlags::CANCEL_ON_SET;
        set(&waking, on_jump, Duration::ZERO)?;
        Ok(Self {
            files,
            network,
            waking,
            // Kernels before 3.15 have only a timer that stands still during sleep.
            timer: timer(TimerfdClockId::Boottime).or_else(|_| timer(TimerfdClockId::Monotonic))?,
        })
    }

    /// Returns after any event, and at the latest when the uptime is `until`.
    pub(super) fn wait(&mut self, until: Duration) -> io::Result<()> {
        // A time of zero would stop the timer.
        let left = until.saturating_sub(uptime()) + Duration::from_millis(1);
        set(&self.timer, TimerfdTimerFlags::empty(), left)?;
        let sources = [
            self.files.as_fd(),
            self.network.as_fd(),
            self.timer.as_fd(),
            self.waking.as_fd(),
        ];
        let mut sources = sources.map(|source| PollFd::from_borrowed_fd(source, PollFlags::IN));
        rustix::io::retry_on_intr(|| poll(&mut sources, None))?;
        // The caller looks for itself at what has changed.
        let mut buffer = [0; 4096];
        while self.files.read_events(&mut buffer).is_ok() {}
        let _ = rustix::io::read(&self.waking, &mut buffer);
        while rustix::io::read(&self.network, &mut buffer).is_ok_and(|length| length > 0) {}
        Ok(())
    }
}
