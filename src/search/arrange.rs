//! Puts what a tree will hold in the order of its leaves.

use super::select::{Record, select};
use crate::array::parallel::for_each;
use crate::lanes::run_widely;

/// Orders the records so that each branch's are close together, for leaves of `per_leaf`: halves
/// them again and again across their widest extent, as a k-d tree does.
pub fn arrange(records: &mut [Record], per_leaf: usize, threads: usize) {
    let mut size = records.len().div_ceil(per_leaf).next_power_of_two() * per_leaf;
    while threads > 1 && size * threads * 4 > records.len() && size > per_leaf {
        let _ = for_each(threads, records.chunks_mut(size), |part| {
            divide(part, size / 2);
            Ok(())
        });
        size /= 2;
    }
    let _ = for_each(threads, records.chunks_mut(size), |part| {
        subdivide(part, size, per_leaf);
        Ok(())
    });
}

fn subdivide(records: &mut [Record], size: usize, per_leaf: usize) {
    if size > per_leaf {
        divide(records, size / 2);
        records.chunks_mut(size / 2).for_each(|half| subdivide(half, size / 2, per_leaf));
    }
}

/// Puts the `count` lowest along the widest axis first. A sample chooses the axis.
fn divide(records: &mut [Record], count: usize) {
    if records.len() <= count {
        return;
    }
    run_widely(
        #[inline(always)]
        || {
            let [low, high] = extent(records.iter().step_by((records.len() / 24) | 1));
            let [x, y, z] = [0, 1, 2].map(|i| high[i] - low[i]);
            let axis = if x >= y.max(z) { 0 } else { 2 - usize::from(y >= z) };
            select(records, count, axis, [low[axis], high[axis]]);
        },
    );
}

#[inline(always)]
fn extent<'a>(records: impl Iterator<Item = &'a Record>) -> [[f64; 3]; 2] {
    let (mut low, mut high) = ([f64::MAX; 3], [f64::MIN; 3]);
    for Record { position, .. } in records {
        for i in 0..3 {
            low[i] = if low[i] < position[i] { low[i] } else { position[i] };
            high[i] = if high[i] > position[i] { high[i] } else { position[i] };
        }
    }
    [low, high]
}
