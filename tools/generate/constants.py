"""The statuses, the named ellipsoids and the other constants, in Rust and for C."""

from .description import CODES, COLUMN_TYPES, ELLIPSOIDS, FLAGS, OF_AN_ELEMENT, STATUSES
from .text import NOTICE, camel, comment, listed, statement


def error() -> str:
    text = f"""// {NOTICE}
//! The statuses.

use std::ffi::CStr;

/// The cause of a refusal. Each number is the matching status in C and Fortran.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[repr(i32)]
pub enum Error {{
"""
    for name, status in STATUSES.items():
        text += comment(status.meaning, "    ///") + f"    {camel(name)} = {status.value},\n"
    text += f"}}\n\nimpl Error {{\n    pub(crate) const ALL: [Self; {len(STATUSES)}] = [\n"
    text += statement(listed(f"Self::{camel(name)}" for name in STATUSES), 2) + "    ];\n\n"
    text += "    /// Whether it refuses one element, and not the whole call.\n"
    text += "    pub(crate) fn is_of_an_element(self) -> bool {\n"
    text += statement(
        f"matches!(self, {' | '.join(f'Self::{camel(x)}' for x in OF_AN_ELEMENT)})", 2
    )
    text += "    }\n\n    pub(crate) fn message(self) -> &'static CStr {\n        match self {\n"
    for name, status in STATUSES.items():
        text += f'            Self::{camel(name)} => c"{status.message}",\n'
    return text + "        }\n    }\n}\n"


def ellipsoids() -> str:
    text = f"// {NOTICE}\n\nuse crate::ellipsoid::Ellipsoid;\n\n"
    text += "/// Named ellipsoids, from the EPSG registry and the IAU's report of 2015.\n"
    text += "/// They are in metres, unless the name says otherwise.\n"
    text += "impl Ellipsoid {\n"
    for name, body in ELLIPSOIDS.items():
        flattening = f"1.0 / {body.rf}" if body.rf else "0.0"
        value = f"from_radii({body.a}, {body.b})" if body.b else f"new({body.a}, {flattening})"
        text += f"    /// {body.meaning}\n    pub const {name}: Self = Self::{value};\n"
    return text + "}\n"


def of_the_header() -> str:
    text = f"""// {NOTICE}
//! The constants of the C interface.

// The library itself uses `Error` and its own enums.
#![allow(dead_code)]

/// GEODARC_OK, or why a call refused its input.
pub type geodarc_status = i32;

"""
    statuses = {"OK": [0, "Success."]} | {x: [y.value, y.meaning] for x, y in STATUSES.items()}
    flags = {name: [value, f"Flag. {meaning}"] for name, (value, meaning) in FLAGS.items()}
    for kind, group in ("u32", flags), ("geodarc_status", statuses), ("i32", CODES | COLUMN_TYPES):
        for name, (value, meaning) in group.items():
            text += comment(str(meaning), "///") + f"pub const GEODARC_{name}: {kind} = {value};\n"
    return text


def exported_ellipsoids() -> str:
    text = (
        f"// {NOTICE}\n\nuse crate::{{ellipsoid::Ellipsoid, ffi::bodies::geodarc_ellipsoid}};\n\n"
    )
    for name, body in ELLIPSOIDS.items():
        text += f"/// {body.meaning}\n#[unsafe(no_mangle)]\npub static GEODARC_{name}: "
        text += f"geodarc_ellipsoid = geodarc_ellipsoid::of(Ellipsoid::{name});\n"
    return text
