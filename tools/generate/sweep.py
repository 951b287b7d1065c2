"""The calls that put each generated operation through the tests of c-tests/everything.h."""

from collections import Counter

from .description import Body, Operation, generated, words
from .text import NOTICE, listed, statement


def samples(op: Operation) -> list[str]:
    """An array of the test's arguments for each input."""
    used, arrays = Counter[str](), []
    for name in op.given:
        choices = op.quantity(name).samples
        arrays.append(f"in->{words(choices)[used[choices] % len(words(choices))]}")
        used[choices] += 1
    return arrays


def calls(op: Operation, body: Body) -> list[str]:
    name, arrays, count = f"geodarc_{body.prefix}{op.name}", samples(op), len(op.found)
    value = {"r": "in->e.a", "": ""}.get(body.argument, f"in->{body.argument}")
    address = f"&{value}" if value else "NULL"
    value = address if body.is_by_address else value
    first = [value, "in->flags"]
    judge = "note" if op.can_miss or "TOO_DEEP" in op.statuses else "record"
    single = f"{name}({listed([*first, *(f'*{x}' for x in arrays)])})"
    lines = []
    if op.has("function"):
        lines += [f"note(__LINE__, outcome, GEODARC_OK, 1, (double[]){{{single}}});"]
    if op.has("single"):
        members = listed(f"found.{op.members.get(x, x)}" for x in op.found)
        lines += [f"const {op.result} found = {single};"]
        lines += [f"{judge}(__LINE__, outcome, found.status, {count}, (double[]){{{members}}});"]
    if op.has("array"):
        fixed = len(words(op.station))
        given = [*first, *(f"*{x}" for x in arrays[:fixed]), "in->n", *arrays[fixed:]]
        if op.is_integer(op.found[0]):
            lines += ["int32_t codes[MAX_LENGTH];", "(void)out;"]
            lines += [f"note(__LINE__, outcome, {name}_array({listed(given)}, codes), 0, NULL);"]
            lines += [
                "for (size_t i = 0; i < in->n; i++) absorb(outcome, 1, (double[]){codes[i]});"
            ]
    if op.has("array") and not op.is_integer(op.found[0]):
        given += [f"out[{o}] + MARGIN" for o in range(count)]
        lines += [f"const geodarc_status status = {name}_array({listed(given)});"]
        lines += [f"collect(__LINE__, {judge}, outcome, out, {count}, in->n, status);"]
    if op.has("columns"):
        # Those with no array form are the slow ones.
        size = "in->n" if op.has("array") else "in->n % 16"
        lines += [f"const size_t n = {size};"]
        given = [
            judge,
            body.prefix + op.name,
            address,
            f"1, &n, {count}, n",
        ]
        lines += [f"ON_COLUMNS({listed(given + arrays)});"]
    if op.has("packed"):
        numbers = listed(f"*{x}" for x in arrays)
        lines += [f"geodarc_element one = {{in->flags, 0, 0, {{{numbers}}}}};"]
        lines += [f"{name}_packed({address}, &one);"]
        lines += [f"{judge}(__LINE__, outcome, one.status, {count}, one.numbers + {len(arrays)});"]
    return lines


def source() -> str:
    text = f'/* {NOTICE} */\n#include "outputs.h"\n'
    parameters, names = "const Arguments *in, Outcome *outcome", []
    for op, body in generated():
        name = f"call_{body.prefix}{op.name}"
        text += f"\nstatic inline void {name}({parameters}{', Outputs out' * op.has('array')}) {{\n"
        text += "".join(map(statement, calls(op, body))) + "}\n"
        names.append(f"    {name}(in, outcome{', out' * op.has('array')});\n")
    text += f"\nstatic inline void call_operations({parameters}, Outputs out) {{\n"
    return text + "".join(names) + "}\n"
