"""Geodesics by numerical quadrature in 30 digits. It shares no series with the library.

Angles are degrees, and lengths are metres on a body of the Earth's equatorial radius.
"""

from collections.abc import Callable
from typing import NamedTuple

from mpmath import mp, mpf

mp.dps = 30
A = mpf(6378137)
DEGREE = mp.pi / 180


class Point(NamedTuple):
    lat: mpf
    lon: mpf
    azimuth: mpf


def wrapped(angle: mpf) -> mpf:
    return angle - 360 * mp.nint(angle / 360)


def sin_cos(angle: mpf) -> tuple[mpf, mpf]:
    return mp.sinpi(angle / 180), mp.cospi(angle / 180)


def reduced(f: mpf, lat: mpf) -> tuple[mpf, mpf]:
    sin, cos = sin_cos(lat)
    norm = mp.hypot((1 - f) * sin, cos)
    return (1 - f) * sin / norm, cos / norm


def zone(f: mpf, z: mpf) -> mpf:
    """The area in a radian of longitude from the equator to the reduced latitude of sine z."""
    e = mp.sqrt(f * (2 - f)) / (1 - f)  # imaginary on a prolate body
    root = mp.sqrt(1 + (e * z) ** 2)
    return A * A * (1 - f) * mp.re(z * root + mp.asinh(e * z) / e) / 2 if f else A * A * z


class Line:
    """The geodesic from a point. Places on it are named by their arc on the auxiliary sphere."""

    def __init__(self, f: mpf, start: Point) -> None:
        self.f, self.start = f, start
        self.sin_beta, self.cos_beta = reduced(f, start.lat)
        self.sin_azimuth, self.cos_azimuth = sin_cos(start.azimuth)
        self.east, north = self.cos_beta * self.sin_azimuth, self.cos_beta * self.cos_azimuth
        self.phase, self.amplitude = mp.atan2(self.sin_beta, north), mp.hypot(self.sin_beta, north)

    def height(self, arc: mpf) -> mpf:
        return self.amplitude * mp.sin(self.phase + arc)

    def stretch(self, arc: mpf) -> mpf:
        return mp.sqrt(1 + self.f * (2 - self.f) * (self.height(arc) / (1 - self.f)) ** 2)

    @staticmethod
    def integral(integrand: Callable[[mpf], mpf], arc: mpf) -> mpf:
        panels = mp.linspace(0, arc, int(abs(arc)) + 2)
        return mp.quad(integrand, panels, method="gauss-legendre")

    def length(self, arc: mpf) -> mpf:
        return A * (1 - self.f) * self.integral(self.stretch, arc)

    def arc(self, length: mpf) -> mpf:
        arc = length / A
        for _ in range(40):
            step = (length - self.length(arc)) / (A * (1 - self.f) * self.stretch(arc))
            arc += step
            if abs(step) < 1e-13:
                return arc
        raise ArithmeticError("the arc did not converge")

    def lead(self, arc: mpf) -> mpf:
        """How far the auxiliary sphere's longitude runs ahead, in radians."""
        f = self.f
        integral = self.integral(lambda t: 1 / (1 + (1 - f) * self.stretch(t)), arc)
        return f * (2 - f) * self.east * integral

    def longitude_change(self, arc: mpf) -> mpf:
        """The change of longitude, for an arc of less than half a turn."""
        x = self.cos_beta * mp.cos(arc) - self.sin_beta * self.cos_azimuth * mp.sin(arc)
        return (mp.atan2(self.sin_azimuth * mp.sin(arc), x) - self.lead(arc)) / DEGREE

    def point(self, arc: mpf) -> Point:
        north = self.amplitude * mp.cos(self.phase + arc)
        lat = mp.atan2(self.height(arc), (1 - self.f) * mp.hypot(self.east, north))
        lon = wrapped(self.start.lon + self.longitude_change(arc))
        return Point(lat / DEGREE, lon, mp.atan2(self.east, north) / DEGREE)

    def at(self, length: mpf) -> Point:
        return self.point(self.arc(length))

    def spreading(self, arc: mpf) -> tuple[mpf, mpf, mpf]:
        """The reduced length and the two geodesic scales: Karney (2013), equations 38 to 40."""
        spread = self.integral(lambda t: self.stretch(t) - 1 / self.stretch(t), arc)
        (cos1, sin1), (cos2, sin2) = mp.cos_sin(self.phase), mp.cos_sin(self.phase + arc)
        w1, w2 = self.stretch(mpf(0)), self.stretch(arc)
        return (
            A * (1 - self.f) * (w2 * cos1 * sin2 - w1 * sin1 * cos2 - cos1 * cos2 * spread),
            cos1 * cos2 + (w2 * sin1 * sin2 - sin1 * cos2 * spread) / w1,
            cos1 * cos2 + (w1 * sin1 * sin2 + sin2 * cos1 * spread) / w2,
        )

    def area(self, arc: mpf) -> mpf:
        """Between the line and the equator. The sphere's share spikes at a pole, but is known."""
        f, whole = self.f, zone(self.f, mpf(1))

        def rest(t: mpf) -> mpf:
            z = self.height(t)
            return (zone(f, z) * (1 - f) * self.stretch(t) - whole * z) / (1 - z * z) / whole

        swing = wrapped(self.point(arc).azimuth - self.start.azimuth) * DEGREE
        with mp.workdps(mp.dps - 6):
            return whole * (swing + self.east * self.integral(rest, arc))


def join(f: mpf, one: tuple[mpf, mpf], other: tuple[mpf, mpf]) -> tuple[Line, mpf]:
    """The shortest line between two points that are far from antipodal, and its arc."""
    (sin1, cos1), (sin2, cos2) = reduced(f, one[0]), reduced(f, other[0])
    lead = mpf(0)
    for _ in range(200):
        cos, sin = mp.cos_sin((other[1] - one[1]) * DEGREE + lead)
        east, north = cos2 * sin, cos1 * sin2 - sin1 * cos2 * cos
        arc = mp.atan2(mp.hypot(east, north), sin1 * sin2 + cos1 * cos2 * cos)
        line = Line(f, Point(*one, mp.atan2(east, north) / DEGREE))
        lead, before = line.lead(arc), lead
        if abs(lead - before) < 1e9 * mp.eps:
            return line, arc
    raise ArithmeticError("the longitude did not converge")


def offset(f: mpf, point: Point, lat: float, lon: float) -> mpf:
    """How far ahead of `point` a very near place lies."""
    (sin_lat, cos_lat), (sin_azimuth, cos_azimuth) = sin_cos(point.lat), sin_cos(point.azimuth)
    w2 = 1 - f * (2 - f) * sin_lat**2
    north, east = (lat - point.lat) * (1 - f) ** 2 / w2, wrapped(lon - point.lon) * cos_lat
    return A / mp.sqrt(w2) * DEGREE * (north * cos_azimuth + east * sin_azimuth)


def cartesian(axes: list[mpf], lat: mpf, lon: mpf, h: mpf) -> list[mpf]:
    (sin_lat, cos_lat), (sin_lon, cos_lon) = sin_cos(lat), sin_cos(lon)
    normal = [cos_lat * cos_lon, cos_lat * sin_lon, sin_lat]
    support = mp.norm([axis * n for axis, n in zip(axes, normal, strict=True)])
    return [(axis**2 / support + h) * n for axis, n in zip(axes, normal, strict=True)]
