//! Why input is refused.

use std::fmt;

pub use crate::generated::error::Error;

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.message().to_string_lossy())
    }
}

impl std::error::Error for Error {}

impl Error {
    /// The error that C and Fortran know by this status.
    pub(crate) fn numbered(status: i32) -> Option<Self> {
        Self::ALL.into_iter().find(|&error| error as i32 == status)
    }
}

/// The largest size that one input may have, and the error for a finite value beyond it.
#[derive(Clone, Copy)]
pub(crate) struct Bound {
    pub limit: f64,
    pub error: Error,
}

impl Bound {
    /// For an input that is known to be valid.
    pub const NONE: Self = Self { limit: f64::INFINITY, error: Error::NotFinite };
    pub const FINITE: Self = Self { limit: f64::MAX, error: Error::NotFinite };
    pub const LONGITUDE: Self = Self { limit: 1e9, error: Error::BadLongitude };
    pub const AZIMUTH: Self = Self { limit: 1e9, error: Error::BadAzimuth };

    /// A length of at most `radii` times `radius`.
    pub fn length(radii: f64, radius: f64, error: Error) -> Self {
        Self { limit: (radii * radius).min(f64::MAX), error }
    }

    #[inline]
    pub fn is_none(self) -> bool {
        self.limit == f64::INFINITY
    }

    #[inline]
    pub fn check(self, value: f64) -> Result<(), Error> {
        if self.is_none() || value.abs() <= self.limit {
            Ok(())
        } else if value.is_finite() {
            Err(self.error)
        } else {
            Err(Error::NotFinite)
        }
    }
}
