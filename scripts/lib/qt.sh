# shellcheck shell=bash
# Chooses a Qt and installs what building with it takes. Source this file, after debian.sh.

# QT is 5 (the default) or 6. Each has a target folder of its own, as a cold build is slow.
use_qt() {
    QT=${QT:-5}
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
    *)
        echo "QT must be 5 or 6, not $QT" >&2
        return 1
        ;;
    esac
    ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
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
