//! Builds a point index in its own storage, with no other memory.

use bytemuck::{Zeroable, cast_slice, cast_slice_mut};

use super::arrange::arrange;
use super::batch::Batch;
use super::chords::Chords;
use super::select::Record;
use super::store;
use super::tree::{BoundingBox, NOWHERE, Tree};
use super::view::{IndexContents, Leaf, Name, PER_LEAF, Repeat};
use crate::angle::Unit;
use crate::array::Input;
use crate::error::Error;
use crate::lanes::run_widely;
use crate::refusal::{Refusal, check};
use crate::solver::Solver;

/// The fewest points that repay a thread.
const GRAIN: usize = 8192;

/// Fills the storage. The error is the first bad point's.
pub fn build(
    solver: &Solver,
    points: [Input; 2],
    contents: IndexContents,
    storage: &mut [f64],
) -> Result<(), Error> {
    let (n, mut status) = (contents.points as usize, Ok(()));
    store::fill(storage, solver, contents, |[leaves, nodes, links], contents| {
        // Until the leaves are made, their section holds a hash table, and then the records.
        let links: &mut [Repeat] = cast_slice_mut(links);

        // Only many repeats of a point would slow a search, and a sample shows if there are any.
        let sample = (0..n / 16).map(|run| 16 * run + mix(0, run as u64) as usize % 16);
        links.fill(Repeat::default());
        if link_repeats(&points, solver.unit, sample, links, cast_slice_mut(leaves)) {
            links.fill(Repeat::default());
            link_repeats(&points, solver.unit, 0..n, links, cast_slice_mut(leaves));
        }
        link_poles(&points, solver.unit, links);

        let (records, mut count) = (cast_slice_mut(leaves), 0);
        status = Batch::for_each(solver, &points, 0..n, |batch| {
            for (i, number) in (0..batch.len()).zip(batch.start..) {
                records[count] = Record { position: batch.position(i), number: number as u64 };
                count += usize::from(batch.is_valid(i) && links[number].is_repeat == 0);
            }
            Ok(())
        })?;
        arrange(&mut records[..count], PER_LEAF, solver.executor.threads(count, GRAIN));

        let used = count.div_ceil(PER_LEAF);
        records[count..used * PER_LEAF].fill(Record { position: [NOWHERE; 3], number: 0 });
        let links = if count < n { &*links } else { &[] };
        // A leaf is longer than its records, so the last is made first.
        for index in (0..used).rev() {
            let groups: &[[Record; PER_LEAF]] = cast_slice(leaves).as_chunks().0;
            for record in &groups[index.saturating_sub(2)] {
                points.iter().for_each(|input| input.prefetch(record.number as usize));
            }
            cast_slice_mut(leaves)[index] = leaf_of(&groups[index], &points, links);
        }
        let leaves: &[Leaf] = cast_slice(leaves);
        run_widely(
            #[inline(always)]
            || {
                Tree::build(nodes, used, |i| {
                    BoundingBox::around(&leaves[i].positions, &leaves[i].positions)
                })
            },
        );
        (contents.leaves, contents.chords) = (used as u32, Chords::new(solver.ellipsoid.f));
        Ok(())
    })?;
    status.map_err(Refusal::keep)
}

/// `links` may be empty if no point is repeated.
#[inline(always)]
fn leaf_of(records: &[Record; PER_LEAF], [lat, lon]: &[Input; 2], links: &[Repeat]) -> Leaf {
    let mut leaf = Leaf::zeroed();
    for (slot, &Record { position, number }) in records.iter().enumerate() {
        let ([x, y, z], i) = (&mut leaf.positions, number as usize);
        [x[slot], y[slot], z[slot]] = position;
        leaf.repeats[slot] = links.get(i).map_or(0, |link| link.next);
        (leaf.points[slot], leaf.names[slot]) =
            ([lat.get(i), lon.get(i)], Name::new(number as u32, leaf.repeats[slot] > 0));
    }
    leaf
}

/// Chains the points on each pole, which are repeats whatever their longitudes.
fn link_poles([lat, lon]: &[Input; 2], unit: Unit, links: &mut [Repeat]) {
    let (mut last, mut scratch) = ([None::<usize>; 2], [0.0; 256]);
    for start in (0..links.len()).step_by(scratch.len()) {
        let len = scratch.len().min(links.len() - start);
        for (number, &lat) in (start..).zip(lat.view(start, &mut scratch[..len])) {
            if lat.abs() >= unit.circle().quarter
                && check(unit.point_bounds(), [lat, lon.get(number)]).is_ok()
                && let Some(before) = last[usize::from(lat < 0.0)].replace(number)
            {
                (links[before].next, links[number].is_repeat) = (number as u32, 1);
            }
        }
    }
}

/// Among some rising numbers, chains the repeats of each point off the poles in rising order. Says
/// whether there were any. `scratch` holds a hash table, whose slots have some of a hash above a point's
/// number plus 1.
fn link_repeats(
    [lat, lon]: &[Input; 2],
    unit: Unit,
    numbers: impl DoubleEndedIterator<Item = usize> + ExactSizeIterator,
    links: &mut [Repeat],
    scratch: &mut [u64],
) -> bool {
    let (table, mut any) = (&mut scratch[..2 * numbers.len()], false);
    table.fill(0);
    let bits = |number| [lat.get(number).to_bits(), lon.get(number).to_bits()];
    for number in numbers.rev().filter(|&number| lat.get(number).abs() < unit.circle().quarter) {
        let key = bits(number);
        let hash = key.into_iter().fold(0, mix);
        // The tag's top bits are clear, so that what is left of the table is never a NaN.
        let tag = hash & 0x3fff_ffff;
        let mut slot = ((u128::from(hash) * table.len() as u128) >> 64) as usize;
        // The table is at most half full, so an empty slot ends this.
        while let entry @ 1.. = table[slot] {
            let later = entry as u32 as usize - 1;
            if entry >> 32 == tag && bits(later) == key {
                (links[number].next, links[later].is_repeat, any) = (later as u32, 1, true);
                break;
            }
            slot = if slot + 1 == table.len() { 0 } else { slot + 1 };
        }
        table[slot] = tag << 32 | (number as u64 + 1);
    }
    any
}

/// Adds a word to a hash.
#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    let product = u128::from(hash ^ word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
