//! What an inverse routine gives.

/// Which iteration solved an inverse problem.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(i32)]
pub enum Kind {
    /// The usual one, on the longitude.
    LongLine = 1,
    /// The one for nearly antipodal points.
    Antipodal = 2,
}

/// What [`inverse`](super::inverse) finds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Inverse {
    /// The azimuth at point 1, in [0, 2π].
    pub faz: f64,
    /// The azimuth at point 2 back toward point 1, in [0, 2π].
    pub baz: f64,
    /// The distance.
    pub s: f64,
    /// The number of iterations; 1001 if they failed and the geodesic solver answered, and 1 from
    /// [`exact_inverse`](super::exact_inverse).
    pub it: i32,
    /// The arc on the auxiliary sphere.
    pub sig: f64,
    /// The difference of longitude on the auxiliary sphere.
    pub lam: f64,
    /// Whether the points are nearly antipodal.
    pub kind: Kind,
}
