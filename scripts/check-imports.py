"""Fails if Rust files import each other in a circle, or a part of the core uses a later one.

A `mod.rs` or `lib.rs` only passes names on, so an import through one counts for the file that
defines the name. Tests may import anything.
"""

import re
import sys
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# The parts of the core, in the order of docs/dev/code.md.
LAYERS = (
    "limits error language item format assist list disk change saving sharing store session editing".split()
)
USE = re.compile(r"^\s*(?:pub(?:\([\w :]+\))? )?use ([^;]+);", re.MULTILINE)


def expand(tree: str) -> list[list[str]]:
    """The paths in a `use` tree: `a::{b, c}` is `a::b` and `a::c`."""
    inner = re.search(r"([\w:]*)\{([^{}]*)\}", tree)
    if not inner:
        return [path.split()[0].split("::") for path in tree.split(",") if path.strip()]
    paths = ",".join(inner[1] + name.strip() for name in inner[2].split(",") if name.strip())
    return expand(tree[: inner.start()] + paths + tree[inner.end() :])


def imports(file: Path) -> list[list[str]]:
    code = re.sub(r"//.*", "", file.read_text().split("#[cfg(test)]\nmod tests {")[0])
    inline = [path.split("::") for path in re.findall(r"\bcrate(?:::\w+)+", USE.sub("", code))]
    return [path for tree in USE.findall(code) for path in expand(tree)] + inline


def folder_of(file: Path) -> Path:
    """Where the submodules of `file` are."""
    return file.parent if file.stem in ("mod", "lib", "main") else file.with_suffix("")


def file_of(folder: Path) -> Path | None:
    names = [folder / "mod.rs", folder / "lib.rs", folder / "main.rs", folder.with_suffix(".rs")]
    return next((file for file in names if file.is_file()), None)


def resolve(root: Path, file: Path, path: list[str]) -> Path | None:
    """The file that defines `path`, or `None` for another crate's."""
    here = folder_of(file)
    if path[0] not in ("crate", "super", "self") and not file_of(here / path[0]):
        return None
    for name in path:
        if name in ("crate", "super"):
            here = root if name == "crate" else here.parent
        elif file_of(here / name):
            here /= name
        elif name != "self":
            found = file_of(here)
            passed_on = [] if found in (None, file) else imports(found or file)
            origin = next((other for other in passed_on if other[-1] == name), None)
            return (resolve(root, found, origin) or found) if found and origin else found
    return file_of(here)


def faults(root: Path) -> list[str]:
    files = [file for file in root.rglob("*.rs") if "tests" not in str(file.relative_to(root))]
    graph = {
        file: {used for path in imports(file) if (used := resolve(root, file, path))} - {file}
        for file in files
        if file.stem not in ("mod", "lib")
    }

    def layer(file: Path) -> int:
        return LAYERS.index(Path(file.relative_to(root).parts[0]).stem)

    found = [
        f"{file} uses {used}, which is in a later part"
        for file in (graph if root.parent.name == "core" else [])
        for used in graph[file]
        if layer(used) > layer(file)
    ]
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        found.append("A circle of imports: " + " <- ".join(map(str, error.args[1])))
    return found


if __name__ == "__main__":
    sys.exit("\n".join(fault for root in sys.argv[1:] for fault in faults(Path(root))) or None)
