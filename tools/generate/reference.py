"""docs/reference.md: tools/generate/reference.md.in, with every operation and constant."""

import itertools
from collections.abc import Iterable, Iterator
from pathlib import Path
from string import Template

from . import description, forms
from .description import SECTIONS, Operation, words
from .exports import subject
from .text import NOTICE, listed, wrapped

COLUMNS = "flags, rank, shape, inputs, outputs"
EFFECTS = {
    "element": "NaN in the bad element",
    "call": "NaN in every element",
    "unwritten": "Not written",
    "incomplete": "Incomplete",
}


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    titles = header.split(", ")
    lines = [titles, ["---"] * len(titles), *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def code(names: Iterable[str]) -> str:
    return listed(f"`{name}`" for name in names)


def whole(op: Operation, names: list[str], vectors: list[str]) -> list[str]:
    return [name for name, _ in op.gathered(names, vectors)]


def fortran_calls(op: Operation) -> Iterator[str]:
    spellings: list[list[str]] = [[]] if op.fortran_ranks() else []
    spellings += [op.vectors()] * bool(op.vectors())
    for body, vectors in itertools.product(op.on, spellings):
        given = [x for x in whole(op, op.given, vectors) if x not in op.defaults]
        spare = [*op.defaults, *(x for x in op.found if x not in op.required)]
        optional, name = listed([*spare, *op.options()]), forms.of(op, body)[0].call
        if body.is_by_address:
            optional = listed([*spare[:3], *given[1:], *spare[3:], *op.options()])
            yield f"call site%look(r, [{optional}])"
        elif op.is_function():
            yield f"{op.found[0]} = {name}({listed([body.argument, *given])}, [{optional}])"
            if any(form.needs_stat for form in forms.of(op, body)):
                required = listed([body.argument, *given, "stat=stat"])
                yield f"{op.found[0]} = {name}({required}, [{optional}, errmsg])"
        else:
            required = listed([body.argument, *given, *whole(op, op.required, vectors)])
            yield f"call {name}({required}, [{optional}])"


def c_calls(op: Operation) -> Iterator[str]:
    for body in op.on:
        name = body.prefix + op.name
        suffix, fixed, n, arrays = op.on_lists()
        value = "&" * (body.is_by_address and bool(body.setup)) + body.argument
        single = f"geodarc_{name}({listed([value, 'flags', *op.given])});"
        if op.has("single") or op.has("function"):
            yield (
                f"{op.result} r = {single}"
                if op.has("single")
                else f"double {op.found[0]} = {single}"
            )
        if op.has("array") or op.has("list"):
            given = listed([value, "flags", *fixed, n, *arrays])
            yield f"status = geodarc_{name}{suffix}({given});"
        address = "&" * bool(body.setup) + body.argument if body.argument else "NULL"
        for entry in [name] if op.has("columns") else op.tables:
            yield f"status = geodarc_{entry}_columns({address}, {COLUMNS});"
        if op.builds:
            yield f"status = geodarc_{name}_columns(&e, flags, rank, shape, inputs, &{op.file});"
            yield f"status = geodarc_{op.file}_store_columns(&e, {COLUMNS});"
            yield f"geodarc_{op.file}_free({op.file});"


def cpp_calls(op: Operation) -> Iterator[str]:
    for body in op.on if op.has("function") else []:
        given = listed(whole(op, op.given, op.vectors()))
        yield f"double {op.found[0]} = {body.cpp}.{op.short}({given});"
    for body in op.on if op.has("columns") else []:
        if body.cpp:
            yield f"{body.cpp}.{op.short}({listed(op.given + op.found)});"
        if op.vectors():
            yield f"{body.cpp}.{op.short}({listed(whole(op, op.given + op.found, op.vectors()))});"
        if op.station:
            rest = listed(op.on_lists()[3])
            yield f"{body.cpp}.{op.short}(geodarc::station{{lat0, lon0, h0}}, {rest});"


def rust_calls(op: Operation) -> Iterator[str]:
    for body in op.on if op.rust else []:
        on = subject(op, body)[0].lower()
        # Only a solver that was made for a sphere gives that sphere's distance.
        alone = "Solver::new(Ellipsoid::new(r, 0.0), unit)?" if op.bodies == "sphere" else on
        yield f"let {op.pattern} = {alone}.{op.method}?;"
        if op.has("columns"):
            outputs = f"[{listed(op.found)}]" if op.found[1:] else op.found[0]
            yield f"{on}.{op.rust_columns}([{listed(op.given)}], {outputs})?;"


def calls(op: Operation) -> Iterator[str]:
    made = {"fortran": fortran_calls, "c": c_calls, "cpp": cpp_calls, "rust": rust_calls}
    titles = {"fortran": "! Fortran", "c": "/* C */", "cpp": "// C++", "rust": "// Rust"}
    for language, make in made.items():
        lines = [*op.calls.get(language, "").splitlines(), *make(op)]
        if lines:
            yield "\n".join([f"```{language}", titles[language], *lines, "```"])


def arguments(op: Operation) -> Iterator[list[str]]:
    for way, names in ("in", op.given), ("out", op.found):
        for name in names:
            quantity = op.quantity(name)
            limits = quantity.given if way == "in" else quantity.found
            member = f" (member `{op.members[name]}`)" if name in op.members else ""
            yield [f"`{name}`{member}", way, op.meaning(name), quantity.unit, limits]


def notes(op: Operation) -> Iterator[str]:
    ranks = op.fortran_ranks()
    groups = [g for i, g in enumerate(op.groups) if any(x[i] == 0 < x[-1] for x in ranks)]
    if groups and not op.calls:
        yield f"In a Fortran call on arrays, these may be scalars: {'; '.join(map(code, groups))}."
    for name in op.vectors():
        parts = code(description.VECTORS[name])
        yield f"`{name}` is the [vector](interface.md#vectors) of {parts}."
    if op.grids:
        yield f"Fortran also takes a grid of them, as `{op.vectors()[0]}(3, n, m)`."
    if op.in_fortran:
        yield f"In Fortran {op.in_fortran}."
    if op.flags:
        yield f"More flags: {code(f'GEODARC_{name}' for name in words(op.flags))}."
    if not op.plain and not op.entry:
        yield f"Statuses: {code(op.refusals(op.on))}."


def entry(op: Operation) -> str:
    rows = list(arguments(op))
    parts = [f"### {op.name}", wrapped(op.purpose), *calls(op)]
    parts += [table("Argument, In or out, Meaning, Unit, Range", rows)] * bool(rows)
    parts += [wrapped(" ".join(notes(op)))]
    return "\n\n".join(part.strip() for part in parts if part.strip())


def packed_functions() -> Iterator[str]:
    yield "geodarc_station_build_packed"
    for op in description.OPERATIONS.values():
        yield from (f"geodarc_{body.prefix}{op.name}_packed" for body in op.on if op.has("packed"))


def page() -> str:
    tasks, sections = [], []
    for section in SECTIONS:
        tasks.append([f"**{section.title}**", ""])
        tasks += [[op.task, f"[{op.name}](#{op.name})"] for op in section.operations]
        sections.append(
            f"## {section.title}\n\nIdeas and examples are in [the guide]({section.guide})."
        )
        sections += map(entry, section.operations)
    ellipsoids = [
        [f"`GEODARC_{name}`", f"`{'geodarc_' * x.prefixed}{name.lower()}`", x.meaning]
        + [f"a = {x.a:.10g}" + (f", 1/f = {x.rf}" if x.rf else f", b = {x.b:.10g}" * bool(x.b))]
        for name, x in description.ELLIPSOIDS.items()
    ]
    statuses = [
        [f"`GEODARC_{name}`", x.value, x.meaning, EFFECTS[x.effect]]
        for name, x in description.STATUSES.items()
    ]
    flags, codes = (
        table("Name, Value, Meaning", ([f"`GEODARC_{name}`", *x] for name, x in group.items()))
        for group in (description.FLAGS, description.CODES | description.COLUMN_TYPES)
    )
    template = Template(Path(__file__).with_name("reference.md.in").read_text(encoding="utf-8"))
    return f"<!-- {NOTICE} -->\n" + template.substitute(
        tasks=table("Task, Call", tasks),
        operations="\n\n".join(sections),
        ellipsoids=table("C, Fortran, Body, Size", ellipsoids),
        statuses=table(
            "Name, Value, Cause, Outputs", [["`GEODARC_OK`", 0, "Success.", ""], *statuses]
        ),
        flags=flags,
        older_names=code(
            op.fortran
            for op in description.OPERATIONS.values()
            if op.fortran_ranks() and not op.fortran.startswith("geod")
        ),
        codes=codes,
        packed=wrapped(code(packed_functions())),
    )
