//! The language of an ssh login, which has no variables for one.

use std::process::Command;

use crate::{success, Scratch};

#[test]
#[ignore = "needs root, to put the watch's settings in a /home of its own"]
fn as_root_with_no_language_in_the_environment_the_watchs_is_used() {
    let data = Scratch::with("L", "-Dairy:Milk\n");
    let script = "folder=/home/.system/var/lib/environment/1000; exec 9<\"$0\"
        mount -t tmpfs none /home && mkdir -p $folder && echo LANG=de_DE.utf8 >$folder/locale.conf
        exec /proc/self/fd/9 --data-dir \"$1\" show L";
    let show = |lang: Option<&str>| {
        let mut command = Command::new("unshare");
        command.args([
            "--mount",
            "sh",
            "-ec",
            script,
            env!("CARGO_BIN_EXE_shopper"),
        ]);
        command
            .arg(data.0.path())
            .env_clear()
            .env("PATH", "/usr/bin:/bin");
        success(
            command
                .envs(lang.map(|lang| ("LANG", lang)))
                .output()
                .unwrap(),
        )
    };

    assert_eq!(show(None), "Milchprodukte:\n[ ] Milk\n");
    assert_eq!(show(Some("C.UTF-8")), "Dairy:\n[ ] Milk\n");
}
