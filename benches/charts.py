"""Draws the benchmark's charts."""

from pathlib import Path

import numpy as np
from matplotlib import rcParams
from matplotlib.figure import Figure

rcParams.update(
    {
        "svg.fonttype": "none",
        "svg.hashsalt": "geodarc",
        "font.size": 9,
        "axes.spines.top": False,
        "axes.spines.right": False,
    }
)
OURS, THEIRS = "#0b6fb8", "#a8adb3"
OTHERS = ["#d9822b", "#6b7077", "#3a9e5f", "#b5458f"]


def save(figure: Figure, path: Path) -> None:
    figure.savefig(path, metadata={"Date": None, "Creator": None})


def speed(results: dict[tuple[str, str], tuple[float, str]], path: Path) -> None:
    """From (problem, contender) to its nanoseconds for a pair, and its label."""
    figure = Figure((9, 2.7), layout="constrained")
    figure.suptitle("Time for a pair and worst error: random pairs on WGS 84, one core")
    for axes, problem in zip(figure.subplots(1, 2), ("inverse", "direct"), strict=True):
        rows = sorted((*row, name) for (kind, name), row in results.items() if kind == problem)
        times, labels, names = zip(*rows, strict=True)
        colours = [OURS if name.startswith("geodarc") else THEIRS for name in names]
        axes.bar_label(axes.barh(names, times, color=colours), labels, padding=4)
        axes.set(title=problem.title(), xlim=(0, 1.6 * max(times)), xticks=[])
        axes.spines.bottom.set_visible(False)
        axes.invert_yaxis()
    save(figure, path)


def accuracy(curves: dict[tuple[str, str], np.ndarray], path: Path) -> None:
    """From (body, method) to its worst errors in metres, in 41 bands of half a decade."""
    bodies = list(dict.fromkeys(body for body, _ in curves))
    figure = Figure((9, 7), layout="constrained")
    figure.suptitle("Worst error of a distance, with every body scaled to the Earth's size")
    for axes, body in zip(figure.subplots(len(bodies), sharex=True), bodies, strict=True):
        methods = [method for its_body, method in curves if its_body == body]
        for method, colour in zip(methods, [OURS, *OTHERS], strict=False):
            ours = colour == OURS
            style = {"linewidth": 2.2 if ours else 1.2, "zorder": 3 if ours else 2}
            axes.semilogy(curves[body, method], color=colour, label=method, **style)
        axes.set(title=body, ylim=(1e-10, 3))
        axes.set_yticks([1e-9, 1e-6, 1e-3, 1], ["1 nm", "1 µm", "1 mm", "1 m"])
        axes.minorticks_off()
        axes.grid(color="#e6e8ea")
        axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    steps = ["1 mm", "1 m", "1 km", "10,000 km", "1 km", "1 m", "1 mm"]
    axes.set_xticks([0, 6, 12, 20, 28, 34, 40], steps)
    axes.set_xlabel("Distance from the first point (left) or from its antipode (right)")
    save(figure, path)


def search(results: dict[str, dict[str, float]], path: Path) -> None:
    """From a task to each contender's nanoseconds."""
    figure = Figure((9, 3.8), layout="constrained")
    figure.suptitle("Nanoseconds for a point or a query: 200,000 uniform points, one core")
    for axes, (task, times) in zip(figure.subplots(2, 2).flat, results.items(), strict=True):
        # The slowest is far off the scale, and only its label says how far.
        limit = 1.35 * sorted(times.values())[-2]
        colours = [OURS if name.startswith("geodarc") else THEIRS for name in times]
        bars = axes.barh(list(times), [min(ns, limit) for ns in times.values()], color=colours)
        labels = [f"{ns:,.0f}" + " (cut short)" * (ns > limit) for ns in times.values()]
        axes.bar_label(bars, labels, padding=4)
        axes.set(title=task, xlim=(0, 1.6 * limit), xticks=[])
        axes.spines.bottom.set_visible(False)
        axes.invert_yaxis()
    save(figure, path)


def widths(degrees: list[float], curves: dict[str, list[float]], path: Path) -> None:
    """From a call to its nanoseconds in a network of each width, and then over the globe."""
    figure = Figure((9, 3.2), layout="constrained")
    figure.suptitle("Nanoseconds for a random pair, by the width of the network: WGS 84, one core")
    axes = figure.subplots()
    for (name, times), colour in zip(curves.items(), [OURS, *OTHERS], strict=False):
        axes.semilogx([*degrees, 360], times, ".-", color=colour, label=name)
    axes.set_xticks(
        [0.1, 1, 3, 10, 30, 90, 360], ["0.1°", "1°", "3°", "10°", "30°", "90°", "The globe"]
    )
    axes.set_ylim(bottom=0)
    axes.minorticks_off()
    axes.grid(color="#e6e8ea")
    axes.legend(loc="center left", bbox_to_anchor=(1, 0.5), frameon=False)
    save(figure, path)


def edges(lon: np.ndarray, lat: np.ndarray, path: Path) -> None:
    """The box from 120 W to 30 E and 20 N to 62 N, beside points along its geodesic edges."""
    figure = Figure((9, 2.6), layout="constrained")
    corners = [-120, 30, 30, -120], [20, 20, 62, 62]
    rings = {"Straight edges": corners, "Geodesic edges": (lon, lat)}
    for axes, (title, ring) in zip(figure.subplots(1, 2, sharey=True), rings.items(), strict=True):
        axes.fill(*ring, facecolor="#cfe3f3", edgecolor=OURS)
        axes.plot(*corners, "o", color=OURS)
        axes.plot(-60, 40, "x", color=OTHERS[0])
        axes.set(title=title, xlabel="Longitude", xlim=(-130, 40), ylim=(10, 90))
    figure.axes[0].set_ylabel("Latitude")
    save(figure, path)
