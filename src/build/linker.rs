//! Chooses the linker, for the build scripts of the app and of the UI test runner.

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
}
