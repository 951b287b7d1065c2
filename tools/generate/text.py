"""Lays out source text."""

import textwrap
from collections.abc import Iterable

NOTICE = "Generated from interface/ by `make generate`. Do not edit."


def listed(items: Iterable[str]) -> str:
    return ", ".join(item for item in items if item)


def wrapped(text: str, first: str = "", rest: str = "", width: int = 100) -> str:
    """Whole lines, of which the first starts with `first` and the others with `rest`."""
    wrapper = textwrap.TextWrapper(
        width, first, rest, break_long_words=False, break_on_hyphens=False
    )
    return wrapper.fill(text) + "\n"


def comment(text: str, marker: str) -> str:
    return f"{marker}\n".join(
        wrapped(part, f"{marker} ", f"{marker} ") for part in text.split("\n")
    )


def statement(text: str, depth: int = 1) -> str:
    return wrapped(text, "    " * depth, "    " * (depth + 1))


def camel(name: str) -> str:
    return name.title().replace("_", "")
