# shellcheck shell=bash
# The steps that run inside the Debian root, where the source is /src. The argument names one.
set -euo pipefail

target=armv7-unknown-linux-gnueabihf
export CARGO_HOME=/cargo CARGO_TARGET_DIR=/build/cargo PATH=/usr/lib/ccache:$PATH
export CARGO_TARGET_ARMV7_UNKNOWN_LINUX_GNUEABIHF_LINKER=/src/scripts/ipk/link-gcc
export CARGO_TARGET_ARMV7_UNKNOWN_LINUX_GNUEABIHF_RUSTFLAGS="-C link-arg=-fuse-ld=bfd"
export CARGO_TARGET_ARMV7_UNKNOWN_LINUX_GNUEABIHF_RUNNER=qemu-arm
export CROSS_COMPILE=arm-linux-gnueabihf-
# This leaves out the assertions in Qt's headers, as qmake does for a release and cxx-qt does not.
export CXXFLAGS=-DQT_NO_DEBUG
QMAKE=$(echo /usr/bin/arm-linux-gnueabihf-qmake*)

# The only step that has a network.
fetch() {
    CARGO_HTTP_CAINFO=/certificates.crt cargo fetch --quiet --locked
}

# Builds as for a watch, and installs below /out.
build() {
    # The built-in pages carry a date, and Qt keeps its compiled copy of a page until that date changes.
    # A date that is made from their content is the same in every build, and new after every change.
    local sum
    read -r sum _ < <(find qml -type f -print0 | sort -z | xargs -0 cksum | cksum)
    export QT_RCC_SOURCE_DATE_OVERRIDE=$((1000000000 + sum % 700000000))

    cmake -S /src -B /build --log-level=WARNING -DCMAKE_INSTALL_PREFIX=/usr \
        -DCMAKE_STRIP=arm-linux-gnueabihf-strip -DQMAKE="$QMAKE" \
        -DSHOPPER_CARGO_TARGET=$target -DSHOPPER_CARGO_TARGET_DIR="$CARGO_TARGET_DIR" \
        -DSHOPPER_CARGO_FLAGS=--frozen -DSHOPPER_DESKTOP=OFF
    cmake --build /build
    rm -rf /out
    DESTDIR=/out cmake --install /build --strip >/dev/null
}

# The stand-in for a watch's booster.
build_booster() {
    QMAKE=$QMAKE CXX=arm-linux-gnueabihf-g++ tests/booster/build /build/booster
}

test_core() {
    cargo test --frozen --no-fail-fast --target $target --package shopper-core --package shopper-formats
}

umask 022
"$1"
