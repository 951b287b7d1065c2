//! The bulk of a wide search: points that are surely within one query's radius, and have no repeats. They go from
//! their leaves straight into columns.

use super::hits::Stream;
use super::view::{IndexView, Leaf, PER_LEAF};
use crate::array::{Room, columns};

/// Two blocks of the distance's kernel.
const MOST: usize = 192;

pub struct Haul {
    pub query: usize,
    with_distances: bool,
    which: Room<MOST>,
    lat: Room<MOST>,
    lon: Room<MOST>,
}

impl Haul {
    #[inline(always)]
    pub fn new(with_distances: bool) -> Self {
        Self { query: 0, with_distances, which: Room::new(), lat: Room::new(), lon: Room::new() }
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.which.is_empty()
    }

    #[inline(always)]
    pub fn has_room(&self) -> bool {
        self.which.remaining_capacity() >= PER_LEAF
    }

    /// Takes the points whose `bits` are set. There must be room.
    #[inline(always)]
    pub fn take(&mut self, Leaf { points, names, .. }: &Leaf, bits: u16) {
        append(&mut self.which, names.map(|name| name.number().into()), bits);
        if self.with_distances {
            append(&mut self.lat, points.map(|[lat, _]| lat), bits);
            append(&mut self.lon, points.map(|[_, lon]| lon), bits);
        }
    }

    /// Writes them out, and forgets them.
    #[inline(never)]
    pub fn report(&mut self, index: &IndexView, [lat, lon]: [f64; 2], stream: &mut Stream) {
        let len = self.which.len();
        if self.with_distances {
            let mut room = Room::<{ 3 * MOST }>::new();
            let [lat1, lon1, s] = columns(&mut room, len);
            lat1.fill(lat);
            lon1.fill(lon);
            index.solve_columns([lat1, lon1, &self.lat, &self.lon], true, s);
            stream.extend(&self.which, s);
        } else {
            stream.extend(&self.which, &[0.0; MOST][..len]);
        }
        [&mut self.which, &mut self.lat, &mut self.lon].into_iter().for_each(Room::clear);
    }
}

/// It has no branch for each value, which would often be mispredicted.
#[inline(always)]
fn append(list: &mut Room<MOST>, values: [f64; PER_LEAF], bits: u16) {
    let start = list.len();
    assert!(list.try_extend_from_slice(&values).is_ok());
    if bits != u16::MAX {
        let (places, mut kept) = (&mut list[start..][..PER_LEAF], 0);
        for (slot, value) in values.into_iter().enumerate() {
            places[kept % PER_LEAF] = value;
            kept += usize::from(bits >> slot & 1);
        }
        list.truncate(start + kept);
    }
}
