"""The benchmark. `make bench` runs it, and it prints the tables of docs/performance.md."""

import argparse
import itertools
import multiprocessing
import os
import subprocess
import sys
import time
from multiprocessing.synchronize import Barrier
from pathlib import Path

import charts
import numpy as np
from contest import EARTH, SATURN, SPHERE, Entry, backend, inputs_of, pairs, race
from operations import operations
from orbits import formulas, rays, scalars
from outlines import outlines
from regions import regions
from short import short
from sweeps import reaches, widths
from tables import figure, length, line, table
from toolbox import classes, relinked, routines, toolbox

from search import cliffs, search

CORES = sorted(os.sched_getaffinity(0))
NAMES = {
    "array": "geodarc, array",
    "single": "geodarc, single calls",
    "classic": "geodarc, classic",
    "classic_exact": "geodarc, exact relinking",
    "proj": "PROJ",
    "series": "GeographicLib",
    "exact": "GeographicLib, exact",
    "rust": "geographiclib-rs",
    "numkong": "NumKong",
    "classic_cosines": "gcdist",
    "classic_haversine": "gcdist_haversine",
    "classic_vincenty": "gcdist_vincenty",
}
SPHERICAL = ["array", "numkong", "classic_cosines", "classic_haversine", "classic_vincenty"]


def peers(folder: Path) -> None:
    fields = [("global", EARTH), ("regional", EARTH), ("antipodal", EARTH), ("global", SATURN)]
    headline, times = {}, {}
    for problem, extra in ("inverse", "classic"), ("direct", "classic"), ("distance", "numkong"):
        rows = {who: [NAMES[who]] for who in ["array", "single", "proj", "series", "exact", "rust"]}
        rows |= {"classic_exact": [NAMES["classic_exact"]]} if extra == "classic" else {}
        rows[extra] = [NAMES[extra]]
        for family, body in fields:
            inputs = inputs_of(problem, body, pairs(family, 32768))
            present = [who for who in rows if body == EARTH or who != extra]
            entries = [Entry(f"{who}_{problem}", body, inputs) for who in present]
            for who, entry, ns in zip(present, entries, race(entries), strict=True):
                error = length(float(entry.errors().max()))
                rows[who].append(f"{figure(ns)} ns, {error}")
                times[problem, who, family, body.f] = ns
                if (family, body) == fields[0] and who != "classic_exact":
                    headline[problem, NAMES[who]] = ns, f"{figure(ns)} ns, {error}"
        rows[extra].append("")
        header = [problem.title(), "Global", "Regional", "Nearly antipodal", "Saturn"]
        table(f"{problem.title()}: time for a pair, and worst error", header, rows.values())
    charts.speed(headline, folder / "speed.svg")

    table("Speed over PROJ's", ["Your program", "Call", "Inverse", "Direct", "Error"])
    for program, call, who, error in [
        ("Has a hundred pairs or more", "An array call", "array", "Nanometres"),
        ("Has one pair at a time", "A single call", "single", "Nanometres"),
        ("Relinks for speed", "The exact routines", "classic_exact", "Nanometres"),
        ("Relinks for the same digits", "The classic routines", "classic", "0.1 mm"),
    ]:
        gains = (
            times[problem, "proj", "global", EARTH.f] / times[problem, who, "global", EARTH.f]
            for problem in ("inverse", "direct")
        )
        line(program, call, *(f"{figure(gain)}×" for gain in gains), error)

    table("Great circles", ["Method", "Time", "Worst error"])
    entries = [Entry(f"{who}_sphere", SPHERE, pairs("global")) for who in SPHERICAL]
    for who, entry, ns in zip(SPHERICAL, entries, race(entries), strict=True):
        line(NAMES[who], f"{figure(ns)} ns", length(float(entry.errors().max())))


def one_back_end(_: Path) -> None:
    cells = []
    for family, problem in itertools.product(["global", "regional"], ["inverse", "direct"]):
        inputs = inputs_of(problem, EARTH, pairs(family, 16384))
        ours, proj = race([Entry(f"{who}_{problem}", EARTH, inputs) for who in ("array", "proj")])
        cells.append(f"{figure(ours)} ns, PROJ {figure(proj)} ns")
    if backend() == os.environ["GEODARC_BACKEND"]:
        line(backend(), *cells)


def back_ends(_: Path) -> None:
    header = ["Back end", "Inverse", "Direct", "Regional inverse", "Regional direct"]
    table("Back ends: time for a pair", header)
    for name in "avx512", "avx2", "neon", "scalar":
        command = [sys.executable, "-B", __file__, "one_back_end"]
        subprocess.run(command, env=os.environ | {"GEODARC_BACKEND": name}, check=True)


def lengths(_: Path) -> None:
    sizes = [1, 2, 3, 5, 9, 25, 100, 1000, 100_000, 10_000_000]
    table("Lengths: nanoseconds for a pair", ["Length", *(f"{n:,}" for n in sizes)])
    for problem in "inverse", "direct", "distance":
        inputs = inputs_of(problem, EARTH, pairs("global", sizes[-1]))
        entries = []
        for n in sizes:
            entries.append(Entry(f"array_{problem}", EARTH, [x[: max(n, 9000)] for x in inputs], n))
        line(problem.title(), *(f"{ns:.1f}" if ns < 100 else f"{ns:.0f}" for ns in race(entries)))


def matrices(_: Path) -> None:
    table("Matrices", ["Shape", "Time for a cell", "Share of an array call's time"])
    points = pairs("global")
    for columns in 256, 65536, 1, 8:
        matrix = Entry("array_matrix", EARTH, points, columns)
        cell, pair = race([matrix, Entry("array_distance", EARTH, points)])
        line(f"{65536 // columns:,} × {columns:,}", f"{cell:.1f} ns", f"{cell / pair:.2f}")


def forms(_: Path) -> None:
    table("Other forms of the distance", ["Form", "Time", "Beside", "Speed over that"])
    for title, body, name, beside, other in [
        ("One point against many", EARTH, "station_distance", "The array call", "array_distance"),
        ("real32", EARTH, "float_distance", "NumKong's f32 Vincenty", "numkong_32"),
        ("real32 on a sphere", SPHERE, "float_distance", "NumKong's f32 haversine", "numkong_32"),
    ]:
        ours, theirs = race([Entry(each, body, pairs("global")) for each in (name, other)])
        line(title, f"{figure(ours)} ns", beside, f"{theirs / ours:.2f}×")


def rate(entry: Entry, barrier: Barrier | None = None) -> float:
    """Millions of elements a second, over half a second."""
    entry.run()
    if barrier:
        barrier.wait()
    start, done = time.perf_counter(), 0
    while (taken := time.perf_counter() - start) < 0.5:
        entry.run()
        done += entry.n
    return done / taken / 1e6


def rate_of_processes(entry: Entry) -> float:
    context = multiprocessing.get_context("fork")
    barrier, rates = context.Barrier(len(CORES)), context.SimpleQueue()
    workers = [context.Process(target=lambda: rates.put(rate(entry, barrier))) for _ in CORES]
    for worker in workers:
        worker.start()
    for worker in workers:
        worker.join()
    return sum(rates.get() for _ in workers)


def threads(_: Path) -> None:
    os.sched_setaffinity(0, CORES)
    header = ["Call", "One thread", "Parallel", "A process on each core", "Share of that"]
    table(f"{len(CORES)} cores: median millions of elements a second", header)
    for problem, n, columns in [
        ("inverse", 4_000_000, 0),
        ("direct", 4_000_000, 0),
        ("matrix", 4_000_000, 2000),
        ("inverse", 1000, 0),
    ]:
        inputs = inputs_of(problem, EARTH, pairs("global", n))
        serial, shared = (
            Entry(f"array_{problem}", EARTH, inputs, columns, p) for p in (False, True)
        )
        runs = np.array([[rate(serial), rate(shared), rate_of_processes(serial)] for _ in range(9)])
        share = f"{np.median(runs[:, 1] / runs[:, 2]):.0%}" if n > 1000 else ""
        line(f"{problem.title()}, {n:,}", *map(figure, np.median(runs, axis=0)), share)
    os.sched_setaffinity(0, CORES[-1:])


def accuracy(folder: Path) -> None:
    """The worst error of a distance in bands of length, from 1 mm up to 1 mm from the antipode."""
    bands = np.geomspace(1e-3, 1e7, 21)
    lat, lon, _, azimuth = pairs("global", 41 * 1000)
    spread = np.random.default_rng(2).uniform(0.8, 1, len(lat))
    reach = np.repeat([*bands, *bands[-2::-1]], 1000) * spread
    curves = {}
    for title, body, names in [
        ("Sphere", SPHERE, [f"{who}_sphere" for who in SPHERICAL]),
        (
            "WGS 84",
            EARTH,
            ["array_distance", "classic_inverse", "series_distance", "exact_distance"],
        ),
        ("Saturn", SATURN, ["array_distance", "series_distance", "exact_distance"]),
    ]:
        far = np.arange(len(lat)) >= 21 * 1000
        start = [np.where(far, -lat, lat), np.where(far, lon - np.copysign(180, lon), lon)]
        ends = Entry("exact_direct", body, [*start, azimuth, reach * (body.a / EARTH.a)])
        ends.run()
        for name in names:
            entry = Entry(name, body, [lat, lon, *ends.outputs[:2]])
            entry.run()
            worst = entry.errors().astype(float).reshape(41, -1).max(axis=1)
            curves[title, NAMES[name.rsplit("_", 1)[0]]] = worst * (EARTH.a / body.a)
    charts.accuracy(curves, folder / "accuracy.svg")


def main() -> None:
    parts = [
        peers,
        short,
        scalars,
        formulas,
        rays,
        forms,
        toolbox,
        lengths,
        matrices,
        threads,
        back_ends,
    ]
    parts += [
        routines,
        relinked,
        classes,
        widths,
        search,
        reaches,
        cliffs,
        outlines,
        regions,
        operations,
        accuracy,
    ]
    by_name = {part.__name__: part for part in [*parts, one_back_end]}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=", ".join(part.__name__ for part in parts))
    parser.add_argument("--charts", type=Path, default=Path(os.environ["BUILD"], "bench"))
    options = parser.parse_args()
    os.sched_setaffinity(0, CORES[-1:])
    for part in [by_name[name] for name in options.parts] or parts:
        part(options.charts)


if __name__ == "__main__":
    main()
