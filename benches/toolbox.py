"""The calls beyond the two problems, and PROJ's clients relinked."""

import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pyproj
from contest import EARTH, Entry, inputs_of, pairs, race, race_jobs
from tables import figure, line, table

PEERS = {"proj": "PROJ", "series": "GeographicLib", "array": "Our array inverse"}


def ring(n: int = 65536) -> list[np.ndarray]:
    angle = np.linspace(0, 2 * np.pi, n, endpoint=False)
    radius = 10 + np.sin(300 * angle)
    return [40 + radius * np.sin(angle), radius * np.cos(angle), angle, angle]


def toolbox(_: Path) -> None:
    points = pairs("global")
    places = Entry("array_cartesian", EARTH, [*points[:2], 5e3 * points[3], points[3]])
    rhumbs = Entry("array_rhumb", EARTH, points)
    places.run()
    rhumbs.run()
    few, positions = [x[:4096] for x in points], [*places.outputs, points[3]]
    lat, lon = np.repeat(0.99 * points[0][:16384], 4), np.repeat(points[1][:16384], 4)
    cells = [lat + np.tile([0, 0, 0.25, 0.25], 16384), lon + np.tile([0, 0.25, 0.25, 0], 16384)]

    table("The toolbox", ["Call", "geodarc", "Beside", "Its time", "Speed over that"])
    for title, ours, peer, inputs in [
        ("Positions", "array_positions", "proj_positions", inputs_of("direct", EARTH, points)),
        ("Waypoints", "array_waypoints", "proj_waypoints", points),
        ("Polyline length", "array_polyline", "proj_polyline", ring()),
        ("Polygon area", "array_polygon", "proj_polygon", ring()),
        ("Areas of quadrilaterals, an edge", "array_cells", "proj_cells", cells * 2),
        ("Rhumb inverse", "array_rhumb", "series_rhumb", points),
        (
            "Rhumb direct",
            "array_rhumb_direct",
            "series_rhumb_direct",
            [*points[:2], *rhumbs.outputs[1::-1]],
        ),
        ("Rhumb inverse, single", "single_rhumb", "series_rhumb", few),
        ("To Cartesian", "array_cartesian", "series_cartesian", places.inputs),
        ("To geodetic", "array_geodetic", "series_geodetic", positions),
        ("Look angles", "array_look", "array_inverse", positions),
        ("Measures", "array_measures", "array_inverse", points),
        ("Nearest on a segment", "array_nearest", "array_inverse", points),
        ("Intersection", "array_intersection", "array_inverse", points),
        ("Measures, single", "single_measures", "proj_measures", few),
        ("Nearest on a segment, single", "single_nearest", "array_inverse", few),
        ("Intersection, single", "single_intersection", "array_inverse", few),
    ]:
        is_ours = peer == "array_inverse"
        entries = [Entry(ours, EARTH, inputs), Entry(peer, EARTH, points if is_ours else inputs)]
        mine, theirs = race(entries)
        if not is_ours:
            # A race counts only if both solved the same problem.
            np.testing.assert_allclose(entries[0].outputs[0], entries[1].outputs[0], 1e-10, 1e-7)
        gain = f"1/{figure(mine / theirs)}" if mine > theirs else f"{figure(theirs / mine)}×"
        line(title, f"{figure(mine)} ns", PEERS[peer.split("_")[0]], f"{figure(theirs)} ns", gain)


def routines(_: Path) -> None:
    table("Relinked routines", ["Routine", "Time", "Beside", "Its time", "Share of that"])
    points = pairs("global", 16384)
    for title, name, peers_name, peer, inputs in [
        ("HELINV", "helinv", "The classic `inverse`", "inverse", points),
        ("HELINV, within a degree", "helinv", "The same", "inverse", pairs("short", 16384)),
        (
            "DIRCT1",
            "dirct1_direct",
            "The classic `direct`",
            "direct",
            inputs_of("direct", EARTH, points),
        ),
        ("`geocentric_radius`", "radius", "Its formula", "formula_radius", points),
    ]:
        entries = [Entry(f"classic_{each}", EARTH, inputs) for each in (name, peer)]
        ours, theirs = race(entries)
        np.testing.assert_allclose(entries[0].outputs[0], entries[1].outputs[0], 1e-9, 1e-7)
        line(
            title, f"{figure(ours)} ns", peers_name, f"{figure(theirs)} ns", f"{ours / theirs:.2f}"
        )


def classes(_: Path) -> None:
    table("Clients of GeographicLib", ["Call", "GeographicLib", "geodarc's headers", "Gain"])
    points = pairs("global", 16384)
    lines = inputs_of("direct", EARTH, points)
    for title, name, inputs in [
        ("Geodesic::Inverse", "inverse", points),
        ("Geodesic::Direct", "direct", lines),
        ("GeodesicLine::Position", "position", lines),
        ("PolygonArea::AddPoint", "polygon", ring(16384)),
        ("LocalCartesian::Forward", "local", points),
        ("Rhumb::Inverse", "rhumb", points),
    ]:
        entries = [Entry(f"{who}_client_{name}", EARTH, inputs) for who in ("series", "ours")]
        theirs, ours = race(entries)
        np.testing.assert_allclose(entries[0].outputs[0], entries[1].outputs[0], 1e-10, 1e-7)
        line(
            f"`{title}`", f"{figure(theirs)} ns", f"{figure(ours)} ns", f"{figure(theirs / ours)}×"
        )


def client_times() -> list[float]:
    """Clients of PROJ's geodesic.h, with whatever library this process has for it."""
    points, geod = pairs("global", 16384), pyproj.Geod(ellps="WGS84")
    lat1, lon1, lat2, lon2 = points
    entries = [
        Entry("proj_inverse", EARTH, points),
        Entry("proj_direct", EARTH, inputs_of("direct", EARTH, points)),
        Entry("proj_polygon", EARTH, ring(16384)),
    ]
    jobs = [(entry.run, entry.n) for entry in entries]
    return race_jobs([*jobs, (lambda: geod.inv(lon1, lat1, lon2, lat2), len(lat1))], 1)


def relinked(_: Path) -> None:
    table(
        "Clients of geodesic.h: time for a pair or a vertex",
        ["Client", "PROJ", "Preloaded", "Gain"],
    )
    command = [sys.executable, "-B", "-c", "import toolbox; print(*toolbox.client_times())"]
    preload = {"LD_PRELOAD": os.path.join(os.environ["BUILD"], "lib", "libgeodarc_geod.so")}
    runs = [
        subprocess.check_output(command, cwd=Path(__file__).parent, env=os.environ | extra).split()
        for extra in [{}, preload] * 4
    ]
    best = np.array(runs, float).reshape(4, 2, -1).min(axis=0)
    names = ["`geod_inverse`", "`geod_direct`", "`geod_polygonarea`", "pyproj's `Geod.inv`"]
    for name, theirs, ours in zip(names, *best, strict=True):
        line(name, f"{figure(theirs)} ns", f"{figure(ours)} ns", f"{figure(theirs / ours)}×")
