//! What a station sees of a target in one call: its look angles, and their rates.

use super::cartesian::Cartesian;
use super::horizon::Slant;
use super::local::{Conversion, LookRates, Observation, Station};
use crate::array::Quantity::{Azimuth, Latitude, Unbounded};
use crate::array::{Columns, Hard, Input, Kernel, Output, Run, Shortcut, splat};
use crate::error::{Bound, Error};
use crate::lanes::{Angle, Lanes, Mask, Real, Xyz};
use crate::refusal::Refusal;

impl Station {
    /// [`Station::to_aer`], which refuses a target that is [too deep](Error::TooDeep).
    #[inline(always)]
    pub fn look(&self, target: Cartesian) -> Result<[f64; 3], Error> {
        Look::new(*self).single(self.on.executor.backend(), target)
    }

    /// [`Station::look`], and then the three rates of [`Station::aer_rates`].
    #[inline(always)]
    pub fn look_rates(
        &self,
        [x, y, z]: Cartesian,
        [vx, vy, vz]: [f64; 3],
    ) -> Result<[f64; 6], Error> {
        Look::new(*self).single(self.on.executor.backend(), [x, y, z, vx, vy, vz])
    }

    /// [`Station::look`] from `[x, y, z]` to whichever of `[azimuth, elevation, range]` are given.
    pub fn look_columns(
        &self,
        targets: [Input; 3],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let look = self.looking_for(&outputs);
        let quantities = [Azimuth, Latitude, Unbounded];
        let columns = &mut Columns::new(&targets, &mut outputs, quantities, self.on.unit)?;
        self.on.executor.apply(&look, columns)
    }

    /// [`Station::look_rates`] from `[x, y, z, vx, vy, vz]` to whichever of its six results are given.
    pub fn look_rates_columns(
        &self,
        targets: [Input; 6],
        mut outputs: [Option<Output>; 6],
    ) -> Result<(), Error> {
        let look = self.looking_for(&outputs);
        let quantities = [Azimuth, Latitude, Unbounded, Unbounded, Unbounded, Unbounded];
        let columns = &mut Columns::new(&targets, &mut outputs, quantities, self.on.unit)?;
        self.on.executor.apply(&look, columns)
    }

    fn looking_for(&self, outputs: &[Option<Output>]) -> Look {
        let is_wanted = |some: &[Option<Output>]| some.iter().any(Option::is_some);
        Look { station: *self, angles: is_wanted(&outputs[..2]), rates: is_wanted(&outputs[3..]) }
    }
}

/// From a position to (azimuth, elevation, range), or with a velocity to their rates as well.
/// Its hard lanes are those that it refuses.
pub(crate) struct Look {
    station: Station,
    /// Whether to compute those.
    angles: bool,
    rates: bool,
}

impl Look {
    #[inline(always)]
    pub fn new(station: Station) -> Self {
        Self { station, angles: true, rates: true }
    }
}

impl<const N: usize> Kernel<N, N> for Look {
    const GRAIN: usize = 65_536;
    const HARD: Hard = Hard::OneByOne;

    #[inline(always)]
    fn bounds(&self) -> [Bound; N] {
        let mut bounds = [Bound::NONE; N];
        bounds.copy_from_slice(&LookRates.bounds(&self.station.on)[..N]);
        bounds
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; N]) -> ([Real<L>; N], Mask<L>) {
        let (on, horizon) = (&self.station.on, self.station.horizon());
        let mut state = [Real::from(0.0); 6];
        state[..N].copy_from_slice(&given);
        let (position, mut found) = ([state[0], state[1], state[2]], given);
        let target = on.body.scaled(Xyz::from(position));
        if self.angles {
            found[..3].copy_from_slice(&Conversion::ToAer.of(on, &horizon, position));
        } else {
            found[2] = Conversion::ToAer.of(on, &horizon, position)[2];
        }
        if N == 6 && self.rates {
            found[3..].copy_from_slice(&LookRates.of(on, &horizon, state));
        }
        (found, on.body.is_too_deep(target))
    }

    fn solve_alone(&self, given: [f64; N]) -> Result<[f64; N], Refusal> {
        Err(Refusal::of_vector(Error::TooDeep, 0, [given[0], given[1], given[2]]))
    }
}

impl<const N: usize> Shortcut<N, N> for Look {
    /// For a target that is off the vertical.
    #[inline(always)]
    fn shortcut<L: Lanes>(&self, given: [f64; N], _: u32) -> Option<[f64; N]> {
        let (on, horizon) = (&self.station.on, self.station.horizon::<f64>());
        on.body.is_usual(given).then_some(())?;
        let target = on.body.scaled(Xyz::splat([given[0], given[1], given[2]]));
        let local = horizon.local(target);
        let Slant { level, range, aslant } = horizon.slant(local);
        (aslant.any() && !on.body.is_too_deep(target).any() && range.0 > 0.0).then_some(())?;
        let mut found = given;
        if let Ok(state) = <[f64; 6]>::try_from(&given[..]) {
            let [Real(azimuth_rate), Real(elevation_rate), Real(range_rate)] =
                LookRates.of(on, &horizon, splat(state));
            found[3..].copy_from_slice(&[azimuth_rate, elevation_rate, range_rate]);
        }
        let [[_, elevation], [azimuth, _]] =
            Angle::<L>::of_each([local.x, local.z + 0.0], [local.y, level], on.unit.circle());
        found[..3].copy_from_slice(&[azimuth, elevation, range.0 * on.body.scale]);
        Some(found)
    }
}
