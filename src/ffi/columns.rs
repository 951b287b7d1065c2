//! Arrays of any type and stride, as C describes them.

use std::{ptr, slice};

use arrayvec::ArrayVec;
use libc::{c_void, ptrdiff_t, size_t};

use super::generated::constants::{
    GEODARC_DOUBLE, GEODARC_FLOAT, GEODARC_INT32, GEODARC_INT64, GEODARC_NULL_POINTER,
};
use super::overlap::{ByteRange, are_apart, bytes_of};
use super::pointers::{Arrays, get, open, put};
use super::status::geodarc_status;
use crate::array::{Input, MAX_COLUMNS, Output};
use crate::error::Error;
use crate::lanes::strided::{Layout, Number, NumberType};

/// One argument of a _columns function. GEODARC_ARRAY, _MEMBER and _VALUE fill it in.
///
/// Those functions share their arguments: the body by address; the flags; the rank, from 0 to 3,
/// and that many extents; a column for each input, and one for each output. Element (i, j, k) is
/// i * stride[0] + j * stride[1] + k * stride[2] bytes from data, and i varies fastest. They have
/// the statuses of arrays, and GEODARC_BAD_COLUMN.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_column {
    /// The first number, aligned or not. An output's are written, and NULL leaves it out.
    pub data: *const c_void,
    /// GEODARC_DOUBLE, _FLOAT, _INT32 or _INT64.
    pub r#type: i32,
    /// In bytes, of either sign. 0 repeats a value. Those beyond the rank are not used.
    pub stride: [ptrdiff_t; 3],
}

/// Numbers side by side.
#[inline(always)]
pub fn list<T: Number>(first: *const T) -> geodarc_column {
    let size = size_of::<T>() as i32;
    let r#type = if T::TYPE.is_real() { size } else { -size };
    geodarc_column { data: first.cast(), r#type, stride: [size as isize, 0, 0] }
}

/// One number that serves every element.
#[inline(always)]
pub fn value(number: &f64) -> geodarc_column {
    geodarc_column { stride: [0; 3], ..list(number) }
}

impl geodarc_column {
    /// That of its first number.
    #[inline(always)]
    pub(super) fn bytes(&self) -> ByteRange {
        let (start, size) = (self.data.addr(), self.r#type.unsigned_abs() as usize);
        ByteRange { start, end: start.wrapping_add(size) }
    }

    /// `shape` has 1 beyond the rank.
    #[inline(always)]
    pub(super) fn layout(&self, shape: [usize; 3]) -> Result<Layout, Error> {
        let number_type = match self.r#type {
            GEODARC_DOUBLE => NumberType::F64,
            GEODARC_FLOAT => NumberType::F32,
            GEODARC_INT32 => NumberType::I32,
            GEODARC_INT64 => NumberType::I64,
            _ if self.data.is_null() => NumberType::F64,
            _ => return Err(Error::BadColumn),
        };
        let address = self.data.cast_mut().cast();
        Ok(Layout { address, number_type, strides: self.stride, shape }.merged())
    }
}

/// The arguments that every _columns function ends with.
///
/// It *keeps the rules for columns* if each pointer is NULL or has as many extents or columns as the
/// call takes, and each column that is not NULL has the elements that the call gives it.
#[derive(Clone, Copy)]
pub struct Table {
    pub rank: size_t,
    pub shape: *const size_t,
    pub inputs: *const geodarc_column,
    pub outputs: *const geodarc_column,
}

impl Table {
    /// With 1 beyond the rank.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns.
    #[inline(always)]
    pub unsafe fn extents(self) -> Result<[usize; 3], Error> {
        let extent = |i| {
            // SAFETY: the caller vouches for the extents, and the first is tried for NULL.
            if i < self.rank { unsafe { get(self.shape.wrapping_add(i)) } } else { Ok(1) }
        };
        if self.rank <= 3 {
            Ok([extent(0)?, extent(1)?, extent(2)?])
        } else {
            Err(Error::BadColumn)
        }
    }

    /// The arrays, each with the shape that is given for it.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have `I` inputs and `O` outputs.
    #[inline(always)]
    pub unsafe fn arrays<const I: usize, const O: usize>(
        self,
        of_input: impl Fn(usize) -> [usize; 3],
        of_output: [usize; 3],
    ) -> Result<Arrays<I, O>, Error> {
        let unused = Layout::line::<f64>(ptr::null(), 0, 0);
        let mut arrays = Arrays { inputs: [unused; I], outputs: [unused; O], in_place: true };
        // SAFETY: the caller vouches for the columns, and the first of each is tried for NULL.
        unsafe {
            for i in 0..I {
                arrays.inputs[i] = get(self.inputs.wrapping_add(i))?.layout(of_input(i))?;
            }
            for o in 0..O {
                arrays.outputs[o] = get(self.outputs.wrapping_add(o))?.layout(of_output)?;
            }
        }
        Ok(arrays)
    }

    /// The arrays, if all have the table's shape.
    ///
    /// # Safety
    ///
    /// As for [`Table::arrays`].
    #[inline(always)]
    pub unsafe fn same_shape<const I: usize, const O: usize>(self) -> Result<Arrays<I, O>, Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let shape = self.extents()?;
            self.arrays(|_| shape, shape)
        }
    }

    /// The number of elements, and so many columns of each kind, if the rank is 0 or 1.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have those columns.
    #[inline(always)]
    pub unsafe fn lists<'t>(
        self,
        inputs: usize,
        outputs: usize,
    ) -> Option<(usize, &'t [geodarc_column], &'t [geodarc_column])> {
        // SAFETY: the caller vouches for pointers that are not NULL.
        unsafe {
            let list = |first: *const geodarc_column, len| {
                (!first.is_null() && first.is_aligned()).then(|| slice::from_raw_parts(first, len))
            };
            let n = match self.rank {
                0 => 1,
                1 => get(self.shape).ok()?,
                _ => return None,
            };
            Some((n, list(self.inputs, inputs)?, list(self.outputs, outputs)?))
        }
    }

    /// [`open`] for columns that all have the table's shape. Doubles side by side are recognised first, since
    /// describing any layout takes longer than solving a few elements.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have a column for each of these, for as long as they live.
    #[inline(never)]
    pub unsafe fn open(
        &self,
        storage: &[f64],
        inputs: &mut [Input],
        outputs: &mut [Option<Output>],
    ) -> Result<(), Error> {
        // SAFETY: the caller vouches for the table, and `are_slices` for what a slice needs.
        unsafe {
            if let Some((n, given, found)) = self.lists(inputs.len(), outputs.len())
                && are_slices(n, given, found, storage)
            {
                for (input, column) in inputs.iter_mut().zip(given) {
                    *input = Input::plain(slice::from_raw_parts(column.data.cast(), n));
                }
                for (output, column) in outputs.iter_mut().zip(found) {
                    let first = column.data.cast_mut().cast::<f64>();
                    *output = (!first.is_null())
                        .then(|| Output::plain(slice::from_raw_parts_mut(first, n)));
                }
                return Ok(());
            }
            let (shape, mut layouts) = (self.extents()?, ArrayVec::<_, MAX_COLUMNS>::new());
            for (first, count) in [(self.inputs, inputs.len()), (self.outputs, outputs.len())] {
                for i in 0..count {
                    layouts.push(get(first.wrapping_add(i))?.layout(shape)?);
                }
            }
            let (given, found) = layouts.split_at(inputs.len());
            open([given, found], true, storage, inputs, outputs)
        }
    }

    /// The one value of an input.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have that input.
    #[inline(always)]
    pub unsafe fn value(self, input: usize) -> Result<f64, Error> {
        // SAFETY: the caller vouches for that column, and for its number.
        unsafe {
            let column = get(self.inputs.wrapping_add(input))?;
            if column.r#type == GEODARC_DOUBLE {
                return get(column.data.cast());
            }
            let arrays = Arrays { inputs: [column.layout([1; 3])?], outputs: [], in_place: true };
            Ok(arrays.open(&[])?.0[0].get(0))
        }
    }
}

/// Whether each column is `n` doubles side by side, and no output meets another array.
#[inline(always)]
fn are_slices(
    n: usize,
    inputs: &[geodarc_column],
    outputs: &[geodarc_column],
    storage: &[f64],
) -> bool {
    let size = n.wrapping_mul(size_of::<f64>());
    let is_slice = |column: &geodarc_column| {
        column.r#type == GEODARC_DOUBLE
            && column.stride[0] == 8
            && column.data.cast::<f64>().is_aligned()
    };
    let is_apart = |output: &geodarc_column, other: &geodarc_column| {
        output.data.addr().abs_diff(other.data.addr()) >= size || other.data.is_null()
    };
    n <= isize::MAX as usize / size_of::<f64>()
        && inputs.iter().all(|input| is_slice(input) && !input.data.is_null())
        && outputs.iter().enumerate().all(|(o, output)| {
            let start = output.data.addr();
            start == 0
                || is_slice(output)
                    && are_apart(
                        ByteRange { start, end: start.wrapping_add(size) },
                        bytes_of(storage),
                    )
                    && inputs.iter().all(|input| is_apart(output, input))
                    && outputs[..o].iter().all(|other| is_apart(output, other))
        })
}

/// Any _columns function, whatever its body.
pub type geodarc_operation = Option<
    unsafe extern "C" fn(
        body: *const c_void,
        flags: u32,
        rank: size_t,
        shape: *const size_t,
        inputs: *const geodarc_column,
        outputs: *const geodarc_column,
    ) -> geodarc_status,
>;

/// Calls a _columns function, and stores its status. This is for Fortran, whose pure procedures
/// may write through a subroutine but not through a function.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn geodarc_apply(
    operation: geodarc_operation,
    body: *const c_void,
    flags: u32,
    rank: size_t,
    shape: *const size_t,
    inputs: *const geodarc_column,
    outputs: *const geodarc_column,
    status: *mut geodarc_status,
) {
    // SAFETY: the arguments are those that the operation takes, and `status` is NULL or writable.
    unsafe {
        let call = |operation: unsafe extern "C" fn(_, _, _, _, _, _) -> _| {
            operation(body, flags, rank, shape, inputs, outputs)
        };
        put(status, operation.map_or(GEODARC_NULL_POINTER, call));
    }
}
