//! TCP connections that try each of a host's addresses, keep to a deadline and heed a gate. ureq's
//! own give up after most kinds of error, and allow more time whenever another byte arrives.

use std::net::SocketAddr;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use ureq::config::Config;
use ureq::unversioned::resolver::DefaultResolver;
use ureq::unversioned::transport::{
    Buffers, ConnectionDetails, Connector, NextTimeout, RustlsConnector, TcpConnector, Transport,
};
use ureq::{Agent, Error, Timeout};

use super::gate::Gate;

/// When the request at hand must be over. Its clones share one time.
#[derive(Clone, Debug)]
pub(super) struct Deadline(Arc<Mutex<Instant>>);

impl Deadline {
    pub(super) fn new() -> Self {
        Self(Arc::new(Mutex::new(Instant::now())))
    }

    pub(super) fn set(&self, from_now: Duration) {
        *self.time() = Instant::now() + from_now;
    }

    fn time(&self) -> MutexGuard<'_, Instant> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn left(&self) -> Result<NextTimeout, Error> {
        let reason = Timeout::Global;
        match self.time().saturating_duration_since(Instant::now()) {
            Duration::ZERO => Err(Error::Timeout(reason)),
            left => Ok(NextTimeout {
                after: left.into(),
                reason,
            }),
        }
    }
}

pub(super) fn agent(config: Config, deadline: &Deadline, gate: Option<&Gate>) -> Agent {
    let tcp = EachAddress {
        connector: TcpConnector::default(),
        deadline: deadline.clone(),
        gate: gate.cloned(),
    };
    let connector = tcp.chain(RustlsConnector::default());
    Agent::with_parts(config, connector, DefaultResolver::default())
}

#[derive(Debug)]
struct EachAddress<C> {
    connector: C,
    deadline: Deadline,
    gate: Option<Gate>,
}

impl<C: Connector> Connector for EachAddress<C> {
    type Out = Timed<C::Out>;

    fn connect(&self, all: &ConnectionDetails, _: Option<()>) -> Result<Option<Self::Out>, Error> {
        let mut failure = Error::ConnectionFailed;
        let start = Instant::now();
        for (tried, address) in all.addrs.iter().enumerate() {
            // Each address gets an equal share of the time that is left.
            let left = all.timeout.after.saturating_sub(start.elapsed());
            let mut one = ConnectionDetails {
                addrs: all.resolver.empty(),
                timeout: NextTimeout {
                    after: (left / (all.addrs.len() - tried) as u32).into(),
                    ..all.timeout
                },
                current_time: all.current_time.clone(),
                run_connector: all.run_connector.clone(),
                ..*all
            };
            one.addrs.push(*address);
            match self.connector.connect(&one, None) {
                Ok(transport) => {
                    let deadline = self.deadline.clone();
                    return Ok(transport.map(|transport| Timed {
                        transport,
                        deadline,
                        gate: self.gate.clone(),
                        peer: *address,
                    }));
                }
                Err(error) => failure = error,
            }
        }
        Err(failure)
    }
}

/// It lies below TLS, so that it sees every read of the socket.
#[derive(Debug)]
struct Timed<T> {
    transport: T,
    deadline: Deadline,
    gate: Option<Gate>,
    peer: SocketAddr,
}

impl<T: Transport> Transport for Timed<T> {
    fn buffers(&mut self) -> &mut dyn Buffers {
        self.transport.buffers()
    }

    fn transmit_output(&mut self, amount: usize, _: NextTimeout) -> Result<(), Error> {
        self.gate.iter().try_for_each(|gate| gate.pass(self.peer))?;
        (self.transport).transmit_output(amount, self.deadline.left()?)
    }

    fn await_input(&mut self, _: NextTimeout) -> Result<bool, Error> {
        self.transport.await_input(self.deadline.left()?)
    }

    fn is_open(&mut self) -> bool {
        self.transport.is_open()
    }
}

#[cfg(test)]
mod tests {
    use std::io::{self, BufRead, BufReader, ErrorKind, Write};
    use std::net::{Ipv6Addr, TcpListener};

    use ureq::unversioned::resolver::{ResolvedSocketAddrs, Resolver};

    use super::*;

    /// Gives an IPv6 address, and then this one.
    #[derive(Debug)]
    struct TwoAddresses(SocketAddr);

    impl Resolver for TwoAddresses {
        fn resolve(
            &self,
            _: &ureq::http::Uri,
            _: &Config,
            _: NextTimeout,
        ) -> Result<ResolvedSocketAddrs, Error> {
            let mut both = self.empty();
            both.push((Ipv6Addr::LOCALHOST, self.0.port()).into());
            both.push(self.0);
            Ok(both)
        }
    }

    /// Fails in this way, with no attempt, whenever it is to start with an IPv6 address.
    #[derive(Debug)]
    struct BrokenIpv6(ErrorKind);

    impl Connector for BrokenIpv6 {
        type Out = <TcpConnector as Connector>::Out;

        fn connect(
            &self,
            to: &ConnectionDetails,
            _: Option<()>,
        ) -> Result<Option<Self::Out>, Error> {
            match to.addrs[0] {
                SocketAddr::V6(_) => Err(io::Error::from(self.0).into()),
                SocketAddr::V4(_) => TcpConnector::default().connect(to, None),
            }
        }
    }

    #[test]
    fn a_host_with_broken_ipv6_is_tried_over_ipv4() {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let address = listener.local_addr().unwrap();
        std::thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                let mut lines = BufReader::new(&stream).lines();
                lines.find(|line| line.as_ref().unwrap().is_empty());
                stream.write_all(b"HTTP/1.1 204 X\r\n\r\n").unwrap();
            }
        });
        for kind in [
            ErrorKind::PermissionDenied,
            ErrorKind::NetworkUnreachable,
            ErrorKind::HostUnreachable,
            ErrorKind::AddrNotAvailable,
        ] {
            let connector = EachAddress {
                connector: BrokenIpv6(kind),
                deadline: Deadline::new(),
                gate: None,
            };
            let time = Duration::from_secs(60);
            connector.deadline.set(time);
            let config = Agent::config_builder()
                .proxy(None)
                .timeout_connect(Some(time));
            let agent = Agent::with_parts(config.build(), connector, TwoAddresses(address));

            let reply = agent.get("http://localhost/").call();

            assert_eq!(reply.unwrap().status(), 204);
        }
    }
}
