//! The slow and sure methods, one element at a time, for the lanes that the kernels doubt.

#[cfg(test)]
mod agreement;
pub mod intersection;
pub mod nearest;
pub mod scalar_segment;
