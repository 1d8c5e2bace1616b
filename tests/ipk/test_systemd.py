"""The package's scripts and units work under a real systemd, in an x86 machine with no network card.

The machine boots once and runs machine.sh. Its Radicale is inside it, and it has no app.
"""

import os
import shutil
import subprocess
from pathlib import Path

import archive
import pack
import pytest
import recipe

HERE = Path(__file__).resolve().parent
MACHINE = pack.ROOT / "target/roots/machine"
UNIT = """
[Unit]
After=systemd-logind.service systemd-user-sessions.service
Wants=systemd-logind.service systemd-user-sessions.service
[Service]
ExecStart=/bin/sh /test/machine.sh
StandardOutput=tty
TTYPath=/dev/ttyS0
"""
# An empty package, in the place of those that a watch has.
WATCH = f"""Package: watch
Version: 1
Architecture: armv7ahf-vfp
Maintainer: Shopper
Description: AsteroidOS
Provides: libc6 (= 2.41), libstdc++6 (= 14.3), libgcc1, qtbase (= 5.15.16), qtdeclarative,
 {", ".join(recipe.value("RDEPENDS:${PN}").split())}
"""
FINE = "status 0"


def write_additions(scratch: Path) -> Path:
    """What the machine has besides Debian: two versions of the package, and the service that tries them."""
    stage, added = scratch / "stage", scratch / "added"
    (stage / "usr/bin").mkdir(parents=True)
    shutil.copy(os.environ["SHOPPER_PROGRAM"], stage / "usr/bin")
    units = ["cmake", "-DCMAKE_INSTALL_PREFIX=/usr", f"-DGENERATED={scratch}", "-P", "cmake/units.cmake"]
    subprocess.run(units, cwd=pack.ROOT, env=os.environ | {"DESTDIR": str(stage)}, check=True)

    (added / "test").mkdir(parents=True)
    for version in "12":
        (added / f"test/{version}.ipk").write_bytes(archive.ipk(stage, version, 5, 1))
    (scratch / "watch/DEBIAN").mkdir(parents=True)
    (scratch / "watch/DEBIAN/control").write_text(WATCH)
    subprocess.run(["dpkg-deb", "--build", scratch / "watch", added / "test/watch.deb"], check=True)
    shutil.copy(HERE / "machine.sh", added / "test")
    (added / "etc/systemd/system").mkdir(parents=True)
    (added / "etc/systemd/system/test.service").write_text(UNIT)
    return added


@pytest.fixture(scope="module")
def saw(tmp_path_factory: pytest.TempPathFactory) -> dict[str, str]:
    scratch = tmp_path_factory.mktemp("machine")
    disk = shutil.copy(MACHINE / "root.cpio", scratch)
    with open(disk, "ab") as end:
        cpio = "find . -mindepth 1 | cpio --quiet --create --format=newc --owner=0:0"
        subprocess.run(cpio, shell=True, cwd=write_additions(scratch), stdout=end, check=True)

    qemu = ["qemu-system-x86_64", "-nodefaults", "-nic", "none", "-display", "none", "-no-reboot"]
    qemu += ["-m", "1536", "-kernel", MACHINE / "vmlinuz", "-initrd", disk]
    qemu += ["-append", "console=ttyS0 quiet panic=-1 rdinit=/usr/sbin/init systemd.unit=test.service"]
    qemu += ["-serial", f"file:{scratch}/console", "-serial", f"file:{scratch}/saw"]
    try:
        subprocess.run(qemu, stdin=subprocess.DEVNULL, timeout=1800, check=True)
    finally:
        os.remove(disk)
        print((scratch / "console").read_text(errors="replace"))
    lines = (scratch / "saw").read_text().splitlines()
    return {name: seen.replace("|", "\n") for name, _, seen in (line.partition("=") for line in lines)}


def test_the_scripts_never_fail_or_complain(saw: dict[str, str]) -> None:
    assert saw["no_session"] == f"{FINE}\n{FINE}"
    assert [saw[step] for step in ["install", "upgrade", "remove", "install_again"]] == [FINE] * 4


def test_a_first_installation_starts_the_path_unit_alone(saw: dict[str, str]) -> None:
    assert saw["installed_units"].split() == ["active", "inactive"]


def test_a_tick_reaches_the_server_with_no_app(saw: dict[str, str]) -> None:
    assert (saw["interfaces"], saw["tick"]) == ("lo", "yes")


def test_an_upgrade_runs_the_new_program(saw: dict[str, str]) -> None:
    assert (saw["upgraded_service"], saw["tick_after_upgrade"]) == ("/usr/bin/shopper", "yes")


def test_a_removal_stops_the_service_and_leaves_the_list(saw: dict[str, str]) -> None:
    assert saw["removed_units"].split() == ["inactive", "not-found"] * 2
    assert saw["removed_programs"] == ""
    assert saw["removed_list"].split() == ["+Milk", "+Tea", "-Rice"]


def test_the_link_syncs_again_once_the_package_is_back(saw: dict[str, str]) -> None:
    assert saw["tick_after_install_again"] == "yes"


def test_the_doctor_sees_the_units_and_the_link(saw: dict[str, str]) -> None:
    for part in [".path is active", ".service is active", "Weekly: last success", "No problem"]:
        assert part in saw["doctor"]
    assert not any(private in saw["doctor"] for private in ["hunter2", "Milk", "127.0.0.1"])
    assert "runs a program that has been replaced" in saw["doctor_of_replaced"]
