"""Reads the Yocto recipe, which holds the one copy of the package's scripts and dependencies."""

import re
from pathlib import Path

RECIPE = Path(__file__).resolve().parents[2] / "recipe/asteroid-shopper_git.bb"


def value(name: str) -> str:
    """What the recipe assigns or appends to a variable, or the body of a shell function, unexpanded."""
    assigned = rf'^{re.escape(name)} \+?= "([^"]*)"'
    function = rf"^{re.escape(name)}\(\) {{\n(.*?)^}}"
    found = re.search(f"{assigned}|{function}", RECIPE.read_text(), re.MULTILINE | re.DOTALL)
    if not found:
        raise LookupError(f"{RECIPE} does not set {name}")
    return found[2] or found[1].replace("\\\n", " ").strip()


def expanded(text: str) -> str:
    return re.sub(r"\$\{(\w+)\}", lambda name: expanded(value(name[1]).strip()), text)


def script(name: str) -> str:
    """A maintainer script, such as `preinst`. Yocto gives it the same two first lines."""
    return "#!/bin/sh\nset -e\n" + expanded(value(f"pkg_{name}:${{PN}}"))
