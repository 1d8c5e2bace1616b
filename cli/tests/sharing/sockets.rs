//! A kernel that refuses IP sockets with EACCES, as that of some watches does.

use std::os::unix::process::CommandExt;
use std::process::Command;

use libc::{sock_filter, BPF_ABS, BPF_JEQ, BPF_JMP, BPF_LD, BPF_RET};

use crate::support::fake::Fake;
use crate::support::watch::{assert_says, with_input, Watch, LIST};

fn refuse_ip_sockets(command: &mut Command) -> &mut Command {
    // The call's number is at 0, and its first argument at 16.
    let mut rules = [
        (BPF_LD | BPF_ABS, 0, 0, 0),
        (BPF_JMP | BPF_JEQ, 0, 4, libc::SYS_socket as u32),
        (BPF_LD | BPF_ABS, 0, 0, 16),
        (BPF_JMP | BPF_JEQ, 1, 0, libc::AF_INET as u32),
        (BPF_JMP | BPF_JEQ, 0, 1, libc::AF_INET6 as u32),
        (BPF_RET, 0, 0, libc::SECCOMP_RET_ERRNO | libc::EACCES as u32),
        (BPF_RET, 0, 0, libc::SECCOMP_RET_ALLOW),
    ]
    .map(|(code, jt, jf, k)| sock_filter {
        code: code as u16,
        jt,
        jf,
        k,
    });
    // SAFETY: between the fork and the exec, this only makes two system calls on its own data.
    unsafe {
        command.pre_exec(move || {
            let program = libc::sock_fprog {
                len: rules.len() as u16,
                filter: rules.as_mut_ptr(),
            };
            libc::prctl(libc::PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
            match libc::prctl(libc::PR_SET_SECCOMP, libc::SECCOMP_MODE_FILTER, &program) {
                0 => Ok(()),
                _ => Err(std::io::Error::last_os_error()),
            }
        })
    }
}

#[test]
fn each_command_that_needs_the_network_names_the_cause_and_the_cure() {
    let watch = Watch::with(&["-Milk"]);
    let fake = Fake::link(&watch, |_| {});
    let commands: [&[&str]; 4] = [
        &["doctor"],
        &["link", LIST, &fake.relay.url],
        &["serve", "--address=127.0.0.1"],
        &["sync"],
    ];

    for arguments in commands {
        let output = with_input(refuse_ip_sockets(&mut watch.command(arguments)), "token");

        let said = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert_eq!(output.status.code(), Some(1), "{said}");
        assert_says(&said, "lets only the group inet");
        assert_says(
            &said,
            "groupadd -f -g 3003 inet && usermod -aG 3003 ceres && reboot",
        );
    }
    assert_eq!(watch.links()[0]["error"]["kind"], "noSockets");
    assert_eq!(watch.run(&["sync", "--background"]), "");
}
