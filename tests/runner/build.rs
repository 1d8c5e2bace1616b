//! Builds the fixture that the QML tests import.

use cxx_qt_build::CxxQtBuilder;

fn main() {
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
}
