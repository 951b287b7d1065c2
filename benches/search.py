"""The point index beside kiddo, nanoflann and GeographicLib's NearestNeighbor."""

import ctypes
import os
from collections.abc import Callable
from pathlib import Path

import charts
import numpy as np
from contest import EARTH, library, race_jobs
from tables import figure, line, table

NAMES = {
    "many": "geodarc, many a call",
    "one": "geodarc, one a call",
    "kiddo": "kiddo",
    "flann": "nanoflann",
    "vantage": "GeographicLib",
}
N, M = 200_000, 50_000
Job = tuple[Callable[[], float], int]


class Cloud(ctypes.Structure):
    """Points in degrees, and for the k-d trees as ready-made vectors."""

    _fields_ = (("n", ctypes.c_size_t), ("arrays", ctypes.c_void_p * 3))

    def __init__(self, lat: np.ndarray, lon: np.ndarray, f: float = EARTH.f) -> None:
        beta = np.arctan((1 - f) * np.tan(np.radians(lat)))
        across = np.cos(beta) * np.exp(1j * np.radians(lon))
        vectors = EARTH.a * np.stack([across.real, across.imag, (1 - f) * np.sin(beta)], axis=1)
        self.f, self.kept = f, [np.ascontiguousarray(x) for x in (lat, lon, vectors)]
        super().__init__(len(lat), tuple(x.ctypes.data for x in self.kept))

    def first(self, n: int) -> "Cloud":
        return Cloud(self.kept[0][:n], self.kept[1][:n], self.f)


class Tree:
    def __init__(self, who: str, points: Cloud) -> None:
        self.who, self.points, self.maker = who, points, "many" if who == "one" else who
        build = getattr(library(), f"{self.maker}_build")
        build.restype = ctypes.c_void_p
        self.handle = ctypes.c_void_p(build(ctypes.byref(points), ctypes.c_double(points.f)))

    def __del__(self) -> None:
        getattr(library(), f"{self.maker}_free")(self.handle)

    def job(self, queries: Cloud, task: float) -> Job:
        """An integer asks for that many nearest, and a float for that radius."""
        counted = isinstance(task, int)
        search = getattr(library(), f"{self.who}_{'nearest' if counted else 'within'}")
        search.restype = ctypes.c_double
        asked = queries.first(500) if self.who == "vantage" else queries
        argument = ctypes.c_size_t(int(task)) if counted else ctypes.c_double(task)
        return lambda: search(self.handle, ctypes.byref(asked), argument), asked.n


def box(seed: int, n: int, lat: tuple[float, float], lon: tuple[float, float]) -> Cloud:
    rng = np.random.default_rng(seed)
    south, north = np.sin(np.radians(lat))
    sines = rng.uniform(south, north, n)
    return Cloud(np.degrees(np.arcsin(sines)), rng.uniform(*lon, n))


def uniform(seed: int, n: int) -> Cloud:
    return box(seed, n, (-90, 90), (-180, 180))


def clustered(seed: int, n: int) -> Cloud:
    """Around 300 towns, from 100 m to 100 km wide."""
    towns, rng = box(0, 300, (-70, 70), (-180, 180)), np.random.default_rng(seed)
    town = rng.integers(300, size=n)
    offsets = rng.normal(0, 10 ** (-town / 100), (2, n))
    return Cloud(towns.kept[0][town] + offsets[0], towns.kept[1][town] + offsets[1])


def grid(rows: int, shift: float) -> Cloud:
    lat, lon = np.mgrid[: rows + 1, : 2 * rows] * (180 / rows)
    return Cloud(np.minimum(lat.ravel() - 90 + shift, 90), lon.ravel() + shift)


def contest(
    title: str, points: Cloud, queries: Cloud, tasks: dict[str, float | None], who: list[str]
) -> dict[str, dict[str, float]]:
    """Prints a row for each task. None is the building."""
    trees, results = [Tree(name, points) for name in who], {}
    for name, task in tasks.items():
        present = [tree for tree in trees if task is not None or tree.who != "one"]
        if task is None:
            times = race_jobs([(builder(tree), points.n) for tree in present])
        else:
            jobs = [tree.job(queries, task) for tree in present]
            times = race_jobs(list(jobs))
            # A race counts only if all ran the same course. Chords are a little short.
            sums = [run() for run, count in jobs if count == queries.n]
            np.testing.assert_allclose(sums, sums[0], 0.01)
        ns = {tree.who: time for tree, time in zip(present, times, strict=True)}
        pairs = [("kiddo", "many"), ("flann", "one")]
        ratios = [f"{ns[peer] / ns[us]:.1f}×" if us in ns else "" for peer, us in pairs]
        line(title, name, *(figure(ns[x]) if x in ns else "" for x in NAMES), *ratios)
        results[name] = {NAMES[x]: time for x, time in ns.items()}
    return results


def builder(tree: Tree) -> Callable[[], object]:
    return lambda: Tree(tree.who, tree.points)


def resident() -> int:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")


def search(folder: Path) -> None:
    header = ["Points", "Task", *NAMES.values(), "Many over kiddo", "One over nanoflann"]
    table("Searching: nanoseconds for a point or a query", header)
    fast, points, queries = list(NAMES)[:4], uniform(1, N), uniform(2, M)
    usual: dict[str, float | None] = {"Nearest": 1, "8 nearest": 8, "Within 100 km": 1e5}
    headline = contest("Uniform", points, queries, {"Build": None} | usual, list(NAMES))
    charts.search(headline, folder / "search.svg")
    contest("Uniform", points, queries.first(500), {"5,000 within a radius": 2.02e6}, fast)
    spherical = [Cloud(cloud.kept[0], cloud.kept[1], 0) for cloud in (points, queries)]
    contest("On a sphere", spherical[0], spherical[1], usual, fast)
    few: dict[str, float | None] = {"Build": None, "Nearest": 1, "8 nearest": 8}
    contest("Clustered", clustered(1, N), clustered(2, M), few, fast)
    contest("A grid", grid(316, 0), queries, few, fast)
    contest("Queries in grid order", points, grid(158, 0.1), usual, fast)
    many = uniform(1, 10_000_000)
    contest("10 million", many, queries, few, fast)

    before = resident()
    index = Tree("many", many)
    print(f"\nAn index takes {(resident() - before) / index.points.n:.1f} bytes a point.")


def cliffs(_: Path) -> None:
    table("Awkward searches: nanoseconds a query", ["Points", "Queries", "Nearest", "8 nearest"])
    anywhere, region = uniform(2, 5000), ((40.0, 50.0), (0.0, 15.0))
    town, antipode = ((45.0, 45.1), (7.0, 7.1)), ((-45.2, -44.9), (186.9, 187.2))
    for title, points, where, queries in [
        ("Uniform", uniform(1, N), "Anywhere", anywhere),
        ("A region", box(1, N, *region), "In it", box(2, 5000, *region)),
        ("A region", box(1, N, *region), "Anywhere", anywhere),
        ("A town", box(1, N, *town), "Anywhere", anywhere),
        ("A town", box(1, N, *town), "Within 20 km of its antipode", box(2, 500, *antipode)),
        ("A county", box(1, N, (44.5, 45.5), (6.5, 7.5)), "The same", box(2, 500, *antipode)),
        ("Clustered", clustered(1, N), "Anywhere", anywhere),
        ("One, repeated", Cloud(np.full(N, 45.0), np.full(N, 7.0)), "Anywhere", anywhere),
    ]:
        tree = Tree("one", points)
        line(title, where, *map(figure, race_jobs([tree.job(queries, k) for k in (1, 8)], 2)))
