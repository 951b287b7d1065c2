"""The C functions of the operations, in Rust. cbindgen then makes the header."""

from .description import OPERATIONS, Body, Operation, words
from .text import NOTICE, camel, comment, listed, statement, wrapped

OPENING = f"""// {NOTICE}
//! The operations.

use libc::size_t;

use crate::ffi::bodies::*;
use crate::ffi::columns::{{Table, geodarc_column, list, value}};
use crate::ffi::element::{{Element, geodarc_element, solve}};
use crate::ffi::elementwise::apply;
use crate::ffi::guard::code;
use crate::ffi::index::geodarc_index;
use crate::ffi::operation::Operation;
use crate::ffi::outline::*;
use crate::ffi::pointers::get;
use crate::ffi::regions::*;
use crate::ffi::station::{{built, geodarc_station}};
use crate::ffi::status::geodarc_status;
use crate::ffi::store;
use crate::array::{{Quantity, Shortcut}};
use crate::lanes::Lanes;
use crate::refusal::Refusal;
use crate::*;
"""
TABLE = ["rank: size_t", "shape: *const size_t"]
TABLE += ["inputs: *const geodarc_column", "outputs: *const geodarc_column"]
OPEN_TABLE = "let table = Table { rank, shape, inputs, outputs };"
STORAGE = """The one value words gets the number of doubles needed. Unless storage is NULL, it is \
that many side by side, and then serves as a handle that is not to be freed. It may overlap no \
other array. It may be copied, but is no file format: the next release may lay it out anew."""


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
    text += "    /// Unless this is GEODARC_OK, any real members are NaN.\n"
    return text + "    pub status: geodarc_status,\n}\n"


def method(signature: str, *code: str) -> str:
    lines = "".join(statement(line, 2) for line in code)
    return "\n    #[inline(always)]\n" + statement(signature + " {") + lines + "    }\n"


def body_type(body: Body) -> str:
    return body.type or ("f64" if body.argument else "libc::c_void")


def address_of(body: Body) -> str:
    """The body as the functions that take it by address want it."""
    return "&" * (not body.is_by_address) + body.argument if body.argument else "std::ptr::null()"


def implementation(op: Operation, body: Body) -> str:
    """The operation as the Rust methods that do its work."""
    name, (ins, outs) = camel(body.prefix + op.name), (len(op.given), len(op.found))
    quantities = listed(f"Quantity::{op.quantity(x).rounding}" for x in op.found)
    on, setup = subject(op, body)
    text = f"\nstruct {name};\n\nimpl Operation<{ins}, {outs}> for {name} {{\n"
    text += f"    type Body = {body_type(body)};\n    type On<'a> = {on};\n"
    text += statement(f"const QUANTITIES: [Quantity; {outs}] = [{quantities}];")
    if op.kernel:
        is_plain = f"<{op.kernel} as Shortcut<{ins}, {outs}>>::IS_PLAIN"
        text += statement(f"const SHORTCUT_IS_PLAIN: Option<bool> = Some({is_plain});")
    code = [f"{setup}(flags)"]
    if body.argument:
        code = ["// SAFETY: the body is NULL or live.", f"{setup}(unsafe {{ get(body)? }}, flags)"]
    text += method(
        f"unsafe fn setup<'a>({'body' if body.argument else '_'}: *const Self::Body, flags: u32)"
        " -> Result<Self::On<'a>, Error>",
        *code,
    )
    amended = ".map_err(|error| Refusal::amend(error, |refusal| refusal.after_inputs(3)))"
    code = [f"let {op.pattern} = on.{op.method}{amended * bool(op.station)}?;"]
    code += [f"Ok({op.rust_fields or f'[{listed(op.found)}]'})"]
    if op.first_alone:
        alone = f"{camel(op.first_alone)}::one(on, [{listed(op.given)}], 0).map(|[x]| [x; {outs}])"
        code.insert(0, f"if unwanted == {outs - 1} {{ return {alone}; }}")
    text += method(
        f"fn one(on: &Self::On<'_>, [{listed(op.given)}]: [f64; {ins}], "
        f"{'unwanted' if op.first_alone else '_'}: u32) -> Result<[f64; {outs}], Error>",
        *code,
    )
    if op.kernel:
        code = ["let on = on.is_plain().then_some(on.solver)?;"] * bool(op.flags)
        made = f"::new(on{'.triaxial()' * (body.rust == 'Solver')})"
        made = made if op.vectors() else "(on.ellipsoid, on.unit)"
        text += method(
            f"fn shortcut<L: Lanes>(on: Self::On<'_>, given: [f64; {ins}], unwanted: u32)"
            f" -> Option<[f64; {outs}]>",
            *code,
            f"{op.kernel}{made}.shortcut::<L>(given, unwanted)",
        )
    outputs = "outputs" if outs > 1 else "[output]"
    columns = OPERATIONS[op.entry or op.name].rust_columns
    text += method(
        f"fn many(on: &Self::On<'_>, inputs: [Input; {ins}], {outputs}: [Option<Output>; {outs}])"
        " -> Result<(), Error>",
        f"on.{columns}(inputs, {'[output, None, None]' if op.entry else outputs.strip('[]')})",
    )
    return text + "}\n"


def function(name: str, doc: str, parameters: list[str], code: list[str], gives: str = "") -> str:
    unsafe = "unsafe " * any("*" in parameter for parameter in parameters)
    text = "\n" + comment(doc, "///") + "#[unsafe(no_mangle)]\n"
    text += f'pub {unsafe}extern "C" fn geodarc_{name}(\n'
    text += wrapped(listed(parameters).replace(": ", ":\0"), "    ", "    ").replace("\0", " ")
    text += ") {\n" if gives == "()" else f") -> {gives or 'geodarc_status'} {{\n"
    return text + "".join(map(statement, code)) + "}\n"


def purpose(op: Operation, body: Body) -> str:
    """What the header says of an operation's first form."""
    flags = f" It takes {' and '.join(f'GEODARC_{x}' for x in words(op.flags))}." * bool(op.flags)
    lines = [
        f"{x}: {op.meaning(x)}." for x in op.given + op.found * op.has("list") if x in op.arguments
    ]
    statuses = listed(f"GEODARC_{x}" for x in ["BAD_FLAGS", "NOT_FINITE", *op.refusals([body])])
    return "\n".join([op.purpose + flags, *lines, *[f"Statuses: {statuses}."] * (not op.entry)])


def single(op: Operation, body: Body) -> str:
    name = body.prefix + op.name
    fields = [f"{x}: code({x})" if op.is_integer(x) else x for x in op.found]
    fields = [f"{op.members[x]}: {x}" if x in op.members else x for x in fields]
    code = [
        f"let mut element = Element::new(flags, [{listed(op.given)}]);",
        "// SAFETY: the body is NULL or live.",
        f"unsafe {{ solve::<{camel(name)}, _, _>({address_of(body)}, &mut element) }};",
    ]
    parameters = [*leading(body), *(f"{x}: f64" for x in op.given)]
    if not op.has("single"):
        return function(name, purpose(op, body), parameters, [*code, "element.found()[0]"], "f64")
    code += [f"let [{listed(op.found)}] = element.found();"]
    code += [f"{op.result} {{ {listed(fields)}, status: element.status }}"]
    return function(name, purpose(op, body), parameters, code, op.result)


def leading(body: Body, by_address: bool = False) -> list[str]:
    if by_address and not body.argument:
        return [f"_no_body: *const {body_type(body)}", "flags: u32"]
    kind = "*const " * (by_address or body.is_by_address) + body_type(body)
    return [f"{body.argument}: {kind}" * bool(body.argument), "flags: u32"]


def on_lists(op: Operation, body: Body) -> str:
    name, value = body.prefix + op.name, body.argument
    suffix, fixed, n, arrays = op.on_lists()
    doc = (
        f"geodarc_{name} for n elements."
        if op.has("single") or op.has("function")
        else purpose(op, body)
    )
    doc += " They share one station, and a bad one makes every output NaN." * bool(op.station)
    parameters = [*leading(body), *(f"{x}: f64" for x in fixed), f"{n}: size_t"]
    for x in arrays:
        kind = {"Code": "i32", "Count": "i64"}.get(op.quantity(x).rounding, "f64")
        parameters += [f"{x}: *{'const' if x in op.given else 'mut'} {kind}"]
    inputs = listed(f"value(&{x})" if x in fixed else f"list({x})" for x in op.given)
    table = f"1, &{n}, inputs.as_ptr(), outputs.as_ptr()"
    call = f"geodarc_{name}_columns({address_of(body)}, flags, {table})"
    # With no element to refuse, the station is still checked.
    probe = listed([value, "flags", *fixed, *["0.0"] * (len(op.given) - len(fixed))])
    code = [f"if n == 0 {{ return geodarc_{name}({probe}).status; }}"] * bool(op.station)
    code += [
        f"let inputs = [{inputs}];",
        f"let outputs = [{listed(f'list({x})' for x in op.found)}];",
    ]
    code += ["// SAFETY: each pointer is NULL or has its elements.", f"unsafe {{ {call} }}"]
    return function(name + suffix, doc, parameters, code)


def on_columns(op: Operation, body: Body, name: str) -> str:
    doc = " ".join(op.tables.get(name, "").split())
    if "Outputs:" not in doc:
        doc = f"geodarc_{name}{'_array' * op.has('array')} for columns. {doc}".strip()
        doc += " Each element may have its own station." * bool(op.station)
        doc += f" Inputs: {listed(op.given)}. Outputs: {listed(op.found)}."
    arguments = f"({body.argument or '_no_body'}, flags, table)"
    call = f"crate::ffi::{op.file}::{name}" if op.file else f"apply::<{camel(name)}, _, _>"
    code = [
        OPEN_TABLE,
        "// SAFETY: the caller keeps the rules for columns.",
        f"unsafe {{ {call}{arguments} }}",
    ]
    return function(f"{name}_columns", doc, [*leading(body, by_address=True), *TABLE], code)


def on_packed(op: Operation, body: Body) -> str:
    name = body.prefix + op.name
    doc = f"geodarc_{name} as Fortran calls it. Numbers: {listed(op.given + op.found)}."
    given = f"({body.argument or '_no_body'}, element)"
    call = f"solve::<{camel(name)}, _, _>{given}"
    code = ["// SAFETY: each pointer is NULL or valid."]
    if op.first_alone:
        alone = f"solve::<{camel(op.first_alone)}, _, _>{given}"
        element = f"Element::<{len(op.given)}, 1>::at(element)"
        if_alone = f"{element}.filter(|x| x.unwanted == {len(op.found) - 1})"
        code[:0] = [
            "// SAFETY: each pointer is NULL or valid, and the first output has one place in both.",
            f"unsafe {{ if let Some(element) = {if_alone} {{ return {alone}; }} }}",
        ]
    code += [f"unsafe {{ if let Some(element) = Element::at(element) {{ {call} }} }}"]
    parameters = [leading(body, by_address=True)[0], "element: *mut geodarc_element"]
    return function(f"{name}_packed", doc, parameters, code, "()")


def lifetime(op: Operation, body: Body) -> str:
    """The functions that make and free what is searched."""
    kind, new = op.file, f"geodarc_{op.name}"
    handle, given = f"{kind}: *mut geodarc_{kind}", f"Inputs: {listed(op.given)}."
    first = [*leading(body, by_address=True), *TABLE]
    safety = "// SAFETY: the caller keeps the rules for columns and handles."
    build = f"|home| crate::ffi::{kind}::build(e, flags, table, home)"
    code = ["let table = Table { rank, shape, inputs, outputs: std::ptr::null() };", safety]
    code += [f"unsafe {{ store::create({kind}, {build}) }}"]
    doc, made = f"{new} for columns. {op.builds} {given}", handle.replace("*mut", "*mut *mut")
    text = function(f"{op.name}_columns", doc, [*first[:-1], made], code)
    doc = f"{new}_columns in the caller's memory. {STORAGE} {given} Outputs: words, storage."
    code = [OPEN_TABLE, safety, f"unsafe {{ store::store(table, {build}) }}"]
    text += function(f"{kind}_store_columns", doc, first, code)
    doc, code = f"Frees what {new} made. NULL is allowed.", [f"unsafe {{ store::free({kind}) }}"]
    return text + function(f"{kind}_free", doc, [handle], [safety, *code], "()")


def source() -> str:
    text, declared = OPENING, set()
    for op, body in ((each, on) for each in OPERATIONS.values() for on in each.on):
        if op.has("single") and op.result not in declared:
            declared.add(op.result)
            text += result_type(op)
        text += "" if op.calls else implementation(op, body)
        text += single(op, body) if op.has("single") or op.has("function") else ""
        text += on_lists(op, body) if op.has("array") or op.has("list") else ""
        text += on_packed(op, body) if op.has("packed") else ""
        text += lifetime(op, body) if op.builds else ""
        for name in [body.prefix + op.name] if op.has("columns") else op.tables:
            text += on_columns(op, body, name)
    return text
