//! The one way into every element-by-element operation on columns.
//!
//! Describing and checking arrays of any layout takes longer than solving a few elements. So the two
//! usual calls are recognised first: one element, and doubles side by side. Whatever is unusual or
//! wrong about a call is left to the general way.

use std::slice;

use super::bodies::unit_of;
use super::columns::{Table, geodarc_column};
use super::generated::constants::{
    GEODARC_DOUBLE, GEODARC_FLOAT, GEODARC_INT32, GEODARC_INT64, GEODARC_UNROLL,
};
use super::guard::guarded_memory;
use super::overlap::{ByteRange, are_apart, bytes_of};
use super::pointers::get;
use super::status::{geodarc_status, status_of};
use crate::array::{Input, Output, Quantity, refuse};
use crate::error::Error;
use crate::lanes::strided::narrowed;

/// An operation, as the Rust methods that do its work.
pub trait Operation<const I: usize, const O: usize> {
    /// What has those methods.
    type On<'a>;
    const QUANTITIES: [Quantity; O];
    /// What a refused element gets.
    const REFUSED: [f64; O] = [f64::NAN; O];

    fn one(on: &Self::On<'_>, given: [f64; I]) -> Result<[f64; O], Error>;

    /// Whether the results of `one` fit every type that a scalar output may have.
    #[inline(always)]
    fn suits_scalars(_: &Self::On<'_>) -> bool {
        true
    }

    /// A quicker way, if it has one, for a call that wants only the first output.
    const HAS_FIRST_ALONE: bool = false;
    fn first_alone(on: &Self::On<'_>, given: [f64; I]) -> Result<[f64; O], Error> {
        Self::one(on, given)
    }

    fn many(
        on: &Self::On<'_>,
        inputs: [Input; I],
        outputs: [Option<Output>; O],
    ) -> Result<(), Error>;
}

/// The whole of a call. If `setup` fails, every element is refused. No output may overlap `storage`.
///
/// # Safety
///
/// The table must keep the rules for columns, and have `I` inputs and `O` outputs. `setup` must read its
/// numbers through pointers.
#[inline(always)]
pub unsafe fn apply<'a, Op: Operation<I, O>, const I: usize, const O: usize>(
    setup: impl Copy + FnOnce() -> Result<Op::On<'a>, Error>,
    flags: u32,
    table: Table,
    storage: &[f64],
) -> geodarc_status {
    status_of(guarded_memory(
        #[inline(always)]
        // SAFETY: the caller vouches for the table.
        move || unsafe {
            if let Some((1, inputs, outputs)) = lists(table)
                && are_scalars(inputs, outputs, Op::QUANTITIES, storage)
                && let on = setup()
                && on.as_ref().map_or(true, Op::suits_scalars)
            {
                return on_one::<Op, I, O>(on, flags, inputs, outputs);
            }
            on_many::<Op, I, O>(setup, table, storage)
        },
    ))
}

/// The number of elements and the columns, if the rank is 0 or 1.
///
/// # Safety
///
/// As for [`apply`].
#[inline(always)]
unsafe fn lists<'t, const I: usize, const O: usize>(
    Table { rank, shape, inputs, outputs }: Table,
) -> Option<(usize, &'t [geodarc_column; I], &'t [geodarc_column; O])> {
    if rank > 1 || !inputs.is_aligned() || !outputs.is_aligned() {
        return None;
    }
    // SAFETY: the caller vouches for pointers that are not NULL.
    unsafe {
        let n = if rank == 0 { 1 } else { get(shape).ok()? };
        Some((n, inputs.cast::<[_; I]>().as_ref()?, outputs.cast::<[_; O]>().as_ref()?))
    }
}

/// Whether each column is one number of a usual type, and no output meets another or the storage.
/// An output may meet an input, which is read first.
#[inline(always)]
fn are_scalars<const I: usize, const O: usize>(
    inputs: &[geodarc_column; I],
    outputs: &[geodarc_column; O],
    quantities: [Quantity; O],
    storage: &[f64],
) -> bool {
    let is_real = |column: &geodarc_column| matches!(column.r#type, GEODARC_DOUBLE | GEODARC_FLOAT);
    let is_integer =
        |column: &geodarc_column| matches!(column.r#type, GEODARC_INT32 | GEODARC_INT64);
    // Plain loops are unrolled, and their branches foreseen.
    for input in inputs {
        if !is_real(input) || input.data.is_null() {
            return false;
        }
    }
    for o in 0..O {
        let output = &outputs[o];
        if output.data.is_null() {
            continue;
        }
        let fits = if quantities[o].is_whole() { is_integer(output) } else { is_real(output) };
        if !fits || !are_apart(output.bytes(), bytes_of(storage)) {
            return false;
        }
        for other in &outputs[..o] {
            let is_close = output.data.addr().wrapping_sub(other.data.addr()).wrapping_add(7) < 15;
            if is_close && !are_apart(output.bytes(), other.bytes()) {
                return false;
            }
        }
    }
    true
}

/// Whether each column is `n` doubles side by side, and no output meets another array.
#[inline(always)]
fn are_slices<const I: usize, const O: usize>(
    n: usize,
    inputs: &[geodarc_column; I],
    outputs: &[geodarc_column; O],
    storage: &[f64],
) -> bool {
    let is_slice = |column: &geodarc_column| {
        column.r#type == GEODARC_DOUBLE
            && column.stride[0] == 8
            && column.data.cast::<f64>().is_aligned()
    };
    let bytes = |column: &geodarc_column| ByteRange {
        start: column.data.addr(),
        end: column.data.addr().wrapping_add(n.wrapping_mul(8)),
    };
    let mut fits = n <= isize::MAX as usize / size_of::<f64>();
    for input in inputs {
        fits &= is_slice(input) && !input.data.is_null();
    }
    for (o, output) in outputs.iter().enumerate() {
        if output.data.is_null() {
            continue;
        }
        fits &= is_slice(output) && are_apart(bytes(output), bytes_of(storage));
        for input in inputs {
            fits &= are_apart(bytes(output), bytes(input));
        }
        for other in &outputs[..o] {
            fits &= other.data.is_null() || are_apart(bytes(output), bytes(other));
        }
    }
    fits
}

/// # Safety
///
/// Each input must hold one real, and each output be NULL or have room for one number of its type.
#[inline(always)]
unsafe fn on_one<Op: Operation<I, O>, const I: usize, const O: usize>(
    on: Result<Op::On<'_>, Error>,
    flags: u32,
    inputs: &[geodarc_column; I],
    outputs: &[geodarc_column; O],
) -> Result<(), Error> {
    let mut given = [0.0; I];
    for i in 0..I {
        // SAFETY: the caller vouches for the number.
        given[i] = unsafe {
            match inputs[i].r#type {
                GEODARC_DOUBLE => inputs[i].data.cast::<f64>().read_unaligned(),
                _ => inputs[i].data.cast::<f32>().read_unaligned().into(),
            }
        };
    }
    let found = match on {
        Ok(on) if Op::HAS_FIRST_ALONE && outputs[1..].iter().all(|x| x.data.is_null()) => {
            Op::first_alone(&on, given)
        }
        Ok(on) => Op::one(&on, given),
        Err(error) => Err(error),
    };
    let values = found.unwrap_or(Op::REFUSED);
    for o in 0..O {
        let (data, quantity) = (outputs[o].data.cast_mut(), Op::QUANTITIES[o]);
        // SAFETY: the caller vouches for the room.
        unsafe {
            match outputs[o].r#type {
                _ if data.is_null() => {}
                GEODARC_INT32 if quantity.is_whole() => {
                    data.cast::<i32>().write_unaligned(values[o] as i32)
                }
                _ if quantity.is_whole() => data.cast::<i64>().write_unaligned(values[o] as i64),
                GEODARC_DOUBLE => data.cast::<f64>().write_unaligned(values[o]),
                _ => data.cast::<f32>().write_unaligned(as_float(values[o], quantity, flags)),
            }
        }
    }
    found.map(drop)
}

/// Out of line, or the loop over the outputs would be too long to be unrolled.
#[inline(never)]
fn as_float(value: f64, quantity: Quantity, flags: u32) -> f32 {
    narrowed(value, quantity.unrolled(flags & GEODARC_UNROLL != 0).float_limit(unit_of(flags)))
}

/// # Safety
///
/// As for [`apply`].
#[inline(never)]
unsafe fn on_many<'a, Op: Operation<I, O>, const I: usize, const O: usize>(
    setup: impl FnOnce() -> Result<Op::On<'a>, Error>,
    table: Table,
    storage: &[f64],
) -> Result<(), Error> {
    let (mut inputs, mut outputs) = ([Input::plain(&[]); I], [const { None }; O]);
    // SAFETY: the caller vouches for the table.
    unsafe { open(table, storage, &mut inputs, &mut outputs)? };
    Op::many(&setup().inspect_err(|_| refuse(&mut outputs, Op::REFUSED))?, inputs, outputs)
}

/// One copy serves every operation with these numbers of columns.
///
/// # Safety
///
/// As for [`apply`].
#[inline(never)]
unsafe fn open<const I: usize, const O: usize>(
    table: Table,
    storage: &[f64],
    inputs: &mut [Input; I],
    outputs: &mut [Option<Output>; O],
) -> Result<(), Error> {
    // SAFETY: the caller vouches for the table, and `are_slices` for what a slice needs.
    unsafe {
        let Some((n, given, found)) =
            lists::<I, O>(table).filter(|&(n, x, y)| are_slices(n, x, y, storage))
        else {
            return table.same_shape()?.open_into(storage, inputs, outputs);
        };
        for i in 0..I {
            inputs[i] = Input::plain(slice::from_raw_parts(given[i].data.cast(), n));
        }
        for o in (0..O).filter(|&o| !found[o].data.is_null()) {
            outputs[o] =
                Some(Output::plain(slice::from_raw_parts_mut(found[o].data.cast_mut().cast(), n)));
        }
    }
    Ok(())
}
