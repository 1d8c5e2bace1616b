"""What can be checked of Yocto's Rust and linker without having them."""

import json
import tomllib
from pathlib import Path

from support import PACKAGE, ROOT, run, shown_in_german

YOCTO_RUST = "1.84"


def release(version: str) -> list[int]:
    return [int(number) for number in version.split(".")[:2]]


def test_cargo_and_clippy_hold_our_code_to_the_rust_of_yocto() -> None:
    clippy = tomllib.loads((ROOT / "clippy.toml").read_text())

    assert PACKAGE["rust-version"] == clippy["msrv"] == YOCTO_RUST


def test_no_crate_asks_for_a_newer_rust() -> None:
    metadata = json.loads(run("cargo", "metadata", "--locked", "--format-version=1"))

    too_new = [
        f"{crate['name']} {crate['version']}"
        for crate in metadata["packages"]
        # Rust 1.85 brought edition 2024, and cargo reads every vendored crate's manifest.
        if release(crate["rust_version"] or "1.0") > release(YOCTO_RUST) or crate["edition"] > "2021"
    ]

    assert too_new == []


def test_the_app_links_no_http_or_tls() -> None:
    tree = run("cargo", "tree", "--locked", "--package=asteroid-shopper", "--edges=normal", "--prefix=none")

    crates = {line.split()[0] for line in tree.splitlines()}

    assert "shopper-core" in crates and not crates & {"shopper-sync", "ureq", "http", "rustls", "ring"}


def test_the_app_is_linked_with_bfd_and_works(tmp_path: Path) -> None:
    cargo = ["cargo", "build", "--locked", "--bin=asteroid-shopper", "--message-format=json"]

    messages = run(*cargo).splitlines()

    [app] = filter(None, (json.loads(message).get("executable") for message in messages))
    assert ".note.gnu.gold-version" not in run("readelf", "--sections", "--wide", app)
    comment = run("readelf", "--string-dump=.comment", app)
    assert "LLD" not in comment and "mold" not in comment
    assert "Äpfel" in shown_in_german(tmp_path, app)
