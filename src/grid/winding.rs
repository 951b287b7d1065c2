//! Whether a ring of geodesics encloses the north pole.
//!
//! The triangles of its pieces with the south pole add up to the side without the north pole, so
//! that pole is inside if they are the larger side.

use std::f64::consts::TAU;

use super::chart::{Chart, Link, piece};
use crate::area::polygon::EdgeKernel;
use crate::area::sum::Sum;
use crate::array::Run;
use crate::array::kernels::{Distance, InverseKernel};
use crate::geodesic::Series;
use crate::geodesic::area::Surface;

const BLOCK: usize = 48;

pub struct Winding<'a> {
    chart: &'a Chart,
    series: Series,
    surface: Surface,
}

impl<'a> Winding<'a> {
    pub fn new(chart: &'a Chart) -> Self {
        let ellipsoid = chart.solver.ellipsoid;
        Self { chart, series: Series::new(ellipsoid), surface: Surface::new(ellipsoid) }
    }

    pub fn encloses_pole(&self, ring: &[Link]) -> bool {
        if self.fits_in_a_lune(ring) {
            return false;
        }
        let (solver, pieces, mut sum) = (&self.chart.solver, ring.len() - 1, Sum::default());
        let line = InverseKernel::new(&self.series, solver.unit, Distance);
        let kernel = EdgeKernel { line, surface: &self.surface };
        let [mut lat1, mut lat2, mut change, mut angles] = [[0.0; BLOCK]; 4];
        for start in (0..pieces).step_by(BLOCK) {
            let len = BLOCK.min(pieces - start);
            for i in 0..len {
                let piece @ [from, to] = piece(ring, start + i);
                (lat1[i], lat2[i], change[i]) = (from.lat, to.lat, self.chart.eastward(piece));
            }
            let inputs = [&lat1, &[0.0; BLOCK], &lat2, &change, &[-1.0; BLOCK]].map(|x| &x[..len]);
            let _ =
                kernel.sweep(solver.executor.backend(), inputs, [Some(&mut angles[..len]), None]);
            angles[..len].iter().for_each(|&angle| sum.add(angle));
        }
        // Of two exact halves, the one with that pole is enclosed.
        (sum.total().abs() / (2.0 * TAU) + 0.5 + 1e-13) as u64 % 2 == 1
    }

    /// Whether its longitudes span under half a turn. Its smaller side then lies between them.
    fn fits_in_a_lune(&self, ring: &[Link]) -> bool {
        let (mut lon, mut west, mut east) = (0.0, 0.0f64, 0.0f64);
        (0..ring.len() - 1).all(|first| {
            lon += self.chart.eastward(piece(ring, first));
            (west, east) = (west.min(lon), east.max(lon));
            east - west < 0.99 * self.chart.seam
        })
    }
}
