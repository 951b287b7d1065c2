"""The C++ header: tools/generate/geodarc.hpp.in, with a method for each generated operation."""

from pathlib import Path
from string import Template

from .description import BODIES, OF_AN_ELEMENT, Body, Operation, generated, words
from .text import NOTICE, comment, listed, statement


def parameters(op: Operation, inputs: list[str]) -> str:
    outputs = [f"output\0{x}" + "\0=\0unused" * (x not in op.required) for x in op.found]
    return listed([*(f"input\0{x}" for x in inputs), *outputs])


def method(op: Operation, body: Body) -> str:
    address = {"r": "&body.a", "": "nullptr"}.get(body.argument, "&body")
    call = (
        f"geodarc_{body.prefix}{op.name}_columns, {address}, flags, {listed(op.given + op.found)}"
    )
    text = comment(f"{op.task}.", "    //")
    text += statement(f"geodarc_status {op.short}({parameters(op, op.given)}) const {{")
    text += statement(f"return detail::apply<{len(op.given)}, {len(op.found)}>({call});", 2)
    if op.station:
        rest = op.given[len(words(op.station)) :]
        text += "    }\n"
        text += statement(f"geodarc_status {op.short}(station at, {parameters(op, rest)}) const {{")
        call = f"{op.short}(at.lat, at.lon, at.h, {listed(rest + op.found)})"
        text += statement(f"return require_valid(at), {call};", 2)
    return text.replace("\0", " ") + "    }\n"


def header() -> str:
    methods = {body.cpp: "" for body in BODIES.values()}
    for op, body in generated():
        methods[body.cpp] += method(op, body) if op.has("columns") else ""
    cases = "".join(f"    case GEODARC_{name}:\n" for name in OF_AN_ELEMENT)
    template = Template(Path(__file__).with_name("geodarc.hpp.in").read_text())
    fields = {f"methods_of_{name}": text.rstrip() for name, text in methods.items()}
    return f"// {NOTICE}\n" + template.substitute(fields, statuses_of_an_element=cases.rstrip())
