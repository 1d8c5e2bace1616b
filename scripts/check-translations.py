"""Fails if a translation is missing, unfinished or unused, or has other placeholders than English."""

import re
import sys
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

# The core makes these ids from the names of the built-in categories.
COMPOSED = ("id-category-", "id-starter-")


def used_ids(root: Path) -> set[str]:
    folders = ["qml", "src", "core/src", "cli/src"]
    sources = (path for folder in folders for path in (root / folder).rglob("*.*"))
    texts = (path.read_text(encoding="utf-8", errors="replace") for path in sources)
    return {found for text in texts for found in re.findall(r'"(id-[a-z-]*[a-z])"', text)}


def finished(path: Path) -> dict[str, str]:
    """The file's finished translations, by id."""
    texts = {}
    for message in ElementTree.parse(path).iter("message"):
        translation = message.find("translation")
        if translation is not None and "type" not in translation.attrib and translation.text:
            texts[message.get("id", "")] = translation.text
    return texts


def faults(root: Path) -> Iterator[str]:
    english = finished(root / "translations/asteroid-shopper.en.ts")
    needed = used_ids(root) | {name for name in english if name.startswith(COMPOSED)}
    for path in sorted(root.glob("translations/*.ts")):
        texts = finished(path)
        for name in sorted(needed | texts.keys()):
            if name not in texts:
                yield f"{path.name}: {name} is missing or unfinished"
            elif name not in needed:
                yield f"{path.name}: {name} is not used"
            elif placeholders(texts[name]) != placeholders(english.get(name, "")):
                yield f"{path.name}: {name} has other placeholders than in English"


def placeholders(text: str) -> set[str]:
    return set(re.findall(r"%\d", text))


if __name__ == "__main__":
    sys.exit("\n".join(faults(Path(sys.argv[1]))) or None)
