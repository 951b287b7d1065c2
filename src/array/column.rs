//! One argument of an array call: numbers of any type and stride, or one value for every element.

use std::f64::consts::{FRAC_PI_2, PI, TAU};
use std::ops::Range;

use crate::angle::Unit;
use crate::error::Error;
use crate::lanes::prefetch_line;
use crate::lanes::strided::{Number, NumberType, Reader, Writer};

/// An input of a `_columns` method. Make one from an `f64`, which then serves every element, or
/// from a slice, an array or a `Vec` of any [`Number`].
///
/// ```
/// use geodarc::{Ellipsoid, Input, Output, Solver, Unit};
///
/// struct Observation { lat: f32, lon: f32 }
/// let seen = [Observation { lat: 0.0, lon: 1.0 }, Observation { lat: 90.0, lon: 0.0 }];
/// let mut s = [0f32; 2];
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let (lat, lon) = (Input::member(&seen, |o| &o.lat)?, Input::member(&seen, |o| &o.lon)?);
/// earth.inverse_columns([0.0.into(), 0.0.into(), lat, lon], [Some(Output::from(&mut s)), None, None])?;
/// assert_eq!(s, [111_319.49, 10_001_966.0]);
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Input<'a>(pub(crate) Source<'a>);

#[derive(Clone, Copy, Debug)]
// A whole word, or copies of these would be made in odd pieces that stall the processor.
#[repr(usize)]
pub(crate) enum Source<'a> {
    Slice(&'a [f64]),
    Value(f64),
    /// The whole numbers, from this one up.
    Count(usize),
    Strided(Reader<'a>),
}

/// An output of a `_columns` method. Make one from a slice, an array or a `Vec`.
///
/// An `f32` gets the `f64` result, rounded so as to stay in its range. Integers can hold only
/// results that are codes or counts.
#[derive(Debug)]
pub struct Output<'a>(pub(crate) Sink<'a>);

#[derive(Debug)]
#[repr(usize)]
pub(crate) enum Sink<'a> {
    Slice(&'a mut [f64]),
    Strided(Writer<'a>),
}

impl From<f64> for Input<'_> {
    #[inline]
    fn from(value: f64) -> Self {
        Self(Source::Value(value))
    }
}

impl<'a, T: Number> From<&'a [T]> for Input<'a> {
    fn from(values: &'a [T]) -> Self {
        Self::every(values, 1)
    }
}

impl<'a, T: Number> From<&'a Vec<T>> for Input<'a> {
    fn from(values: &'a Vec<T>) -> Self {
        Self::every(values, 1)
    }
}

impl<'a, T: Number, const N: usize> From<&'a [T; N]> for Input<'a> {
    fn from(values: &'a [T; N]) -> Self {
        Self::every(values, 1)
    }
}

/// Lets some of [`Output::members`] be read, while others of the same records are written.
impl<'a> From<Output<'a>> for Input<'a> {
    fn from(output: Output<'a>) -> Self {
        match output.0 {
            Sink::Slice(values) => Self::plain(values),
            Sink::Strided(writer) => Self::strided(writer.into_reader()),
        }
    }
}

impl<'a, T: Number> From<&'a mut [T]> for Output<'a> {
    fn from(values: &'a mut [T]) -> Self {
        Self::every(values, 1)
    }
}

impl<'a, T: Number> From<&'a mut Vec<T>> for Output<'a> {
    fn from(values: &'a mut Vec<T>) -> Self {
        Self::every(values, 1)
    }
}

impl<'a, T: Number, const N: usize> From<&'a mut [T; N]> for Output<'a> {
    fn from(values: &'a mut [T; N]) -> Self {
        Self::every(values, 1)
    }
}

impl<'a> Input<'a> {
    /// The first of the values, and every `step`-th after it. A step of 0 counts as 1.
    pub fn every<T: Number>(values: &'a [T], step: usize) -> Self {
        Self::strided(Reader::every(values, step))
    }

    /// One member of each record. [`Error::BadShape`] unless it is at the same place in all.
    pub fn member<R, T: Number>(
        records: &'a [R],
        member: impl Fn(&R) -> &T,
    ) -> Result<Self, Error> {
        Reader::member(records, member).map(Self::strided).ok_or(Error::BadShape)
    }

    #[inline]
    pub(crate) fn plain(values: &'a [f64]) -> Self {
        Self(Source::Slice(values))
    }

    #[inline]
    pub(crate) fn strided(reader: Reader<'a>) -> Self {
        reader.as_slice(0, reader.window().len).map_or(Self(Source::Strided(reader)), Self::plain)
    }

    /// `None` if it serves any length.
    #[inline]
    pub(crate) fn len(&self) -> Option<usize> {
        match &self.0 {
            Source::Slice(values) => Some(values.len()),
            Source::Strided(reader) => Some(reader.window().len),
            Source::Value(_) | Source::Count(_) => None,
        }
    }

    #[inline]
    pub(crate) fn repeated(&self) -> Option<f64> {
        if let Source::Value(value) = self.0 { Some(value) } else { None }
    }

    #[inline]
    pub(crate) fn is_float(&self) -> bool {
        matches!(self.0, Source::Strided(reader) if reader.window().number_type() == NumberType::F32)
    }

    pub(crate) fn part(&self, range: Range<usize>) -> Self {
        Self(match self.0 {
            Source::Slice(values) => Source::Slice(&values[range]),
            Source::Value(value) => Source::Value(value),
            Source::Count(first) => Source::Count(first + range.start),
            Source::Strided(reader) => Source::Strided(reader.part(range)),
        })
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> f64 {
        match &self.0 {
            Source::Slice(values) => values[index],
            Source::Value(value) => *value,
            Source::Count(first) => (first + index) as f64,
            Source::Strided(reader) => reader.get(index),
        }
    }

    /// An element that is a whole number, with every digit of an `i64`.
    pub(crate) fn whole(&self, index: usize) -> Option<i64> {
        if let Source::Strided(reader) = &self.0
            && let Some(bits) = reader.as_bits()
        {
            return Some(bits.get(index).to_bits() as i64);
        }
        let value = self.get(index);
        (value.abs() < i64::MAX as f64 && value as i64 as f64 == value).then_some(value as i64)
    }

    /// Asks for an element that will soon be read.
    #[inline(always)]
    pub(crate) fn prefetch(&self, index: usize) {
        match &self.0 {
            Source::Slice(values) => prefetch_line(values.as_ptr().wrapping_add(index)),
            Source::Strided(reader) => reader.prefetch(index),
            Source::Value(_) | Source::Count(_) => {}
        }
    }

    /// Fills `values` with the elements from `start` on.
    pub(crate) fn read(&self, start: usize, values: &mut [f64]) {
        match &self.0 {
            Source::Slice(all) => values.copy_from_slice(&all[start..start + values.len()]),
            Source::Value(value) => values.fill(*value),
            Source::Count(first) => {
                let first = (first + start) as f64;
                values.iter_mut().zip(0i32..).for_each(|(x, k)| *x = first + f64::from(k));
            }
            Source::Strided(reader) => reader.read(start, values),
        }
    }

    /// The elements from `start` on, as many as `scratch` holds: where they lie, or copied there.
    #[inline]
    pub(crate) fn view<'r>(&self, start: usize, scratch: &'r mut [f64]) -> &'r [f64]
    where
        'a: 'r,
    {
        let direct = match &self.0 {
            Source::Slice(values) => Some(&values[start..start + scratch.len()]),
            Source::Strided(reader) => reader.as_slice(start, scratch.len()),
            _ => None,
        };
        direct.unwrap_or_else(|| {
            self.read(start, scratch);
            scratch
        })
    }
}

impl<'a> Output<'a> {
    /// The first of the values, and every `step`-th after it. A step of 0 counts as 1.
    pub fn every<T: Number>(values: &'a mut [T], step: usize) -> Self {
        Self(Sink::Strided(Writer::every(values, step)))
    }

    /// Some members of each record, as in `Output::members(&mut seen, |o| [&mut o.s, &mut o.faz])`.
    /// [`Error::BadShape`] unless each is at the same place in all.
    pub fn members<R, T: Number, const N: usize>(
        records: &'a mut [R],
        members: impl Fn(&mut R) -> [&mut T; N],
    ) -> Result<[Self; N], Error> {
        let writers = Writer::members(records, members).ok_or(Error::BadShape)?;
        Ok(writers.map(|writer| Self(Sink::Strided(writer))))
    }

    #[inline]
    pub(crate) fn plain(values: &'a mut [f64]) -> Self {
        Self(Sink::Slice(values))
    }

    #[inline]
    pub(crate) fn len(&self) -> usize {
        match &self.0 {
            Sink::Slice(values) => values.len(),
            Sink::Strided(writer) => writer.window().len,
        }
    }

    #[inline]
    fn number_type(&self) -> NumberType {
        if let Sink::Strided(writer) = &self.0 {
            writer.window().number_type()
        } else {
            NumberType::F64
        }
    }

    #[inline]
    pub(crate) fn is_float(&self) -> bool {
        self.number_type() == NumberType::F32
    }

    /// The largest [`Quantity::Count`] that it can hold.
    #[inline]
    pub(crate) fn greatest_count(&self) -> u64 {
        match self.number_type() {
            NumberType::I32 => i32::MAX as u64,
            NumberType::I64 => i64::MAX as u64,
            _ => 1 << f64::MANTISSA_DIGITS,
        }
    }

    /// Makes an output of `i64` take the bits of the doubles that it is given. False for any other.
    pub(crate) fn take_bits(&mut self) -> bool {
        if let Sink::Strided(writer) = &mut self.0 { writer.take_bits() } else { false }
    }

    /// Makes ready to hold `quantity`, or refuses to.
    #[inline]
    pub(crate) fn receive(&mut self, quantity: Quantity, unit: Unit) -> Result<(), Error> {
        let Sink::Strided(writer) = &mut self.0 else { return Ok(()) };
        let number_type = writer.window().number_type();
        let fits = match quantity {
            Quantity::Code => true,
            Quantity::Count => number_type != NumberType::F32,
            _ => number_type.is_real(),
        };
        if !fits {
            return Err(Error::BadColumn);
        }
        writer.limit = quantity.float_limit(unit);
        Ok(())
    }

    /// Removes and returns the first `count` elements.
    pub(crate) fn split_off(&mut self, count: usize) -> Self {
        Self(match &mut self.0 {
            Sink::Slice(values) => Sink::Slice(values.split_off_mut(..count).unwrap_or_default()),
            Sink::Strided(writer) => Sink::Strided(writer.split_off(count)),
        })
    }

    #[inline]
    pub(crate) fn as_slice(&mut self, start: usize, len: usize) -> Option<&mut [f64]> {
        match &mut self.0 {
            Sink::Slice(values) => Some(&mut values[start..start + len]),
            Sink::Strided(writer) => writer.as_slice(start, len),
        }
    }

    /// Stores `values` in the elements from `start` on.
    #[inline]
    pub(crate) fn write(&mut self, start: usize, values: &[f64]) {
        match &mut self.0 {
            Sink::Slice(all) => all[start..start + values.len()].copy_from_slice(values),
            Sink::Strided(writer) => writer.write(start, values),
        }
    }

    pub(crate) fn fill(&mut self, value: f64) {
        let (len, values) = (self.len(), [value; 64]);
        for start in (0..len).step_by(values.len()) {
            self.write(start, &values[..values.len().min(len - start)]);
        }
    }
}

/// What an output holds, which sets its range and the types that may hold it.
#[derive(Clone, Copy)]
pub enum Quantity {
    Unbounded,
    Latitude,
    /// Or any angle within half a turn of 0.
    Longitude,
    Azimuth,
    /// A small whole number.
    Code,
    /// A whole number too large for an `f32`.
    Count,
}

impl Quantity {
    #[inline(always)]
    pub fn is_whole(self) -> bool {
        matches!(self, Self::Code | Self::Count)
    }

    /// An unrolled longitude has no range.
    #[inline(always)]
    pub fn unrolled(self, unrolled: bool) -> Self {
        if unrolled && matches!(self, Self::Longitude) { Self::Unbounded } else { self }
    }

    /// The largest `f32` in its range.
    #[inline(always)]
    pub fn float_limit(self, unit: Unit) -> f32 {
        const fn below(limit: f64) -> f32 {
            if limit as f32 as f64 > limit { (limit as f32).next_down() } else { limit as f32 }
        }
        let in_each_unit = match self {
            Self::Latitude => const { [below(FRAC_PI_2), 90.0] },
            Self::Longitude => const { [below(PI), 180.0] },
            Self::Azimuth => const { [below(TAU), 360f32.next_down()] },
            _ => [f32::INFINITY; 2],
        };
        in_each_unit[unit as usize]
    }
}
