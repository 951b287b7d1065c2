//! A list of points.

use std::ops::Range;

use super::check;
use crate::angle::Unit;
use crate::error::Error;

/// Latitudes, and as many longitudes.
#[derive(Clone, Copy)]
pub struct Points<'a> {
    pub lat: &'a [f64],
    pub lon: &'a [f64],
}

impl<'a> Points<'a> {
    pub fn new([lat, lon]: [&'a [f64]; 2]) -> Result<Self, Error> {
        if lat.len() == lon.len() { Ok(Self { lat, lon }) } else { Err(Error::BadShape) }
    }

    pub fn len(self) -> usize {
        self.lat.len()
    }

    pub fn get(self, index: usize) -> [f64; 2] {
        [self.lat[index], self.lon[index]]
    }

    pub fn part(self, range: Range<usize>) -> Self {
        Self { lat: &self.lat[range.clone()], lon: &self.lon[range] }
    }

    pub fn chunks(self, size: usize) -> impl Iterator<Item = Self> {
        self.lat.chunks(size).zip(self.lon.chunks(size)).map(|(lat, lon)| Self { lat, lon })
    }

    /// The error of the first bad point.
    pub fn check(self, unit: Unit) -> Result<(), Error> {
        (0..self.len()).try_for_each(|index| check(unit.point_bounds(), self.get(index)))
    }
}
