"""Short lines and short steps beside long ones, and beside what a program would otherwise call."""

from pathlib import Path

import numpy as np
from contest import EARTH, SPHERE, Entry, inputs_of, pairs, race
from tables import figure, length, line, table


def short(_: Path) -> None:
    header = ["Call", "Whole Earth", "Short", "Its worst error", "Beside", "Speed over that"]
    table("Short lines: nanoseconds", header)
    anywhere, near = pairs("global", 16384), pairs("short", 16384)
    routes = inputs_of("direct", EARTH, anywhere)
    steps = [routes[0] * (2 / 3), routes[1], routes[2], routes[3] / 1e4]
    for title, name, body, fields, peer, peers_name in [
        ("Distance, array", "array_distance", EARTH, (anywhere, near), "numkong", "NumKong"),
        ("Inverse, array", "array_inverse", EARTH, (anywhere, near), "proj_inverse", "PROJ"),
        ("Direct, array", "array_direct", EARTH, (routes, steps), "proj_direct", "PROJ"),
        ("One distance", "single_distance", EARTH, (anywhere, near), "own_sphere", "A haversine"),
        ("One inverse", "single_inverse", EARTH, (anywhere, near), "proj_inverse", "PROJ"),
        ("One direct", "single_direct", EARTH, (routes, steps), "proj_direct", "PROJ"),
        (
            "One distance on a sphere",
            "single_distance",
            SPHERE,
            (anywhere,),
            "own_sphere",
            "A haversine",
        ),
    ]:
        entries = [Entry(name, body, field) for field in fields]
        *ours, theirs = race([*entries, Entry(peer, body, fields[-1])])
        error = length(float(np.max(entries[-1].errors())))
        times = [*map(figure, ours), "The same"][:2]
        line(
            title, *times, error, f"{peers_name}, {figure(theirs)}", f"{figure(theirs / ours[-1])}×"
        )
