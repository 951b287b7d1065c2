//! kiddo, in the form that `search.cpp` describes.

use std::num::NonZero;
use std::slice;

use kiddo::SquaredEuclidean;
use kiddo::immutable::float::kdtree::ImmutableKdTree;

type Tree = ImmutableKdTree<f64, u32, 3, 32>;

#[repr(C)]
pub struct Cloud {
    n: usize,
    angles: [*const f64; 2],
    vectors: *const [f64; 3],
}

impl Cloud {
    fn vectors(&self) -> &[[f64; 3]] {
        // SAFETY: the benchmark passes `n` vectors.
        unsafe { slice::from_raw_parts(self.vectors, self.n) }
    }
}

#[unsafe(no_mangle)]
pub extern "C" fn kiddo_build(points: &Cloud, _: f64) -> Box<Tree> {
    Box::new(Tree::new_from_slice(points.vectors()))
}

#[unsafe(no_mangle)]
pub extern "C" fn kiddo_free(_: Box<Tree>) {}

#[unsafe(no_mangle)]
pub extern "C" fn kiddo_nearest(tree: &Tree, queries: &Cloud, k: NonZero<usize>) -> f64 {
    let last = |query| match k.get() {
        1 => tree.nearest_one::<SquaredEuclidean>(query).distance,
        _ => tree.nearest_n::<SquaredEuclidean>(query, k)[k.get() - 1].distance,
    };
    queries.vectors().iter().map(|query| last(query).sqrt()).sum()
}

#[unsafe(no_mangle)]
pub extern "C" fn kiddo_within(tree: &Tree, queries: &Cloud, radius: f64) -> f64 {
    let count = |query| tree.within_unsorted::<SquaredEuclidean>(query, radius * radius).len();
    queries.vectors().iter().map(count).sum::<usize>() as f64
}
