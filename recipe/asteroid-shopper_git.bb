# nooelint: oelint.var.mandatoryvar.HOMEPAGE,oelint.var.suggestedvar.BUGTRACKER,oelint.var.bbclassextend
# The project has no public address, and nothing of it runs on the build host.
SUMMARY = "A shopping list for AsteroidOS"
DESCRIPTION = "Shopping lists on the watch, sorted by category, and the shopper command for the same lists."
SECTION = "apps"
LICENSE = "LGPL-2.1-or-later"
LIC_FILES_CHKSUM = "file://LICENSE;md5=4fbd65380cdd255951079008b364516c"

CVE_PRODUCT = "asteroid-shopper"

DEPENDS += "cmake-native qtbase qtbase-native qtdeclarative qtdeclarative-native qttools-native"

# The C++ Shopper's version is "+git...", which sorts after every number. The epoch outranks it.
PE = "1"
PV = "2.0.0+git"

# Where the source is, such as "git:///path/to/checkout;protocol=file;branch=main;rev=COMMIT".
SHOPPER_SOURCE ??= ""
SRC_URI = "${SHOPPER_SOURCE}"

require asteroid-shopper-crates.inc

# Walnascar unpacks a repository into "git". Whinlatter has a variable for the name, and refuses a plain "git" here.
S = "${UNPACKDIR}/${@d.getVar('BB_GIT_DEFAULT_DESTSUFFIX') or 'git'}"

# Not deferred: the class would then replace this recipe's tasks with its own.
# nooelint: oelint.var.inherit.inherit_defer
inherit ${@bb.utils.contains('BBFILE_COLLECTIONS', 'qt6-layer', 'qt6-qmake', 'qmake5_base', d)}
inherit bash-completion cargo cargo-update-recipe-crates

export QMAKE = "${OE_QMAKE_QMAKE}"
export LRELEASE = "${OE_QMAKE_PATH_EXTERNAL_HOST_BINS}/lrelease"
export CARGO_TARGET_DIR = "${B}/target"

CARGO_BUILD_FLAGS += "--package asteroid-shopper --package shopper --package shopper-warm --no-default-features"

# nooelint: oelint.task.noanonpython
python () {
    if not d.getVar("SHOPPER_SOURCE"):
        raise bb.parse.SkipRecipe("set SHOPPER_SOURCE to the git:// address of Shopper's source")
}

# qt6-qmake has a configure and an install task of its own, which these replace.
do_configure() {
    cargo_common_do_configure
}

do_compile:append() {
    cmake -DLRELEASE="${LRELEASE}" -DGENERATED="${B}/generated" -P "${S}/cmake/translate.cmake"
}

do_install() {
    DESTDIR="${D}" cmake -DCMAKE_INSTALL_PREFIX="${prefix}" \
        -DPROGRAMS="${CARGO_TARGET_DIR}/${CARGO_TARGET_SUBDIR}" \
        -DCARGO_TARGET_DIR="${CARGO_TARGET_DIR}" \
        -DGENERATED="${B}/generated" \
        -DQML_DIR="${OE_QMAKE_PATH_QML}" \
        -P "${S}/cmake/install.cmake"
}

# scripts/package reads the scripts and the dependencies from here too, and expands only ${NAME}.

# The C++ Shopper's package owns the user's default list, in one of two places, so an upgrade
# deletes it. A second name keeps the file, with its owner, until the old package has gone.
SHOPPER_OLD_FOLDERS = "/home/ceres /home/ceres/.local/share/asteroid-shopper"

shopper_restore_lists[doc] = "Gives each kept list its name back"
shopper_restore_lists() {
    for folder in ${SHOPPER_OLD_FOLDERS}; do
        list="$D$folder/default-shopper.txt"
        [ -f "$list.kept" ] || continue
        if cmp -s "$list" "$list.kept"; then
            rm -f "$list.kept"
            continue
        fi
        # If the app has written a new list since, the old one becomes a list beside it.
        name="$list"
        number=1
        while [ -e "$name" ]; do
            number=$(expr "$number" + 1)
            name="$D$folder/default $number-shopper.txt"
        done
        mv "$list.kept" "$name" || exit 1
    done
}

# With no session, as while an image is made, the units start with the next one.
shopper_tell_session[doc] = "Passes each argument to the systemd of the user's session"
shopper_tell_session() {
    runtime="/run/user/$(id -u ceres 2>/dev/null || true)"
    if [ -z "$D" ] && [ -S "$runtime/systemd/private" ]; then
        for request in "$@"; do
            su -s /bin/sh -c "unset DBUS_SESSION_BUS_ADDRESS; XDG_RUNTIME_DIR=$runtime systemctl --user $request" ceres ||
                echo "asteroid-shopper: systemctl --user $request failed. Restart the watch." >&2
        done
    fi
}

pkg_preinst:${PN}() {
    # An earlier upgrade may have been cut short.
    ${shopper_restore_lists}
    for folder in ${SHOPPER_OLD_FOLDERS}; do
        list="$D$folder/default-shopper.txt"
        [ ! -f "$list" ] || ln "$list" "$list.kept" || exit 1
    done
}

pkg_postinst:${PN}() {
    ${shopper_restore_lists}
    set -- daemon-reload "try-restart asteroid-shopper-sync.service" "start asteroid-shopper-sync.path"
    ${shopper_tell_session}
}

pkg_prerm:${PN}() {
    [ "$1" = remove ] || exit 0
    set -- "stop asteroid-shopper-sync.path asteroid-shopper-sync.service"
    ${shopper_tell_session}
}

pkg_postrm:${PN}() {
    [ "$1" = remove ] || exit 0
    set -- daemon-reload
    ${shopper_tell_session}
}

FILES:${PN} += "${datadir}/fish ${datadir}/translations ${datadir}/zsh ${nonarch_libdir}/asteroid-shopper.so ${systemd_user_unitdir}"
FILES:${PN}-dev += "${OE_QMAKE_PATH_QML}"

RDEPENDS:${PN} += "mapplauncherd qml-asteroid qtdeclarative-qmlplugins"
RRECOMMENDS:${PN} += "ca-certificates"

# The app runs without the Nemo.* modules, and a release may drop their recipes. BitBake stops at a name in
# RRECOMMENDS that no recipe provides, so these join it only when the package is made.
SHOPPER_OPTIONAL = "libngf-qt nemo-keepalive nemo-qml-plugin-configuration"
PACKAGESPLITFUNCS:append = " shopper_recommend"

shopper_recommend[doc] = "Makes the package recommend the optional modules"
python shopper_recommend() {
    d.appendVar("RRECOMMENDS:" + d.getVar("PN"), " " + d.getVar("SHOPPER_OPTIONAL"))
}
