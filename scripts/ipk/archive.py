"""Writes an .ipk. Its bytes depend on the arguments and on the files' names, content and run bits alone."""

import gzip
import io
import tarfile
import tempfile
from pathlib import Path

import check
import recipe

NAME = "asteroid-shopper"
SCRIPTS = ["preinst", "postinst", "prerm", "postrm"]
# This is the type information for qmllint and editors.
FOR_DEVELOPERS = "usr/lib/qml"


def control(version: str, qt: int, size: int) -> str:
    # Yocto works out these dependencies by itself, from what the programs link.
    major, minor = check.OLDEST_QT[qt]
    linked = ["libc6 (>= 2.41)", "libstdc++6 (>= 14)", "libgcc1"]
    linked += [f"qtbase (>= {major}.{minor})", f"qtbase (<< {major + 1})", "qtdeclarative"]
    recommended = f"{recipe.value('RRECOMMENDS:${PN}')} {recipe.value('SHOPPER_OPTIONAL')}"
    fields = {
        "Package": NAME,
        "Version": f"{recipe.value('PE')}:{version}",
        "Description": recipe.value("SUMMARY"),
        "Section": recipe.value("SECTION"),
        "Maintainer": "Shopper",
        "License": recipe.value("LICENSE"),
        # Every watch accepts this one. Some refuse the names with NEON, and all refuse armhf.
        "Architecture": "armv7ahf-vfp",
        "Depends": ", ".join(linked + recipe.value("RDEPENDS:${PN}").split()),
        "Recommends": ", ".join(recommended.split()),
        # opkg counts this in bytes, and refuses a package for which there is no room.
        "Installed-Size": str(size),
    }
    return "".join(f"{name}: {text}\n" for name, text in fields.items())


def ipk(stage: Path, version: str, qt: int, time: int) -> bytes:
    """The package of the installation in `stage`. `time` is the Unix time that its files get."""
    files = [path for path in stage.rglob("*") if not path.is_relative_to(stage / FOR_DEVELOPERS)]
    size = sum(path.stat().st_size for path in files if path.is_file() and not path.is_symlink())
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "control").write_text(control(version, qt, size))
        for script in SCRIPTS:
            (folder / script).write_text(recipe.script(script))
            (folder / script).chmod(0o755)
        members = {
            "debian-binary": b"2.0\n",
            "control.tar.gz": tar_gz(folder, list(folder.iterdir()), time),
            "data.tar.gz": tar_gz(stage, files, time),
        }
    return b"!<arch>\n" + b"".join(ar_member(name, content, time) for name, content in members.items())


def ar_member(name: str, content: bytes, time: int) -> bytes:
    header = f"{name:16}{time:<12}{0:<6}{0:<6}{100644:<8}{len(content):<10}`\n"
    return header.encode() + content + b"\n" * (len(content) % 2)


def tar_gz(folder: Path, paths: list[Path], time: int) -> bytes:
    """The folder itself gets no entry. With one, opkg prints errors at every later upgrade."""

    def plain(entry: tarfile.TarInfo) -> tarfile.TarInfo:
        entry.uid, entry.gid, entry.uname, entry.gname = 0, 0, "root", "root"
        entry.mode, entry.mtime = 0o755 if entry.mode & 0o100 else 0o644, time
        return entry

    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode="w", format=tarfile.GNU_FORMAT) as tar:
        for path in sorted(paths):
            tar.add(path, f"./{path.relative_to(folder)}", recursive=False, filter=plain)
    return gzipped(packed.getvalue())


def gzipped(content: bytes) -> bytes:
    """The header has no time. Unlike that of gzip.compress, it is the same in every version of Python."""
    packed = io.BytesIO()
    with gzip.GzipFile(fileobj=packed, mode="wb", mtime=0) as stream:
        stream.write(content)
    return packed.getvalue()
