//! The mathematics of geodesics, written once over lanes. `docs/method.md` derives it.
//!
//! A geodesic maps onto a great circle of the auxiliary sphere, where the latitude is the reduced
//! latitude β, the azimuth α is unchanged, the arc is σ and the longitude is ω. Throughout,
//!
//! | Name | Meaning |
//! | --- | --- |
//! | α₀ | the azimuth at which the line crosses the equator; sin α₀ = cos β sin α everywhere |
//! | z, z′ | sin β, and dz/dσ = cos β cos α |
//! | q | cos² α₀ = z² + z′² |
//! | lead | ω₁₂ − λ₁₂: how far the sphere's longitude runs ahead of the ellipsoid's |

pub mod antipodal;
pub mod area;
pub mod course;
pub mod direct;
pub mod estimate;
pub mod great_circle;
mod guess;
pub mod inverse;
mod latitude;
mod moments;
mod secular;
mod series;
pub mod short;
mod side;
mod solution;
mod spot;
mod spreading;
pub mod step;
mod triangle;
mod turns;

pub use latitude::Latitude;
pub use moments::{Ends, Height, Track};
pub use secular::{SeriesRoot, secular_root};
pub use series::Series;
pub use solution::Geodesic;
pub use spot::Spot;
pub use spreading::Spreading;
pub use triangle::{Heading, Span, Triangle};

/// Stands in for zero where a limit is wanted: too small to move a result, yet its fourth power
/// is still a normal number.
pub const TINY: f64 = 1e-60;
