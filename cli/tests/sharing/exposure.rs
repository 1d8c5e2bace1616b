//! A watch whose ssh lets anyone in. It has an `/etc` and a port 22 of its own, and the real `passwd`.

use std::fs;
use std::net::TcpListener;
use std::os::unix::fs::{chown, PermissionsExt};
use std::process::{Command, Output, Stdio};

use crate::support::fake::Fake;
use crate::support::machine::Machine;
use crate::support::watch::{assert_says, program, refusal, success, with_input, Watch, LIST};

/// What AsteroidOS 2 changes of OpenSSH's defaults, and what its nightly does.
const RELEASE: &str = "Include /etc/ssh/sshd_config.d/*.conf\n#Port 22\nPermitRootLogin yes\nPermitEmptyPasswords yes\n";
const NIGHTLY: &str = "Include /etc/ssh/sshd_config.d/*.conf\nPermitEmptyPasswords yes\n";
const CERES: u32 = 1000;

struct System(tempfile::TempDir);

impl System {
    fn new(ssh: &str) -> Self {
        let system = Self(tempfile::tempdir().unwrap());
        fs::set_permissions(&system.0, fs::Permissions::from_mode(0o755)).unwrap();
        system.put(
            "passwd",
            "root:x:0:0::/:/bin/sh\nceres:x:1000:1000::/:/bin/sh\n",
        );
        system.put("ssh/sshd_config", ssh);
        system.set_passwords("", "");
        // Where the command was built may be closed to ceres.
        let copy = Command::new("cp")
            .arg(program())
            .arg(system.0.path().join("shopper"))
            .output();
        success(copy.unwrap());
        system
    }

    fn put(&self, name: &str, text: &str) {
        let path = self.0.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    fn set_passwords(&self, root: &str, ceres: &str) {
        self.put(
            "shadow",
            &format!("root:{root}:1::::::\nceres:{ceres}:1::::::\n"),
        );
        fs::set_permissions(
            self.0.path().join("shadow"),
            fs::Permissions::from_mode(0o400),
        )
        .unwrap();
    }

    fn run(&self, user: u32, watch: &Watch, arguments: &[&str]) -> Output {
        chown(watch.folder(), Some(CERES), Some(CERES)).unwrap();
        let script =
            format!(r#"mount --bind "$0" /etc && exec setpriv --reuid {user} /etc/shopper "$@""#);
        let mut command = Command::new("unshare");
        command
            .args(["--mount", "sh", "-c", &script])
            .arg(self.0.path());
        command
            .arg("--data-dir")
            .arg(watch.folder())
            .args(arguments);
        with_input(
            command.stdout(Stdio::piped()).stderr(Stdio::piped()),
            "token",
        )
    }

    fn link(&self, user: u32) -> Output {
        let fake = Fake::link(&Watch::with(&[]), |_| {});
        self.run(user, &Watch::with(&[]), &["link", LIST, &fake.relay.url])
    }
}

fn with_ssh_on(address: &str, test: impl FnOnce() + Send) {
    Machine::new().run(|| {
        let _ssh = TcpListener::bind((address, 22)).unwrap();
        test();
    });
}

#[test]
#[ignore = "it needs root"]
fn as_root_linking_is_refused_with_the_command_until_there_are_passwords() {
    with_ssh_on("0.0.0.0", || {
        assert_says(
            &refusal(System::new(NIGHTLY).link(CERES)),
            "run: sudo passwd ceres\n",
        );
        let system = System::new(RELEASE);
        assert_says(
            &refusal(system.link(CERES)),
            "as root and run: passwd ceres; passwd root\n",
        );

        system.set_passwords("", "$y$x");
        assert_says(&refusal(system.link(0)), "run: passwd root\n");

        system.set_passwords("$y$x", "$y$x");
        [0, CERES]
            .into_iter()
            .for_each(|user| drop(success(system.link(user))));
    });
}

#[test]
#[ignore = "it needs root"]
fn as_root_linking_goes_ahead_where_ssh_may_be_closed() {
    with_ssh_on("127.0.0.1", || {
        drop(success(System::new(RELEASE).link(CERES)))
    });
    with_ssh_on("0.0.0.0", || {
        for setting in [
            "permitemptypasswords=no",
            "PasswordAuthentication no",
            "AllowUsers other",
        ] {
            let system = System::new(RELEASE);
            system.put("ssh/sshd_config.d/own.conf", setting);
            success(system.link(CERES));
        }
    });
}

#[test]
#[ignore = "it needs root"]
fn as_root_doctor_says_so_if_there_is_a_link() {
    with_ssh_on("0.0.0.0", || {
        let (system, watch) = (System::new(RELEASE), Watch::with(&[]));
        let report = || String::from_utf8(system.run(0, &watch, &["doctor"]).stdout).unwrap();
        assert!(!report().contains("passwd"));

        Fake::link(&watch, |_| {});

        assert_says(
            &report(),
            "PROBLEM: anyone on this watch's Wi-Fi can log in as ceres",
        );
        assert_says(&report(), "passwd ceres; passwd root");
    });
}
