"""Outlines beside S2."""

import ctypes
from collections.abc import Callable
from pathlib import Path

import numpy as np
from contest import EARTH, Entry, library, race_jobs
from tables import figure, line, table

from search import Cloud, resident, uniform


class Coast:
    """Seeded rings that do not meet, with ragged shores: a few continents and many islands."""

    def __init__(self, vertices: int, rings: int) -> None:
        rng, rank = np.random.default_rng(3), np.arange(1, rings + 1)
        sizes = 2.6e6 * rank**-0.8
        counts = np.maximum(4, vertices * sizes / sizes.sum()).astype(int)
        sites, columns = uniform(3, 20 * rings), []
        directions = sites.kept[2] / np.linalg.norm(sites.kept[2], axis=1, keepdims=True)
        taken: list[int] = []
        for size, count in zip(sizes, counts, strict=True):
            site = taken[-1] + 1 if taken else 0
            # An island is too small to meet another, so only the large rings are avoided.
            large = taken[:2000]
            cosines = np.cos(1.55 * (sizes[: len(large)] + size) / EARTH.a)
            while (directions[large] @ directions[site] > cosines).any():
                site += 1
            taken.append(site)
            waves = rng.normal(size=(2, count // 2 + 1)) / np.arange(1, count // 2 + 2) ** 1.3
            shore = np.fft.irfft((waves[0] + 1j * waves[1]) * (np.arange(len(waves[0])) > 1), count)
            reach = size * (1 + 0.5 * shore / np.abs(shore).max())
            start = [np.full(count, sites.kept[i][site]) for i in (0, 1)]
            columns.append([*start, np.arange(count) * -360 / count, reach])
        ends = Entry("array_direct", EARTH, list(np.concatenate(columns, axis=1)))
        ends.run()
        self.cloud = Cloud(ends.outputs[0], ends.outputs[1])
        self.starts = np.cumsum([0, *counts]).astype(np.uintp)


class Outline:
    def __init__(self, who: str, coast: Coast) -> None:
        build, self.who = getattr(library(), f"{who}_build"), who
        build.restype = ctypes.c_void_p
        division = ctypes.c_size_t(len(coast.starts) - 1), coast.starts.ctypes
        self.handle = ctypes.c_void_p(build(ctypes.byref(coast.cloud), *division))

    def __del__(self) -> None:
        getattr(library(), f"{self.who}_free")(self.handle)

    def job(self, task: str, queries: Cloud) -> tuple[Callable[[], float], int]:
        search = getattr(library(), f"{self.who}_{task}")
        search.restype = ctypes.c_double
        return lambda: search(self.handle, ctypes.byref(queries)), queries.n


def builder(who: str, coast: Coast) -> tuple[Callable[[], object], int]:
    return lambda: Outline(who, coast), coast.cloud.n


def outlines(_: Path) -> None:
    header = ["Vertices", "Task", "geodarc", "S2", "Speed over S2's"]
    table("Outlines: nanoseconds for a vertex or a random query", header)
    for vertices, rings in (400_000, 4000), (4_000_000, 40_000):
        coast = Coast(vertices, rings)
        before = resident()
        ours = Outline("outline", coast)
        size = (resident() - before) / coast.cloud.n
        both = [ours, Outline("s2", coast)]
        rows = {"Build": race_jobs([builder(each.who, coast) for each in both])}
        for task, count in ("locate", 100_000), ("nearest", 4000):
            jobs = [each.job(task, uniform(4, count)) for each in both]
            rows[task.title()] = race_jobs(list(jobs))
            # A race counts only if both ran the same course. S2's body is a sphere.
            np.testing.assert_allclose(jobs[0][0](), jobs[1][0](), 0.01)
        for task, (mine, theirs) in rows.items():
            line(f"{vertices:,}", task, figure(mine), figure(theirs), f"{theirs / mine:.1f}×")
    print(f"\nAn outline takes {size:.0f} bytes a vertex.")
