//! What a station sees: east, north and up, or azimuth, elevation and slant range, and their rates.

use std::array;

use super::cartesian::{Cartesian, Triaxial};
use super::horizon::{Axes, Horizon, aimed};
use crate::array::Quantity::{Azimuth, Latitude, Unbounded};
use crate::array::{Columns, Input, Kernel, Output, Quantity, Run};
use crate::error::{Bound, Error};
use crate::lanes::{Lanes, Mask, Real, Xyz};
use crate::refusal::Refusal;
use crate::solver::Solver;

/// Converts between Cartesian coordinates and those of one place. Up is the ellipsoid's normal there.
///
/// At a pole, north is the limit along the station's meridian. Straight up and down the azimuth
/// is 0, and the station itself has azimuth, elevation and range 0. The array methods treat bad
/// elements as those of [`Solver`] do, which has the same ones for arrays of stations.
///
/// ```
/// use geodarc::{Ellipsoid, Solver, Unit};
///
/// let earth = Solver::new(Ellipsoid::WGS84, Unit::Degrees)?;
/// let satellite = earth.to_cartesian(0.0, 13.0, 35_786e3)?;
/// let [azimuth, elevation, _] = earth.station(52.0, 13.0, 40.0)?.to_aer(satellite)?;
/// assert_eq!([azimuth.round(), elevation.round()], [180.0, 31.0]);
/// # Ok::<(), geodarc::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Station {
    pub(crate) on: Triaxial,
    /// Its position over the body's scale, and the directions of east, north and up.
    pub(crate) frame: [[f64; 3]; 4],
}

impl Solver {
    /// The station at height `h` above a point.
    #[inline(always)]
    pub fn station(&self, lat: f64, lon: f64, h: f64) -> Result<Station, Error> {
        let on = self.triaxial();
        let found = StationKernel(&on).single(on.executor.backend(), [lat, lon, h])?;
        Ok(Station { on, frame: bytemuck::cast(found) })
    }

    /// The first three of `ALL` inputs are the station. One that serves every element is placed once.
    #[inline(always)]
    fn seen_from<V: Observation<I>, const I: usize, const ALL: usize>(
        &self,
        observation: V,
        given: [Input; ALL],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        if let [Some(lat), Some(lon), Some(h)] = [0, 1, 2].map(|i| given[i].repeated())
            && let Ok(station) = self.station(lat, lon, h)
        {
            return station
                .see_each(observation, array::from_fn(|i| given[3 + i]), outputs)
                .map_err(|error| Refusal::amend(error, |refusal| refusal.after_inputs(3)));
        }
        let columns =
            &mut Columns::<ALL, 3>::new(&given, &mut outputs, observation.quantities(), self.unit)?;
        self.executor.apply(&FromEach::<V, I>(&self.triaxial(), observation), columns)
    }

    /// [`Station::aer_rates_columns`] with `[lat0, lon0, h0]` in front, so that each element can have its own station.
    pub fn aer_rates_columns(
        &self,
        given: [Input; 9],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.seen_from(LookRates, given, outputs)
    }
}

macro_rules! conversion {
    ($which:ident, $one:ident, $many:ident, $what:literal) => {
        impl Station {
            #[doc = concat!("From ", $what, ".")]
            #[inline(always)]
            pub fn $one(&self, given: [f64; 3]) -> Result<[f64; 3], Error> {
                FromOne(self, Conversion::$which).single(self.on.executor.backend(), given)
            }

            #[doc = concat!("For many targets, from ", $what, ". Any output may be left out.")]
            pub fn $many(&self, given: [Input; 3], outputs: [Option<Output>; 3]) -> Result<(), Error> {
                self.see_each(Conversion::$which, given, outputs)
            }
        }

        impl Solver {
            #[doc = concat!("[`Station::", stringify!($many), "`] with `[lat0, lon0, h0]` in front, so that each element can have its own station.")]
            pub fn $many(&self, given: [Input; 6], outputs: [Option<Output>; 3]) -> Result<(), Error> {
                self.seen_from(Conversion::$which, given, outputs)
            }
        }
    };
}

conversion!(ToEnu, to_enu, to_enu_columns, "`[x, y, z]` to `[east, north, up]`");
conversion!(ToAer, to_aer, to_aer_columns, "`[x, y, z]` to `[azimuth, elevation, range]`");
conversion!(FromEnu, from_enu, from_enu_columns, "`[east, north, up]` to `[x, y, z]`");
conversion!(FromAer, from_aer, from_aer_columns, "`[azimuth, elevation, range]` to `[x, y, z]`");

impl Station {
    /// The rates of a target's azimuth, elevation and range, given its velocity in the body's rotating
    /// frame. Straight up and down the first two are 0, and at the station itself all three.
    #[inline(always)]
    pub fn aer_rates(
        &self,
        [x, y, z]: Cartesian,
        [vx, vy, vz]: [f64; 3],
    ) -> Result<[f64; 3], Error> {
        FromOne(self, LookRates).single(self.on.executor.backend(), [x, y, z, vx, vy, vz])
    }

    /// [`Station::aer_rates`] for columns of `[x, y, z, vx, vy, vz]`.
    pub fn aer_rates_columns(
        &self,
        given: [Input; 6],
        outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        self.see_each(LookRates, given, outputs)
    }

    #[inline(always)]
    pub(super) fn horizon<L: Lanes>(&self) -> Horizon<L> {
        let [origin, east, north, up] = self.frame;
        let axes = Axes([Xyz::splat(east), Xyz::splat(north), Xyz::splat(up)]);
        Horizon { origin: Xyz::splat(origin), axes }
    }

    fn see_each<V: Observation<I>, const I: usize>(
        &self,
        observation: V,
        given: [Input; I],
        mut outputs: [Option<Output>; 3],
    ) -> Result<(), Error> {
        let columns =
            &mut Columns::new(&given, &mut outputs, observation.quantities(), self.on.unit)?;
        self.on.executor.apply(&FromOne(self, observation), columns)
    }
}

/// Three numbers that a station makes of `I` others. Its methods must be `#[inline(always)]`.
pub(super) trait Observation<const I: usize>: Copy + Sync {
    fn quantities(self) -> [Quantity; 3];
    fn bounds(self, on: &Triaxial) -> [Bound; I];
    fn of<L: Lanes>(self, on: &Triaxial, horizon: &Horizon<L>, given: [Real<L>; I])
    -> [Real<L>; 3];
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Conversion {
    ToEnu,
    ToAer,
    FromEnu,
    FromAer,
}

impl Observation<3> for Conversion {
    #[inline(always)]
    fn quantities(self) -> [Quantity; 3] {
        if self == Self::ToAer { [Azimuth, Latitude, Unbounded] } else { [Unbounded; 3] }
    }

    #[inline(always)]
    fn bounds(self, on: &Triaxial) -> [Bound; 3] {
        let length = on.body.length_bound();
        if self == Self::FromAer {
            [Bound::AZIMUTH, on.unit.latitude_bound(), length]
        } else {
            [length; 3]
        }
    }

    #[inline(always)]
    fn of<L: Lanes>(
        self,
        on: &Triaxial,
        horizon: &Horizon<L>,
        given: [Real<L>; 3],
    ) -> [Real<L>; 3] {
        let (body, circle) = (&on.body, on.unit.circle());
        let found = match self {
            Self::ToEnu => horizon.local(body.scaled(given.into())).unsigned_zeros(),
            Self::ToAer => {
                let [azimuth, elevation, range] =
                    horizon.look(horizon.local(body.scaled(given.into())), circle);
                return [azimuth, elevation, range * body.scale];
            }
            Self::FromEnu => horizon.global(body.scaled(given.into())),
            Self::FromAer => {
                horizon.global(aimed([given[0], given[1], body.shrunk(given[2])], circle))
            }
        };
        found.times(body.scale).into()
    }
}

#[derive(Clone, Copy)]
pub(super) struct LookRates;

impl Observation<6> for LookRates {
    #[inline(always)]
    fn quantities(self) -> [Quantity; 3] {
        [Unbounded; 3]
    }

    #[inline(always)]
    fn bounds(self, on: &Triaxial) -> [Bound; 6] {
        on.body.state_bounds(Error::BadCoordinate)
    }

    #[inline(always)]
    fn of<L: Lanes>(
        self,
        on: &Triaxial,
        horizon: &Horizon<L>,
        [x, y, z, vx, vy, vz]: [Real<L>; 6],
    ) -> [Real<L>; 3] {
        let (body, per_radian) = (&on.body, on.unit.circle().from_radians);
        let (local, velocity) =
            (horizon.local(body.scaled(Xyz { x, y, z })), horizon.axes.local([vx, vy, vz].into()));
        let [azimuth, elevation, range] = horizon.look_rates(local, velocity);
        Xyz::from([body.shrunk(azimuth) * per_radian, body.shrunk(elevation) * per_radian, range])
            .unsigned_zeros()
            .into()
    }
}

/// From (lat, lon, h) to a station's frame.
struct StationKernel<'a>(&'a Triaxial);

impl Kernel<3, 12> for StationKernel<'_> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; 3] {
        self.0.geodetic_bounds()
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, place: [Real<L>; 3]) -> ([Real<L>; 12], Mask<L>) {
        let Horizon { origin: o, axes: Axes([e, n, u]) } =
            Horizon::at(&self.0.body, place, self.0.unit.circle());
        ([o.x, o.y, o.z, e.x, e.y, e.z, n.x, n.y, n.z, u.x, u.y, u.z], Mask::none())
    }
}

/// An observation from one station.
struct FromOne<'a, V>(&'a Station, V);

impl<V: Observation<I>, const I: usize> Kernel<I, 3> for FromOne<'_, V> {
    const GRAIN: usize = 131_072;

    #[inline(always)]
    fn bounds(&self) -> [Bound; I] {
        self.1.bounds(&self.0.on)
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, given: [Real<L>; I]) -> ([Real<L>; 3], Mask<L>) {
        (self.1.of(&self.0.on, &self.0.horizon(), given), Mask::none())
    }
}

/// An observation from the station that each element gives before its `I` other inputs.
struct FromEach<'a, V, const I: usize>(&'a Triaxial, V);

impl<V: Observation<I>, const I: usize, const ALL: usize> Kernel<ALL, 3> for FromEach<'_, V, I> {
    #[inline(always)]
    fn bounds(&self) -> [Bound; ALL] {
        let mut bounds = [Bound::NONE; ALL];
        bounds[..3].copy_from_slice(&self.0.geodetic_bounds());
        bounds[3..].copy_from_slice(&self.1.bounds(self.0));
        bounds
    }

    #[inline(always)]
    fn solve<L: Lanes>(&self, all: [Real<L>; ALL]) -> ([Real<L>; 3], Mask<L>) {
        let horizon = Horizon::at(&self.0.body, [all[0], all[1], all[2]], self.0.unit.circle());
        let mut given = [all[3]; I];
        given.copy_from_slice(&all[3..]);
        (self.1.of(self.0, &horizon, given), Mask::none())
    }
}
