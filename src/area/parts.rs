//! How one list of vertices divides into polylines or rings.

use std::ops::Range;

use crate::array::Input;
use crate::error::Error;

/// How a list of vertices divides into polylines or rings.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub enum Parts<'a> {
    /// Part `i` has the vertices from `starts[i]` up to `starts[i + 1]`.
    Starts(&'a [usize]),
    /// Parts of one size, such as the cells of a grid.
    Equal {
        /// The number of vertices in each.
        vertices: usize,
        /// The number of parts.
        count: usize,
    },
}

impl Parts<'_> {
    /// One part, with this many vertices.
    pub fn one(vertices: usize) -> Self {
        Self::Equal { vertices, count: 1 }
    }

    #[inline]
    pub(crate) fn count(self) -> usize {
        match self {
            Self::Starts(starts) => starts.len().saturating_sub(1),
            Self::Equal { count, .. } => count,
        }
    }

    /// The vertices of some consecutive parts.
    #[inline]
    pub(crate) fn vertices(self, parts: Range<usize>) -> Range<usize> {
        match self {
            Self::Starts([]) => 0..0,
            Self::Starts(starts) => starts[parts.start]..starts[parts.end],
            Self::Equal { vertices, .. } => {
                vertices * parts.start..vertices.saturating_mul(parts.end)
            }
        }
    }

    /// Refuses starts that decrease, and lists that do not end with the last part.
    pub(crate) fn check(self, lists: &[Input]) -> Result<(), Error> {
        if matches!(self, Self::Starts(starts) if !starts.is_sorted()) {
            return Err(Error::BadStarts);
        }
        let end = self.vertices(0..self.count()).end;
        if lists.iter().filter_map(Input::len).all(|len| len == end) {
            Ok(())
        } else {
            Err(Error::BadShape)
        }
    }
}
