"""`make compare`: times a commit and the working tree in turns, and lists what became slower."""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT, BUILD = HERE.parent.parent, Path(os.environ["BUILD"])
# A job that takes this many times as long is listed.
SLOWER = 1.2
# Every program runs this often on each side, and three times as often if a job of its seems slower.
ROUNDS = 4
FORTRAN = ["fortran/geodarc.f90", "fortran/geodesy_module.f90", "relink/geodesic_module.f90"]

Times = dict[str, float]


class Side(NamedTuple):
    source: Path
    libraries: Path
    programs: Path


def build_commit(name: str) -> Side:
    """Builds a commit with its own Makefile, and keeps it for the next comparison."""
    commit = subprocess.check_output(["git", "rev-parse", f"{name}^{{commit}}"], text=True).strip()
    source = BUILD / "compare" / commit
    if not (source / "Makefile").exists():
        source.mkdir(parents=True, exist_ok=True)
        archive = subprocess.check_output(["git", "archive", commit])
        subprocess.run(["tar", "-xC", source], input=archive, check=True)
    inherited = ("BUILD", "CARGO_TARGET_DIR", "MAKEFLAGS", "VERSION")
    environment = {key: value for key, value in os.environ.items() if key not in inherited}
    subprocess.run(["make", "-sC", source], env=environment, check=True)
    return Side(source, source / "target/make/lib", source / "programs")


def build_programs(side: Side, sources: list[Path]) -> dict[Path, str]:
    """Compiles each against this side's own header and modules. Gives the errors, by source."""
    side.programs.mkdir(parents=True, exist_ok=True)
    fortran, errors = [os.environ["FC"], "-O2"], {}
    modules = [side.source / name for name in FORTRAN if (side.source / name).exists()]
    if any(source.suffix == ".f90" for source in sources):
        subprocess.run(
            [*fortran, "-c", *modules, HERE / "timing.f90"], cwd=side.programs, check=True
        )
    objects = [f"{module.stem}.o" for module in [*modules, HERE / "timing.f90"]]
    for source in sources:
        command: list[str | Path] = [*fortran, source, *objects]
        if source.suffix == ".c":
            command = [os.environ["CC"], "-O2", "-Wall", "-Wextra", "-Werror", source]
        extras: dict[str, list[str | Path]] = {
            "geod": ["-lgeodarc_geod"],
            "ngs": [side.source / "relink/ngs.f90"] * (side.source / "relink").exists(),
        }
        command += extras.get(source.stem, [])
        command += [f"-I{side.source}/include", f"-L{side.libraries}", "-lgeodarc", "-lm"]
        command += [f"-Wl,-rpath,{side.libraries}", "-o", source.name + ".out"]
        built = subprocess.run(command, cwd=side.programs, capture_output=True, text=True)
        if built.returncode:
            errors[source] = built.stderr
    return errors


def improve(best: Times, program: Path) -> None:
    """A program prints a line for each job: its nanoseconds, and its name."""
    for line in subprocess.check_output([program], text=True).splitlines():
        time, job = line.split(maxsplit=1)
        best[job] = min(best.get(job, float("inf")), float(time))


def race(sides: list[Side], source: Path) -> dict[str, tuple[float, float]]:
    before: Times = {}
    after: Times = {}
    for done in range(1, 3 * ROUNDS + 1):
        for side, best in zip(sides, (before, after), strict=True):
            improve(best, side.programs / f"{source.name}.out")
        if done >= ROUNDS and all(after[job] <= SLOWER * before[job] for job in before):
            break
    return {job: (before[job], after[job]) for job in before}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    parser.add_argument("programs", nargs="*", help="names in this folder; all by default")
    options = parser.parse_args()
    sources = sorted({*HERE.glob("*.c"), *HERE.glob("*.f90")} - {HERE / "timing.f90"})
    sources = [x for x in sources if x.stem in options.programs or not options.programs]
    sides = [build_commit(options.commit), Side(ROOT, BUILD / "lib", BUILD / "compare/tree")]
    lacking, broken = (build_programs(side, sources) for side in sides)
    if broken:
        sys.exit("\n".join(broken.values()))

    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    print(f"{'Nanoseconds':56}{options.commit[:10]:>10}{'now':>10}")
    slower = []
    for source in sources:
        if source in lacking:
            print(f"{source.name}: left out, since {options.commit} lacks what it calls")
            continue
        for job, (before, after) in race(sides, source).items():
            line = f"{source.name + ': ' + job:56}{before:10.1f}{after:10.1f}{after / before:7.2f}"
            print(line, flush=True)
            slower += [line] * (after > SLOWER * before)
    print(f"\nOver {SLOWER} times slower:", *slower or ["nothing"], sep="\n")
    sys.exit(bool(slower))


if __name__ == "__main__":
    main()
