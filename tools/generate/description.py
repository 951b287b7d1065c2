"""Reads interface/*.toml. The Fortran templates import this too."""

import itertools
import tomllib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent.parent
RANKS = [1, 2, 3]


def read(name: str) -> dict[str, Any]:
    return tomllib.loads((ROOT / "interface" / name).read_text(encoding="ascii"))


@dataclass(frozen=True)
class Body:
    setup: str = ""
    rust: str = ""
    argument: str = ""
    type: str = ""
    members: str = ""
    cpp: str = ""
    prefix: str = ""
    statuses: str = ""

    @property
    def is_by_address(self) -> bool:
        """Whether every C function takes it so."""
        return bool(self.type) and not self.members


@dataclass(frozen=True)
class Quantity:
    unit: str = ""
    given: str = ""
    found: str = ""
    status: str = ""
    rounding: str = "Unbounded"
    samples: str = ""


@dataclass(frozen=True)
class Status:
    value: int
    effect: str
    meaning: str
    message: str


@dataclass(frozen=True)
class Ellipsoid:
    a: float
    meaning: str
    rf: float = 0
    b: float = 0
    prefixed: bool = False


TERMS, CONSTANTS = read("terms.toml"), read("constants.toml")
BODIES = {name: Body(**entry) for name, entry in TERMS["bodies"].items()}
QUANTITIES = {name: Quantity(**entry) for name, entry in TERMS["quantities"].items()}
STATUSES = {name: Status(**entry) for name, entry in CONSTANTS["statuses"].items()}
ELLIPSOIDS = {name: Ellipsoid(**entry) for name, entry in CONSTANTS["ellipsoids"].items()}
VECTORS: dict[str, list[str]] = {name: x.split() for name, x in TERMS["vectors"].items()}
# Each has a value and a meaning.
FLAGS, CODES, COLUMN_TYPES = (CONSTANTS[kind] for kind in ("flags", "codes", "column_types"))
OF_AN_ELEMENT = [name for name, status in STATUSES.items() if status.effect == "element"]


def words(text: str) -> list[str]:
    return text.replace("|", " ").split()


@dataclass
class Operation:
    """One entry, with its keys as they are written. docs/development.md says what each means."""

    name: str
    task: str
    purpose: str
    bodies: str = "ellipsoid"
    station: str = ""
    inputs: str = ""
    outputs: str = ""
    arguments: dict[str, list[str]] = field(default_factory=dict)
    flags: str = ""
    statuses: str = ""
    can_miss: bool = False
    forms: str = "single array columns"
    result: str = ""
    members: dict[str, str] = field(default_factory=dict)
    first_alone: str = ""
    entry: str = ""
    rust: str = ""
    rust_columns: str = ""
    rust_fields: str = ""
    kernel: str = ""
    spare: str = ""
    fortran: str = ""
    parallel_last: bool = False
    ranks: list[list[int]] = field(default_factory=list)
    first: list[int] = field(default_factory=list)
    columns: str = ""
    only_vectors: bool = False
    vector_ranks: list[list[int]] = field(default_factory=list)
    grids: bool = False
    scans: list[list[int]] = field(default_factory=list)
    defaults: dict[str, str] = field(default_factory=dict)
    calls: dict[str, str] = field(default_factory=dict)
    plain: bool = False
    in_fortran: str = ""
    file: str = ""
    builds: str = ""
    fixed: str = ""
    tables: dict[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.purpose, self.rust = " ".join(self.purpose.split()), " ".join(self.rust.split())
        self.short = self.name.removeprefix("geodesic_")
        self.on = [BODIES[name] for name in words(self.bodies)]
        self.groups = [
            words(group) for group in f"{self.station}|{self.inputs}".split("|") if group
        ]
        self.given, self.found = sum(self.groups, []), words(self.outputs)
        self.required = words(self.outputs.split("|")[0])
        # The shape of a Rust call, and the call: "[x, y, z]" and "to_cartesian(lat, lon, h)".
        self.pattern, _, self.method = self.rust.partition(" = ")
        self.rust_columns = self.rust_columns or f"{self.short}_columns"
        self.result = f"geodarc_{self.result or self.short}_result"
        self.fortran, self.fixed = self.fortran or self.name, self.fixed or self.station

    def has(self, form: str) -> bool:
        """Whether this C form is generated. An entry with its own calls can have only a list."""
        if form == "packed" and self.vectors() and "list" not in self.forms:
            return True
        return form in words(self.forms) and (form == "list" or not self.calls)

    def vectors(self) -> list[str]:
        """Those whose three coordinates are among its arguments."""
        return [name for name, parts in VECTORS.items() if {*parts} <= {*self.given, *self.found}]

    def gathered(self, names: list[str], vectors: list[str]) -> list[tuple[str, list[str]]]:
        """These arguments, each with its parts, once these vectors are taken whole."""
        whole = {part: name for name in vectors for part in VECTORS[name]}
        return [(x, list(y)) for x, y in itertools.groupby(names, lambda x: whole.get(x, x))]

    def quantity(self, argument: str) -> Quantity:
        return QUANTITIES[(TERMS["arguments"] | self.arguments)[argument][0]]

    def meaning(self, argument: str) -> str:
        return str((TERMS["arguments"] | self.arguments)[argument][1])

    def is_integer(self, argument: str) -> bool:
        return self.quantity(argument).unit in ("integer", "truth")

    def on_lists(self) -> tuple[str, list[str], str, list[str]]:
        """Its form for plain arrays: the suffix, the fixed inputs, the count and the arrays."""
        fixed, count = words(self.fixed), "n" if self.on[0].setup else "m"
        return "_array" * self.has("array"), fixed, count, self.given[len(fixed) :] + self.found

    def refusals(self, bodies: list[Body]) -> list[str]:
        """Its statuses on these bodies, beyond those that every call has."""
        of_inputs = [self.quantity(name).status for name in self.given]
        listed = " ".join([*(body.statuses for body in bodies), *of_inputs, self.statuses])
        return list(dict.fromkeys(words(listed)))

    def is_function(self) -> bool:
        """Whether Fortran has it as a function."""
        return self.has("function") or self.quantity(self.found[0]).unit == "truth"

    def options(self) -> list[str]:
        """Fortran's optional arguments."""
        if self.is_function():
            return ["degrees"] * self.has("function") + ["parallel"]
        usual = (
            "degrees stat errmsg parallel" if self.parallel_last else "degrees parallel stat errmsg"
        )
        return words(f"{usual} {self.flags.lower()}")

    def fortran_ranks(self) -> list[list[int]]:
        """The ranks of each group and then of the outputs, in each form.

        By default any group may be a scalar where another is an array.
        """
        if self.ranks or self.calls or self.only_vectors:
            return self.ranks
        choices = ((r, itertools.product((r, 0), repeat=len(self.groups))) for r in RANKS)
        arrays = [[*choice, rank] for rank, each in choices for choice in each if any(choice)]
        return [[0] * (len(self.groups) + 1), *arrays]


@dataclass
class Section:
    title: str
    guide: str
    operations: list[Operation]


def section(path: Path) -> Section:
    entries = read(path.name)
    title, guide = entries.pop("title"), entries.pop("guide")
    return Section(title, guide, [Operation(name, **entry) for name, entry in entries.items()])


SECTIONS = [section(path) for path in sorted((ROOT / "interface").glob("[0-9]*.toml"))]
OPERATIONS = {op.name: op for each in SECTIONS for op in each.operations}


def generated() -> Iterator[tuple[Operation, Body]]:
    """Each operation whose exports are generated, on each of its bodies."""
    return ((op, body) for op in OPERATIONS.values() if not op.calls for body in op.on)
