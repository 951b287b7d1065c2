"""Counts what the AVX2 kernels execute, and compares their time with the least possible."""

import os
import re
import subprocess
import sys
import tempfile
from collections import Counter
from pathlib import Path

from contest import EARTH, Entry, inputs_of, library, pairs, race_jobs
from tables import line, table

N = 12_000
KINDS = {
    "multiply": "vfn?m|vmul",
    "add": "vadd|vsub",
    "divide": "vdiv|vsqrt",
    "other": "v(?!mov|broad|zero)",
    "store": r"vmov\w+ +%[xy]mm\d+,.*\(",
}


def entry(family: str, problem: str) -> Entry:
    return Entry(f"array_{problem}", EARTH, inputs_of(problem, EARTH, pairs(family, N)))


def cycles(family: str, problem: str) -> float:
    """For a vector of four. A chain of multiplications, of three cycles each, is the clock."""
    ours, tick = race_jobs([(entry(family, problem).run, N // 4), (library().chain, 3_000_000)])
    return ours / tick


def counts(family: str, problem: str) -> Counter[str]:
    shared = Path(os.environ["BUILD"], "lib", "libgeodarc.so").resolve()
    listing = subprocess.check_output(["objdump", "-d", "--no-show-raw-insn", shared], text=True)
    instructions = dict(re.findall(r"^ +(\w+):\t(.+)", listing, re.M))
    with tempfile.NamedTemporaryFile("r") as record:
        options = ["--dump-instr=yes", "--compress-pos=no", "--compress-strings=no"]
        options += [f"--toggle-collect=array_{problem}", f"--callgrind-out-file={record.name}"]
        given = b"".join(x.tobytes() for x in entry(family, problem).inputs)
        program = [os.path.join(os.environ["BUILD"], "bench", "once"), f"array_{problem}", str(N)]
        subprocess.run(
            ["valgrind", "-q", "--tool=callgrind", *options, *program], input=given, check=True
        )
        found, is_ours, is_call = Counter[str](), False, False
        for row in record:
            if row.startswith("ob="):
                is_ours = "libgeodarc" in row
            elif row.startswith("0x") and is_ours and not is_call and len(row.split()) > 2:
                address, _, count = row.split()
                kinds = [
                    kind
                    for kind, pattern in KINDS.items()
                    if re.match(pattern, instructions[address[2:]])
                ]
                found.update(dict.fromkeys([*kinds[:1], "all"], int(count)))
            is_call = row.startswith("calls=")
    return found


def operations(_: Path) -> None:
    header = [
        "Kernel",
        "Multiplies",
        "Adds",
        "Divisions, roots",
        "Other vector work",
        "Stores",
        "All instructions",
    ]
    table("AVX2, for a vector of four", [*header, "Least cycles", "Cycles", "Share"])
    for family, problem in [(x, y) for x in ("global", "regional") for y in ("inverse", "direct")]:
        each = {kind: count * 4 / N for kind, count in counts(family, problem).items()}
        # Zen issues six instructions a cycle, of which four can be vector work and two multiplies.
        # A store takes a cycle from the multipliers.
        arithmetic = sum(each[kind] for kind in KINDS) - each["store"]
        least = max(each["multiply"] / 2 + each["store"], arithmetic / 4, each["all"] / 6)
        script = f"import operations; print(operations.cycles({family!r}, {problem!r}))"
        capped = os.environ | {"GEODARC_BACKEND": "avx2"}
        taken = float(
            subprocess.check_output(
                [sys.executable, "-B", "-c", script], cwd=Path(__file__).parent, env=capped
            )
        )
        cells = [*(each[kind] for kind in [*KINDS, "all"]), least, taken]
        line(f"{problem.title()}, {family}", *(f"{x:.0f}" for x in cells), f"{least / taken:.0%}")
