//! geographiclib-rs, in loops of the form that `contenders.cpp` describes.

mod search;

use std::slice;

use geographiclib_rs::{DirectGeodesic, Geodesic, InverseGeodesic};

/// One run of a contender: `n` elements of four inputs and three outputs.
#[repr(C)]
pub struct Job {
    a: f64,
    f: f64,
    n: usize,
    inputs: [*const f64; 4],
    outputs: [*mut f64; 3],
}

impl Job {
    fn each<const O: usize>(&self, solve: impl Fn(&Geodesic, [f64; 4]) -> [f64; O]) {
        // SAFETY: the benchmark passes seven separate arrays of `n`.
        let (inputs, mut outputs) = unsafe {
            let inputs = self.inputs.map(|input| slice::from_raw_parts(input, self.n));
            (inputs, self.outputs.map(|output| slice::from_raw_parts_mut(output, self.n)))
        };
        let body = Geodesic::new(self.a, self.f);
        for i in 0..self.n {
            let found = solve(&body, inputs.map(|input| input[i]));
            outputs.iter_mut().zip(found).for_each(|(output, value)| output[i] = value);
        }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn rust_inverse(job: &Job) {
    job.each(|body, [lat1, lon1, lat2, lon2]| {
        let (s, azimuth1, azimuth2, _) = body.inverse(lat1, lon1, lat2, lon2);
        [s, azimuth1, azimuth2]
    });
}

#[unsafe(no_mangle)]
pub extern "C" fn rust_distance(job: &Job) {
    job.each(|body, [lat1, lon1, lat2, lon2]| [body.inverse(lat1, lon1, lat2, lon2)]);
}

#[unsafe(no_mangle)]
pub extern "C" fn rust_direct(job: &Job) {
    job.each(|body, [lat1, lon1, azimuth, s]| {
        let (lat2, lon2, azimuth2) = body.direct(lat1, lon1, azimuth, s);
        [lat2, lon2, azimuth2]
    });
}
