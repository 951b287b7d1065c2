//! How a caller's vertices divide into rings or polylines.

use std::{ptr, slice};

use super::bodies::geodarc_ellipsoid;
use super::columns::{Table, geodarc_column, list};
use super::pointers::{Arrays, counts, get};
use super::status::geodarc_status;
use super::store::{self, Built, Destination};
use crate::area::parts::Parts;
use crate::error::Error;
use crate::lanes::strided::Layout;
use crate::search::store::allocate;

/// A caller's parts.
pub struct Division<'a> {
    /// Where the starts were given, which is nowhere for parts of one size.
    pub starts: Layout,
    parts: Parts<'a>,
    /// The starts, if they are not sizes side by side.
    copy: Option<Box<[usize]>>,
}

impl<'a> Division<'a> {
    fn of(parts: Parts<'a>) -> Self {
        Self { starts: counts(ptr::null(), 0), parts, copy: None }
    }

    /// # Safety
    ///
    /// The array must be NULL or have the elements that it claims, which are one more than the parts.
    pub unsafe fn by_starts(starts: Layout) -> Result<Self, Error> {
        let (len, address) = (starts.len(), starts.address.cast::<usize>().cast_const());
        let mut division = Self::of(Parts::Starts(&[]));
        if len == 1 && address.is_null() {
            return Ok(division);
        }
        // SAFETY: the caller vouches for the elements, and a slice is made only of aligned sizes.
        unsafe {
            let ([column], []) =
                Arrays { inputs: [starts], outputs: [], in_place: false }.open(&[])?;
            if starts == counts(address, len) && address.is_aligned() {
                division.parts = Parts::Starts(slice::from_raw_parts(address, len));
            } else {
                for (i, start) in division.copy.insert(allocate(len)?).iter_mut().enumerate() {
                    *start =
                        Some(column.get(i)).filter(|&x| x >= 0.0).ok_or(Error::BadStarts)? as usize;
                }
            }
        }
        division.parts().check(&[]).map(|()| Self { starts, ..division })
    }

    pub fn parts(&self) -> Parts<'_> {
        self.copy.as_deref().map_or(self.parts, Parts::Starts)
    }

    pub fn vertices(&self) -> usize {
        self.parts().vertices(0..self.parts().count()).end
    }
}

/// Calls `work` with the table of a plain C call on parts, whose inputs are the vertices, the starts and one more.
///
/// # Safety
///
/// `starts` must be NULL or have one more element than there are parts.
pub unsafe fn on_parts<T>(
    parts: usize,
    starts: *const usize,
    [lat, lon]: [geodarc_column; 2],
    more: geodarc_column,
    work: impl FnOnce(Table) -> Result<T, Error>,
) -> Result<T, Error> {
    // SAFETY: the caller vouches for the starts.
    let shape = [
        unsafe { Division::by_starts(counts(starts, parts.saturating_add(1)))? }.vertices(),
        parts,
    ];
    let size = size_of::<usize>();
    let starts = geodarc_column {
        data: starts.cast(),
        r#type: -(size as i32),
        stride: [size as isize, 0, 0],
    };
    work(Table {
        rank: 2,
        shape: shape.as_ptr(),
        inputs: [lat, lon, starts, more].as_ptr(),
        outputs: ptr::null(),
    })
}

/// Makes a handle from the parts of a plain C call, which may have numbers.
///
/// # Safety
///
/// As for [`on_parts`] and [`store::create`]. The last start is the length of `vertices`.
pub unsafe fn create<T>(
    handle: *mut *mut T,
    build: unsafe fn(*const geodarc_ellipsoid, u32, Table, &mut Destination) -> Built,
    (e, flags): (&geodarc_ellipsoid, u32),
    (parts, starts): (usize, *const usize),
    vertices: [*const f64; 2],
    numbers: *const i64,
) -> geodarc_status {
    let (vertices, numbers) = (vertices.map(list), list(numbers));
    // SAFETY: the caller vouches for every pointer.
    unsafe {
        store::create(handle, |destination| {
            on_parts(parts, starts, vertices, numbers, |table| build(e, flags, table, destination))
        })
    }
}

impl Table {
    /// The first extent counts a part's vertices, and the others count the parts.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have two inputs and `O` outputs.
    pub unsafe fn equal_parts<const O: usize>(
        self,
    ) -> Result<(Division<'static>, Arrays<2, O>), Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let shape @ [vertices, width, height] = self.extents()?;
            let arrays = Arrays { in_place: false, ..self.arrays(|_| shape, [width, height, 1])? };
            Ok((
                Division::of(Parts::Equal { vertices, count: width.saturating_mul(height) }),
                arrays,
            ))
        }
    }

    /// The same, unless the third input has starts. Then the extents count all vertices, and the parts.
    ///
    /// # Safety
    ///
    /// The table must keep the rules for columns, and have three inputs and `O` outputs.
    pub unsafe fn any_parts<'a, const O: usize>(
        self,
    ) -> Result<(Division<'a>, Arrays<2, O>), Error> {
        // SAFETY: the caller vouches for the table.
        unsafe {
            let (equal, arrays) = self.equal_parts()?;
            let starts = get::<geodarc_column>(self.inputs.wrapping_add(2))?;
            if starts.data.is_null() {
                return Ok((equal, arrays));
            }
            let [vertices, width, height] = self.extents()?;
            let starts = starts.layout([equal.parts().count().saturating_add(1), 1, 1])?;
            let arrays = Arrays {
                in_place: false,
                ..self.arrays(|_| [vertices, 1, 1], [width, height, 1])?
            };
            Arrays { inputs: [starts], outputs: arrays.outputs, in_place: false }.check()?;
            Ok((Division::by_starts(starts)?, arrays))
        }
    }
}
