"""Prints Markdown tables."""

from collections.abc import Iterable

import numpy as np


def line(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def table(title: str, header: list[str], rows: Iterable[list[str]] = ()) -> None:
    print(f"\n{title}\n")
    for row in [header, ["---"] * len(header), *rows]:
        line(*row)


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 99.5 else f"{value:#.2g}".rstrip(".")


def length(metres: float) -> str:
    units = [(1e3, "km"), (1, "m"), (1e-3, "mm"), (1e-6, "µm")]
    size, unit = next((unit for unit in units if metres >= unit[0]), (1e-9, "nm"))
    return f"{figure(metres / size)} {unit}" if np.isfinite(metres) else "NaN"
