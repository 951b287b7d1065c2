"""Looks for steps in the cost: as a network widens, as k grows, and as a radius grows."""

from pathlib import Path

import charts
import numpy as np
from contest import EARTH, Entry, inputs_of, pairs, race_jobs
from tables import figure, line, table

from search import N, Tree, uniform

WIDTHS = [0.1, 0.3, 1, 2, 3, 4, 6, 9, 12, 18, 25, 40, 60, 90]


def network(width: float, n: int = 16384) -> list[np.ndarray]:
    """Seeded pairs from a square of this many degrees."""
    spread = np.random.default_rng(8).uniform(-0.5, 0.5, (4, n))
    return list(width * spread + np.array([[45], [7], [45], [7]]))


def widths(folder: Path) -> None:
    header = ["Call", *(f"{x}°" for x in WIDTHS), "The globe"]
    table("Networks: nanoseconds for a pair, by width", header)
    fields, curves = [*map(network, WIDTHS), pairs("global", 16384)], {}
    for problem in "inverse", "direct", "distance", "matrix":
        row = 256 if problem == "matrix" else 0
        entries = [
            Entry(f"array_{problem}", EARTH, inputs_of(problem, EARTH, x), row) for x in fields
        ]
        curves[problem.title()] = race_jobs([(entry.run, entry.n) for entry in entries])
        line(problem.title(), *map(figure, curves[problem.title()]))
    charts.widths(WIDTHS, curves, folder / "widths.svg")


def reaches(_: Path) -> None:
    counts, points = [1, 3, 10, 30, 100, 300, 1000, 10_000, N], uniform(1, N)
    table("Searches: nanoseconds for each point found", ["Points", *(f"{k:,}" for k in counts)])
    trees, queries = [Tree(who, points) for who in ("many", "kiddo")], uniform(2, 20_000)
    # On a sphere, such a cap holds k of the points.
    radii = [2.001 * EARTH.a * float(np.arcsin(np.sqrt(k / N))) for k in counts]
    tasks: dict[str, list[float]] = {"k nearest": [*counts[:-1]], "Within a radius": radii}
    for title, sizes in tasks.items():
        asked = [queries.first(max(20_000 // k, 2)) for k in counts]
        for tree, who in zip(trees, ["geodarc", "kiddo"], strict=True):
            times = race_jobs(
                [tree.job(some, size) for some, size in zip(asked, sizes, strict=False)], 2
            )
            line(f"{title}, {who}", *(figure(ns / k) for ns, k in zip(times, counts, strict=False)))
