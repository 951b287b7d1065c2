//! Puts what a tree will hold in the order of its leaves.

use crate::array::parallel::for_each;
use crate::lanes::run_widely;

/// A position, and the number of what is there.
pub type Record = [f64; 4];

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
    let [mut low, mut high] = [records[0]; 2];
    for record in records.iter().step_by(records.len().div_ceil(32) | 1) {
        for i in 0..4 {
            low[i] = if record[i] < low[i] { record[i] } else { low[i] };
            high[i] = if record[i] > high[i] { record[i] } else { high[i] };
        }
    }
    let [x, y, z] = [0, 1, 2].map(|i| high[i] - low[i]);
    let axis = if x >= y && x >= z {
        0
    } else if y >= z {
        1
    } else {
        2
    };
    select(records, count, axis, [low[axis], high[axis]]);
}

/// Puts the `count` lowest first. They seem to lie between `low` and `high`, and are usually spread
/// evenly, so a pivot found by proportion misses by little and most records are moved once or twice.
fn select(
    mut records: &mut [Record],
    mut count: usize,
    axis: usize,
    [mut low, mut high]: [f64; 2],
) {
    for _ in 0..8 {
        let len = records.len();
        if count == 0 || count == len {
            return;
        } else if len <= 4 {
            break;
        }
        // Aiming a little toward the middle leaves the short side to be done.
        let lean = if len > 64 { 1.0 - 2.0 * count as f64 / len as f64 } else { 0.0 };
        let aim = count as f64 + lean * 1.5 * (count.min(len - count) as f64).sqrt();
        let pivot = low + (high - low) * (aim / len as f64);
        let below = partition(records, axis, pivot);
        if below <= count {
            (records, count, low) = (&mut records[below..], count - below, pivot);
        } else {
            (records, high) = (&mut records[..below], pivot);
        }
        if records.len() > len - len / 16 {
            break;
        }
    }
    if (1..records.len()).contains(&count) {
        records.select_nth_unstable_by(count, |a, b| a[axis].total_cmp(&b[axis]));
    }
}

/// Puts the records that are below the pivot first, and counts them. It has no branch to mispredict.
#[inline]
fn partition(records: &mut [Record], axis: usize, pivot: f64) -> usize {
    run_widely(
        #[inline(always)]
        move || {
            let mut below = 0;
            for i in 0..records.len() {
                let (is_below, record, displaced) =
                    (records[i][axis % 4] < pivot, records[i], records[below]);
                (records[i], records[below]) = (displaced, record);
                below += usize::from(is_below);
            }
            below
        },
    )
}
