"""Runs the contenders, times them in turns, and measures their errors."""

import ctypes
import os
import time
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numkong
import numpy as np
import quadrature
from quadrature import Long

Columns = list[np.ndarray]
DEGREES, PARALLEL = 1, 2


class Body(NamedTuple):
    a: float
    f: float


EARTH = Body(6378137.0, 1 / 298.257223563)
SPHERE = Body(EARTH.a, 0.0)
SATURN = Body(60268000.0, 1 - 54364 / 60268)
NUMKONG_EARTH = Body(6378136.6, 1 / 298.25642)
NUMKONG_SPHERE = Body(6335439.0, 0.0)


class Ellipsoid(ctypes.Structure):
    _fields_ = (("a", ctypes.c_double), ("f", ctypes.c_double))


class Job(ctypes.Structure):
    _fields_ = (
        ("a", ctypes.c_double),
        ("f", ctypes.c_double),
        ("n", ctypes.c_size_t),
        ("arrays", ctypes.c_void_p * 7),
        ("flags", ctypes.c_uint32),
        ("length", ctypes.c_size_t),
    )


@cache
def library() -> ctypes.CDLL:
    return ctypes.CDLL(os.path.join(os.environ["BUILD"], "bench", "libcontenders.so"))


def backend() -> str:
    library().geodarc_backend.restype = ctypes.c_char_p
    return library().geodarc_backend().decode()


class Entry:
    """One contender on one problem. The inputs are given in degrees."""

    def __init__(
        self, name: str, body: Body, inputs: Columns, length: int = 0, parallel: bool = False
    ) -> None:
        self.direct, self.n = name.endswith("direct"), len(inputs[0])
        self.radians = name.startswith(("classic", "numkong")) or name.endswith("sphere")
        if self.radians:
            inputs = [*np.radians(inputs[:3]), inputs[3] if self.direct else np.radians(inputs[3])]
        if name.startswith("float") or name.endswith("32"):
            inputs = [x.astype(np.float32) for x in inputs]
        self.body, self.inputs = body, inputs
        self.outputs = [np.ones(self.n, inputs[0].dtype) for _ in range(3)]
        self.run: Callable[[], object]
        if name.startswith("numkong"):
            self.body = NUMKONG_EARTH if body.f else NUMKONG_SPHERE
            kernel = numkong.vincenty if body.f else numkong.haversine
            lat1, lon1, lat2, lon2 = inputs
            self.run = lambda: kernel(lat1, lon1, lat2, lon2, out=self.outputs[0])
        else:
            arrays = tuple(x.ctypes.data for x in [*inputs, *self.outputs])
            flags = (0 if self.radians else DEGREES) | (PARALLEL if parallel else 0)
            job = Job(*body, self.n, arrays, flags, length or self.n)
            function = getattr(library(), name)
            # The job has only the arrays' addresses, so it must keep them alive.
            job.kept = [*inputs, *self.outputs]
            self.run = lambda: function(ctypes.byref(job))

    def errors(self) -> np.ndarray:
        """After a run, in metres: of each end for the direct problem, else of each distance."""
        unit = Long(1) if self.radians else quadrature.DEGREE
        lat1, lon1, third, fourth = (x.astype(Long) * unit for x in self.inputs)
        if self.direct:
            end = quadrature.direct(*self.body, lat1, lon1, third, self.inputs[3].astype(Long))
            lat, lon = (x.astype(Long) * unit for x in self.outputs[:2])
            miss = quadrature.cartesian(*self.body, lat, lon)
            return np.sqrt(((miss - quadrature.cartesian(*self.body, *end[:2])) ** 2).sum(axis=0))
        key = (self.body, self.radians, hash(np.array(self.inputs).tobytes()))
        if key not in DISTANCES:
            DISTANCES[key] = true_distances(self.body, [lat1, lon1, third, fourth])
        return np.abs(self.outputs[0] - DISTANCES[key])


DISTANCES: dict[tuple[Body, bool, int], np.ndarray] = {}


def true_distances(body: Body, radians: Columns) -> np.ndarray:
    """GeographicLib picks the line, and quadrature finds how far it overshoots the second point."""
    guess = Entry("exact_inverse", body, [(x / quadrature.DEGREE).astype(float) for x in radians])
    guess.run()
    s, azimuth = guess.outputs[0].astype(Long), guess.outputs[1] * quadrature.DEGREE
    end = quadrature.direct(*body, radians[0], radians[1], azimuth, s)
    miss = quadrature.cartesian(*body, *end[:2]) - quadrature.cartesian(*body, *radians[2:])
    return s - (miss * quadrature.heading(*end)).sum(axis=0)


def race_jobs(jobs: list[tuple[Callable[[], object], int]], seconds: float = 4) -> list[float]:
    """Each job's best time for one of its elements, in nanoseconds.

    Taking turns shares out the noise. It takes seconds, because a busy neighbour on the same core
    can halve the speed of vector code for that long.
    """
    best, until, rounds = [float("inf")] * len(jobs), time.perf_counter() + seconds, 0
    while rounds < 2 or time.perf_counter() < until:
        rounds += 1
        for index, (run, count) in enumerate(jobs):
            # A short run is repeated, so that it meets warm caches as a long one does.
            for _ in range(3):
                start = time.perf_counter_ns()
                run()
                taken = time.perf_counter_ns() - start
                best[index] = min(best[index], taken / count)
                if taken > 2e7:
                    break
    return best


def race(entries: list[Entry]) -> list[float]:
    return race_jobs([(entry.run, entry.n) for entry in entries])


def pairs(family: str, n: int = 65536) -> Columns:
    """Seeded: anywhere, within a degree or 3, or within half a degree of the antipode."""
    rng = np.random.default_rng(1)
    lat1, lat2 = np.degrees(np.arcsin(rng.uniform(-1, 1, (2, n))))
    lon1, lon2 = rng.uniform(-180, 180, (2, n))
    if family != "global":
        x, y = rng.uniform(-1, 1, (2, n))
        reach = {"short": 1, "regional": 3}.get(family)
        lat2 = np.clip(lat1 + reach * x if reach else x / 2 - lat1, -90, 90)
        lon2 = lon1 + reach * y if reach else lon1 - np.copysign(180, lon1) + y / 2
    return [lat1, lon1, lat2, lon2]


def inputs_of(problem: str, body: Body, points: Columns) -> Columns:
    """The points, or for the direct problem the lines that join them."""
    if problem != "direct":
        return points
    inverse = Entry("array_inverse", body, points)
    inverse.run()
    return [points[0], points[1], inverse.outputs[1], inverse.outputs[0]]
