"""The C++ header: tools/generate/geodarc.hpp.in, with a method for each generated operation."""

from pathlib import Path
from string import Template

from .description import BODIES, OF_AN_ELEMENT, Body, Operation, generated, words
from .text import NOTICE, comment, listed, statement


def declaration(op: Operation, given: list[str], vectors: list[str], first: str = "") -> str:
    """A vector is a template's parameter, so that it is a better match than a range of three."""
    parameters = [first]
    for names, kind, whole in (given, "input", "const\0{}\0&"), (op.found, "output", "{}\0&&"):
        for name, parts in op.gathered(names, vectors):
            one = f"{kind}\0{name}" + "\0=\0unused" * (kind == "output" and name not in op.required)
            parameters.append(whole.format(name.upper()) + name if parts[1:] else one)
    types = [name.upper() for name in vectors]
    template = (
        f"template <{listed(f'class {x}' for x in types)}, detail::if_vectors<{listed(types)}> = 0>"
    )
    return statement(template) * bool(vectors) + statement(
        f"geodarc_status {op.short}({listed(parameters)}) const {{"
    )


def forwarding(op: Operation, vectors: list[str], from_station: bool) -> str:
    """A method that takes some arguments together, and passes them on apart."""
    given = op.given[len(words(op.station)) * from_station :]
    passed = ["at.lat, at.lon, at.h" * from_station]
    for names, kind in (given, "input"), (op.found, "output"):
        for name, parts in op.gathered(names, vectors):
            passed += [f"{kind}({name},\0{i})" for i in range(3)] if parts[1:] else [name]
    call = "require_valid(at), " * from_station + f"this->{op.short}({listed(passed)})"
    text = declaration(op, given, vectors, "station at" * from_station)
    return text + statement(f"return {call};", 2) + "    }\n"


def method(op: Operation, body: Body) -> str:
    address = {"r": "&body.a", "": "nullptr"}.get(body.argument, "&body")
    call = (
        f"geodarc_{body.prefix}{op.name}_columns, {address}, flags, {listed(op.given + op.found)}"
    )
    text = comment(f"{op.task}.", "    //") + declaration(op, op.given, [])
    text += statement(f"return detail::apply<{len(op.given)}, {len(op.found)}>({call});", 2)
    text += "    }\n" + forwarding(op, [], True) * bool(op.station)
    for from_station in [False, True][: 1 + bool(op.station)] if op.vectors() else []:
        text += forwarding(op, op.vectors(), from_station)
    return text.replace("\0", " ")


def header() -> str:
    methods = {body.cpp: "" for body in BODIES.values()}
    for op, body in generated():
        methods[body.cpp] += method(op, body) if op.has("columns") else ""
    cases = "".join(f"    case GEODARC_{name}:\n" for name in OF_AN_ELEMENT)
    template = Template(Path(__file__).with_name("geodarc.hpp.in").read_text())
    fields = {f"methods_of_{name}": text.rstrip() for name, text in methods.items()}
    return f"// {NOTICE}\n" + template.substitute(fields, statuses_of_an_element=cases.rstrip())
