//! Puts the lowest records first, with hardly a branch to mispredict. With the standard library's
//! `select_nth_unstable` in its place, building an index takes 1.6 times as long.

use bytemuck::{Pod, Zeroable};

use super::tree::set_bits;

/// A position, and the number of what is there.
#[derive(Clone, Copy, Default, Pod, Zeroable)]
#[repr(C)]
pub struct Record {
    pub position: [f64; 3],
    pub number: u64,
}

/// So few records are quicker to rank than to partition.
const FEW: usize = 32;
/// As many records as a word has bits.
const RUN: usize = 64;

/// Puts first the `count` that are lowest along an axis. They seem to lie between `low` and `high`.
/// Among keys that agree in their first 19 bits, measured from one of them, the choice may be any.
#[inline(always)]
pub fn select(
    mut records: &mut [Record],
    mut count: usize,
    axis: usize,
    [mut low, mut high]: [f64; 2],
) {
    let (key, mut is_even) = (|record: &Record| record.position[axis.min(2)], true);
    for _ in 0..24 {
        let len = records.len();
        if count == 0 || count == len {
            return;
        } else if len <= FEW {
            let ranks = ranks(records.iter().map(key));
            let lowest = (0..FEW).fold(0, |bits, i| bits | u32::from(ranks[i] < count as u32) << i);
            put_first(records, lowest.into());
            return;
        }
        // Aiming a little toward the middle leaves the short side to be done.
        let lean = 1.0 - 2.0 * count as f64 / len as f64;
        let aim = (count as f64 + lean * 1.5 * (count.min(len - count) as f64).sqrt()) / len as f64;
        // While the keys prove evenly spread, proportion misses by less than a sample does.
        let pivot = if is_even {
            low + (high - low) * aim
        } else {
            let (step, wanted) = (len / FEW, aim * FEW as f64 + lean);
            let ranks = ranks(records.iter().step_by(step).map(key));
            let place = ranks.iter().position(|&rank| rank == (wanted as u32).min(FEW as u32 - 1));
            key(&records[place.unwrap_or(0) * step])
        };
        let mut below = partition(records, |record| key(record) < pivot);
        if below == 0 && !is_even {
            // The pivot is the least key, and any of its equals will do.
            below = partition(records, |record| key(record) <= pivot).min(count);
        }
        if below <= count {
            (records, count, low) = (&mut records[below..], count - below, pivot);
        } else {
            (records, high) = (&mut records[..below], pivot);
        }
        is_even &= records.len() < len - len / 4;
    }
    if count < records.len() {
        records.select_nth_unstable_by(count, |a, b| key(a).total_cmp(&key(b)));
    }
}

/// Puts the low records first, and counts them. A run at each end is judged, and then the strays of
/// one change places with those of the other.
#[inline(always)]
fn partition(records: &mut [Record], is_low: impl Fn(&Record) -> bool) -> usize {
    let lows = |run: &[Record]| run.iter().rfold(0, |bits, x| 2 * bits + u64::from(is_low(x)));
    let (mut start, mut end) = (0, records.len());
    // Of the run at `start`, and of the one before `end`.
    let (mut lengths, mut strays) = ([0; 2], [0u64; 2]);
    while end - start > RUN {
        if strays[0] == 0 {
            lengths[0] = RUN.min(end - start - lengths[1].max(RUN / 2));
            strays[0] = !lows(&records[start..][..lengths[0]]) & first_bits(lengths[0]);
        }
        if strays[1] == 0 {
            lengths[1] = RUN.min(end - start - lengths[0]);
            strays[1] = lows(&records[end - lengths[1]..end]);
        }
        for _ in 0..strays[0].count_ones().min(strays[1].count_ones()) {
            let [left, right] = strays.map(|bits| bits.trailing_zeros() as usize);
            records.swap(start + left, end - lengths[1] + right);
            strays = strays.map(|bits| bits & (bits - 1));
        }
        if strays[0] == 0 {
            start += std::mem::take(&mut lengths[0]);
        }
        if strays[1] == 0 {
            end -= std::mem::take(&mut lengths[1]);
        }
    }
    let middle = &mut records[start..end];
    start + put_first(middle, lows(middle))
}

/// Puts first the records whose bits are set, and counts them.
#[inline(always)]
fn put_first(records: &mut [Record], chosen: u64) -> usize {
    let count = chosen.count_ones() as usize;
    let front = first_bits(count);
    set_bits(front & !chosen).zip(set_bits(chosen & !front)).for_each(|(i, j)| records.swap(i, j));
    count
}

#[inline(always)]
fn first_bits(count: usize) -> u64 {
    !u64::MAX.unbounded_shl(count as u32)
}

/// How many of the first few keys are below each one, which vectors count at once.
#[inline(always)]
fn ranks(keys: impl Iterator<Item = f64>) -> [u32; FEW] {
    let (mut keys, mut offsets, mut ranks) = (keys.peekable(), [f32::MAX; FEW], [0; FEW]);
    let origin = keys.peek().copied().unwrap_or(0.0);
    offsets.iter_mut().zip(keys).for_each(|(offset, key)| *offset = (key - origin) as f32);
    // As integers in the same order, with their places in the last bits, no two are equal.
    let distinct: [i32; FEW] = std::array::from_fn(|place| {
        let bits = offsets[place].to_bits() as i32;
        (bits ^ (bits >> 31 & i32::MAX)) & -(FEW as i32) | place as i32
    });
    for other in distinct {
        ranks.iter_mut().zip(distinct).for_each(|(rank, key)| *rank += u32::from(other < key));
    }
    ranks
}

#[cfg(test)]
mod tests {
    use super::*;

    /// A poor choice would only slow the searches, so their tests cannot see it.
    #[test]
    fn it_divides_as_sorting_would() {
        let mut rng = fastrand::Rng::with_seed(7);
        for trial in 0..3000 {
            let len = rng.usize(1..[40, 200, 3000][trial % 3]);
            let keys: Vec<f64> = (0..len)
                .map(|place| match trial / 3 % 5 {
                    0 => rng.u16(..).into(),
                    1 => rng.u8(..3).into(),
                    2 => 1.1f64.powf(110.0 * rng.f64()).round(),
                    3 => (len - place) as f64,
                    _ => 5.0,
                })
                .collect();
            let mut records: Vec<Record> = keys
                .iter()
                .zip(0..)
                .map(|(&key, place)| Record { position: [0.0, key, 0.0], number: place })
                .collect();
            let count = rng.usize(..=len);
            select(
                &mut records,
                count,
                1,
                [keys[0].min(keys[len / 2]), keys[0].max(keys[len / 2])],
            );

            let highest =
                records[..count].iter().fold(0.0, |most, record| record.position[1].max(most));
            assert!(records[count..].iter().all(|record| record.position[1] >= highest), "{trial}");
            records.sort_by_key(|record| record.number);
            assert!(records.iter().map(|record| record.position[1]).eq(keys), "{trial}");
        }
    }
}
