//! Whether two arrays with strides share a byte.
//!
//! Their ranges of memory are no guide: the members of an array of structs interleave, and so do
//! the rows of a Fortran array. They share a byte when Σ strideᵢ xᵢ, with each xᵢ under its extent,
//! can land in a short interval. Taking the largest stride first leaves few values to try.

use crate::lanes::strided::Layout;

/// A stride's size, and the most that it can be multiplied by.
type Term = (i128, i128);

/// The lowest address of an array, and the one past its highest.
#[derive(Clone, Copy)]
pub struct ByteRange {
    pub start: usize,
    pub end: usize,
}

impl ByteRange {
    /// cbindgen:ignore
    pub const EMPTY: Self = Self { start: 0, end: 0 };
}

#[inline(always)]
pub fn are_apart(one: ByteRange, other: ByteRange) -> bool {
    (one.end <= other.start) | (other.end <= one.start)
}

#[inline(always)]
pub fn bytes_of(storage: &[f64]) -> ByteRange {
    let start = storage.as_ptr().addr();
    if storage.is_empty() {
        ByteRange::EMPTY
    } else {
        ByteRange { start, end: start + size_of_val(storage) }
    }
}

/// An array that is NULL or has no element takes no memory.
#[inline(always)]
pub fn bytes(layout: &Layout) -> ByteRange {
    if layout.address.is_null() || layout.shape.contains(&0) {
        return ByteRange::EMPTY;
    }
    let (mut low, mut high) = (layout.address.addr(), layout.address.addr());
    if let (stride @ 0.., [len, 1, 1]) = (layout.strides[0], layout.shape) {
        let last = low.wrapping_add((stride as usize).wrapping_mul(len - 1));
        return ByteRange { start: low, end: last.wrapping_add(layout.number_type.size()) };
    }
    for (stride, extent) in layout.strides.into_iter().zip(layout.shape) {
        let reach = stride.wrapping_mul(extent as isize - 1);
        (low, high) =
            (low.wrapping_add_signed(reach.min(0)), high.wrapping_add_signed(reach.max(0)));
    }
    ByteRange { start: low, end: high.wrapping_add(layout.number_type.size()) }
}

fn terms(layout: &Layout) -> [Term; 3] {
    [0, 1, 2].map(|i| (layout.strides[i].unsigned_abs() as i128, layout.shape[i] as i128 - 1))
}

/// Whether two elements of one array may share a byte.
#[inline(never)]
pub fn folds_on_itself(layout: Layout) -> bool {
    let (mut terms, mut reach) = (terms(&layout), layout.number_type.size() as i128);
    terms.sort_unstable();
    terms.into_iter().filter(|&(_, most)| most > 0).any(|(stride, most)| {
        let folds = stride < reach;
        reach += stride * most;
        folds
    })
}

/// Neither array may be empty.
#[inline(never)]
pub fn overlap(one: &Layout, other: &Layout) -> bool {
    if are_other_members(one, other) {
        return false;
    }
    // Count up from the lowest element of one, and down from the highest of the other.
    let mut all = [terms(one), terms(other)];
    let all = all.as_flattened_mut();
    all.sort_unstable_by(|a, b| b.cmp(a));
    let mut count = 0;
    for i in 0..all.len() {
        match all[i] {
            (0, _) | (_, 0) => {}
            (stride, most) if count > 0 && all[count - 1].0 == stride => all[count - 1].1 += most,
            term => (all[count], count) = (term, count + 1),
        }
    }
    let last_byte = bytes(other).end as i128 - 1 - bytes(one).start as i128;
    let slack = (one.number_type.size() + other.number_type.size()) as i128 - 2;
    let mut patience = one.len().saturating_add(other.len()).saturating_mul(16).max(4096);
    can_reach(&all[..count], [last_byte - slack, last_byte], &mut patience)
}

/// The usual case, which needs no search: two lists that are different members of one array of structs.
#[inline(always)]
fn are_other_members(one: &Layout, other: &Layout) -> bool {
    let (stride, gap) =
        (one.strides[0], other.address.addr().wrapping_sub(one.address.addr()) as isize);
    let are_lists = matches!((one.shape, other.shape), ([_, 1, 1], [_, 1, 1]));
    are_lists && stride > 0 && stride == other.strides[0] && {
        let offset = gap.rem_euclid(stride) as usize;
        offset >= one.number_type.size() && offset + other.number_type.size() <= stride as usize
    }
}

/// Whether the terms can sum to a number in the interval; also true once patience runs out.
fn can_reach(terms: &[Term], [low, high]: [i128; 2], patience: &mut usize) -> bool {
    let Some((&(stride, most), rest)) = terms.split_first() else { return low <= 0 && 0 <= high };
    if *patience == 0 {
        return true;
    }
    *patience -= 1;
    let divisor = rest.iter().fold(stride, |divisor, &(stride, _)| gcd(divisor, stride));
    if high - high.rem_euclid(divisor) < low {
        return false;
    }
    let reach: i128 = rest.iter().map(|(stride, most)| stride * most).sum();
    let tried =
        (low - reach + stride - 1).div_euclid(stride).max(0)..=high.div_euclid(stride).min(most);
    tried.into_iter().any(|x| can_reach(rest, [low - stride * x, high - stride * x], patience))
}

fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::ptr::without_provenance_mut;

    use super::*;
    use crate::lanes::strided::NumberType;

    fn listed(layout: &Layout) -> Vec<isize> {
        let steps = |i: usize| (0..layout.shape[i] as isize).map(move |x| x * layout.strides[i]);
        let offsets =
            steps(0).flat_map(|x| steps(1).flat_map(move |y| steps(2).map(move |z| x + y + z)));
        let starts = offsets.map(|offset| layout.address.addr() as isize + offset);
        starts.flat_map(|start| start..start + layout.number_type.size() as isize).collect()
    }

    #[test]
    fn the_verdict_is_that_of_listing_every_byte() {
        let mut rng = fastrand::Rng::with_seed(3);
        for round in 0..20_000 {
            let [mut one, mut other] = [(); 2].map(|()| Layout {
                address: without_provenance_mut(10_000 + rng.usize(..100)),
                number_type: if rng.bool() { NumberType::F32 } else { NumberType::F64 },
                strides: [(); 3].map(|()| 4 * rng.isize(-40..40)),
                shape: [(); 3].map(|()| rng.usize(1..4)),
            });
            if round % 4 == 0 {
                // Members of one array of structs.
                (one.shape, other.shape) = ([5, 1, 1], [4, 1, 1]);
                one.strides[0] /= 4;
                other.strides[0] = one.strides[0];
            }
            let own: HashSet<_> = listed(&one).into_iter().collect();
            let shared = listed(&other).iter().any(|byte| own.contains(byte));
            assert_eq!(overlap(&one, &other), shared, "{one:?} {other:?}");
            assert!(folds_on_itself(one) || own.len() == listed(&one).len(), "{one:?}");
        }
    }
}
