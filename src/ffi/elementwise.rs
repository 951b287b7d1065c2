//! The way into every element-by-element operation on columns.
//!
//! Opening arrays takes longer than solving one element. So a call on one element is recognised first,
//! unless something about it is unusual or wrong.

use super::bodies::unit_of;
use super::columns::{Table, geodarc_column};
use super::generated::constants::{
    GEODARC_DOUBLE, GEODARC_FLOAT, GEODARC_INT32, GEODARC_INT64, GEODARC_UNROLL,
};
use super::guard::guarded;
use super::operation::Operation;
use super::overlap::{are_apart, bytes_of};
use super::status::{geodarc_status, status_of};
use crate::array::{Input, Quantity, refuse};
use crate::error::Error;
use crate::lanes::strided::narrowed;

/// The whole of a call. If the body or the flags are refused, so is every element.
///
/// # Safety
///
/// The body must be NULL or live. The table must keep the rules for columns, and have `I` inputs and `O`
/// outputs.
#[inline(always)]
pub unsafe fn apply<Op: Operation<I, O>, const I: usize, const O: usize>(
    body: *const Op::Body,
    flags: u32,
    table: Table,
) -> geodarc_status {
    status_of(guarded(
        #[inline(always)]
        // SAFETY: the caller vouches for the body and the table.
        || unsafe {
            if let Some((1, inputs, outputs)) = table.lists(I, O)
                && are_scalars::<I, O>(inputs, outputs, Op::QUANTITIES, Op::storage(body))
                && let on = Op::setup(body, flags)
                && on.as_ref().map_or(true, Op::suits_scalars)
            {
                return on_one::<Op, I, O>(on, flags, inputs, outputs);
            }
            on_many::<Op, I, O>(body, flags, &table)
        },
    ))
}

/// Whether each column is one number of a usual type, and no output meets another or the storage.
/// An output may meet an input, which is read first.
#[inline(always)]
fn are_scalars<const I: usize, const O: usize>(
    inputs: &[geodarc_column],
    outputs: &[geodarc_column],
    quantities: [Quantity; O],
    storage: &[f64],
) -> bool {
    let is_real = |column: &geodarc_column| matches!(column.r#type, GEODARC_DOUBLE | GEODARC_FLOAT);
    let is_integer =
        |column: &geodarc_column| matches!(column.r#type, GEODARC_INT32 | GEODARC_INT64);
    // Plain loops are unrolled, and their branches foreseen.
    for input in &inputs[..I] {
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

/// # Safety
///
/// Each input must hold one real, and each output be NULL or have room for one number of its type.
#[inline(always)]
unsafe fn on_one<Op: Operation<I, O>, const I: usize, const O: usize>(
    on: Result<Op::On<'_>, Error>,
    flags: u32,
    inputs: &[geodarc_column],
    outputs: &[geodarc_column],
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
    let unwanted = outputs.iter().rev().take_while(|output| output.data.is_null()).count();
    let found = match on {
        Ok(on) => Op::one(&on, given, unwanted as u32),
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
unsafe fn on_many<Op: Operation<I, O>, const I: usize, const O: usize>(
    body: *const Op::Body,
    flags: u32,
    table: &Table,
) -> Result<(), Error> {
    let mut inputs = [Input::plain(&[]); I];
    let mut outputs = [const { None }; O];
    // SAFETY: the caller vouches for the body and the table.
    let on = unsafe {
        table.open(Op::storage(body), &mut inputs, &mut outputs)?;
        Op::setup(body, flags).inspect_err(|_| refuse(&mut outputs, &Op::REFUSED))?
    };
    Op::many(&on, inputs, outputs)
}
