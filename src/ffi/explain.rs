//! Words a refusal for Fortran's `errmsg`: which call, which argument, and where in it.

use std::io::{Result as Written, Write};
use std::{ptr, slice};

use arrayvec::ArrayVec;
use libc::{c_char, c_void, ptrdiff_t, size_t};

use super::bodies::unit_of;
use super::columns::{geodarc_column, geodarc_operation};
use super::generated::constants::{GEODARC_DOUBLE, GEODARC_FLOAT, GEODARC_INT32};
use super::guard::guarded;
use super::status::geodarc_status;
use crate::array::MAX_COLUMNS;
use crate::error::{Bound, Error};

/// Elements that are tried in one call, in the search for one that is refused.
const RUN: usize = 256;
/// No angle is this large, so a latitude that is was never meant as one.
const LEAST_FILL: f64 = 999.0;
/// Programs compare a message no longer than this with their status's. See `docs/interface.md`.
const PLAIN_ROOM: usize = 200;

/// The subscripts of an element, from 0, in the dimensions of the table.
type Place = [usize; 3];

/// Says why a call from Fortran was refused, in `room` characters that end with blanks. Other programs
/// have no need of it.
///
/// names has the call, its inputs, ">" and its outputs, as words. An array's name ends with ":". A
/// vector's ends with "*", and it has three columns. Those two have four extents for each column: a
/// vector's length, and one in each of the table's dimensions, which is negative if it lacks that.
/// The operation, unless it is NULL, may be called again to find the element.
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
    // SAFETY: each has as many elements as the lengths and the names say.
    let _ = guarded(|| unsafe {
        let text = slice::from_raw_parts_mut(text.cast::<u8>(), room);
        text.fill(b' ');
        let names = str::from_utf8(slice::from_raw_parts(names.cast(), length)).unwrap_or_default();
        let (name, names) = names.split_once(' ').unwrap_or((names, ""));
        let call =
            Call { name, operation, body, flags, parts: parts(names, columns, extents.cast()) };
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
    /// Its stride in each dimension of the table. Those of a plain array are given in its own.
    fn strides(&self) -> [isize; 3] {
        let skipped = if self.axis.is_some() {
            0
        } else {
            self.extents.iter().take_while(|x| x.is_none()).count()
        };
        [0, 1, 2].map(|d| self.extents[d].map_or(0, |_| self.column.stride[d - skipped]))
    }

    /// The column that starts at a place, and runs along the first dimension.
    fn from(&self, place: Place) -> geodarc_column {
        let strides = self.strides();
        let offset = (0..3).map(|d| place[d] as isize * strides[d]).sum();
        let data = self.column.data.wrapping_byte_offset(offset);
        geodarc_column { data, stride: [strides[0], 0, 0], ..self.column }
    }

    /// # Safety
    ///
    /// It must be true, and have that place.
    unsafe fn at(&self, place: Place) -> f64 {
        let data = self.from(place).data;
        // SAFETY: the caller vouches for the element.
        unsafe {
            match self.column.r#type {
                GEODARC_DOUBLE => data.cast::<f64>().read_unaligned(),
                GEODARC_FLOAT => data.cast::<f32>().read_unaligned().into(),
                GEODARC_INT32 => data.cast::<i32>().read_unaligned().into(),
                _ => data.cast::<i64>().read_unaligned() as f64,
            }
        }
    }

    /// # Safety
    ///
    /// It must be true.
    unsafe fn first(&self, is_wanted: impl Fn(f64) -> bool) -> Option<Place> {
        // SAFETY: these are its own places.
        places(self.extents.map(|x| x.unwrap_or(1)), 1).find(|&x| is_wanted(unsafe { self.at(x) }))
    }

    /// Its name, and a number for each of its dimensions.
    fn spell(
        &self,
        text: &mut &mut [u8],
        between: &str,
        front: Option<isize>,
        each: Place,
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

/// Every `step`-th place of each row, in array element order.
fn places([width, height, depth]: Place, step: usize) -> impl Iterator<Item = Place> {
    let rows = (0..depth).flat_map(move |k| (0..height).map(move |j| (j, k)));
    rows.flat_map(move |(j, k)| (0..width).step_by(step).map(move |i| [i, j, k]))
}

/// Whether an input of this name can cause the error.
fn can_cause(name: &str, error: Error) -> bool {
    let beginnings: &[&str] = match error {
        Error::BadLatitude => &["lat", "elevation"],
        Error::BadLongitude => &["lon", "width"],
        Error::BadAzimuth => &["faz", "azimuth"],
        Error::BadDistance => &["s"],
        Error::BadDirection => &["d"],
        Error::BadHeight => &["h"],
        Error::BadElevation => &["elevation"],
        Error::BadNumber => &["number"],
        Error::TooDeep => &["r", "h"],
        _ => return name != "radius" && name != "starts(2:)",
    };
    beginnings.iter().any(|beginning| name.starts_with(beginning))
}

/// A refused call, whose parts are all true if its shapes agree.
struct Call<'a> {
    name: &'a str,
    operation: geodarc_operation,
    body: *const c_void,
    flags: u32,
    parts: ArrayVec<Part<'a>, MAX_COLUMNS>,
}

impl Call<'_> {
    /// # Safety
    ///
    /// The call must have been refused with this error.
    unsafe fn explain(&self, error: Option<Error>, mut text: &mut [u8]) -> Written<()> {
        let text = &mut text;
        let Some(error) = error else { return write!(text, "{}: not a geodarc status", self.name) };
        // SAFETY: an element is refused only after the shapes have been found to agree.
        let culprit = (error.is_of_an_element() || error == Error::BadNumber)
            .then(|| unsafe { self.culprit(error) });
        let is_fill = matches!(culprit, Some(Some((_, _, Some(value)))) if error == Error::BadLatitude && value.abs() >= LEAST_FILL);
        if error.is_of_an_element() && !is_fill && text.len() <= PLAIN_ROOM {
            return write!(text, "{error}");
        }
        write!(text, "{}: ", self.name)?;
        if let Some((part, place, value)) = culprit.flatten() {
            let is_whole = matches!(error, Error::TooDeep | Error::BadDirection);
            part.spell(
                text,
                "",
                part.axis.map(|(axis, _)| axis as isize + 1),
                place.map(|i| i + 1),
            )?;
            match value {
                None => write!(text, ", which the call has overwritten")?,
                Some(value) if part.column.r#type == GEODARC_FLOAT => {
                    write!(text, " = {:?}", value as f32)?
                }
                Some(value) if part.column.r#type < 0 => write!(text, " = {value}")?,
                Some(value) => write!(text, " = {value:?}")?,
            }
            if is_fill {
                return write!(text, " is beyond a pole, and likely a fill value");
            }
            write!(
                text,
                "{}: ",
                if is_whole && part.axis.is_some() { ", the largest of its three" } else { "" }
            )?;
        } else if error == Error::BadShape && self.spell_shapes(text)? {
            return Ok(());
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

    fn inputs(&self) -> impl Iterator<Item = &Part<'_>> + Clone {
        self.parts.iter().filter(|part| !part.is_output && !part.column.data.is_null())
    }

    /// The input and the place that caused an error, and its value unless a result has replaced it.
    ///
    /// # Safety
    ///
    /// The parts must be true.
    unsafe fn culprit(&self, error: Error) -> Option<(&Part<'_>, Place, Option<f64>)> {
        let suspects = self.inputs().filter(|part| can_cause(part.name, error));
        let is_overwritten = |part: &&Part| {
            self.parts.iter().any(|other| other.is_output && other.column.data == part.column.data)
        };
        let bound = [unit_of(self.flags).latitude_bound(), Bound::LONGITUDE, Bound::AZIMUTH]
            .into_iter()
            .find(|bound| bound.error == error)
            .or((error == Error::NotFinite).then_some(Bound::FINITE));
        let is_bad = |x: f64| bound.map_or(x < 1.0, |bound| bound.check(x) == Err(error));
        // SAFETY: the caller vouches for the parts, and each place is one that all the inputs have.
        unsafe {
            let place = if let Some(part) = self.inputs().find(is_overwritten) {
                let place = part.first(f64::is_nan)?;
                let mut kept = suspects.clone().filter(|part| !is_overwritten(part));
                let found = kept.find(|part| bound.is_some() && is_bad(part.at(place)));
                let named = found.or(suspects.clone().find(is_overwritten)).unwrap_or(part);
                return Some((named, place, found.map(|part| part.at(place))));
            } else if bound.is_some() || error == Error::BadNumber {
                let firsts = suspects.filter_map(|part| Some((part, part.first(is_bad)?)));
                let (part, place) = firsts.min_by_key(|&(_, [i, j, k])| [k, j, i])?;
                return Some((part, place, Some(part.at(place))));
            } else {
                self.first_refused()?
            };
            // What is too deep is the shortest vector. Anything else is too large.
            let size = |part: &Part| part.at(place).abs();
            let length = |part: &Part| {
                self.inputs().filter(|x| x.name == part.name).map(size).fold(0.0, f64::max)
            };
            let rank = |part: &Part| match error {
                Error::TooDeep => (part.axis.is_some(), -length(part), size(part)),
                Error::NoLine | Error::SameLine => (part.extents != [None; 3], 0.0, 0.0),
                _ => (true, 0.0, size(part)),
            };
            let part =
                suspects.reduce(|best, part| if rank(part) > rank(best) { part } else { best })?;
            Some((part, place, Some(part.at(place))))
        }
    }

    /// Calls the operation again, with no outputs: on runs of elements, and then on each of one run.
    ///
    /// # Safety
    ///
    /// The parts must be true, and be those of an operation that goes element by element.
    unsafe fn first_refused(&self) -> Option<Place> {
        let shape = [0, 1, 2].map(|d| self.inputs().find_map(|part| part.extents[d]).unwrap_or(1));
        if shape == [1; 3] {
            return Some([0; 3]);
        }
        let unused = [geodarc_column { data: ptr::null(), r#type: 0, stride: [0; 3] }; MAX_COLUMNS];
        let operation = self.operation?;
        let is_refused = |place: Place, most: usize| {
            let inputs: ArrayVec<_, MAX_COLUMNS> = self.inputs().map(|x| x.from(place)).collect();
            let n = most.min(shape[0] - place[0]);
            // SAFETY: each column has these elements of its row.
            unsafe {
                operation(self.body, self.flags, 1, &n, inputs.as_ptr(), unused.as_ptr()) != 0
            }
        };
        let [first, j, k] = places(shape, RUN).find(|&place| is_refused(place, RUN))?;
        (first..shape[0]).map(|i| [i, j, k]).find(|&place| is_refused(place, 1))
    }
}
