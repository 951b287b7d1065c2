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


def for_one(op: Operation, body: Body, vectors: list[str]) -> str:
    """The overload for single numbers and vectors, which needs no table."""
    name, parameters, types, checks = body.prefix + op.name, [], [], []
    given: list[str] = []
    found: list[str] = []
    for whole, parts in op.gathered(op.given, vectors):
        parameters += [f"const\0{whole.upper()}\0&{whole}" if parts[1:] else f"double\0{whole}"]
        types += [f"class\0{whole.upper()}"] * bool(parts[1:])
        checks += [f"detail::is_one_vector<{whole.upper()}>"] * bool(parts[1:])
        given += [f"{whole}[{i}]" for i in range(3)] if parts[1:] else [whole]
    inputs, input_types, input_checks = listed(parameters), listed(types), [*checks]
    for whole, parts in op.gathered(op.found, vectors):
        kind, is_spare = f"{whole.title()}_", not parts[1:] and whole not in op.required
        parameters += [f"{kind}\0&&{whole}" + "\0=\0{}" * is_spare]
        types += [f"class\0{kind}" + "\0=\0unused_t" * is_spare]
        test = "is_one_vector" if parts[1:] else "is_one_code" if op.is_integer(whole) else "is_one"
        checks += [f"detail::{test}<{kind}>"]
        found += [f"{whole}[{i}]" for i in range(3)] if parts[1:] else [whole]

    if op.has("packed"):
        unwanted = listed(words(op.spare)[::-1])
        code = [
            f"geodarc_element one{{flags, detail::unwanted({unwanted}), 0, {{{listed(given)}}}}};",
            f"geodarc_{name}_packed({address_of(body)}, &one);",
        ]
        results = [f"one.numbers[{len(given) + i}]" for i in range(len(found))]
    else:
        value = "body" * bool(body.argument)
        code = [f"const auto one = geodarc_{name}({listed([value, 'flags', *given])});"]
        results = [f"one.{op.members.get(x, x)}" for x in op.found]

    def overload(types: str, checks: list[str], heading: str, ending: list[str]) -> str:
        text = statement(f"template <{types}, detail::when<{' && '.join(checks)}> = 0>") * bool(
            types
        )
        text += statement(f"{heading} const {{")
        return text + "".join(statement(line, 2) for line in code + ending) + "    }\n"

    gives = listed(f"detail::give({x},\0{y})" for x, y in zip(found, results, strict=True))
    heading = f"geodarc_status {op.short}({listed(parameters)})"
    text = overload(
        listed(types), checks, heading, [f"return {gives}, detail::checked(one.status);"]
    )
    text *= op.has("columns")
    if op.has("function"):
        ending = [f"return detail::checked(one.status), {results[0]};"]
        text += overload(input_types, input_checks, f"double {op.short}({inputs})", ending)
    return text


def address_of(body: Body) -> str:
    return {"r": "&body.a", "": "nullptr"}.get(body.argument, "&body")


def method(op: Operation, body: Body) -> str:
    address = address_of(body)
    call = (
        f"geodarc_{body.prefix}{op.name}_columns, {address}, flags, {listed(op.given + op.found)}"
    )
    text = comment(f"{op.task}.", "    //") + declaration(op, op.given, [])
    text += statement(f"return detail::apply<{len(op.given)}, {len(op.found)}>({call});", 2)
    text += "    }\n" + forwarding(op, [], True) * bool(op.station)
    for from_station in [False, True][: 1 + bool(op.station)] if op.vectors() else []:
        text += forwarding(op, op.vectors(), from_station)
    return text


def header() -> str:
    methods = {body.cpp: "" for body in BODIES.values()}
    for op, body in generated():
        text = method(op, body) if op.has("columns") else comment(f"{op.task}.", "    //")
        text += "".join(
            for_one(op, body, each) for each in [[], op.vectors()][: 1 + bool(op.vectors())]
        )
        methods[body.cpp] += text.replace("\0", " ")
    cases = "".join(f"    case GEODARC_{name}:\n" for name in OF_AN_ELEMENT)
    template = Template(Path(__file__).with_name("geodarc.hpp.in").read_text())
    fields = {f"methods_of_{name}": text.rstrip() for name, text in methods.items()}
    return f"// {NOTICE}\n" + template.substitute(fields, statuses_of_an_element=cases.rstrip())
