//! How a caller's vertices divide into rings or polylines.

use std::slice;

use super::columns::{Table, geodarc_column};
use super::pointers::{Arrays, counts, get};
use crate::error::Error;
use crate::lanes::strided::Layout;
use crate::outline::parts::Parts;
use crate::search::store::allocate;

/// A caller's starts: where they lie, or copied if they are not sizes side by side.
pub enum Division<'a> {
    Parts(Parts<'a>),
    Copied(Box<[usize]>),
}

impl Division<'_> {
    /// The array must be NULL or have the elements that it claims, which are one more than the parts.
    pub unsafe fn by_starts(starts: Layout) -> Result<Self, Error> {
        let (len, address) = (starts.len(), starts.address.cast::<usize>().cast_const());
        if len == 1 && address.is_null() {
            return Ok(Self::Parts(Parts::Starts(&[])));
        }
        // SAFETY: the caller vouches for the elements, and a slice is made only of aligned sizes.
        let division = unsafe {
            let ([column], []) =
                Arrays { inputs: [starts], outputs: [], in_place: false }.open()?;
            if starts == counts(address, len) && address.is_aligned() {
                Self::Parts(Parts::Starts(slice::from_raw_parts(address, len)))
            } else {
                let mut copy = allocate(len)?;
                for (i, start) in copy.iter_mut().enumerate() {
                    *start =
                        Some(column.get(i)).filter(|&x| x >= 0.0).ok_or(Error::BadStarts)? as usize;
                }
                Self::Copied(copy)
            }
        };
        division.parts().check(&[]).map(|()| division)
    }

    pub fn parts(&self) -> Parts<'_> {
        match self {
            Self::Parts(parts) => *parts,
            Self::Copied(starts) => Parts::Starts(starts),
        }
    }

    pub fn vertices(&self) -> usize {
        self.parts().vertices(0..self.parts().count()).end
    }
}

impl Table {
    /// The first extent counts a part's vertices, and the others count the parts.
    pub unsafe fn equal_parts<const O: usize>(
        self,
    ) -> Result<(Parts<'static>, Arrays<2, O>), Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let shape @ [vertices, width, height] = self.shape()?;
            let arrays = Arrays { in_place: false, ..self.arrays(|_| shape, [width, height, 1])? };
            Ok((Parts::Equal { vertices, count: width.saturating_mul(height) }, arrays))
        }
    }

    /// The same, unless the third input has starts. Then the extents count all vertices, and the parts.
    pub unsafe fn any_parts<'a, const O: usize>(
        self,
    ) -> Result<(Division<'a>, Arrays<2, O>), Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let (parts, arrays) = self.equal_parts()?;
            let starts = get::<geodarc_column>(self.2.wrapping_add(2))?;
            if starts.data.is_null() {
                return Ok((Division::Parts(parts), arrays));
            }
            let [vertices, width, height] = self.shape()?;
            let starts = starts.layout([parts.count().saturating_add(1), 1, 1])?;
            let arrays = Arrays {
                in_place: false,
                ..self.arrays(|_| [vertices, 1, 1], [width, height, 1])?
            };
            Arrays { inputs: [starts], outputs: arrays.outputs, in_place: false }.check()?;
            Ok((Division::by_starts(starts)?, arrays))
        }
    }
}
