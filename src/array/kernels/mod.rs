//! The geodesic problems as kernels.

mod auxiliary;
mod direct;
mod floats;
mod inverse;
mod one_line;
mod reduce;
mod short;
mod sphere;
mod step;

pub use auxiliary::AuxiliarySphere;
pub use direct::{DirectKernel, direct_bounds};
pub use floats::{FloatDistance, FloatGreatCircle};
pub use inverse::{Azimuths, Distance, InverseKernel, Report};
pub use one_line::{OneDirect, OneGreatCircle, OneInverse};
pub use reduce::Reduce;
pub use short::{ShortKernel, ShortReport};
pub use sphere::GreatCircleKernel;
pub use step::StepKernel;
