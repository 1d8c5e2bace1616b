"""Says how to get a package onto a watch. The commands are only printed: nothing here contacts a watch."""

import shlex

USB_ADDRESS = "192.168.2.15"
COPY = "/tmp/shopper.ipk"
RELEASES = {5: "AsteroidOS 2.0 and 2.1", 6: "the nightly"}
OTHER_RELEASE = {5: "If it is 6, run QT=6 scripts/package.", 6: "If it is 5, run QT=5 scripts/package."}
FIRST_MODE = {5: "SSH Mode", 6: "ADB Mode"}


def by_ssh(file: str, qt: int, address: str) -> list[str]:
    if qt == 5:
        return [f"scp {file} root@{address}:{COPY}", f"ssh root@{address} opkg install {COPY}"]
    # Root cannot log in on the nightly. sudo needs the terminal once ceres has a password.
    return [f"scp {file} ceres@{address}:{COPY}", f"ssh -t ceres@{address} sudo opkg install {COPY}"]


def by_adb(file: str) -> list[str]:
    return [f"adb push {file} {COPY}", f"adb shell opkg install {COPY}"]


def shown(commands: list[str]) -> str:
    return "\n".join(f"    {command}" for command in commands)


def to_install(path: str, qt: int) -> str:
    file = shlex.quote(path)
    return f"""\
It is for {RELEASES[qt]}. On the watch, Settings > About must show a Qt version that starts with {qt}.
{OTHER_RELEASE[qt]}

Settings > USB shows the watch's USB mode, and changes it. This release starts in {FIRST_MODE[qt]}.

By USB, in SSH Mode:
{shown(by_ssh(file, qt, USB_ADDRESS))}

By USB, in ADB Mode. The Fossil Gen 6, TicWatch Pro 3 and OPPO Watch work only in this mode:
{shown(by_adb(file))}

By Wi-Fi, as for the Fossil Gen 5, which has no USB port. ADDRESS is the watch's on your network.
A stock watch takes ssh logins with no password, so set passwords before it joins: see docs/user/install.md.
{shown(by_ssh(file, qt, "ADDRESS"))}

The package's folder is also an opkg feed. To publish it for others, see docs/dev/packaging.md."""
