"""The C functions of the element-by-element operations, in Rust. cbindgen then makes the header."""

from .description import OPERATIONS, Body, Operation, generated, words
from .text import NOTICE, camel, comment, listed, statement, wrapped

OPENING = f"""// {NOTICE}
//! The element-by-element operations.

use libc::size_t;

use super::bodies::*;
use super::columns::{{Table, geodarc_column, list, value}};
use super::elementwise::{{Operation, apply}};
use super::guard::guarded_numbers;
use super::pointers::get;
use super::status::geodarc_status;
use crate::array::Quantity;
use crate::*;
"""


def subject(op: Operation, body: Body) -> tuple[str, str]:
    """The Rust type that has the operation's methods, and the function that makes one."""
    return ("Tracer", "tracer") if op.flags else (body.rust, body.setup)


def result_type(op: Operation) -> str:
    text = f"\n/// The result of geodarc_{op.name}.\n#[repr(C)]\npub struct {op.result} {{\n"
    for name in sorted(op.found, key=op.is_integer):
        text += comment(f"{op.meaning(name)}.", "    ///")
        text += (
            f"    pub {op.members.get(name, name)}: {'i32' if op.is_integer(name) else 'f64'},\n"
        )
    text += "    /// Unless this is GEODARC_OK, the real members are NaN.\n"
    return text + "    pub status: geodarc_status,\n}\n"


def implementation(op: Operation, body: Body) -> str:
    """The operation as the Rust methods that do its work."""
    name, (ins, outs) = camel(body.prefix + op.name), (len(op.given), len(op.found))
    quantities = listed(f"Quantity::{op.quantity(x).rounding}" for x in op.found)
    text = f"\nstruct {name};\n\nimpl Operation<{ins}, {outs}> for {name} {{\n"
    text += f"    type On<'a> = {subject(op, body)[0]};\n"
    text += statement(f"const QUANTITIES: [Quantity; {outs}] = [{quantities}];")
    answer = f"Result<[f64; {outs}], Error>"
    text += "\n    #[inline(always)]\n"
    text += statement(
        f"fn one(on: &Self::On<'_>, [{listed(op.given)}]: [f64; {ins}]) -> {answer} {{"
    )
    text += statement(f"let {op.pattern} = on.{op.method}?;", 2)
    text += statement(f"Ok({op.rust_fields or f'[{listed(op.found)}]'})", 2) + "    }\n"
    if op.first_alone:
        text += "\n    const HAS_FIRST_ALONE: bool = true;"
        text += (
            f"\n    #[inline(always)]\n    fn first_alone(on: &Self::On<'_>, given: [f64; {ins}])"
        )
        text += f" -> {answer} {{\n"
        text += statement(f"{camel(op.first_alone)}::one(on, given).map(|[x]| [x; {outs}])", 2)
        text += "    }\n"
    outputs = "outputs" if outs > 1 else "[output]"
    text += "\n    #[inline(always)]\n"
    text += statement(
        f"fn many(on: &Self::On<'_>, inputs: [Input; {ins}], {outputs}: [Option<Output>; {outs}])"
        " -> Result<(), Error> {"
    )
    columns = OPERATIONS[op.entry or op.name].rust_columns
    outputs = outputs.strip("[]") if not op.entry else "[output, None, None]"
    return text + f"        on.{columns}(inputs, {outputs})\n    }}\n}}\n"


def function(name: str, doc: str, parameters: list[str], returns: str, code: list[str]) -> str:
    unsafe = "unsafe " * any("*" in parameter for parameter in parameters)
    text = "\n" + comment(doc, "///") + "#[unsafe(no_mangle)]\n"
    text += f'pub {unsafe}extern "C" fn geodarc_{name}(\n'
    text += wrapped(listed(parameters).replace(": ", ":\0"), "    ", "    ").replace("\0", " ")
    return text + f") -> {returns} {{\n" + "".join(map(statement, code)) + "}\n"


def purpose(op: Operation, body: Body) -> str:
    """What the header says of an operation's first form."""
    flags = f" It takes {' and '.join(f'GEODARC_{x}' for x in words(op.flags))}." * bool(op.flags)
    lines = [f"{x}: {op.meaning(x)}." for x in op.given if x in op.arguments]
    statuses = listed(f"GEODARC_{x}" for x in ["BAD_FLAGS", "NOT_FINITE", *op.refusals([body])])
    return "\n".join([op.purpose + flags, *lines, *[f"Statuses: {statuses}."] * (not op.entry)])


def functions(op: Operation, body: Body) -> str:
    name, (_, setup) = body.prefix + op.name, subject(op, body)
    value, members = body.argument, words(body.members)
    first = [f"{value}: {body.type or 'f64'}" * bool(value), "flags: u32"]
    text, doc = "", purpose(op, body)
    if op.has("single") or op.has("function"):
        numbers = listed([*(f"{value}.{x}" for x in members), *op.given])
        made = listed([f"{body.type} {{ {listed(members)} }}" * bool(members), "flags"])
        call = f"guarded_numbers([{numbers}], |[{listed([*members, 'given @ ..'])}]|"
        call += f" {camel(name)}::one(&{setup}({made})?, given))"
        fields = [f"{x}: {x} as i32" if op.is_integer(x) else x for x in op.found]
        fields = [f"{op.members[x]}: {x}" if x in op.members else x for x in fields]
        code = [f"let ([{listed(op.found)}], status) = {call};"]
        code += [f"{op.result} {{ {listed(fields)}, status }}"]
        returns, code = (op.result, code) if op.has("single") else ("f64", [f"{call}.0[0]"])
        text += function(name, doc, [*first, *(f"{x}: f64" for x in op.given)], returns, code)
        doc = f"geodarc_{name} for n elements."
    if op.has("array"):
        fixed = words(op.station)
        doc += " They share one station, and a bad one makes every output NaN." * bool(fixed)
        parameters = [*first, *(f"{x}: f64" for x in fixed), "n: size_t"]
        parameters += [f"{x}: *const f64" for x in op.given[len(fixed) :]]
        parameters += [f"{x}: *mut f64" for x in op.found]
        inputs = listed(f"value(&{x})" if x in fixed else f"list({x})" for x in op.given)
        address = f"&{value}" if value else "std::ptr::null()"
        call = f"geodarc_{name}_columns({address}, flags, 1, &n, inputs.as_ptr(), outputs.as_ptr())"
        # With no element to refuse, the station is still checked.
        probe = listed([value, "flags", *fixed, *["0.0"] * (len(op.given) - len(fixed))])
        code = [f"if n == 0 {{ return geodarc_{name}({probe}).status; }}"] * bool(fixed)
        code += [
            f"let inputs = [{inputs}];",
            f"let outputs = [{listed(f'list({x})' for x in op.found)}];",
        ]
        code += ["// SAFETY: each pointer is NULL or has n elements.", f"unsafe {{ {call} }}"]
        text += function(f"{name}_array", doc, parameters, "geodarc_status", code)
    if op.has("columns"):
        doc = f"geodarc_{name}{'_array' * op.has('array')} for columns."
        doc += f" Inputs: {listed(op.given)}. Outputs: {listed(op.found)}."
        parameters = [f"{value}: *const {body.type or 'f64'}", "flags: u32", "rank: size_t"]
        parameters += ["shape: *const size_t"]
        parameters += [f"{x}: *const geodarc_column" for x in ("inputs", "outputs")]
        made = listed([f"get({value})?" * bool(value), "flags"])
        code = ["let table = Table { rank, shape, inputs, outputs };"]
        code += ["// SAFETY: the caller keeps the rules for columns."]
        code += [
            f"unsafe {{ apply::<{camel(name)}, _, _>(move || {setup}({made}), flags, table, &[]) }}"
        ]
        text += function(f"{name}_columns", doc, parameters, "geodarc_status", code)
    return text


def source() -> str:
    text, declared = OPENING, set()
    for op, body in generated():
        if op.has("single") and op.result not in declared:
            declared.add(op.result)
            text += result_type(op)
        text += implementation(op, body) + functions(op, body)
    return text
