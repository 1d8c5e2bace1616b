# shellcheck shell=bash
# The part of scripts/cross-arm that runs inside its Debian root, where the source is /src.
set -euo pipefail

target=armv7-unknown-linux-gnueabihf
size_limit=3000000

export CARGO_HOME=/cargo CARGO_TARGET_DIR=/build/cargo PATH=/usr/lib/ccache:$PATH
mkdir -p "$CARGO_HOME"
cat >"$CARGO_HOME/config.toml" <<END
[source]
crates-io.replace-with = "vendored"
vendored.directory = "/vendor"

[target.$target]
linker = "arm-linux-gnueabihf-gcc"
rustflags = ["-C", "link-arg=-fuse-ld=bfd"]
runner = "qemu-arm"
END

# Builds and installs as for a watch, then opens a list.
app() {
    cmake -S /src -B /build -DCMAKE_INSTALL_PREFIX=/usr -DCMAKE_STRIP=arm-linux-gnueabihf-strip \
        -DQMAKE=arm-linux-gnueabihf-qmake -DSHOPPER_CARGO_TARGET=$target \
        -DSHOPPER_CARGO_TARGET_DIR="$CARGO_TARGET_DIR" -DSHOPPER_CARGO_FLAGS=--frozen \
        -DSHOPPER_DESKTOP=OFF
    cmake --build /build
    rm -rf /out
    DESTDIR=/out cmake --install /build --strip

    local size shown
    size=$(stat -c %s /out/usr/bin/asteroid-shopper)
    stat -c 'Stripped: %n, %s bytes' /out/usr/{bin/asteroid-shopper,lib/asteroid-shopper.so,bin/shopper}
    if ((size >= size_limit)); then
        echo "The app must stay under $size_limit bytes." >&2
        return 1
    fi

    # This build has no stand-ins in it. They come from disk, as qml-asteroid does on a watch.
    export LANGUAGE=de QT_QPA_PLATFORM=offscreen QML2_IMPORT_PATH=/src/qml/desktop
    export XDG_RUNTIME_DIR=/out/run
    mkdir -m 700 "$XDG_RUNTIME_DIR"
    local run=(timeout 120 qemu-arm /out/usr/bin/asteroid-shopper --data-dir /out/lists --screen 400)
    shown=$("${run[@]}" --qml tests/packaging/PrintShown.qml 2>&1) || true
    if ! grep -qx '.*shown: Äpfel' <<<"$shown"; then
        printf 'The Starter Pack is not shown in German:\n%s\n' "$shown" >&2
        return 1
    fi
    "${run[@]}" --screenshot /out/list.png
    qemu-arm /out/usr/bin/shopper --data-dir /out/lists show default | grep -F Äpfel
}

core() {
    cargo test --frozen --no-fail-fast --target $target --package shopper-core
}

# Builds the command alone, for scripts/cross-arm to test against a server.
sync() {
    cargo build --frozen --release --target $target --package shopper
    arm-linux-gnueabihf-strip -o /build/shopper "$CARGO_TARGET_DIR/$target/release/shopper"
    echo "Stripped: shopper $(stat -c %s /build/shopper) bytes"
}

for step in "$@"; do
    ("$step")
done
