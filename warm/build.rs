//! Has the library linked as the app is.

#[path = "../src/build/linker.rs"]
mod linker;

fn main() {
    linker::choose();
}
