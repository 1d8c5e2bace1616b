"""Every link and path leads somewhere, and the manual stays short."""

import re

from pages import PAGES, ROOT, code, prose, run

TRACKED = run("git", "ls-files", cwd=ROOT).stdout.splitlines()
FOLDERS = (
    "bench|cli|cmake|core|docs|examples|formats|fuzz|qml|recipe|scripts|src|sync|tests|translations|warm"
)


def links(page):
    """The file and the anchor of each link within the project."""
    targets = (
        target.partition("#")
        for target in re.findall(r"\]\((?!http)([^)]+)\)", re.sub("`[^`]*`", "", prose(page)))
    )
    return [((page.parent / file).resolve() if file else page, anchor) for file, _, anchor in targets]


def anchors(page):
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_every_link_has_its_file_and_its_heading():
    broken = [
        (page.name, file.name, anchor)
        for page in PAGES
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in anchors(file))
    ]

    assert broken == []


def test_the_readme_links_every_page_and_every_picture_is_shown():
    linked = {file for page in PAGES for file, _ in links(page)}

    assert set(PAGES[1:]) - {file for file, _ in links(PAGES[0])} == set()
    assert set(ROOT.glob("docs/pictures/*")) - linked == set()


def test_every_path_that_is_named_is_there():
    named = {
        path
        for page in PAGES
        for text in code(page)
        for path in re.findall(rf"(?<![\w/.-])(?:{FOLDERS})/[\w./-]*", text)
    }
    not_ours = {"qml/CountPage.qml", "fuzz/corpus/read", "src/gz"}
    paths = [path for path in named - not_ours if "CODE" not in path]

    assert len(paths) > 50
    assert [
        path for path in paths if not any(file.startswith(path) or f"/{path}" in file for file in TRACKED)
    ] == []


def test_comments_name_pages_that_are_there():
    found = run("git", "grep", "-ohE", r"docs/[a-z/-]+\.md", "--", ".", ":!tests/released", cwd=ROOT)

    assert set(found.stdout.split()) - set(TRACKED) == set()


def test_the_manual_is_short():
    words = {page: len(page.read_text().split()) for page in PAGES if page.name != "CHANGELOG.md"}

    assert sum(count for page, count in words.items() if page.parent.name == "user") <= 5000
    assert sum(words.values()) < 22000
