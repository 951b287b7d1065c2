"""Checks every coefficient of src/geodesic/short.rs and step.rs against quadrature.

Its formulas are read as Python, and run in many digits on lines a tiny ε long. A series that is
right up to some power of ε is then out by no more than the next, and a wrong coefficient is not.
"""

import re
from pathlib import Path
from types import SimpleNamespace
from typing import Any

from mpmath import mp, mpf

SOURCES = [Path(__file__).parent.parent / f"src/geodesic/{name}.rs" for name in ("short", "step")]
# The power of ε in each result's relative error: on a sphere, where e² is ε^¾, and where e² is 0.1.
POWERS: dict[str, list[tuple[float, float, float]]] = {
    "radii_squared": [(8, 6.25, 4)],
    "mean_heading": [(8, 6.25, 4)],
    "half_convergence": [(6, 5.5, 4)],
    "on_auxiliary_sphere": [(8, 6.25, 4), (8, 6.25, 4)],
    "changes": [(4, 4, 3), (4, 4, 3), (4, 4, 3)],
}


def fraction(constant: mpf, terms: list[tuple[mpf, mpf]], denominator: mpf) -> mpf:
    return (constant + sum(factor * variable for factor, variable in terms)) / denominator


def evaluate(function: str, names: dict[str, Any]) -> list[mpf]:
    """The results of one of the Rust functions."""
    source = "".join(path.read_text() for path in SOURCES)
    body = re.split(rf"pub fn {function}\(.*\n", source)[1].split("\n    }\n")[0]
    body = re.sub(r"//.*|let \(?Self \{.*;", "", body)
    body = re.sub(r"Heading \{ east: (.*), north: .*", r"\1 / p", body)
    body = re.sub(r"\d+\.\d+", lambda number: f"mpf({number[0]})", body)
    *statements, last = (" ".join(each.split()) for each in body.split(";"))
    scope = dict(names)
    for statement in statements:
        exec(statement.removeprefix("let "), scope)
    found = eval(last, scope)
    return found if isinstance(found, list) else [found]


def errors(e2: mpf, beta: mpf, azimuth: mpf, arc: mpf) -> dict[str, list[mpf]]:
    """The relative errors for a line that has this arc on the auxiliary sphere."""
    f, sin0 = 1 - mp.sqrt(1 - e2), mp.cos(beta) * mp.sin(azimuth)
    cos0, start = mp.sqrt(1 - sin0**2), mp.atan2(mp.tan(beta), mp.cos(azimuth))
    ends = [start, start + arc]

    def rate(sigma: mpf) -> mpf:
        return mp.sqrt(1 - e2 * (1 - (cos0 * mp.sin(sigma)) ** 2))

    length = mp.quad(rate, ends, method="gauss-legendre")
    omega = mp.atan(sin0 * mp.tan(ends[1])) - mp.atan(sin0 * mp.tan(start))
    lag = mp.quad(lambda sigma: e2 * sin0 / (1 + rate(sigma)), ends, method="gauss-legendre")
    lat1, lat2 = (mp.atan(mp.tan(mp.asin(cos0 * mp.sin(x))) / (1 - f)) for x in ends)
    azi1, azi2 = (mp.atan2(sin0, cos0 * mp.cos(x)) for x in ends)

    cos = mp.cos((lat1 + lat2) / 2)
    c, s, w = cos**2, 1 - cos**2, 1 / (1 - e2 + e2 * cos**2)
    names = {"p": lat2 - lat1, "l": omega - lag, "lat1": lat1, "lat2": lat2, "f": f, "cos": cos}
    names |= {"s": s, "c": c, "w": w, "k": e2 * w, "t": e2 * w * s * c}
    names |= {"n_per_m": 1 + c * e2 / (1 - e2), "circle": SimpleNamespace(to_radians=1)}
    names |= {"mpf": mpf, "fraction": fraction, "rough_sin": mp.sin}
    names["self"] = SimpleNamespace(radii_squared=lambda: length**2)

    radii = length * mp.sqrt(1 - e2 * mp.sin(lat1) ** 2)
    step = {"u": radii * mp.cos(azi1), "v": radii * mp.sin(azi1), "t": mp.tan(lat1)}
    step |= {"n": e2 / (1 - e2) * mp.cos(lat1) ** 2, "secant": mp.sec(lat1)}

    rights = [[length**2], [mp.tan((azi1 + azi2) / 2)], [(azi2 - azi1) / 2], [arc, omega]]
    rights += [[lat2 - lat1, omega - lag, azi2 - azi1]]
    found = [evaluate(name, names | step if name == "changes" else names) for name in POWERS]
    return {
        name: [abs(x / y - 1) for x, y in zip(values, right, strict=True)]
        for name, values, right in zip(POWERS, found, rights, strict=True)
    }


def check() -> None:
    mpf.mul_add = lambda x, factor, term: x * factor + term
    mpf.squared = lambda x: x * x
    with mp.workdps(140):
        tiny = mpf(10) ** -12
        for case, e2 in enumerate([mpf(0), tiny**0.75, mpf("0.1")]):
            for beta, azimuth in (0.4, 0.7), (-0.9, 1.1):
                for name, found in errors(e2, mpf(beta), mpf(azimuth), tiny).items():
                    for error, powers in zip(found, POWERS[name], strict=True):
                        if error > tiny ** powers[case]:
                            raise SystemExit(f"{name} is wrong where e² is {float(e2):g}")
