"""Regions beside GEOS."""

import ctypes
from pathlib import Path

import charts
import numpy as np
import shapely
from contest import DEGREES, EARTH, Ellipsoid, Entry, library, race_jobs
from tables import figure, line, table

EDGES = {"straight": 64, "geodesic": 128}
QUERIES = 100_000


def tiling(across: int, side: int) -> np.ndarray:
    """The longitudes and latitudes of seeded tiles over 50 by 25 degrees, a ring to a row."""
    steps, low, high = np.arange(side), np.zeros(side, int), np.full(side, side)
    i, j = (side * x.reshape(-1, 1) for x in np.indices((across, across // 2)))
    ring = i + np.r_[steps, high, side - steps, low], j + np.r_[low, steps, high, side - steps]
    # Each point of the lattice is moved alike in every ring that has it.
    points, which = np.unique(ring[0] << 32 | ring[1], return_inverse=True)
    moved = ring + np.random.default_rng(5).uniform(-0.4, 0.4, (2, len(points)))[:, which]
    corner = np.array([-120, 25]).reshape(2, 1, 1)
    return np.ascontiguousarray(corner + moved * 50 / (side * across))


class Regions:
    def __init__(self, rings: np.ndarray, edges: str) -> None:
        lon, lat = rings
        starts = np.arange(0, lon.size + 1, lon.shape[1], dtype=np.uintp)
        self.handle = ctypes.c_void_p()
        given = ctypes.c_size_t(len(lon)), starts.ctypes, lat.ctypes, lon.ctypes, None
        flags, made = DEGREES | EDGES[edges], ctypes.byref(self.handle)
        assert not library().geodarc_regions_new(Ellipsoid(*EARTH), flags, *given, made)

    def __del__(self) -> None:
        library().geodarc_regions_free(self.handle)

    def locate(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        which = np.empty(len(lat), np.int64)
        given = ctypes.c_size_t(len(lat)), lat.ctypes, lon.ctypes, which.ctypes
        library().geodarc_regions_locate(self.handle, DEGREES, *given)
        return which


def row(title: str, rings: np.ndarray) -> None:
    lon, lat = np.random.default_rng(6).uniform([-119, 26], [-71, 49], (QUERIES, 2)).T.copy()
    straight, geodesic = (Regions(rings, edges) for edges in EDGES)
    polygons, spots = shapely.polygons(np.moveaxis(rings, 0, -1)), shapely.points(lon, lat)
    shapely.prepare(polygons)
    tree = shapely.STRtree(polygons)

    def by_tree_of_polygons() -> np.ndarray:
        spot, ring = tree.query(spots)
        return np.asarray(shapely.intersects(polygons[ring], spots[spot]))

    # A race counts only if both ran the same course.
    ring, spot = shapely.STRtree(spots).query(polygons, "intersects")
    assert np.mean(straight.locate(lon, lat)[spot] == ring) > 0.999
    *ours, of_points, of_polygons, building = race_jobs(
        [
            (lambda: straight.locate(lon, lat), QUERIES),
            (lambda: geodesic.locate(lon, lat), QUERIES),
            (lambda: shapely.STRtree(spots).query(polygons, "intersects"), QUERIES),
            (by_tree_of_polygons, QUERIES),
            (lambda: Regions(rings, "geodesic"), rings[0].size),
        ]
    )
    theirs = min(of_points, of_polygons)
    cells = (f"{figure(mine)} ({figure(theirs / mine)}×)" for mine in ours)
    line(title, *cells, figure(theirs), figure(building))


def draw_box(path: Path) -> None:
    corners, sides = [(20.0, -120.0), (20.0, 30.0), (62.0, 30.0), (62.0, -120.0)], []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        sides.append(Entry("array_waypoints", EARTH, [np.full(40, x) for x in start + end]))
        sides[-1].run()
    lat, lon = (np.concatenate([side.outputs[i] for side in sides]) for i in (0, 1))
    charts.edges(lon, lat, path)


def regions(folder: Path) -> None:
    draw_box(folder / "edges.svg")
    header = ["Regions", "Straight edges", "Geodesic edges", "GEOS", "Building, for a vertex"]
    table("Regions: nanoseconds for a random query, and speed over GEOS's", header)
    row("3,200 of 32 vertices", tiling(80, 8))
    row("50 of 20,000 vertices", tiling(10, 5000))
    row("51,200 of 4 vertices", tiling(320, 1))
    row("500,000 of 4 vertices", tiling(1000, 1))
