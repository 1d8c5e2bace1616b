"""A build through CMake, and a fresh installation of it for each test."""

import os
from pathlib import Path

import pytest
from support import run


@pytest.fixture(scope="session")
def build(tmp_path_factory: pytest.TempPathFactory) -> Path:
    folder = tmp_path_factory.mktemp("a build")
    cargo = f"-DSHOPPER_CARGO_TARGET_DIR={os.environ['CARGO_TARGET_DIR']}"
    run("cmake", "-B", folder, "-DCMAKE_BUILD_TYPE=Debug", "-DCMAKE_INSTALL_PREFIX=/usr", cargo)
    run("cmake", "--build", folder)
    return folder


@pytest.fixture
def prefix(build: Path, tmp_path: Path) -> Path:
    run("cmake", "--install", build, "--prefix", tmp_path / "a prefix")
    return tmp_path / "a prefix"
