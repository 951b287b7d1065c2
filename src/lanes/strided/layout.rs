//! Where numbers lie in memory.

use std::ops::Range;

use super::number::{Number, NumberType};

/// Where the elements of an array of up to three dimensions lie. The first varies fastest.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Layout {
    pub address: *mut u8,
    pub number_type: NumberType,
    /// In bytes.
    pub strides: [isize; 3],
    pub shape: [usize; 3],
}

// SAFETY: a layout is only a description. `Reader` and `Writer` stand for shared and exclusive
// references to plain numbers, which may cross threads.
unsafe impl Send for Layout {}
// SAFETY: as above.
unsafe impl Sync for Layout {}

/// An extent, and its stride.
type Dimension = (usize, isize);

/// Two dimensions as one, if the outer goes on where the inner ends.
#[inline(always)]
fn joined(inner: Dimension, outer: Dimension) -> Option<Dimension> {
    match (inner, outer) {
        (only, (1, _)) | ((1, _), only) => Some(only),
        ((len, stride), (count, step)) => (stride.checked_mul(len as isize) == Some(step))
            .then(|| (len.saturating_mul(count), stride)),
    }
}

impl Layout {
    #[inline]
    pub fn line<T: Number>(address: *const T, len: usize, stride: isize) -> Self {
        let address = address.cast_mut().cast();
        Self { address, number_type: T::TYPE, strides: [stride, 0, 0], shape: [len, 1, 1] }
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.shape[0].saturating_mul(self.shape[1]).saturating_mul(self.shape[2])
    }

    /// The same elements in the same order, in the fewest dimensions.
    #[inline(always)]
    pub fn merged(self) -> Self {
        // Indexing by a variable would put the layout in memory, and copying it from there stalls a short call.
        const UNUSED: Dimension = (1, 0);
        let dimension =
            |i: usize| (self.shape[i], if self.shape[i] == 1 { 0 } else { self.strides[i] });
        let (along, across, up) = (dimension(0), dimension(1), dimension(2));
        let [a, b, c] = match joined(along, across) {
            Some(plane) => {
                joined(plane, up).map_or([plane, up, UNUSED], |all| [all, UNUSED, UNUSED])
            }
            None => joined(across, up).map_or([along, across, up], |rest| [along, rest, UNUSED]),
        };
        Self { shape: [a.0, b.0, c.0], strides: [a.1, b.1, c.1], ..self }
    }

    /// Whether each row can be a slice of doubles.
    #[inline]
    pub fn has_plain_rows(&self) -> bool {
        let offsets = self.address.addr() | (self.strides[1] | self.strides[2]) as usize;
        let is_contiguous = self.strides[0] == size_of::<f64>() as isize || self.shape[0] == 1;
        self.number_type == NumberType::F64
            && is_contiguous
            && offsets.is_multiple_of(align_of::<f64>())
    }

    /// The address of an element, and how many are left in its row.
    #[inline]
    pub(super) fn locate(&self, index: usize) -> (*mut u8, usize) {
        let ([width, height, _], [along, across, up]) = (self.shape, self.strides);
        let (i, row) = if index < width { (index, 0) } else { (index % width, index / width) };
        let (j, k) = if row < height { (row, 0) } else { (row % height, row / height) };
        let offset = i as isize * along + j as isize * across + k as isize * up;
        (self.address.wrapping_offset(offset), width - i)
    }

    /// Calls `visit` with each row's share of the elements: its address, and its place among them.
    #[inline(always)]
    pub(super) fn rows(
        &self,
        elements: Range<usize>,
        mut visit: impl FnMut(*mut u8, Range<usize>),
    ) {
        let mut done = 0;
        while done < elements.len() {
            let (address, left) = self.locate(elements.start + done);
            let end = elements.len().min(done + left);
            visit(address, done..end);
            done = end;
        }
    }
}

/// Some consecutive elements of a layout.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub(super) layout: Layout,
    pub(super) first: usize,
    pub len: usize,
    /// The length of the rows that may be handed out as slices, or 0.
    pub(super) plain: usize,
}

impl Window {
    #[inline]
    pub(super) fn new(layout: Layout, plain: bool) -> Self {
        let plain = if plain && layout.has_plain_rows() { layout.shape[0] } else { 0 };
        Self { layout, first: 0, len: layout.len(), plain }
    }

    pub fn number_type(&self) -> NumberType {
        self.layout.number_type
    }

    /// Its `i64` as doubles of the same bits, which are only ever copied.
    pub(super) fn as_bits(&self) -> Option<Self> {
        let layout = Layout { number_type: NumberType::F64, ..self.layout };
        (self.number_type() == NumberType::I64).then_some(Self { layout, ..*self })
    }

    /// How many elements from `start` on make a slice, if rows of at least `width` do.
    #[inline]
    pub fn plain_run(&self, start: usize, width: usize) -> Option<usize> {
        let usable = self.plain >= width && start < self.len;
        usable.then(|| self.layout.locate(self.first + start).1)
    }

    #[inline]
    pub(super) fn absolute(&self, start: usize, len: usize) -> Range<usize> {
        assert!(start <= self.len && len <= self.len - start);
        self.first + start..self.first + start + len
    }

    #[inline]
    pub(super) fn address_of(&self, index: usize) -> *mut u8 {
        self.layout.locate(self.absolute(index, 1).start).0
    }

    #[inline]
    pub(super) fn slice(&self, start: usize, len: usize) -> Option<*mut f64> {
        let elements = self.absolute(start, len);
        let (address, left) =
            (self.plain > 0 && len > 0).then(|| self.layout.locate(elements.start))?;
        (left >= len).then_some(address.cast())
    }

    #[inline]
    pub(super) fn part(&self, range: Range<usize>) -> Self {
        Self { first: self.absolute(range.start, range.len()).start, len: range.len(), ..*self }
    }
}

pub(super) fn stepping<T: Number>(address: *const T, len: usize, step: usize) -> Layout {
    let step = step.clamp(1, len.max(1));
    Layout::line(address, len.div_ceil(step), (step * size_of::<T>()) as isize)
}

/// The layouts of `N` members, given their addresses in each of `len` records. `None` unless each
/// lies inside its record, always at one offset.
pub(super) fn member_layouts<R, T: Number, const N: usize>(
    records: *const R,
    len: usize,
    members: impl Iterator<Item = [*const T; N]>,
) -> Option<[Layout; N]> {
    let mut offsets = members.enumerate().map(|(i, members)| {
        members.map(|member| member.addr().wrapping_sub(records.wrapping_add(i).addr()))
    });
    let first = offsets.next().unwrap_or([0; N]);
    let inside =
        |offset: &usize| len == 0 || offset.saturating_add(size_of::<T>()) <= size_of::<R>();
    (first.iter().all(inside) && offsets.all(|others| others == first)).then(|| {
        let address = |offset| records.wrapping_byte_add(offset).cast::<T>();
        first.map(|offset| Layout::line(address(offset), len, size_of::<R>() as isize))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offsets(layout: &Layout) -> Vec<isize> {
        let steps = |i: usize| (0..layout.shape[i] as isize).map(move |x| x * layout.strides[i]);
        steps(2)
            .flat_map(|z| steps(1).flat_map(move |y| steps(0).map(move |x| x + y + z)))
            .collect()
    }

    #[test]
    fn merging_keeps_the_order_and_leaves_nothing_to_merge() {
        let mut rng = fastrand::Rng::with_seed(5);
        for _ in 0..20_000 {
            let layout = Layout {
                strides: [(); 3].map(|()| rng.isize(-4..=6)),
                shape: [(); 3].map(|()| rng.usize(1..4)),
                ..Layout::line::<f64>(std::ptr::null(), 0, 0)
            };
            let merged @ Layout { shape, strides, .. } = layout.merged();
            assert_eq!(offsets(&merged), offsets(&layout), "{layout:?}");
            for i in 0..3 {
                assert!(shape[i] > 1 || strides[i] == 0, "{layout:?}");
                if i > 0 && shape[i] > 1 {
                    let end = strides[i - 1] * shape[i - 1] as isize;
                    assert!(shape[i - 1] > 1 && end != strides[i], "{layout:?}");
                }
            }
        }
    }
}
