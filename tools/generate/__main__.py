"""Writes every generated file or, with --check, fails if one has drifted."""

import subprocess
import sys

from . import constants, cpp, exports, reference, relink, sweep
from .description import ROOT


def module() -> str:
    command = ["tools/fypp.sh", "fortran/templates/geodarc.fypp"]
    return subprocess.check_output(command, cwd=ROOT, text=True)


FILES = {
    "src/generated/error.rs": constants.error,
    "src/generated/ellipsoids.rs": constants.ellipsoids,
    "src/ffi/generated/constants.rs": constants.of_the_header,
    "src/ffi/generated/ellipsoids.rs": constants.exported_ellipsoids,
    "src/ffi/generated/operations.rs": exports.source,
    "include/geodarc.hpp": cpp.header,
    "fortran/geodarc.f90": module,
    "relink/ngs_exact.f90": lambda: relink.exact("ngs"),
    "relink/htdp_exact.f90": lambda: relink.exact("htdp"),
    "c-tests/operations.h": sweep.source,
    "docs/reference.md": reference.page,
}

for name, make in FILES.items():
    path, text = ROOT / name, make()
    if not path.exists() or path.read_text(encoding="utf-8") != text:
        if "--check" in sys.argv:
            sys.exit(f"{name} has drifted: run `make generate`")
        path.write_text(text, encoding="utf-8")
