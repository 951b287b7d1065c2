//! Builds a point index in its own block, with no other memory.

use super::arrange::{Record, arrange};
use super::points::Block;
use super::store::{self, whole};
use super::tree::{NOWHERE, Tree, enclosing};
use super::view::{Leaf, PER_LEAF, Point, sections};
use crate::array::Input;
use crate::error::Error;
use crate::lanes::run_widely;
use crate::solver::Solver;

/// The fewest points that repay a thread.
const GRAIN: usize = 8192;

/// Fills a block of [`words`](super::view::words). The error is the first bad point's.
pub fn build(
    solver: &Solver,
    points: [Input; 2],
    n: usize,
    block: &mut [f64],
) -> Result<(), Error> {
    let mut status = Ok(());
    store::fill(block, solver, |body| {
        let (leaves, rest) = body.split_at_mut(sections(n)[0]);
        let (nodes, links) = rest.split_at_mut(sections(n)[1]);

        // Only many repeats of a point would slow a search, and a sample shows if there are any.
        let sample = (0..n / 16).map(|run| 16 * run + mix(0, run as u64) as usize % 16);
        links.fill(0.0);
        let linked = link_repeats(&points, sample, links, leaves);
        if linked {
            links.fill(0.0);
            link_repeats(&points, 0..n, links, leaves);
        }

        let (records, mut count) = (leaves.as_chunks_mut().0, 0);
        status = Block::for_each(solver, &points, 0..n, |block| {
            for (i, number) in (0..block.len()).zip(block.start..) {
                let [x, y, z] = block.position(i);
                records[count] = [x, y, z, f64::from(number as u32)];
                count += usize::from(block.is_valid(i) && links[number].is_sign_positive());
            }
            Ok(())
        })?;
        arrange(&mut records[..count], PER_LEAF, solver.machine.threads_if_spare(count, GRAIN));

        let used = count.div_ceil(PER_LEAF);
        records[count..used * PER_LEAF].fill([NOWHERE, NOWHERE, NOWHERE, 0.0]);
        // A leaf is longer than its records, so the last is made first.
        for index in (0..used).rev() {
            let groups: &[[Record; PER_LEAF]] = leaves.as_chunks().0.as_chunks().0;
            for &[.., number] in &groups[index.saturating_sub(2)] {
                points.iter().for_each(|input| input.prefetch(whole(number)));
            }
            let leaf = leaf_of(&groups[index], &points);
            leaves.as_chunks_mut().0.as_chunks_mut().0.as_chunks_mut().0[index] = leaf;
        }
        let leaves: &[Leaf] = leaves.as_chunks().0.as_chunks().0.as_chunks().0;
        run_widely(
            #[inline(always)]
            || Tree::build(nodes, used, |leaf| enclosing(&leaves[leaf][0], &leaves[leaf][0])),
        );
        Ok([n as f64, used as f64, f64::from(linked)])
    })?;
    status
}

#[inline(always)]
fn leaf_of(records: &[Record; PER_LEAF], [lat, lon]: &[Input; 2]) -> Leaf {
    let mut leaf = Leaf::default();
    let [positions, points] = &mut leaf;
    let points: &mut [Point] = points.as_flattened_mut().as_chunks_mut().0;
    for (slot, &[x, y, z, number]) in records.iter().enumerate() {
        [positions[0][slot], positions[1][slot], positions[2][slot]] = [x, y, z];
        points[slot] = [lat.get(whole(number)), lon.get(whole(number)), number];
    }
    leaf
}

/// Among some rising numbers, chains each point's repeats in rising order and makes their links
/// negative. Says whether there were any. `room` holds a hash table, whose slots have some of a hash
/// above a point's number plus 1.
fn link_repeats(
    [lat, lon]: &[Input; 2],
    numbers: impl DoubleEndedIterator<Item = usize> + ExactSizeIterator,
    links: &mut [f64],
    room: &mut [f64],
) -> bool {
    let (table, mut any) = (&mut room[..2 * numbers.len()], false);
    table.fill(0.0);
    let bits = |number| [lat.get(number).to_bits(), lon.get(number).to_bits()];
    for number in numbers.rev() {
        let key = bits(number);
        let hash = key.into_iter().fold(0, mix);
        // The tag's top bits are clear, so that a slot is never a NaN.
        let tag = hash & 0x3fff_ffff;
        let mut slot = ((u128::from(hash) * table.len() as u128) >> 64) as usize;
        // The table is at most half full, so an empty slot ends this.
        while let entry @ 1.. = table[slot].to_bits() {
            let later = entry as u32 as usize - 1;
            if entry >> 32 == tag && bits(later) == key {
                (links[number], links[later], any) = (later as f64, -links[later], true);
                break;
            }
            slot = if slot + 1 == table.len() { 0 } else { slot + 1 };
        }
        table[slot] = f64::from_bits(tag << 32 | (number as u64 + 1));
    }
    any
}

/// Adds a word to a hash.
#[inline]
fn mix(hash: u64, word: u64) -> u64 {
    let product = u128::from(hash ^ word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
    (product >> 64) as u64 ^ product as u64
}
