"""Writes the index that makes a folder an opkg feed. Its bytes depend on the package alone."""

import hashlib
import io
import subprocess
import tarfile
from pathlib import Path

import archive

INDEX = "Packages.gz"


def control_of(package: Path) -> str:
    packed = subprocess.check_output(["ar", "p", package, "control.tar.gz"])
    with tarfile.open(fileobj=io.BytesIO(packed)) as tar:
        control = tar.extractfile("./control")
        if control is None:
            raise ValueError(f"{package} has no control file")
        return control.read().decode()


def write_index(package: Path) -> None:
    """Puts an index beside `package` that lists it, and nothing else."""
    content = package.read_bytes()
    fields = {
        "Filename": package.name,
        "Size": len(content),
        # A watch's opkg is built without SHA-256, and refuses a package that has no MD5 sum.
        "MD5Sum": hashlib.md5(content, usedforsecurity=False).hexdigest(),
        "SHA256sum": hashlib.sha256(content).hexdigest(),
    }
    entry = control_of(package) + "".join(f"{name}: {text}\n" for name, text in fields.items())
    package.with_name(INDEX).write_bytes(archive.gzipped(f"{entry}\n".encode()))
