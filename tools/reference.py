#!/usr/bin/env python3
"""Writes the tables of tests/data from the oracle, or those named. Needs mpmath.

Each case is built outward from its answer, so the oracle never has to search for one.
"""

import sys
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

from mpmath import mp, mpf
from oracle import A, Line, Point, cartesian, join, offset, sin_cos, wrapped, zone

FLATTENINGS = [1 / 298.257223563, 0.0, 0.09796, 0.2, -1 / 150, -0.2]

Row = list[float | mpf]


def anywhere(random: Random) -> Point:
    lat = float(mp.degrees(mp.asin(random.uniform(-1, 1))))
    return Point(mpf(lat), mpf(random.uniform(-180, 180)), mpf(random.uniform(0, 360)))


def awkward(random: Random, number: int) -> Point:
    """In turn: anywhere, near a pole, along the equator, along a meridian, and at a vertex."""
    point, hair = anywhere(random), 10 ** random.uniform(-8, 0)
    return [
        point,
        point._replace(lat=mpf(random.choice([-1, 1]) * (90 - hair))),
        point._replace(lat=mpf(hair), azimuth=mpf(90 + hair)),
        point._replace(azimuth=mpf(random.choice([0, 180]) + hair)),
        point._replace(azimuth=mpf(270 - hair)),
    ][number % 5]


def geodesics(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 faz s lat2 lon2 baz s_rounded arc m12 M12 M21 S12

    Shortest lines. s_rounded is the distance to the doubles nearest lat2 and lon2.
    """
    for number in range(60):
        line = Line(f, awkward(random, number))
        short, long = mpf(10) ** random.uniform(-9, -1), mp.pi - 10 ** random.uniform(-7, -1)
        arc = [mpf(random.uniform(0.1, 3)), short, long][number % 3]
        while (
            abs(line.longitude_change(arc)) > 180
        ):  # on a prolate body, the other way round is shorter
            arc -= 0.002
        yield measured(line, arc)


def regional(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 faz s lat2 lon2 baz s_rounded arc m12 M12 M21 S12

    The same, for lines of a few degrees on nearly round bodies.
    """
    for _ in range(25):
        line = Line(mpf(0.0035) if f > 0 else mpf(-0.0035), anywhere(random))
        yield measured(line, mpf(random.uniform(0.045, 0.08)))


def short(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 lat2 lon2 s faz baz

    Lines within 1.125 degrees on nearly round bodies. Some are polar, or cross the antimeridian.
    """
    f = f if abs(f) < 0.004 else mpf(0.0059) * mp.sign(f)
    for number in range(20):
        lat, size = awkward(random, number).lat * 0.98, 10 ** -(number % 4 * random.uniform(0, 3))
        lon = 180.0 if number % 3 == 0 else random.uniform(-180, 180)
        north, east = (size * random.choice([-1, 1]) * random.uniform(0.7, 1.12) for _ in "pl")
        ends = [mpf(float(x)) for x in (lat, lon - east / 2, lat + north, wrapped(lon + east / 2))]
        with mp.workdps(50):
            line, arc = join(f, (ends[0], ends[1]), (ends[2], ends[3]))
            yield [
                f,
                *ends,
                line.length(arc),
                line.start.azimuth % 360,
                line.point(arc).azimuth + 180,
            ]


def steps(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 faz s lat2 lon2 baz

    Steps of up to 5 km, forward or backward, on nearly round bodies.
    """
    f = f if abs(f) < 0.004 else mpf(0.0059) * mp.sign(f)
    for number in range(15):
        start = awkward(random, number)._replace(lon=mpf(random.uniform(-1, 1)))
        s = mpf(
            float(random.choice([-1, 1]) * random.uniform(2000, 5100) * (1 - (start.lat / 90) ** 2))
        )
        end = Line(f, start).at(s)
        yield [f, *start, s, end.lat, end.lon, end.azimuth + 180]


def rhumbs(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 lat2 lon2 s azimuth

    Rhumb lines: anywhere, nearly along a parallel, and from near a pole.
    """
    e2 = f * (2 - f)

    def radius(lat: mpf) -> mpf:
        return (1 - e2) / (1 - e2 * mp.sin(lat) ** 2) ** 1.5

    def isometric(lat: mpf) -> mpf:
        e = mp.sqrt(e2)  # imaginary on a prolate body
        return mp.asinh(mp.tan(lat)) - mp.re(e * mp.atanh(e * mp.sin(lat)))

    for number in range(18):
        start, end, hair = anywhere(random), anywhere(random), 10 ** random.uniform(-13, -1)
        lat1 = mpf(90 - hair) if number % 6 == 2 else start.lat
        lat2 = mpf(float(lat1 + hair)) if number % 2 else end.lat
        with mp.workdps(60):
            ends, east = (
                [mp.radians(lat1), mp.radians(lat2)],
                mp.radians(wrapped(end.lon - start.lon)),
            )
            north = isometric(ends[1]) - isometric(ends[0])
            s = A * mp.quad(radius, mp.linspace(*ends, 4)) / north * mp.hypot(north, east)
            yield [f, lat1, start.lon, lat2, end.lon, s, mp.degrees(mp.atan2(east, north)) % 360]


def measured(line: Line, arc: mpf) -> Row:
    s = mpf(float(line.length(arc)))
    arc = line.arc(s)
    end = line.point(arc)
    rounded = s + offset(line.f, end, float(end.lat), float(end.lon))
    measures = [mp.degrees(arc), *line.spreading(arc), line.area(arc)]
    return [line.f, *line.start, s, end.lat, end.lon, (end.azimuth + 180) % 360, rounded, *measures]


def circuits(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 faz s lat2 lon2

    Lines that go round the body several times, forward or backward.
    """
    for number in range(5):
        line, s = Line(f, awkward(random, number)), mpf(random.uniform(-2e8, 2e8))
        yield [f, *line.start, s, *line.at(s)[:2]]


def polygons(f: mpf, random: Random) -> Iterator[Row]:
    """f area perimeter lat lon lat lon ...

    Rings from metres across to a continent. Some circle a pole.
    """
    for number, radius in enumerate([7, 2e6, 3e4, 5e6, 900, 4e6, 3e5]):
        centre, count = awkward(random, number), random.randint(3, 7)
        sense = random.choice([-1, 1]) * 360 / count
        rays = [centre._replace(azimuth=centre.azimuth + sense * k) for k in range(count)]
        corners = [Line(f, ray).at(mpf(radius * random.uniform(0.5, 1))) for ray in rays]
        ring = [(mpf(float(corner.lat)), mpf(float(corner.lon))) for corner in corners]
        edges = [join(f, ring[k - 1], ring[k]) for k in range(count)]
        winding = sum(wrapped(ring[k][1] - ring[k - 1][1]) for k in range(count))
        area = mp.radians(winding) * zone(f, mpf(1)) - sum(line.area(arc) for line, arc in edges)
        body = 4 * mp.pi * zone(f, mpf(1))
        perimeter = sum(line.length(arc) for line, arc in edges)
        yield [f, area - body * mp.nint(area / body), perimeter, *(x for v in ring for x in v)]


def nearest(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 lat2 lon2 lat lon foot_lat foot_lon cross_track along_track

    The foot lies between the two ends, or beyond one by at most their distance apart.
    """
    for number in range(15):
        foot, size = awkward(random, number), 10 ** random.uniform(1, 6.6)
        length, cross = size * random.uniform(1, 1.5), size * random.uniform(-1, 1)
        along = mpf(length * random.uniform(-1, 2) if number % 3 == 0 else length * random.random())
        line, across = Line(f, foot), Line(f, foot._replace(azimuth=foot.azimuth + 90))
        points = [line.at(-along), line.at(length - along), across.at(mpf(cross)), foot]
        yield [f, *(x for point in points for x in point[:2]), cross, along]


def crossings(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 lat2 lon2 lat3 lon3 lat4 lon4 lat lon along1 along2

    Segments that cross at 30 degrees or more.
    """
    for number in range(15):
        meeting = awkward(random, number)
        angle = random.uniform(30, 150) + random.choice([0, 180])
        points, alongs = [], []
        for line in Line(f, meeting), Line(f, meeting._replace(azimuth=meeting.azimuth + angle)):
            length = 10 ** random.uniform(1, 7) if number % 2 else random.uniform(1e6, 1.4e7)
            alongs.append(mpf(length * random.uniform(0.01, 0.99)))
            points += [line.at(-alongs[-1]), line.at(length - alongs[-1])]
        yield [f, *(x for point in [*points, meeting] for x in point[:2]), *alongs]


def shores(f: mpf, random: Random) -> Iterator[Row]:
    """f lat1 lon1 lat2 lon2 lat3 lon3 lat lon left

    Triangles with a first edge from a millimetre to 170 degrees, and points this far to its left.
    """
    for number, degrees in enumerate([1e-8, 1e-4, 0.3, 20, 170 if abs(f) < 0.01 else 120] * 2):
        line, arc = Line(f, awkward(random, number // 2 + number)), mp.radians(degrees)
        size, middle = min(line.length(arc), 2e6), line.point(arc * random.uniform(0.3, 0.7))
        across = Line(f, middle._replace(azimuth=middle.azimuth - 90))
        corners = [x for point in (line.start, line.point(arc), across.at(size)) for x in point[:2]]
        for left in 0, 1e-6, -1e-6, size / 50, -size / 2:
            yield [f, *corners, *(across.at(mpf(left)) if left else middle)[:2], left]


def positions(f: mpf, random: Random) -> Iterator[Row]:
    """f middle lat lon h x y z

    The semiaxes are a, middle times a, and (1 - f) a. Heights reach past the Moon.
    """
    for number in range(20):
        middle = 1.0 if number < 10 else random.uniform(0.7, 1)
        lat, lon, _ = awkward(random, number)
        h = random.uniform(-2e6, 1e4) if number % 2 else 10 ** random.uniform(-3, 9)
        position = cartesian([A, A * middle, A * (1 - f)], lat, lon, mpf(h))
        yield [f, middle, lat, lon, h, *position]


def horizon(lat: mpf, lon: mpf, azimuth: mpf, elevation: mpf) -> list[mpf]:
    """The unit vector that a station at this latitude and longitude sees at these angles."""
    (sin, cos), (y, x), (east, north), (up, level) = map(sin_cos, (lat, lon, azimuth, elevation))
    outward = up * cos - level * north * sin
    return [
        outward * x - level * east * y,
        outward * y + level * east * x,
        up * sin + level * north * cos,
    ]


def moved(start: list[mpf], direction: list[mpf], by: mpf | float) -> list[mpf]:
    return [x + by * step for x, step in zip(start, direction, strict=True)]


def rays(f: mpf, random: Random) -> Iterator[Row]:
    """f middle x y z dx dy dz h range lat lon elevation

    Rays that come down or up to a height, from grazing to vertical, on bodies as in positions.tsv.
    """
    for number in range(30):
        middle = 1.0 if number < 18 else random.uniform(0.8, 1)
        lat, lon, azimuth = awkward(random, number)
        h = [0.0, random.uniform(-2e6, 2e4), 10 ** random.uniform(-3, 8)][number % 3]
        tilt = 90 * 10 ** random.uniform(-4, 0)
        elevation, reach = (tilt, tilt * 1e4) if number % 2 else (-tilt, 10 ** random.uniform(0, 9))
        spot = cartesian([A, A * middle, A * (1 - f)], lat, lon, mpf(h))
        direction = horizon(lat, lon, azimuth, mpf(elevation))
        yield [
            f,
            middle,
            *moved(spot, direction, -reach),
            *direction,
            h,
            reach,
            lat,
            lon,
            elevation,
        ]


def tangents(f: mpf, random: Random) -> Iterator[Row]:
    """f middle x1 y1 z1 x2 y2 z2 range lat lon h

    Segments that are level at one point, above the surface or below it.
    """
    for number in range(20):
        middle = 1.0 if number < 12 else random.uniform(0.8, 1)
        lat, lon, azimuth = awkward(random, number)
        h = random.uniform(-3e6, 1e4) if number % 2 else 10 ** random.uniform(-3, 8)
        spot = cartesian([A, A * middle, A * (1 - f)], lat, lon, mpf(h))
        back, on = (10 ** random.uniform(6, 9) for _ in range(2))
        ends = [moved(spot, horizon(lat, lon, azimuth, mpf(0)), by) for by in (-back, on)]
        yield [f, middle, *ends[0], *ends[1], back, lat, lon, h]


def motions(f: mpf, random: Random) -> Iterator[Row]:
    """f lat lon h rate1 rate2 rate3 x y z vx vy vz, and x y z vx vy vz again

    The rates are first those of the point's own coordinates, and then of a target that it sees.
    """
    for _ in range(10):
        (lat, lon, azimuth), h = anywhere(random), mpf(random.uniform(-1e6, 3e7))
        rates = [random.uniform(-size, size) for size in (0.05, 0.05, 7e3)]
        place, axes = [lat, lon, h], [A, A, A * (1 - f)]
        look = [azimuth, mpf(random.uniform(-85, 85)), mpf(random.uniform(1e6, 4e7))]
        instants = [mpf(0), mpf("1e-9"), mpf("-1e-9")]
        own = [cartesian(axes, *moved(place, rates, t)) for t in instants]
        looks = [moved(look, rates, t) for t in instants]
        seen = [moved(own[0], horizon(lat, lon, x[0], x[1]), x[2]) for x in looks]
        states = [
            [*at, *(x * 5e8 for x in moved(after, before, -1))] for at, after, before in (own, seen)
        ]
        yield [f, *place, *rates, *states[0], *states[1]]


def write(table: Callable[[mpf, Random], Iterator[Row]]) -> None:
    random = Random(table.__name__)
    columns, _, note = (table.__doc__ or "").strip().partition("\n")
    lines = [f"# {note.strip()}", "# Made by tools/reference.py.", f"# {columns}"]
    for f in FLATTENINGS:
        lines += ["\t".join(repr(float(x)) for x in row) for row in table(mpf(f), random)]
    path = Path(__file__).resolve().parent.parent / "tests" / "data" / f"{table.__name__}.tsv"
    path.write_text("\n".join(lines) + "\n")


if __name__ == "__main__":
    of_lines = [
        geodesics,
        regional,
        short,
        steps,
        rhumbs,
        circuits,
        polygons,
        nearest,
        crossings,
        shores,
    ]
    for each in *of_lines, positions, rays, tangents, motions:
        if each.__name__ in (sys.argv[1:] or [each.__name__]):
            write(each)
