# shellcheck shell=bash
# Runs inside a new Debian root, and makes it the kernel and the disk of the machine in test_systemd.py.
set -euo pipefail

# The kernel needs none of its modules, so its package is not installed.
apt-get -qq download "$(apt-cache depends linux-image-cloud-amd64 | grep -o 'linux-image-[0-9].*')"
dpkg-deb --fsys-tarfile linux-image-*.deb | tar -xO --wildcards './boot/vmlinuz-*' >/vmlinuz
rm linux-image-*.deb

useradd --create-home --uid 1000 ceres
# A watch's shell is busybox.
ln -sf busybox /usr/bin/sh
find bin etc home lib lib64 root sbin usr var \( -path usr/share/doc -o -path usr/share/locale \
    -o -path var/cache/apt -o -path var/lib/apt \) -prune -o -print |
    cat - <(printf '%s\n' dev dev/console proc run sys tmp) | busybox cpio -o -H newc >/root.cpio
