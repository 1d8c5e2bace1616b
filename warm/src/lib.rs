//! The app as a library. A booster is a process that has started Qt and then waits. At a tap on
//! the icon it loads this library and calls its `main`. See docs/dev/packaging.md.

use std::ffi::{c_char, c_int, CStr, OsStr};
use std::os::unix::ffi::OsStrExt;

/// Runs the app, and returns its exit status once everything is saved.
///
/// # Safety
/// `argv` must point to `argc` C strings, as for any `main`.
#[no_mangle]
pub unsafe extern "C" fn main(argc: c_int, argv: *const *const c_char) -> c_int {
    // `std::env::args` would give the booster's own arguments.
    let arguments = std::slice::from_raw_parts(argv, argc.try_into().unwrap_or(0));
    let arguments = arguments
        .iter()
        .map(|&text| CStr::from_ptr(text).to_bytes());
    let arguments = arguments.map(|bytes| OsStr::from_bytes(bytes).to_owned());
    asteroid_shopper::run_as_library(arguments.collect()).into()
}
