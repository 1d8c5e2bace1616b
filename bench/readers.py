"""Scores the readers of recipes and messages on public text. docs/dev/figures.md names it.

    cargo build --release -p shopper-formats --example read_lines
    python3 bench/readers.py target/release/examples/read_lines FILE...

A `.csv` file has labelled recipe lines, and a `.tsv` file has text messages. A checksum splits each
in two. This scores the half that is set aside, and `--tune` lists the misses in the other half.
"""

import argparse
import csv
import json
import random
import re
import subprocess
import zlib
from pathlib import Path
from typing import Any

Item = dict[str, Any]
LINES = 3000
PAIRS = 1000
FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅓": "1/3", "⅔": "2/3", "⅛": "1/8"}


def read(program: str, kind: str, texts: list[str]) -> list[list[Item]]:
    lines = "".join(json.dumps(["en", kind, text]) + "\n" for text in texts)
    printed = subprocess.run([program], input=lines, text=True, capture_output=True, check=True).stdout
    return [json.loads(line) for line in printed.splitlines()]


def words(name: str) -> list[str]:
    """The words of a name, the same in the singular and the plural."""
    return [re.sub(r"(ies|ves|es|s|y|e|f)$", "", word) for word in re.findall(r"[^\W\d]+", name.lower())]


def number(amount: str) -> float | None:
    """The first number in an amount, which the labels write as `1#1$2` for 1½."""
    for sign, digits in FRACTIONS.items():
        amount = amount.replace(sign, " " + digits)
    found = re.match(r"\s*(?:([\d.]+)(?![\d/$]))?(?:[ #-]*(\d+)[/$⁄](\d+))?", amount)
    if not found or not any(found.groups()):
        return None
    return round(float(found[1] or 0) + (int(found[2]) / int(found[3]) if found[2] else 0), 2)


def is_right(row: dict[str, str], items: list[Item]) -> bool:
    """One item, with the label's first number and with just the words of the label's name."""
    if len(items) != 1:
        return False
    name = re.sub(r" \(.*\)$", "", items[0]["name"])
    return words(name) == words(row["name"]) and number(items[0]["amount"] or "") == number(row["quantity"])


def score(title: str, cases: list[tuple[bool, str, list[Item]]], shows_misses: bool) -> None:
    for is_hit, text, items in cases:
        if shows_misses and not is_hit:
            print(f"  {text!r} -> {[item['text'] for item in items]}")
    hits = sum(case[0] for case in cases)
    print(f"{title}: {100 * hits / len(cases):.1f}%, {hits} of {len(cases)}")


def score_recipes(program: str, path: Path, tunes: bool) -> None:
    with path.open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if is_tuned_on(row["input"]) == tunes and row["name"]]
    rows = random.Random(1).sample(rows, min(LINES, len(rows)))
    found = read(program, "recipe", [row["input"] for row in rows])
    lines = [
        (is_right(row, items), f"{row['input']} = {row['name']}", items) for row, items in zip(rows, found)
    ]
    score(f"{path.stem}, amount and product", lines, tunes)
    waiting: dict[str, str] = {}
    pairs = []
    for row in rows:
        other = waiting.pop(row["name"], None)
        if other in (None, row["input"]):
            waiting[row["name"]] = row["input"]
        else:
            pairs.append(f"{other}\n{row['input']}")
    found = read(program, "recipe", pairs[:PAIRS])
    score(
        f"{path.stem}, one row", [(len(items) == 1, pair, items) for pair, items in zip(pairs, found)], tunes
    )


def score_messages(program: str, path: Path, tunes: bool) -> None:
    texts = [line.split("\t")[-1] for line in path.read_text(encoding="utf-8").splitlines()]
    texts = [text for text in texts if is_tuned_on(text) == tunes]
    found = read(program, "message", texts)
    score(f"{path.stem}, no items", [(not items, text, items) for text, items in zip(texts, found)], tunes)


def is_tuned_on(text: str) -> bool:
    return zlib.crc32(text.encode()) % 2 == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program")
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--tune", action="store_true")
    arguments = parser.parse_args()
    for path in arguments.files:
        scorer = score_recipes if path.suffix == ".csv" else score_messages
        scorer(arguments.program, path, arguments.tune)


if __name__ == "__main__":
    main()
