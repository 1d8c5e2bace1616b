# shellcheck shell=bash
# Chooses a Qt and installs what building with it takes. Source this file, after debian.sh.

# Installs the Rust and the Qt of a watch's nightly from conda-forge, and has them used.
use_watch_tools() {
    local tools=$ROOT/target/watch-tools
    if [[ ! -d $tools/rust-only ]]; then
        if ! command -v micromamba >/dev/null; then
            echo "QT=6.11 needs micromamba on the PATH: see https://mamba.readthedocs.io" >&2
            return 1
        fi
        echo "Installing Rust 1.84 and Qt 6.11 in $tools" >&2
        micromamba create --quiet --yes --prefix "$tools" --override-channels --channel conda-forge \
            rust=1.84 qt6-main=6.11 >&2
        # Its other programs, such as openssl, stay off the PATH.
        mkdir "$tools/rust-only"
        ln -s ../bin/{cargo,cargo-clippy,cargo-fmt,clippy-driver,rustc,rustdoc,rustfmt} "$tools/rust-only"
    fi
    PATH=$tools/rust-only:$PATH
    QMAKE=$tools/bin/qmake6
    export RUSTFLAGS="-C link-arg=-Wl,-rpath,$tools/lib"
}

# QT is 5 (the default) or 6 for Debian's, or 6.11 for the watch's own tools. Each has a target
# folder of its own, as a cold build is slow.
use_qt() {
    QT=${QT:-5}
    ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
    local common=(g++ make fonts-noto-core)
    case $QT in
    5)
        need_packages "${common[@]}" qtbase5-dev qtdeclarative5-dev qttools5-dev-tools \
            qml-module-{qtquick2,qtquick-window2,qtqml,qtqml-models2,qt-labs-qmlmodels}
        QMAKE=${QMAKE:-/usr/lib/qt5/bin/qmake}
        ;;
    6)
        need_packages "${common[@]}" qt6-base-dev qt6-declarative-dev qt6-l10n-tools qt6-qpa-plugins \
            qml6-module-{qtquick,qtquick-window,qtqml,qtqml-models,qtqml-workerscript,qt-labs-qmlmodels}
        QMAKE=${QMAKE:-/usr/lib/qt6/bin/qmake6}
        ;;
    6.11)
        need_packages "${common[@]}" libgl-dev
        use_watch_tools
        ;;
    *)
        echo "QT must be 5, 6 or 6.11, not $QT" >&2
        return 1
        ;;
    esac
    export QT QMAKE CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$ROOT/target/qt$QT}
    [[ -d $CARGO_TARGET_DIR ]] || echo "The first build takes five to ten minutes." >&2
}

# Runs the rest of the script with no window, unless the caller has chosen a platform.
use_no_window() {
    export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen} LC_ALL=C.UTF-8 LANGUAGE=
    [[ $QT_QPA_PLATFORM != offscreen ]] || export QT_QUICK_BACKEND=software
    if [[ -z ${XDG_RUNTIME_DIR:-} ]]; then
        export XDG_RUNTIME_DIR=$CARGO_TARGET_DIR/runtime
        install -d -m 700 "$XDG_RUNTIME_DIR"
    fi
}
