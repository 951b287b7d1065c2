"""One point a call from C and Fortran, beside PROJ and ERFA; and rays and rates, beside SPICE."""

import ctypes
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np
from contest import EARTH, Ellipsoid, Entry, inputs_of, library, pairs, race, race_jobs
from spiceypy.utils.libspicehelper import libspice
from tables import figure, line, table

N = 16384
# What SPICE has in place of a call.
NEAREST = {"geolocate": "ray_intercept", "visible": "lowest_point"}


def places(low: float, high: float) -> tuple[list[np.ndarray], np.ndarray]:
    """Seeded latitudes and longitudes in radians with heights, and their positions."""
    lat, lon, *_ = np.radians(pairs("global", N))
    place = [lat, lon, np.geomspace(low, high, N)[np.argsort(lon)], lat]
    positions = Entry("single_cartesian", EARTH, place)
    positions.run()
    return place, np.array(positions.outputs)


def scalars(_: Path) -> None:
    points, (place, xyz) = pairs("global", N), places(1, 4e7)
    lines, positions = inputs_of("direct", EARTH, points), [*xyz, xyz[0]]
    table("Each language: nanoseconds", ["Call", "From C", "From Fortran", "From C++"])
    for title, name, inputs in [
        ("`geodesic_inverse`", "inverse", points),
        ("`geodesic_direct`", "direct", lines),
        ("`to_cartesian`", "cartesian", place),
    ]:
        entries = [Entry(f"{who}_{name}", EARTH, inputs) for who in ("single", "fortran", "cpp")]
        line(title, *map(figure, race(entries)))

    header = ["From Fortran", "geodarc", "Peer", "Its time", "Speed over that"]
    table("One point a call: nanoseconds", header)
    for title, ours, peer, name, inputs in [
        ("`to_cartesian`", "cartesian", "erfa_cartesian", "`eraGd2gce`", place),
        ("`to_geodetic`", "geodetic", "erfa_geodetic", "`eraGc2gde`", positions),
        ("`heikkinen`", "heikkinen", "formula_heikkinen", "His formula", positions),
        ("`olson`", "olson", "erfa_geodetic", "`eraGc2gde`", positions),
    ]:
        entries = [Entry(who, EARTH, inputs) for who in (f"fortran_{ours}", peer)]
        fortran, theirs = race(entries)
        # A race counts only if all ran the same course.
        np.testing.assert_allclose(entries[0].outputs[0], entries[1].outputs[0], 1e-9, 1e-7)
        line(title, figure(fortran), name, figure(theirs), f"{figure(theirs / fortran)}×")


def formulas(_: Path) -> None:
    header = ["From Fortran", "geodarc", "Its own formula", "Speed over that"]
    table("An orbit code, one point a call: nanoseconds", header)
    start = places(6e5, 8e5)[1]
    at, down = start.T.copy(), (np.random.default_rng(7).normal(0, 1e6, (3, N)) - start).T.copy()
    for question, title in enumerate(
        ["`to_geodetic`", "`look`, with rates", "`visible`", "`geolocate`", "`sunlight`"]
    ):
        found, call = np.zeros((2, N, 6)), library().fortran_orbit
        runs = [
            partial(call, question, who, N, at.ctypes, down.ctypes, found[who].ctypes)
            for who in (1, 0)
        ]
        mine, theirs = race_jobs([(run, N) for run in runs])
        # A sphere's shadow differs at its edge.
        assert np.isclose(found[1, :, 1], found[0, :, 1], 1e-9, 1e-9, True).mean() >= (
            0.99 if question == 4 else 1
        )
        line(title, figure(mine), figure(theirs), f"{theirs / mine:.2f}×")


def ours(name: str, given: np.ndarray, found: np.ndarray) -> tuple[Callable[[], object], int]:
    function, arrays = getattr(library(), f"geodarc_{name}_array"), [*given, *found]
    pointers = [x.ctypes for x in arrays]
    return lambda: function(Ellipsoid(*EARTH), 0, ctypes.c_size_t(N), *pointers), N


def by_spice(name: str, given: np.ndarray, found: np.ndarray) -> tuple[Callable[[], object], int]:
    routines = [getattr(libspice, f"{x}_c") for x in ("surfpt", "npedln", "recgeo", "dgeodr")]
    spice = (ctypes.c_void_p * 4)(*(ctypes.cast(x, ctypes.c_void_p) for x in routines))
    function, rows = getattr(library(), f"spice_{NEAREST.get(name, name)}"), given[:6].T.copy()
    count = ctypes.c_size_t(len(found))
    return lambda: function(spice, Ellipsoid(*EARTH), count, rows.ctypes, found.ctypes), len(found)


def rays(_: Path) -> None:
    header = ["Array call", "geodarc", "SPICE's way", "Its time", "Speed over that"]
    table("Rays and rates from a low orbit: nanoseconds", header)
    rng, start = np.random.default_rng(7), places(6e5, 8e5)[1]
    down, across = rng.normal(0, 2e6, start.shape) - start, np.cross(start, [1, 2, 3], axis=0)
    limb = 1e7 * across / np.linalg.norm(across, axis=0) - start / 10
    ground, cloud = np.zeros((1, N)), rng.uniform(0, 15e3, (1, N))
    # Each has an output that is the same in both, by its place in ours and in SPICE's.
    for title, name, rest, outputs, way, same in [
        ("Intercept, ground", "ray_intercept", [down, ground], 3, "`surfpt`, `recgeo`", (2, 2)),
        ("Intercept, clouds", "ray_intercept", [down, cloud], 3, "The same, for the ground", None),
        ("Geolocation, with angles", "geolocate", [down, ground], 5, "The same", (0, 1)),
        ("Lowest point", "lowest_point", [limb], 4, "`npedln`, `recgeo`", None),
        ("Visibility", "visible", [limb, ground], 1, "The same", None),
        ("Geodetic rates", "geodetic_rates", [down], 3, "`dgeodr`", (2, 2)),
    ]:
        given, found, right = np.vstack([start, *rest]), np.ones((outputs, N)), np.ones((2048, 3))
        right.fill(np.nan)
        mine, theirs = race_jobs([ours(name, given, found), by_spice(name, given, right)])
        if same:
            np.testing.assert_allclose(found[same[0], : len(right)], right[:, same[1]], 1e-9, 1e-9)
        line(title, figure(mine), way, figure(theirs), f"{figure(theirs / mine)}×")

    turns = np.linspace(0, 2 * np.pi, N)
    orbit = [6.8e6 * np.cos(turns), 4e6 * np.sin(turns), 5.5e6 * np.sin(turns)]
    given, found = (
        np.array([*orbit, *np.outer([1.496e11, 0, 0, 6.957e8], np.ones(N))]),
        np.ones((1, N)),
    )
    centre = np.vstack([given[:6], ground])
    mine, theirs = race_jobs([ours("sunlight", given, found), ours("visible", centre, found)])
    line(
        "Sunlight, over an orbit",
        figure(mine),
        "Our `visible`",
        figure(theirs),
        f"{theirs / mine:.2f}×",
    )
