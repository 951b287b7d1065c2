//! Arrays of any type and stride, as C describes them.

use std::ptr;

use libc::{c_void, ptrdiff_t, size_t};

use super::pointers::{Arrays, Doubles, get, put, with_arrays};
use super::status::{GEODARC_NULL_POINTER, geodarc_status};
use crate::array::{Input, Output};
use crate::error::Error;
use crate::lanes::strided::{Element, Layout};

/// Type of a column: double.
pub const GEODARC_DOUBLE: i32 = 8;
/// Type of a column: float. A result is the double's, rounded so as to stay in its range.
pub const GEODARC_FLOAT: i32 = 4;
/// Type of a column: int32_t. As an output it can hold only a code or a count.
pub const GEODARC_INT32: i32 = -4;
/// Type of a column: int64_t. As an output it can hold only a code or a count.
pub const GEODARC_INT64: i32 = -8;

/// One argument of a _columns function. GEODARC_ARRAY, _MEMBER and _VALUE fill it in.
///
/// Those functions share their arguments: the body by address; the flags; the rank, from 0 to 3,
/// and that many extents; a column for each input, and one for each output. Element (i, j, k) is
/// i * stride[0] + j * stride[1] + k * stride[2] bytes from data, and i varies fastest. They have
/// the statuses of arrays, and GEODARC_BAD_COLUMN.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct geodarc_column {
    /// The first element, aligned or not. An output's are written, and NULL leaves it out.
    pub data: *const c_void,
    /// GEODARC_DOUBLE, _FLOAT, _INT32 or _INT64.
    pub r#type: i32,
    /// In bytes, of either sign. 0 repeats a value. Those beyond the rank are not used.
    pub stride: [ptrdiff_t; 3],
}

impl geodarc_column {
    /// `shape` has 1 beyond the rank.
    #[inline(always)]
    pub(super) fn layout(&self, shape: [usize; 3]) -> Result<Layout, Error> {
        let element = match self.r#type {
            GEODARC_DOUBLE => Element::F64,
            GEODARC_FLOAT => Element::F32,
            GEODARC_INT32 => Element::I32,
            GEODARC_INT64 => Element::I64,
            _ if self.data.is_null() => Element::F64,
            _ => return Err(Error::BadColumn),
        };
        let layout =
            Layout { address: self.data.cast_mut().cast(), element, strides: self.stride, shape };
        Ok(if shape[1] == 1 && shape[2] == 1 {
            Layout { strides: [if shape[0] == 1 { 0 } else { self.stride[0] }, 0, 0], ..layout }
        } else {
            layout.merged()
        })
    }
}

/// The arguments that every _columns function ends with.
#[derive(Clone, Copy)]
pub struct Table(
    pub size_t,
    pub *const size_t,
    pub *const geodarc_column,
    pub *const geodarc_column,
);

impl Table {
    /// The shape must have as many extents as the rank.
    #[inline(always)]
    pub unsafe fn shape(self) -> Result<[usize; 3], Error> {
        let (Self(rank, extents, ..), mut shape) = (self, [1; 3]);
        for (i, extent) in shape.get_mut(..rank).ok_or(Error::BadColumn)?.iter_mut().enumerate() {
            // SAFETY: the caller vouches for the extents, and the first is tried for NULL.
            *extent = unsafe { get(extents.wrapping_add(i))? };
        }
        Ok(shape)
    }

    /// There must be `I` inputs and `O` outputs. Each has the shape that its function gives.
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
                arrays.inputs[i] = get(self.2.wrapping_add(i))?.layout(of_input(i))?;
            }
            for o in 0..O {
                arrays.outputs[o] = get(self.3.wrapping_add(o))?.layout(of_output)?;
            }
        }
        Ok(arrays)
    }

    /// The arrays, if all have the table's shape.
    #[inline(always)]
    pub unsafe fn same_shape<const I: usize, const O: usize>(self) -> Result<Arrays<I, O>, Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let shape = self.shape()?;
            self.arrays(|_| shape, shape)
        }
    }

    /// The arrays, if all are doubles side by side in one dimension.
    #[inline(always)]
    pub unsafe fn doubles<const I: usize, const O: usize>(self) -> Option<Doubles<I, O>> {
        let address = |columns: *const geodarc_column, i| {
            // SAFETY: the caller vouches for the columns, and the first is tried for NULL.
            let column = unsafe { get(columns.wrapping_add(i)).ok()? };
            let is_packed = column.r#type == GEODARC_DOUBLE && column.stride[0] == 8;
            (is_packed || column.data.is_null()).then_some(column.data.cast::<f64>())
        };
        let (mut inputs, mut outputs) = ([ptr::null(); I], [ptr::null_mut(); O]);
        for i in 0..I {
            inputs[i] = address(self.2, i)?;
        }
        for o in 0..O {
            outputs[o] = address(self.3, o)?.cast_mut();
        }
        // SAFETY: with rank 1 the shape is NULL or has an extent.
        (self.0 == 1).then(|| Some((unsafe { get(self.1).ok()? }, inputs, outputs)))?
    }

    /// The one value of an input.
    #[inline(always)]
    pub unsafe fn value(self, input: usize) -> Result<f64, Error> {
        let rest = Self(self.0, self.1, self.2.wrapping_add(input), self.3);
        // SAFETY: the caller vouches for that column.
        Ok(unsafe { rest.arrays::<1, 0>(|_| [1; 3], [1; 3])?.open()? }.0[0].get(0))
    }

    /// The whole of an element-by-element call.
    #[inline(always)]
    pub unsafe fn apply<'a, S, const I: usize, const O: usize>(
        self,
        setup: impl FnOnce() -> Result<S, Error>,
        solve: impl FnOnce(&S, [Input<'a>; I], [Option<Output<'a>>; O]) -> Result<(), Error>,
    ) -> geodarc_status {
        // SAFETY: the caller vouches for the table.
        unsafe {
            with_arrays(
                setup,
                #[inline(always)]
                || self.same_shape(),
                solve,
            )
        }
    }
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
