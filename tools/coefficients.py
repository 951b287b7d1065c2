#!/usr/bin/env python3
"""Prints src/generated/coefficients.rs, and checks the series of short lines. Needs mpmath.

Each function is written as a leading term plus a factor times a polynomial. The polynomial
interpolates at Chebyshev nodes, which comes within a small factor of the minimax error. A rational
is fitted by least squares, with Lawson's weights.
"""

from collections.abc import Callable
from typing import NamedTuple

import short_series
from mpmath import mp, mpf

mp.dps = 80
MARGIN = mpf("1.0001")  # argument reduction can overshoot its interval by a rounding

Function = Callable[[mpf], mpf]


class Fit(NamedTuple):
    """function(x) = leading(x) + factor(x) P(x) for x in [low, high]."""

    name: str
    formula: str
    terms: int
    low: mpf
    high: mpf
    function: Function
    leading: Function
    factor: Function


def in_squares(name: str, terms: int, limit: tuple[str, mpf], kind: str) -> Fit:
    """A fit in x = t² for |t| up to the limit, which is given as text and as a number."""
    function, power, formula = {
        "sin": (mp.sin, 1, "sin t = t + t³ P(t²)"),
        "cos": (mp.cos, 0, "cos t = 1 + t² P(t²)"),
        "atan": (mp.atan, 1, "atan t = t + t³ P(t²)"),
        "atanh": (mp.atanh, 1, "atanh t = t + t³ P(t²)"),
        "asin": (mp.asin, 1, "asin t = t + t³ P(t²)"),
        "sin²": (lambda t: mp.sin(t) ** 2, 2, "sin² t = t² + t⁴ P(t²)"),
    }[kind]
    return Fit(
        name,
        f"{formula} for |t| ≤ {limit[0]}",
        terms,
        mpf(0),
        (limit[1] * MARGIN) ** 2,
        lambda x: function(mp.sqrt(x)),
        lambda x: mp.sqrt(x) ** power,
        lambda x: mp.sqrt(x) ** (power + 2),
    )


EIGHTH, QUARTER, SLIGHT = ("π/4", mp.pi / 4), ("π/2", mp.pi / 2), ("0.0163", mpf("0.0163"))
FITS = [
    in_squares("SIN", 6, EIGHTH, "sin"),
    in_squares("COS", 7, EIGHTH, "cos"),
    in_squares("ATAN", 11, ("tan(π/8)", mp.tan(mp.pi / 8)), "atan"),
    in_squares("ATANH", 7, ("3 − √8", 3 - mp.sqrt(8)), "atanh"),
    in_squares("ASIN", 12, ("1/2", mpf("0.5")), "asin"),
    in_squares("SIN_SQUARED", 7, EIGHTH, "sin²"),
    in_squares("FLOAT_SIN", 6, QUARTER, "sin"),
    in_squares("FLOAT_ASIN", 12, ("√½", mp.sqrt(0.5)), "asin"),
    in_squares("SLIGHT_SIN", 2, SLIGHT, "sin"),
    in_squares("SLIGHT_COS", 3, SLIGHT, "cos"),
    in_squares("ROUGH_SIN", 3, QUARTER, "sin"),
    in_squares("ROUGH_COS", 3, QUARTER, "cos"),
    Fit(
        "COS_PER_PARABOLA",
        "cos t = (π²/4 − t²) P(t²) for |t| ≤ π/2",
        8,
        mpf(0),
        (mp.pi / 2) ** 2,
        lambda x: mp.cos(mp.sqrt(x)),
        lambda x: 0,
        lambda x: (mp.pi / 2) ** 2 - x,
    ),
    Fit(
        "PER_ROOT",
        "1 / √(1 − x) = 1 + x P(x) for 0 ≤ x ≤ 0.012",
        6,
        mpf(0),
        mpf("0.012"),
        lambda x: 1 / mp.sqrt(1 - x),
        lambda x: 1,
        lambda x: x,
    ),
]


def constant(name: str, comment: str, ascending: list[mpf]) -> str:
    rows = "".join(f"    {float(c)!r},\n" for c in ascending)
    return f"/// {comment}\npub const {name}: [f64; {len(ascending)}] = [\n{rows}];"


def polynomial(fit: Fit) -> str:
    def remainder(x: mpf) -> mpf:
        return (fit.function(x) - fit.leading(x)) / fit.factor(x)

    descending = [float(c) for c in mp.chebyfit(remainder, [fit.low, fit.high], fit.terms)]
    error = max(
        abs(fit.leading(x) + fit.factor(x) * mp.polyval(descending, x) - fit.function(x))
        for x in mp.linspace(fit.low, fit.high, 1000)
    )
    return constant(fit.name, f"{fit.formula}, within {float(error):.1e}.", descending[::-1])


def rational(
    function: Function, weight: Function, high: mpf, above: int, below: int
) -> tuple[list[mpf], list[mpf], str]:
    """P and Q with so many terms, where Q(0) = 1, and the worst weighted error of P / Q."""
    nodes = [high * mp.sin(mp.pi * (i + 0.5) / 200) ** 2 for i in range(100)]
    points = [(x, function(x), weight(x)) for x in nodes]
    shares, q = [mpf(1)] * len(nodes), [mpf(1)]
    for iteration in range(20):
        rows = []
        for (x, y, w), share in zip(points, shares, strict=True):
            # P − y Q is linear in the unknowns. Over the last Q it is the error itself.
            terms = [x**k for k in range(above)] + [-y * x**k for k in range(1, below)] + [y]
            rows.append([term * w * mp.sqrt(share) / mp.polyval(q[::-1], x) for term in terms])
        found = list(mp.lu_solve([row[:-1] for row in rows], [row[-1] for row in rows]))
        p, q = found[:above], [mpf(1), *found[above:]]
        errors = [
            abs(mp.polyval(p[::-1], x) / mp.polyval(q[::-1], x) - y) * w for x, y, w in points
        ]
        if iteration >= 3:
            shares = [share * e / max(errors) for share, e in zip(shares, errors, strict=True)]
    return p, q, f"within {float(max(errors)):.1e}"


def tangents() -> list[str]:
    def tamed(u: mpf) -> mpf:
        return mp.tan(mp.sqrt(u) * mp.pi / 2) * (1 - u) / mp.sqrt(u)

    # The weight makes the error one of angle.
    p, q, error = rational(tamed, lambda u: (mp.sinpi(mp.sqrt(u)) / 2 + 0.02) / tamed(u), 1, 5, 4)
    formula = f"tan x = (x + x³ P(x²)) / ((quarter² − x²) Q(x²)), {error} rad."
    tables = []
    for unit, quarter in ("DEGREES", mpf(90)), ("RADIANS", mp.pi / 2):
        above = [c / p[0] / quarter ** (2 * k) for k, c in enumerate(p)][1:]
        below = [c / p[0] / quarter ** (2 * k + 1) for k, c in enumerate(q)]
        tables += [constant(f"TAN_{unit}_ABOVE", formula, above)]
        tables += [constant(f"TAN_{unit}_BELOW", "Its Q.", below)]
        lack = (quarter**2 - float(quarter**2)) * mp.polyval(below[::-1], quarter**2)
        comment = (
            "Its quarter², and what the rounding of that takes from the denominator at the pole."
        )
        tables += [constant(f"TAN_{unit}_POLE", comment, [quarter**2, lack])]
    return tables


def monic(name: str, formula: str, p: list[mpf], q: list[mpf], error: str) -> list[str]:
    """Q's last coefficient is made 1, which turns a multiply-add into an addition."""
    above, below = ([c / q[-1] for c in each] for each in (p, q))
    return [
        constant(f"{name}_ABOVE", f"{formula}, {error}.", above),
        constant(f"{name}_BELOW", "Its Q.", below),
    ]


if __name__ == "__main__":
    short_series.check()
    atan = rational(
        lambda u: (mp.atan(mp.sqrt(u)) / mp.sqrt(u) - 1) / u, lambda u: u**1.5 + 0.01, 1, 6, 7
    )
    arc = rational(lambda v: mp.acos(v * v - 1) / mp.sqrt(2 - v * v), lambda v: 1, mp.sqrt(2), 3, 3)
    print("//! Coefficients, lowest power first. Generated by `tools/coefficients.py`.")
    for each in [
        *map(polynomial, FITS),
        *tangents(),
        *monic("ATAN", "atan t = t + t³ P(t²) / Q(t²) for |t| ≤ 1", *atan),
        *monic("HALF_ARC", "v σ / sin σ = P(v) / Q(v), where v = √(1 + cos σ)", *arc),
    ]:
        print(f"\n{each}")
