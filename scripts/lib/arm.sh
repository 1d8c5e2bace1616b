# shellcheck shell=bash
# Makes the Debian roots that the package is built and tested in, and enters them. Source this file, after debian.sh.

QT=${QT:-5}
ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
ROOTS=$ROOT/target/roots

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

# need_root NAME ARGUMENT...: makes $ROOTS/NAME with mmdebstrap, unless these arguments have made it already.
need_root() {
    local root=$ROOTS/$1 recipe=${*:2}
    [[ ! -f $root.recipe || $(<"$root.recipe") != "$recipe" ]] || return 0
    need_packages mmdebstrap debian-archive-keyring mount
    echo "Making the Debian root $root. This takes a few minutes, once." >&2
    mkdir -p "$ROOTS"
    as_root rm -rf --one-file-system "$root" "$root.recipe"
    # Without the two suites of updates, the tools change only with a point release of Debian.
    # shellcheck disable=SC2016
    if ! as_root mmdebstrap --aptopt='Acquire::Retries "5"' --dpkgopt=force-unsafe-io \
        --setup-hook='sed -i "/-updates /d; /-security /d" "$1/etc/apt/sources.list"' \
        "${@:2}" "$root" &>"$root.log"; then
        tail -n 30 "$root.log" >&2
        return 1
    fi
    echo "$recipe" >"$root.recipe"
}

# Debian 13 has a watch's glibc and GCC, nearly its Qt 5, and a Rust with a standard library for armhf.
need_build_root() {
    local packages=(cargo rustc libstd-rust-dev:armhf g++-arm-linux-gnueabihf g++ make cmake ccache qemu-user)
    case $QT in
    5) packages+=(qtbase5-dev:armhf qtdeclarative5-dev:armhf qttools5-dev-tools) ;;
    6) packages+=(qt6-base-dev:armhf qt6-declarative-dev:armhf qt6-l10n-tools) ;;
    *)
        echo "QT must be 5, for AsteroidOS 2.0 and 2.1, or 6, for the nightly. It is $QT." >&2
        return 2
        ;;
    esac
    need_root "build-qt$QT" --variant=apt --architectures=amd64,armhf --include="${packages[*]}" trixie
}

# An ARM root with Qt's libraries, its QML modules and a font, and nothing to build with.
need_runtime_root() {
    local packages=(fonts-dejavu-core)
    case $QT in
    5) packages+=(qtwayland5 qml-module-{qtquick2,qtquick-window2,qtqml,qtqml-models2,qt-labs-qmlmodels}) ;;
    6) packages+=(qt6-wayland qml6-module-{qtquick,qtquick-window,qtqml,qtqml-models,qtqml-workerscript,qt-labs-qmlmodels}) ;;
    esac
    need_root "run-qt$QT" --variant=extract --architectures=armhf --include="${packages[*]}" trixie
}

# An x86 root that boots, with a watch's systemd and busybox, and a CalDAV server.
need_machine_root() {
    local finish=$ROOT/tests/ipk/machine-root.sh
    # The last hook has the script's checksum, so that a change to it makes the root again.
    need_root machine --variant=apt --include="busybox dbus-user-session libpam-systemd radicale systemd-sysv" \
        --customize-hook="upload ${finish@Q} /tmp/finish" \
        --customize-hook="chroot \"\$1\" bash /tmp/finish # $(cksum <"$finish")" trixie
}

# Copies the files that git knows of, or would, into the build root, and fetches their crates there.
copy_source() {
    local root=$ROOTS/build-qt$QT copy certificates=${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt}
    copy=$(mktemp -d)
    git -C "$ROOT" ls-files -z --cached --others --exclude-standard |
        rsync --links --perms --chmod=go=u,go-w --from0 --files-from=- --ignore-missing-args "$ROOT/" "$copy"
    # Only a file whose content has changed gets a new time, so cargo builds no more than it must.
    as_root rsync --recursive --links --perms --checksum --delete --exclude=/.qmlls.ini "$copy/" "$root/src"
    rm -rf "$copy"

    as_root cp --remove-destination /etc/hosts /etc/resolv.conf "$root/etc/"
    as_root cp "$certificates" "$root/certificates.crt"
    in_build_root fetch
}

# Runs a step of scripts/ipk/in-root.sh, with nothing of this machine's paths or environment.
in_build_root() {
    local offline=(--net) proxy=()
    [[ $1 != fetch ]] || offline=() proxy=("https_proxy=${https_proxy:-${HTTPS_PROXY:-}}")
    as_root unshare "${offline[@]}" --pid --fork --kill-child --mount-proc --root="$ROOTS/build-qt$QT" --wd=/src \
        env -i PATH=/usr/bin HOME=/root LANG=C.UTF-8 "${proxy[@]}" bash scripts/ipk/in-root.sh "$1"
}
