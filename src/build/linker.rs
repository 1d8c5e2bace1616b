//! Chooses the linker and its flags, for the build scripts of the app and of the UI test runner.

use std::env;

/// Has the programs linked with GNU ld.bfd, which comes with every C++ compiler and is the only
/// linker in Yocto. One that `RUSTFLAGS` names is left alone. Call this before cxx-qt's builder.
pub fn choose() {
    const FLAGS: &str = "CARGO_ENCODED_RUSTFLAGS";
    let flags = env::var(FLAGS).unwrap_or_default();
    if !flags.contains("-fuse-ld") {
        println!("cargo::rustc-link-arg=-fuse-ld=bfd");
        // cxx-qt would pick lld, gold or mold from the PATH, unless it finds a linker named here.
        env::set_var(FLAGS, flags + "\x1f-Clink-arg=-fuse-ld=bfd");
    }
    // A watch's memory pages are 4 KiB. The linker would allow for 64 KiB, and pad the file by as much.
    if env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "arm") {
        println!("cargo::rustc-link-arg=-Wl,-z,max-page-size=4096");
    }
}
