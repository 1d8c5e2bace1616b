# shellcheck shell=sh
# Runs inside the machine of test_systemd.py, as root. dpkg stands in for opkg, which Debian lacks.
# Each line on the second serial port is a name and what was seen. The tests judge them.
exec 3>/dev/ttyS1
trap 'poweroff --force' EXIT

unit=asteroid-shopper-sync
lists=/home/ceres/.local/share/asteroid-shopper
tasks=/var/lib/tasks/collection-root/me/shop

saw() { printf '%s=%s\n' "$1" "$(printf %s "$2" | tr '\n' '|')" >&3; }
ceres() { su -s /bin/sh -c "XDG_RUNTIME_DIR=/run/user/1000 $1" ceres 2>&1; }
show() { ceres "systemctl --user show --value --property=$2 $unit.$1"; }
# Prints dpkg's status and its errors.
dpkg_says() {
    dpkg "$@" >&2 2>/tmp/errors
    echo "status $?"
    cat /tmp/errors
}
soon() {
    for _ in $(seq 120); do
        "$@" && return
        sleep 1
    done
}
service_is() { [ "$(show service ActiveState)" = "$1" ]; }
server_is_up() { grep -q ' 0100007F:1470 0*:0000 0A' /proc/net/tcp; }
tick_arrives() {
    ceres "shopper check Weekly $1" >&2
    soon is_done "$1"
    is_done "$1" && echo yes
}
is_done() { grep -qs STATUS:COMPLETED "$(grep -ls "SUMMARY:$1" "$tasks"/*.ics)"; }

mkdir -p "$tasks"
echo '{"tag": "VCALENDAR", "C:supported-calendar-component-set": "VTODO"}' >"$tasks/.Radicale.props"
radicale --config= --logging-level=error --server-hosts=127.0.0.1:5232 --auth-type=none --storage-filesystem-folder=/var/lib/tasks &
saw interfaces "$(ls /sys/class/net)"

dpkg --add-architecture armv7ahf-vfp
dpkg --install /test/watch.deb >&2

# This one is for a watch that has no session, as while it starts.
saw no_session "$(dpkg_says --install /test/1.ipk && dpkg_says --remove asteroid-shopper)"
loginctl enable-linger ceres
systemctl start user@1000.service

saw install "$(dpkg_says --install /test/1.ipk)"
saw installed_units "$(show path ActiveState && show service ActiveState)"

soon server_is_up
ceres "shopper add Weekly Milk Tea Rice --no-filing"
ceres "echo hunter2 | shopper link Weekly http://127.0.0.1:5232/me/shop/ --user me"
soon service_is active
saw tick "$(tick_arrives Milk)"
saw doctor "$(ceres 'shopper doctor')"

before=$(show service MainPID)
cp /usr/bin/shopper /usr/bin/copy && mv /usr/bin/copy /usr/bin/shopper
saw doctor_of_replaced "$(ceres 'shopper doctor')"
saw upgrade "$(dpkg_says --install /test/2.ipk)"
after=$(show service MainPID)
soon grep -q shopper "/proc/$after/comm"
saw upgraded_service "$([ "$after" != "$before" ] && readlink "/proc/$after/exe")"
saw tick_after_upgrade "$(tick_arrives Tea)"

saw remove "$(dpkg_says --remove asteroid-shopper)"
saw removed_units "$(for kind in path service; do show $kind ActiveState && show $kind LoadState; done)"
saw removed_programs "$(grep -lx shopper /proc/[0-9]*/comm; find /usr -name '*shopper*')"
saw removed_list "$(cat $lists/Weekly-shopper.txt)"

saw install_again "$(dpkg_says --install /test/2.ipk)"
saw tick_after_install_again "$(tick_arrives Rice)"
