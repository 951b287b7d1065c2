"""The sources for exact relinking, from those that keep Vincenty's digits."""

from .description import ROOT


def exact(name: str) -> str:
    """The same routines, on the library's other entry. Lines stay within 72 columns."""
    text = (ROOT / "relink" / f"{name}.f90").read_text(encoding="ascii")
    notice = (
        f"! Generated from {name}.f90 by `make generate`: the same routines on\n"
        "! the geodesic solver, which is faster and good to nanometres.\n!\n"
    )
    return notice + text.replace("geodarc_ngs(", "geodarc_ngs_exact(").replace("Vincenty's", "The")
