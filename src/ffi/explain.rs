//! Words a refusal for Fortran's `errmsg`: which call, which argument, and where in it.

use std::io::{Result as Written, Write};
use std::slice;

use arrayvec::ArrayVec;
use libc::{c_char, c_void, ptrdiff_t, size_t};

use super::columns::{geodarc_column, geodarc_operation};
use super::generated::constants::{GEODARC_FLOAT, GEODARC_INT32};
use super::guard::guarded;
use super::status::geodarc_status;
use crate::array::MAX_COLUMNS;
use crate::error::Error;
use crate::refusal::Refusal;

/// No angle is this large, so a latitude that is was never meant as one.
const LEAST_FILL: f64 = 999.0;
/// Programs compare a message no longer than this with their status's. See `docs/interface.md`.
const PLAIN_ROOM: usize = 200;

/// The subscripts of an element, from 0, in the dimensions of the table.
type Subscripts = [usize; 3];

/// Says why this thread's last call from Fortran was refused, in `room` characters that end with blanks. Other programs
/// have no need of it.
///
/// names has the call, its inputs, ">" and its outputs, as words. An array's name ends with ":". A
/// vector's ends with "*", and it has three columns. Those two have four extents for each column: a
/// vector's length, and one in each of the table's dimensions, which is negative if it lacks that.
/// The operation, the body and the flags are not used.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_explain(
    operation: geodarc_operation,
    body: *const c_void,
    flags: u32,
    status: geodarc_status,
    length: size_t,
    names: *const c_char,
    columns: *const geodarc_column,
    extents: *const ptrdiff_t,
    room: size_t,
    text: *mut c_char,
) {
    if names.is_null() || columns.is_null() || extents.is_null() || text.is_null() {
        return;
    }
    let _ = (operation, body, flags);
    // SAFETY: each has as many elements as the lengths and the names say.
    let _ = guarded(|| unsafe {
        let text = slice::from_raw_parts_mut(text.cast::<u8>(), room);
        text.fill(b' ');
        let names = str::from_utf8(slice::from_raw_parts(names.cast(), length)).unwrap_or_default();
        let (name, names) = names.split_once(' ').unwrap_or((names, ""));
        let call = RefusedCall { name, parts: parts(names, columns, extents.cast()) };
        // A message that does not fit is cut short.
        let _ = call.explain(Error::numbered(status), text);
        Ok(())
    });
}

/// One column of a call. It *is true* if it has the elements that its extents claim.
#[derive(Clone, Copy)]
struct Part<'a> {
    name: &'a str,
    column: geodarc_column,
    /// Which coordinate it is, and of how long a vector.
    axis: Option<(usize, isize)>,
    extents: [Option<usize>; 3],
    is_output: bool,
}

/// # Safety
///
/// There must be a column and its extents for each that the names call for.
unsafe fn parts(
    names: &str,
    columns: *const geodarc_column,
    extents: *const [isize; 4],
) -> ArrayVec<Part<'_>, MAX_COLUMNS> {
    let (mut parts, mut is_output) = (ArrayVec::new(), false);
    for word in names.split(' ') {
        is_output |= word == ">";
        let (name, first) = (word.strip_suffix([':', '*', '>']).unwrap_or(word), parts.len());
        for axis in 0..if word.ends_with('*') { 3 } else { usize::from(!name.is_empty()) } {
            // SAFETY: the caller vouches for them. A scalar's extents are never set.
            let (column, [length, extents @ ..]) = unsafe {
                (
                    *columns.add(first + axis),
                    if name == word { [-1; 4] } else { *extents.add(first) },
                )
            };
            let axis = word.ends_with('*').then_some((axis, length));
            let extents = extents.map(|extent| extent.try_into().ok());
            parts.push(Part { name, column, axis, extents, is_output });
        }
    }
    parts
}

impl Part<'_> {
    /// The first of some regions' numbers that is under 1. The module refuses those itself, since C's start at 0.
    ///
    /// # Safety
    ///
    /// It must be true, and be of integers.
    unsafe fn first_bad_number(&self) -> Option<(Subscripts, f64)> {
        let (shape, stride) = (self.extents.map(|x| x.unwrap_or(1)), self.column.stride);
        (0..shape.iter().product()).find_map(|element| {
            let place @ [_, j, k] = place_of(element, shape);
            let data = self
                .column
                .data
                .wrapping_byte_offset(j as isize * stride[0] + k as isize * stride[1]);
            // SAFETY: this is one of its own places.
            let number = unsafe {
                match self.column.r#type {
                    GEODARC_INT32 => data.cast::<i32>().read_unaligned().into(),
                    _ => data.cast::<i64>().read_unaligned(),
                }
            };
            (number < 1).then_some((place, number as f64))
        })
    }

    /// Its name, and a number for each of its dimensions.
    fn spell(
        &self,
        text: &mut &mut [u8],
        between: &str,
        front: Option<isize>,
        each: Subscripts,
    ) -> Written<()> {
        write!(text, "{}{between}", self.name)?;
        let own = (0..3).filter(|&d| self.extents[d].is_some()).map(|d| each[d] as isize);
        let count = front.into_iter().chain(own).try_fold(0, |count, number| {
            write!(text, "{}{number}", if count == 0 { "(" } else { ", " }).map(|()| count + 1)
        })?;
        text.write_all(if count == 0 { b"" } else { b")" })
    }

    fn spell_shape(&self, text: &mut &mut [u8]) -> Written<()> {
        let extents = self.extents.map(Option::unwrap_or_default);
        self.spell(text, " has the shape ", self.axis.map(|(_, length)| length), extents)
    }
}

/// From a number in array element order.
fn place_of(element: usize, shape: [usize; 3]) -> Subscripts {
    let [width, height, _] = shape.map(|extent| extent.max(1));
    [element % width, element / width % height, element / width / height]
}

/// A refused call, whose parts are all true if its shapes agree.
struct RefusedCall<'a> {
    name: &'a str,
    parts: ArrayVec<Part<'a>, MAX_COLUMNS>,
}

/// What caused a refusal. It has no input if the element as a whole did.
struct Culprit<'c> {
    input: Option<&'c Part<'c>>,
    place: Subscripts,
    value: f64,
}

impl RefusedCall<'_> {
    /// # Safety
    ///
    /// The call must have been refused with this error.
    unsafe fn explain(&self, error: Option<Error>, mut text: &mut [u8]) -> Written<()> {
        let text = &mut text;
        let Some(error) = error else { return write!(text, "{}: not a geodarc status", self.name) };
        // SAFETY: a number is refused only after the shapes have been found to agree.
        let culprit = unsafe { self.culprit(error) };
        let is_fill = error == Error::BadLatitude
            && culprit.as_ref().is_some_and(|culprit| culprit.value.abs() >= LEAST_FILL);
        if error.is_of_an_element() && !is_fill && text.len() <= PLAIN_ROOM {
            return write!(text, "{error}");
        }
        write!(text, "{}: ", self.name)?;
        match culprit {
            Some(Culprit { input: Some(part), place, value }) => {
                let axis = part.axis.map(|(axis, _)| axis as isize + 1);
                part.spell(text, "", axis, place.map(|i| i + 1))?;
                let is_overwritten =
                    self.outputs().any(|other| other.column.data == part.column.data);
                write!(
                    text,
                    "{}",
                    if is_overwritten { ", which the call has overwritten, was " } else { " = " }
                )?;
                match part.column.r#type {
                    GEODARC_FLOAT => write!(text, "{:?}", value as f32)?,
                    ..0 => write!(text, "{value}")?,
                    _ => write!(text, "{value:?}")?,
                }
                if is_fill {
                    let subject = if is_overwritten { ": that" } else { "" };
                    return write!(text, "{subject} is beyond a pole, and likely a fill value");
                }
                let is_of_vector =
                    error == Error::TooDeep || (error == Error::BadDirection && value == 0.0);
                write!(
                    text,
                    "{}: ",
                    if is_of_vector && axis.is_some() { ", the largest of its three" } else { "" }
                )?;
            }
            Some(Culprit { place, .. }) if self.extents() != [None; 3] => {
                let whole = Part { name: "element ", extents: self.extents(), ..self.parts[0] };
                whole.spell(text, "", None, place.map(|i| i + 1)).and(write!(text, ": "))?;
            }
            _ if error == Error::BadShape && self.spell_shapes(text)? => return Ok(()),
            _ => {}
        }
        write!(text, "{error}")
    }

    /// Says which shapes differ, if it finds two.
    fn spell_shapes(&self, text: &mut &mut [u8]) -> Written<bool> {
        for (i, part) in self.parts.iter().enumerate() {
            let differs = |other: &&Part| {
                (0..3).any(|d| part.extents[d].zip(other.extents[d]).is_some_and(|(x, y)| x != y))
            };
            if part.axis.is_some_and(|(_, length)| length < 0) {
                write!(text, "a rate needs {}, which is missing", part.name)?;
            } else if part.axis.is_some_and(|(_, length)| length != 3) {
                part.spell_shape(text).and(write!(text, ", but its first extent must be 3"))?;
            } else if let Some(other) = self.parts[..i].iter().find(differs) {
                part.spell_shape(text).and(write!(text, ", but ")).and(other.spell_shape(text))?;
            } else {
                continue;
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn inputs(&self) -> impl Iterator<Item = &Part<'_>> {
        self.parts.iter().filter(|part| !part.is_output)
    }

    fn outputs(&self) -> impl Iterator<Item = &Part<'_>> {
        self.parts.iter().filter(|part| part.is_output)
    }

    /// Those that the inputs have between them.
    fn extents(&self) -> [Option<usize>; 3] {
        [0, 1, 2].map(|d| self.inputs().find_map(|part| part.extents[d]))
    }

    /// # Safety
    ///
    /// After a bad number the parts must be true.
    unsafe fn culprit(&self, error: Error) -> Option<Culprit<'_>> {
        if error == Error::BadNumber {
            let input = self
                .inputs()
                .last()
                .filter(|part| part.column.r#type < 0 && !part.column.data.is_null());
            // SAFETY: the caller vouches for the part.
            let (place, value) = unsafe { input?.first_bad_number()? };
            return Some(Culprit { input, place, value });
        }
        let Refusal { input, value, element, .. } = Refusal::last().filter(|last| {
            last.error == error && (error.is_of_an_element() || last.input.is_some())
        })?;
        let place = place_of(element, self.extents().map(|extent| extent.unwrap_or(1)));
        Some(Culprit {
            input: input.and_then(|input| self.inputs().nth(input.into())),
            place,
            value,
        })
    }
}
