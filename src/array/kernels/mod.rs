//! The geodesic problems as kernels.

mod direct;
mod inverse;
mod reduce;
mod sphere;

pub use direct::{DirectKernel, direct_bounds};
pub use inverse::{Azimuths, Distance, InverseKernel, Report};
pub use reduce::Reduce;
pub use sphere::{FloatGreatCircle, GreatCircleKernel};
