"""Fails if a page of the manual links to a file or a heading that is not there."""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def prose(page: Path) -> str:
    """The page without its blocks of code."""
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the page's headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def is_dead(page: Path, link: str) -> bool:
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return not target.exists() or (bool(anchor) and anchor not in anchors(target))


dead = [
    f"{page.name}: {link}"
    for page in [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
    for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", prose(page))
    if is_dead(page, link)
]
if dead:
    sys.exit("\n".join(["These links are dead:", *dead]))
