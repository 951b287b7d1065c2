"""The Fortran forms of an operation: one procedure for each kind and rank of its arguments."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, replace

from .description import Body, Operation, words


@dataclass(frozen=True)
class Argument:
    name: str
    # The place of its column in C's table, from 1. A vector has three columns.
    place: int
    # Its bits if it is real, or "code".
    element: int | str
    # Its dimensions are the table's from `first` on. A vector has one more in front.
    rank: int
    first: int = 1
    is_vector: bool = False
    is_output: bool = False
    is_optional: bool = False


@dataclass(frozen=True)
class Form:
    name: str
    op: Operation
    body: Body
    arguments: list[Argument]
    # A function that sets a stat cannot be pure, so it is a form of its own.
    needs_stat: bool = False

    @property
    def options(self) -> list[str]:
        return ["stat", "errmsg"] * self.needs_stat + self.op.options()

    @property
    def defaults(self) -> dict[str, int]:
        """The inputs that it leaves out, and their places."""
        given = [x.name for x in self.inputs]
        return {x: self.op.given.index(x) + 1 for x in self.op.defaults if x not in given}

    @property
    def every_argument(self) -> list[Argument]:
        """Its own, and those that it leaves out."""
        return self.arguments + [Argument(x, place, 64, 0) for x, place in self.defaults.items()]

    @property
    def inputs(self) -> list[Argument]:
        return [x for x in self.arguments if not x.is_output]

    @property
    def outputs(self) -> list[Argument]:
        return [x for x in self.arguments if x.is_output]

    @property
    def rank(self) -> int:
        return max(x.rank for x in self.arguments)

    @property
    def is_packed(self) -> bool:
        """Whether it calls the C function for one element, and needs no table."""
        are_doubles = all(x.element != 32 for x in self.arguments)
        return self.op.has("packed") and self.rank == 0 and are_doubles

    @property
    def call(self) -> str:
        """How a message names it."""
        if self.body.is_by_address:
            return f"{self.body.type}%look"
        return "geodarc_" * (not self.op.fortran.startswith("geod")) + self.op.fortran


def arguments(op: Operation, ranks: list[int], bits: int, vectors: list[str]) -> list[Argument]:
    """Those of a form that has these ranks, and takes these vectors whole."""
    places, found = (words(op.columns) or op.given) + op.found, []
    for i, group in enumerate([*op.groups, op.found]):
        is_output = i == len(op.groups)
        for name, parts in op.gathered(group, vectors):
            place = places.index(parts[0], len(op.given) * is_output) + 1
            element = "code" if op.is_integer(parts[0]) else bits
            is_optional = is_output and parts[0] not in op.required
            shape = ranks[i], op.first[i] if op.first else 1, len(parts) == 3
            found.append(Argument(name, place, element, *shape, is_output, is_optional))
    return found


def of_numbers(op: Operation, body: Body) -> Iterator[Form]:
    """The forms that take each coordinate by itself."""
    for bits, (i, ranks) in itertools.product((64, 32), enumerate(op.fortran_ranks())):
        name = f"{body.prefix}{op.short}_{bits}_{''.join(map(str, ranks))}"
        # The first has the generic's own name, which can then be passed as an argument.
        name = op.fortran if (bits, i, body.prefix) == (64, 0, "") else name
        yield Form(name, op, body, arguments(op, ranks, bits, []))


def of_vectors(op: Operation, body: Body) -> Iterator[Form]:
    """The forms that take r(3), r(3, n) or r(3, n, m). East, north and up may also come apart."""
    whole = op.vectors()
    choices = [whole] + [[x for x in whole if x != "enu"]] * ("enu" in whole)
    usual = [[*each, max(each)] for each in itertools.product((0, 1), repeat=len(op.groups))]
    usual += [[2 * rank for rank in ranks] for ranks in usual[1:] if op.grids]
    for (i, vectors), ranks in itertools.product(
        enumerate(choices), op.vector_ranks or usual + op.scans
    ):
        name = f"{body.prefix}{op.short}_{'vw'[i]}{''.join(map(str, ranks))}"
        # A scan's position has the table's last dimension.
        given = [
            replace(x, first=ranks[-1] - x.rank + 1) if x.rank else x
            for x in arguments(op, ranks, 64, vectors)
        ]
        forms = [Form(name, op, body, given)]
        if op.defaults and not ranks[-2]:
            fewer = [x for x in given if x.name not in op.defaults]
            forms += [Form(name + "_usual", op, body, fewer)]
        yield from forms
        # A real result can be NaN, but a logical one has no way to say that it was refused.
        if op.is_function() and op.is_integer(op.found[0]):
            yield from (replace(x, name=x.name + "_stat", needs_stat=True) for x in forms)
        if op.scans:
            yield from narrowed(Form(name, op, body, given))


def narrowed(form: Form) -> Iterator[Form]:
    """With real32 outputs. An array of heights is real32 too, and one height may be."""
    height = next(x for x in form.inputs if not x.is_vector)
    for bits in (32,) if height.rank else (32, 64):
        elements = {x.name: 32 for x in form.outputs} | {height.name: bits}
        given = [replace(x, element=elements.get(x.name, 64)) for x in form.arguments]
        yield replace(form, name=f"{form.name}_{bits}_32", arguments=given)


def of(op: Operation, body: Body) -> list[Form]:
    return [*of_numbers(op, body), *(of_vectors(op, body) if op.vectors() else [])]


def names(call: str, given: list[Argument]) -> str:
    """What geodarc_explain is told of a call: a word for each argument, in the table's order."""
    ordered = sorted(given, key=lambda x: x.place)
    spelt = [x.name + ("*" if x.is_vector else ":" * (x.rank > 0)) for x in ordered]
    spelt.insert(sum(not x.is_output for x in given), ">")
    return " ".join([call, *spelt])
