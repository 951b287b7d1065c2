//! The mathematics of geodesics, written once over lanes. `docs/method.md` derives it.
//!
//! A geodesic maps onto a great circle of the auxiliary sphere, on which its azimuth is unchanged. The table has every
//! quantity that these files share, beside its symbol in C. F. F. Karney, "Algorithms for geodesics" (2013). A subscript 1
//! or 2 names an end of the line, and 12 the change between them. The series for short lines have tables of their own.
//!
//! | In the code | In comments | Karney | Meaning |
//! | --- | --- | --- | --- |
//! | `a`, `f` | a, f | a, f | The equatorial radius and the flattening. The polar radius is b = a (1 − f). |
//! | `e2`, `second_e2` | e², e′² | e², e′² | The squares of the first and second eccentricities |
//! | `lat` | φ | φ | The geodetic latitude |
//! | `beta`, [`Latitude`] | β | β | The reduced latitude, which is the latitude on the auxiliary sphere |
//! | `lambda` | λ₁₂ | λ₁₂ | The difference of longitude on the ellipsoid |
//! | `omega` | ω₁₂ | ω₁₂ | The difference of longitude on the auxiliary sphere |
//! | `lead` | ω₁₂ − λ₁₂ | f sin α₀ I₃ | How far the sphere's longitude runs ahead of the ellipsoid's |
//! | `azimuth`, `faz` | α | α | The azimuth, clockwise from north. `baz` is α₂ + 180°. |
//! | [`Heading`] | | | sin α and cos α, both times a common factor, as `east` and `north` |
//! | `sin_alpha0` | sin α₀ | sin α₀ | cos β sin α, which is constant along the line. α₀ is its azimuth at the equator. |
//! | `q` | q | cos² α₀ | z² + z′², which is k² / e′² in Karney's terms |
//! | `z`, `dz`, [`SinBeta`] | z, z′ | sin β, cos β cos α | The sine of the reduced latitude, and its derivative dz/dσ |
//! | `sigma`, `arc` | σ₁₂ | σ₁₂ | The arc on the auxiliary sphere. [`AuxiliaryArc`] is that piece of great circle. |
//! | `ratio`, `per_sin` | | | σ₁₂ / sin σ₁₂, and 1 / sin σ₁₂ |
//! | `distance`, `s` | s | s₁₂ | The length of the line. `radii` is s / a. |
//! | `stretch` | w | √(1 + k² sin² σ) | ds / (b dσ), which is √(1 + e′² z²) |
//! | `moment` | Jₖ, Mₖ | | ∫ z²ᵏ dσ, and the same over a constant γₖ. They take the place of Karney's Fourier series. |
//! | `length` | s / a − σ₁₂ | (1 − f) I₁ − σ₁₂ | The distance integral, less its leading term |
//! | `longitude`, `longitude_integral` | | f I₃ | The longitude integral: the lead divided by sin α₀ |
//! | `spread` | | J = I₁ − I₂ | ∫ (w − 1/w) dσ. `inner_spread` is that without its boundary terms, over q. |
//! | `reduced_length` | m₁₂ | m₁₂ | How far the end moves sideways for each radian of α₁ |
//! | `scale12`, `scale21` | M₁₂, M₂₁ | M₁₂, M₂₁ | The geodesic scales |
//! | `gain` | dω/dλ | a sin σ₁₂ / m₁₂ | The derivative that the inverse problem's iteration needs |
//! | `miss` | | −δλ₁₂ | The longitude by which a trial line falls short of the second point |
//! | `shortfall`, `gap` | u | π − \|ω₁₂\|, π − \|λ₁₂\| | How far each longitude is from the antipode's |
//! | `area` | S₁₂ | S₁₂ | The area between the line and the equator |
//! | `authalic` | c² / a² | c² / a² | c is the radius of the sphere that has the ellipsoid's area. |
//!
//! An inverse problem is given as [`Endpoints`], and solved as an [`InverseSolution`]. A direct problem begins with a
//! [`GeodesicLine`](direct::GeodesicLine), and ends at an [`AuxiliaryPoint`]. A *turn* is always 360°.

pub mod antipodal;
pub mod area;
pub mod direct;
pub mod estimate;
pub mod great_circle;
mod guess;
pub mod interpolated;
pub mod inverse;
mod iteration;
mod latitude;
mod miss;
mod moments;
mod point;
mod secular;
mod series;
pub mod short;
mod side;
mod solution;
mod spreading;
pub mod step;
mod triangle;

pub use latitude::Latitude;
pub use moments::{AuxiliaryArc, Limits, SinBeta};
pub use point::AuxiliaryPoint;
pub use secular::{SeriesRoot, secular_root};
pub use series::Series;
pub use solution::InverseSolution;
pub use spreading::Spreading;
pub use triangle::{Endpoints, Heading, Triangle};

/// Stands in for zero where a limit is wanted: too small to move a result, yet its fourth power
/// is still a normal number.
pub const TINY: f64 = 1e-60;
