//! Builds the fixture that the QML tests import.

#[path = "../../src/build/linker.rs"]
mod linker;

use cxx_qt_build::CxxQtBuilder;

fn main() {
    linker::choose();
    CxxQtBuilder::new()
        .qt_module("Gui")
        .qt_module("Qml")
        .qt_module("Quick")
        .qt_module("QuickTest")
        .qt_module("Test")
        .crate_include_root(Some("src".into()))
        .include_dir("../../src")
        .file("src/main.rs")
        .cpp_file("src/fixture.h")
        .cpp_file("src/fixture.cpp")
        .build();

    // ld.bfd keeps a library only if it comes after the code that uses it, and cxx-qt names
    // these before the fixture.
    let qt = qt_build_utils::QtBuild::new(Vec::new()).expect("cxx-qt has just found Qt");
    for module in ["QuickTest", "Test"] {
        println!("cargo::rustc-link-arg=-lQt{}{module}", qt.version().major);
    }
}
